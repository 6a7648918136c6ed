// `npm run codegen` writes the resolvers' and the clients' types from schema.graphql. With --check it only compares,
// byte for byte, which is why the generated folder's .prettierrc.json keeps Prettier out.
import type { CodegenConfig } from '@graphql-codegen/cli';

const stored = (name: string): string => `../../store/stored-types.js#${name}`;
const view = (name: string): string => `../views.js#${name}View`;

/** For each type of the schema, what its resolvers get as their parent. */
const parents: Record<string, string> = {
  Network: stored('NetworkRecord'),
  NetworkNode: '../../model/scenario.js#NetworkNode as ModelNode',
  Resource: '../../model/scenario.js#Resource as ModelResource',
  Scenario: stored('ScenarioRecord'),
  Solve: stored('SolveRecord'),
  SolveOptions: stored('SolveSettings'),
  Bound: stored('StoredBound'),
  Improvement: stored('HistoryEntry'),
  Schedule: stored('ScheduleRecord'),
};
const viewed =
  'Section ResourceUse Train Stop NodeTiming SectionTiming Timing Connection ConnectionEnd Closure Run Passage Place CollisionFreePoint Departure Occupation Violation';
for (const name of viewed.split(' ')) parents[name] = view(name);

for (const name of ['Conflict', 'ConflictMember', 'LateEvent', 'DelayCause']) parents[name] = view(name);
parents.RunTrace = '../views.js#TraceView';
for (const name of ['Station', 'Link', 'Service', 'ServiceCall']) parents[name] = view(name);

const paged =
  'ConflictMember Network NetworkNode Section Resource Scenario Train Stop NodeTiming SectionTiming Connection Closure Solve Improvement Schedule Run Place CollisionFreePoint Departure Occupation Violation Station Link Service ServiceCall';
for (const name of paged.split(' ')) parents[`${name}Page`] = `Page<${parents[name].split(/#| as /).at(-1)}>`;

parents.Comparison = '../resolvers/comparison.js#ComparisonView';
parents.TrainDifference = '../resolvers/comparison.js#TrainDifferenceView';
parents.TrainDifferencePage = 'Page<TrainDifferenceView>';

parents.PublishedCheck = view('PublishedCheck');
for (const name of ['Capacity', 'SiteCapacity', 'HourOccupation', 'Gap']) {
  parents[name] = `../resolvers/capacity.js#${name}View`;
  if (name !== 'Capacity') parents[`${name}Page`] = `Page<${name}View>`;
}

const scalars = { DateTime: 'string', Time: 'string | number', Duration: 'string | number' };

const config: CodegenConfig = {
  schema: 'schema.graphql',
  generates: {
    'examples/client/generated/operations.ts': {
      documents: 'examples/client/operations.graphql',
      plugins: [
        { add: { content: '// Generated from operations.graphql by `npm run codegen`.' } },
        'typescript-operations',
        'typed-document-node',
      ],
      config: { scalars, documentMode: 'string', useTypeImports: true },
    },
    'web/api/generated/operations.ts': {
      documents: ['web/api/*.graphql', '!web/api/explorer-examples.graphql'],
      plugins: [
        { add: { content: '// Generated from operations.graphql by `npm run codegen`.' } },
        'typescript-operations',
        'typed-document-node',
      ],
      config: { scalars, documentMode: 'string', useTypeImports: true },
    },
    'lib/client/generated/operations.ts': {
      documents: 'lib/client/operations.ts',
      plugins: [
        { add: { content: '// Generated from operations.ts by `npm run codegen`.' } },
        'typescript-operations',
      ],
      config: { scalars },
    },
    'lib/api/generated/schema.ts': {
      plugins: [
        {
          add: {
            content:
              "// Generated from schema.graphql by `npm run codegen`.\nimport type { Page } from '../paging.js';",
          },
        },
        'typescript',
        'typescript-resolvers',
      ],
      config: {
        contextType: '../context.js#RequestContext',
        mappers: parents,
        scalars,
        maybeValue: 'T | null | undefined',
        enumsAsTypes: true,
        immutableTypes: true,
        disableDescriptions: true,
        skipTypename: true,
        useIndexSignature: true,
        useTypeImports: true,
      },
    },
  },
};

export default config;
