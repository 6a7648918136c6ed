import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { RequestContext } from '../../lib/api/context.js';
import { createServer } from '../../lib/api/server.js';
import { cancelSolve } from '../../lib/jobs/cancel-solve.js';
import { newId } from '../../lib/store/ids.js';
import { useS3 } from '../support/stack-store.js';
import type { Json } from '../support/stack.js';
import { passingLoop, storeScenario } from './scenarios.js';

const s3 = useS3();

async function gateway(maxSolves: number) {
  const log = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const service = { store: s3.store, invokeSolver: vi.fn(async () => undefined), log, maxSolves };
  const server = createServer(readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'), log);
  const { id: scenarioId } = await storeScenario(s3.store, passingLoop);
  const query =
    'mutation ($input: SolveStartInput!) { solveStart(input: $input) { solve { id } userErrors { code } } }';
  const start = async (idempotencyKey?: string) => {
    const variables = { input: { scenarioId, idempotencyKey } };
    const { body } = await server.executeOperation(
      { query, variables },
      { contextValue: new RequestContext(service) },
    );
    const { solve, userErrors } = (body as Json).singleResult.data.solveStart;
    return solve?.id ?? userErrors[0].code;
  };
  return { service, start };
}

it('lets exactly the limit in when starts race', async () => {
  const { start } = await gateway(10);
  const answers = await Promise.all(Array.from({ length: 14 }, () => start()));
  expect(answers.filter((answer) => answer === 'TOO_MANY_SOLVES')).toHaveLength(4);
  expect(await s3.store.solves.list('all')).toHaveLength(10);
});

it('answers a repeated request when full, and takes a refused one once a solve has ended', async () => {
  const { service, start } = await gateway(1);
  const first = await start('first');
  expect([await start('first'), await start('second')]).toEqual([first, 'TOO_MANY_SOLVES']);
  await cancelSolve(service, first);
  const second = await start('second');
  expect([await start('first'), await start('second')]).toEqual([first, second]);
  expect(await s3.store.solves.list('all')).toHaveLength(2);
});

it('frees the place of a start that died before it wrote its record', async () => {
  const { start } = await gateway(1);
  await s3.store.admissions.update(async () => [{ solveId: newId('solve'), at: new Date(0).toISOString() }]);
  expect(await start()).toMatch(/^slv_/);
});
