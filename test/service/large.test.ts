import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it, vi } from 'vitest';
import { RequestContext } from '../../lib/api/context.js';
import { limits } from '../../lib/api/limits.js';
import { createServer } from '../../lib/api/server.js';
import { newId } from '../../lib/store/ids.js';
import { keys } from '../../lib/store/keys.js';
import { useS3 } from '../support/stack-store.js';
import type { Json } from '../support/stack.js';
import { longLine, storeScenario } from './scenarios.js';

const s3 = useS3();
const log = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
const server = createServer(readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'), log);

async function ask(query: string): Promise<Json> {
  const contextValue = new RequestContext({ store: s3.store, invokeSolver: vi.fn(), log });
  return ((await server.executeOperation({ query }, { contextValue })).body as Json).singleResult;
}

async function storeLine(trains: number, sections: number) {
  const { scenario, runs } = longLine(trains, sections);
  const { id: scenarioId } = await storeScenario(s3.store, JSON.stringify(scenario));
  const score = { delayMinutes: 0, routePenalty: 0, objective: 0 };
  const add = async (own: typeof runs) =>
    (await s3.store.addSchedule({ scenarioId, score }, { schedule: { runs: own }, runScores: [] })).id;
  return { runs, add };
}

it('compares schedules that have more passages than a query may list', async () => {
  const { runs, add } = await storeLine(1000, 260);
  const [before, after] = [await add(runs.slice(1)), await add(runs)];
  expect(
    await ask(`{ schedule(id: "${after}") { comparison(baselineScheduleId: "${before}") {
      unchangedTrains trains { nodes { trainId kind } }
    } } }`),
  ).toEqual({
    data: {
      schedule: {
        comparison: { unchangedTrains: 999, trains: { nodes: [{ trainId: 't0', kind: 'ADDED' }] } },
      },
    },
  });
});

it('draws a chart of thousands of trains, but not many in one query', async () => {
  const { runs, add } = await storeLine(5100, 1);
  const id = await add(runs);
  const { data, errors } = await ask(`{ schedule(id: "${id}") { chartUrl } }`);
  expect(errors).toBeUndefined();
  expect(await (await fetch(data.schedule.chartUrl)).text()).toContain('Trains: 5100.');
  const charts = ['t1', 't2', 't3'].map((train) => `${train}: chartUrl(trainId: "${train}")`).join(' ');
  const many = await ask(`{ schedule(id: "${id}") { ${charts} } }`);
  expect(many.errors[0].extensions.code).toBe('QUERY_TOO_COSTLY');
});

it('finds the runs that use a resource', async () => {
  const { runs, add } = await storeLine(2, 2);
  const id = await add([runs[0], { ...runs[1], passages: runs[1].passages.slice(0, 1) }]);
  const users = async (resourceIds: string[]) => {
    const { data } = await ask(
      `{ schedule(id: "${id}") { runs(resourceIds: ${JSON.stringify(resourceIds)}) { nodes { trainId } } } }`,
    );
    return data.schedule.runs.nodes.map(({ trainId }: Json) => trainId);
  };
  expect(await users(['r0', 'none'])).toEqual(['t0', 't1']);
  expect(await users(['r1'])).toEqual(['t0']);
  expect(await users([])).toEqual([]);
});

it('refuses an upload that is too large once unzipped', async () => {
  const id = newId('upload');
  // Members in a row make one gzip file.
  const mebibyte = gzipSync(Buffer.alloc(2 ** 20, ' '));
  await s3.bucket.create(
    keys.upload(id),
    Buffer.concat(Array(limits.uploadBytes / 2 ** 20 + 1).fill(mebibyte)),
  );
  const { data } = await ask(
    `mutation { scenarioImport(input: { uploadId: "${id}" }) { userErrors { code message } } }`,
  );
  expect(data.scenarioImport.userErrors).toEqual([
    { code: 'TOO_LARGE', message: expect.stringContaining('larger than 256 MiB, as sent or unzipped') },
  ]);
});
