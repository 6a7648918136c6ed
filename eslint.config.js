import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const lib = (names) => names.split(' ').map((name) => `lib/${name}`);

/**
 * For each part of the tree, the parts that it may import. A file belongs to the longest path here that holds it.
 * A path that ends in a slash, where it is imported, stands for every part below it.
 */
const parts = {
  lib: [],
  'lib/model': [],
  'lib/asp': [],
  'lib/check': lib('model'),
  'lib/preprocess': lib('model'),
  'lib/railway': lib('model'),
  'lib/formats': lib('model check preprocess railway'),

  'lib/solve/timetable': lib('model preprocess'),
  'lib/solve': lib('model preprocess solve/timetable'),
  'lib/solve/order-graph': lib('model preprocess asp solve/timetable'),
  'lib/solve/settle': lib('model preprocess asp solve/timetable solve/order-graph'),
  'lib/solve/insertion': lib('model preprocess asp solve solve/timetable solve/order-graph'),
  'lib/solve/lazy': lib('model preprocess asp solve solve/timetable'),
  'lib/solve/regions': lib('model preprocess solve solve/timetable'),
  'lib/solve/search': lib('model preprocess asp solve solve/timetable solve/lazy'),
  'lib/solve/proof': lib('model preprocess solve solve/timetable solve/lazy solve/search'),
  'lib/solve/windows': lib('model preprocess asp solve solve/timetable solve/search'),
  'lib/solve/clock-face': lib(
    'model check preprocess solve solve/timetable solve/insertion solve/lazy solve/search',
  ),
  'lib/solve/strategies': lib(
    'model preprocess solve solve/timetable solve/clock-face solve/insertion solve/lazy solve/search solve/proof solve/windows',
  ),
  'lib/solve/grounded': lib('model preprocess asp solve solve/timetable solve/search'),
  'lib/solve/verify': lib('model check preprocess solve solve/timetable solve/settle solve/clock-face'),
  'lib/solve/reporter': lib('model preprocess solve solve/timetable solve/verify solve/search'),
  'lib/solve/team': lib(
    'model preprocess asp solve solve/timetable solve/search solve/grounded solve/reporter',
  ),
  'lib/solve/opening': lib('solve solve/timetable solve/insertion solve/regions solve/reporter solve/team'),
  'lib/solve/solve': lib('model preprocess solve/'),
  'lib/solve/worker': lib('model preprocess asp solve/'),

  'lib/plan': lib('model check railway solve solve/solve solve/clock-face/release'),
  'lib/chart': lib('model check'),
  'lib/table': lib('model check formats chart'),
  'lib/index': lib('model check railway formats preprocess solve plan chart table'),
  'lib/cli': [...lib('model check railway formats preprocess solve plan chart table'), 'package'],
  'lib/client': [],
  'lib/store': lib('model'),
  'lib/jobs': lib('model check solve solve/team plan store'),
  'lib/api': lib('model check railway formats plan chart table store jobs'),
  functions: [...lib('api jobs'), 'schema'],

  // The page knows the service only through GraphQL, and shares the chart's geometry.
  'web/api': lib('client'),
  'web/model': [
    'web/api',
    ...lib('chart/geometry model/calls model/durations model/group-by table/columns table/whole-runs'),
  ],
  'web/parts': ['web/api', 'web/model', ...lib('model/durations')],
  'web/plot': ['web/api', 'web/model', ...lib('chart/axes chart/geometry model/durations model/group-by')],
  'web/network': ['web/api', 'web/model', 'web/parts', 'web/styles', ...lib('model/calls model/durations')],
  'web/editor': ['web/api', 'web/model', 'web/parts', 'web/network', 'web/styles', 'examples', 'schemas'],
  'web/views': [
    'web/editor',
    'web/styles',
    'web/network',
    'web/api',
    'web/model',
    'web/parts',
    'web/plot',
    'examples',
    ...lib('chart/axes chart/geometry chart/kilometres model/calls model/durations'),
    ...lib('table/blocks table/columns table/layout'),
  ],
  web: ['web/'],
};

const isWithin = (path, part) => `${path}/`.startsWith(part.endsWith('/') ? part : `${part}/`);
const partOf = (path) =>
  Object.keys(parts)
    .filter((part) => isWithin(path, part))
    .sort((one, other) => other.length - one.length)[0];
const fromRoot = (file) =>
  relative(import.meta.dirname, file)
    .replaceAll(sep, '/')
    .replace(/\.[^/]*$/, '');

/** `no-restricted-imports` sees only how a path is spelt, and no `import()`. This looks where it leads. */
const importDirection = {
  meta: { messages: { wrongWay: 'Imports point one way: {{own}} may not import {{target}}.' } },
  create(context) {
    const own = partOf(fromRoot(context.filename));
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const target = fromRoot(resolve(dirname(context.filename), source.value));
      const part = partOf(target) ?? '';
      const allows = (path) => isWithin(target, path) && (path.endsWith('/') || path.length >= part.length);
      if (![own, ...parts[own]].some(allows))
        context.report({ node: source, messageId: 'wrongWay', data: { own, target } });
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration':
        check,
    };
  },
};

export default tseslint.config(
  { ignores: ['dist', '.serverless', '.signalbox', 'coverage', '**/generated/**'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['{lib,functions,web}/**/*.{ts,tsx}'],
    plugins: { signalbox: { rules: { 'import-direction': importDirection } } },
    rules: { 'signalbox/import-direction': 'error' },
  },
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/{store,jobs,api}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(@aws|@apollo|graphql)', message: 'Only the service knows AWS and GraphQL.' },
          ],
        },
      ],
    },
  },
  {
    files: ['web/**/*.ts', 'web/**/*.tsx'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
);
