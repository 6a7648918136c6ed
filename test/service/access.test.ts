import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { describe, expect, it, vi } from 'vitest';
import { guardMutations } from '../../lib/api/access/guard-mutations.js';
import { rightFor } from '../../lib/api/access/rights.js';
import { RequestContext } from '../../lib/api/context.js';
import { createHandler } from '../../lib/api/handler.js';
import { useS3 } from '../support/stack-store.js';
import type { Json } from '../support/stack.js';
import { passingLoop, storeScenario } from './scenarios.js';

const typeDefs = readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8');
const s3 = useS3();

const token = (claims: object) => ({ jwt: { claims: { sub: 'ada', ...claims }, scopes: null } });
const [READER, PLANNER, DELETER] = ['read', 'plan', 'delete'].map((right) => token({ scope: `sb/${right}` }));

/** The gateway's handler, called with the events that API Gateway sends. */
async function gateway(scopePrefix?: string) {
  const log = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const service = { store: s3.store, invokeSolver: vi.fn(async () => undefined), log };
  const handler = createHandler(typeDefs, service, scopePrefix);
  const { id } = await storeScenario(s3.store, passingLoop);
  const post = async (authorizer: object | undefined, query: string, variables = {}) => {
    const event = {
      rawQueryString: '',
      headers: { 'content-type': 'application/json' },
      requestContext: { http: { method: 'POST' }, authorizer },
      body: JSON.stringify({ query, variables }),
    };
    const { statusCode, body } = await handler(event as Json, {} as Json);
    return { statusCode, ...JSON.parse(body!) };
  };
  return {
    service,
    id,
    post,
    rename: `mutation { scenarioRename(id: "${id}", name: "New") { scenario { id name } } }`,
    remove: `mutation { scenarioDelete(id: "${id}", cascade: true) { deletedId } }`,
    audit: () => log.info.mock.calls.flatMap(([, details]) => details?.audit ?? []),
  };
}

const lastingWrites = () =>
  s3.requests.filter((request) => /^(PUT|POST|DELETE) (?!.*\/exports\/)/.test(request));

