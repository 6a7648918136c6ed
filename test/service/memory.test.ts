import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { RequestContext } from '../../lib/api/context.js';
import { createServer } from '../../lib/api/server.js';
import { readScenario } from '../../lib/formats/index.js';
import { estimateMegabytes, memoryShortage, threadsFor } from '../../lib/jobs/memory.js';
import { SearchThread } from '../../lib/jobs/search-thread.js';
import { solveWith } from '../../lib/plan/solve.js';
import { sizeOf } from '../../lib/store/scenario-size.js';
import type { Json } from '../support/stack.js';
import { useJobs } from './jobs-support.js';
import { longLine, passingLoop, storeScenario } from './scenarios.js';

const jobs = useJobs();
const giveMemory = (solverMemory: number) => (jobs.service = { ...jobs.service, solverMemory });
/** The size of so many trains of SBB's files. */
const sbb = (trains: number) => ({ sections: 113 * trains, uses: 508 * trains });

it('counts sections and uses for each train', () => {
  const { trains, network } = readScenario(JSON.stringify(longLine(3, 5).scenario)).scenario;
  expect(sizeOf(trains, network)).toEqual({ sections: 15, uses: 15 });
});

it('fits a country into the default size, with fewer threads as it grows', () => {
  expect([10_000, 14_000].map((trains) => threadsFor(sbb(trains), 2, 3008))).toEqual([2, 1]);
  expect(memoryShortage(sbb(14_000), 3008)).toBeUndefined();
  expect(memoryShortage(sbb(20_000), 3008)).toContain('Deploy with a higher SIGNALBOX_SOLVER_MEMORY');
  expect(memoryShortage(sbb(90_000), 3008)).toContain('use the command');
  expect([1769, 3008].map((memory) => threadsFor(sbb(1), undefined, memory))).toEqual([1, undefined]);
});

it('refuses to start a solve that cannot fit, and names the setting', async () => {
  const { id } = await storeScenario(jobs.s3.store, passingLoop);
  const server = createServer(
    readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'),
    console,
  );
  const query = `mutation { solveStart(input: { scenarioId: "${id}" }) { solve { id } userErrors { code message } } }`;
  const { body } = await server.executeOperation(
    { query },
    { contextValue: new RequestContext(giveMemory(128)) },
  );
  expect((body as Json).singleResult.data.solveStart).toEqual({
    solve: null,
    userErrors: [{ code: 'TOO_LARGE', message: expect.stringMatching(/128 MB.*SIGNALBOX_SOLVER_MEMORY/) }],
  });
  expect(jobs.events).toEqual([]);
});

it('searches on one thread where two do not fit, and not at all where one does not', async () => {
  const [tight, tooLarge] = [await jobs.start({ threads: 2 }), await jobs.start()];
  const search = vi.fn(solveWith);
  giveMemory(estimateMegabytes(sbb(0), 2));
  await jobs.deliver(tight.id, search);
  giveMemory(128);
  await jobs.deliver(tooLarge.id, search);
  expect(search.mock.calls.map(([, { threads }]) => threads)).toEqual([1]);
  expect((await jobs.read(tooLarge.id)).end?.failure).toMatchObject({ code: 'INVALID_INPUT' });
});

it('ends a search that outgrows the memory, keeps its schedule, and does not try again', async () => {
  const score = { delayMinutes: 1, routePenalty: 0, objective: 1 };
  const progress = { seconds: 1, bound: {}, schedule: { runs: [] }, score };
  const script = `import { parentPort } from 'node:worker_threads';
    parentPort.on('message', () => {
      parentPort.postMessage(${JSON.stringify({ kind: 'progress', progress })});
      setTimeout(() => (globalThis.held = Buffer.alloc(400 * 2 ** 20, 1)), 100);
    });`;
  const limit = process.memoryUsage.rss() / 2 ** 20 + 200;
  const thread = new SearchThread(new URL(`data:text/javascript,${encodeURIComponent(script)}`), limit);
  const { id } = await jobs.start();
  await jobs.deliver(id, thread.search);
  expect(await jobs.read(id)).toMatchObject({
    findings: { best: { score } },
    end: {
      failure: {
        code: 'WORKER_LOST',
        message: expect.stringMatching(/out of memory.*SIGNALBOX_SOLVER_MEMORY/),
      },
    },
  });
  expect(jobs.events).toHaveLength(1);
});