describe('scopes', () => {
  it('change nothing without the setting', async () => {
    const { post, remove, id } = await gateway();
    expect((await post(READER, remove)).data).toEqual({ scenarioDelete: { deletedId: id } });
  });

  it('separate reading, planning and deleting, and name the scope that is missing', async () => {
    const { post, rename, remove, id } = await gateway('sb/');
    const refusal = (message: string, scope: string) => [
      { message, extensions: { code: 'FORBIDDEN', scope } },
    ];
    for (const caller of [READER, PLANNER, DELETER])
      expect((await post(caller, '{ scenarios { totalCount } }')).data).toEqual({
        scenarios: { totalCount: 1 },
      });
    for (const caller of [READER, DELETER]) {
      expect((await post(caller, rename)).errors).toMatchObject(
        refusal('scenarioRename needs a token with the scope sb/plan.', 'sb/plan'),
      );
    }
    for (const caller of [READER, PLANNER]) {
      expect((await post(caller, remove)).errors).toMatchObject(
        refusal('scenarioDelete needs a token with the scope sb/delete.', 'sb/delete'),
      );
    }
    expect((await post(PLANNER, rename)).data.scenarioRename.scenario.name).toBe('New');
    expect((await post(DELETER, remove)).data.scenarioDelete.deletedId).toBe(id);
  });

  it('are read from scope and scp, as text, as a list, and as API Gateway writes a list', async () => {
    const { post, rename } = await gateway('sb/');
    for (const claim of ['scope', 'scp']) {
      for (const value of ['openid sb/plan', ['sb/plan'], '[sb/plan]', '[openid sb/plan]'])
        expect((await post(token({ [claim]: value }), rename)).errors).toBeUndefined();
    }
  });

  it('let nobody read without one', async () => {
    const { post, service } = await gateway('sb/');
    const others = token({ scope: 'read sb/reader other/sb/read SB/READ sb/' });
    for (const caller of [others, token({}), { iam: { userArn: 'arn:aws:iam::1:user/bo' } }, undefined]) {
      expect(await post(caller, '{ scenarios { totalCount } }')).toEqual({
        statusCode: 403,
        errors: [
          {
            message: 'Reading needs a token with the scope sb/read.',
            extensions: { code: 'FORBIDDEN', scope: 'sb/read' },
          },
        ],
      });
    }
    expect(service.log.error).not.toHaveBeenCalled();
  });

  it('let a reader write nothing that lasts, and resume no solve', async () => {
    const { post, service, id } = await gateway('sb/');
    const start = `mutation { solveStart(input: { scenarioId: "${id}" }) { solve { id } } }`;
    const solveId = (await post(PLANNER, start)).data.solveStart.solve.id;
    await s3.store.solves.update(solveId, (solve) => ({ ...solve, dueAt: new Date(0).toISOString() }));
    service.invokeSolver.mockClear();
    s3.requests.length = 0;

    const look = `{ solve(id: "${solveId}") { state } solves { nodes { state scenario { downloadUrl } } } }`;
    expect((await post(READER, look)).errors).toBeUndefined();
    const hidden = `mutation { ...Inner } fragment Inner on Mutation { scenarios: uploadCreate { upload { url } } }`;
    for (const mutation of [start, hidden])
      expect((await post(READER, mutation)).errors[0].extensions.code).toBe('FORBIDDEN');
    expect(lastingWrites()).toEqual([]);
    expect(service.invokeSolver).not.toHaveBeenCalled();

    await post(PLANNER, look);
    expect(service.invokeSolver).toHaveBeenCalledOnce();
  });

  it('cover every mutation, and deny one that they do not know', async () => {
    for (const name of Object.keys(buildSchema(typeDefs).getMutationType()!.getFields()))
      expect(rightFor(name), name).toBe(name.endsWith('Delete') ? 'delete' : 'plan');

    const { service } = await gateway();
    const scopes = ['sb/read', 'sb/plan', 'sb/delete', 'sb/undefined'];
    const context = new RequestContext(service, { name: 'ada', scopes, scopePrefix: 'sb/' });
    const { later } = guardMutations({ later: async () => ({}) }) as Json;
    await expect(later({}, {}, context)).rejects.toThrow('No scope allows later.');
  });
});

describe('the log', () => {
  it('has each mutation with its caller, objects and outcome, and no query', async () => {
    const { post, audit, remove, id } = await gateway('sb/');
    await post(READER, '{ scenarios { totalCount } }');
    await post(READER, remove);
    const edit = `mutation { trainRemove(input: { scenarioId: "${id}", trainId: "Eastbound" }) { scenario { id } } }`;
    const result = (await post(PLANNER, edit)).data.trainRemove.scenario.id;
    await post(DELETER, remove);
    const deletion = { caller: 'ada', operation: 'scenarioDelete', objects: { id }, cascade: true };
    expect(audit()).toEqual([
      { ...deletion, outcome: 'FORBIDDEN' },
      {
        caller: 'ada',
        operation: 'trainRemove',
        objects: { scenarioId: id, trainId: 'Eastbound' },
        result,
        outcome: 'OK',
      },
      { ...deletion, outcome: 'STARTED' },
      { ...deletion, outcome: 'OK' },
    ]);
  });

  it("names an IAM caller, keeps a caller's text as short data, and notes a failure", async () => {
    const { post, audit, rename } = await gateway();
    const iam = { iam: { userArn: 'arn:aws:sts::1:assumed-role/planner/bo' } };
    const text = '"}\n{"audit":'.padEnd(5000, 'x');
    await post(iam, 'mutation ($text: ID!) { solveCancel(id: $text) { solve { id } } }', { text });
    s3.refusals.push(403);
    await post(iam, rename);
    const caller = iam.iam.userArn;
    expect(audit()).toMatchObject([
      { caller, operation: 'solveCancel', objects: { id: text.slice(0, 200) }, outcome: 'NOT_FOUND' },
      { caller, operation: 'scenarioRename', outcome: 'INTERNAL_SERVER_ERROR' },
    ]);
  });
});
