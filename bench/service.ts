// The local stack under load, on the loopback address. Every loop is bounded in count and in time.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { newId, type Id } from '../lib/store/ids.js';
import { bottleneck } from '../test/service/scenarios.js';
import { dataPath } from './data.js';
import { median, rounded, startTable, target } from './report.js';
import { benchHeavyQueries } from './service-heavy.js';
import { withStack, type Stack } from './service-stack.js';

const CLIENTS = 50;
const SOLVES = 10;
const SOLVE_SECONDS = 30;
const REQUESTS_PER_CLIENT = 400;
const PAUSE_MILLISECONDS = 250;
const SAMPLES = 41;

const POLL = 'state status gap elapsedSeconds schedule { id delayMinutes routePenalty }';
const RUN = 'train { id name } delayMinutes';
const PASSAGES = `${RUN} sections { entryTime exitTime }`;

export async function benchService(): Promise<void> {
  await withStack(async (stack) => {
    await benchRuns(stack);
    await benchListing(stack);
    await benchLoad(stack);
    await benchHeavyQueries(stack);
  });
}

async function milliseconds(stack: Stack, query: string): Promise<number> {
  const began = performance.now();
  await stack.ask(query);
  return performance.now() - began;
}

/** The queries take turns, so that a drift in the machine's speed hits all alike. The first half warms up. */
async function warmMedians(stack: Stack, queries: readonly string[]): Promise<number[]> {
  const times = queries.map((): number[] => []);
  for (let round = 0; round < 2 * SAMPLES; round++) {
    for (const [at, query] of queries.entries()) times[at].push(await milliseconds(stack, query));
  }
  return times.map((samples) => median(samples.slice(SAMPLES)));
}

async function benchRuns(stack: Stack): Promise<void> {
  const scenarioId = await stack.importFile(readFileSync(dataPath('sbb/07.json.gz')));
  const solveId = await stack.startSolve({ scenarioId });
  const { schedule } = await stack.ended(solveId);
  if (!schedule) throw new Error('07 has no schedule.');
  const runs = (first: number, fields: string): string =>
    `{ schedule(id: "${schedule.id}") { runs(first: ${first}) { totalCount nodes { ${fields} } } } }`;
  const queries = {
    '`{ __typename }`': '{ __typename }',
    '50 runs': runs(50, RUN),
    '5 runs with their passages': runs(5, PASSAGES),
    'A poll': `{ solve(id: "${solveId}") { ${POLL} } }`,
  };
  const times = await warmMedians(stack, Object.values(queries));
  const [large] = await warmMedians(stack, [runs(100, PASSAGES)]);

  const row = startTable('Instance 07 from a warm gateway', ['Query', 'Median ms', 'Ratio']);
  Object.keys(queries).forEach((name, at) => row(name, rounded(times[at]), rounded(times[at] / times[0])));
  row('100 runs with their passages', rounded(large), rounded(large / times[0]));
  const ratio = Math.max(times[1], times[2]) / times[0];
  target(
    'a page of 50 runs, or of 5 with passages, costs at most 5 times { __typename }',
    `${rounded(ratio)} times`,
    ratio <= 5,
  );
}

async function benchListing(stack: Stack): Promise<void> {
  const { solves } = stack.store;
  const model = await solves.read((await solves.list('all', 1))[0]);
  if (!model) throw new Error('There is no solve to copy.');
  const row = startTable('A page of 50 solves', ['Stored solves', 'Median ms']);
  const times: number[] = [];
  for (const count of [50, 1000]) {
    for (let stored = (await solves.list('all')).length; stored < count; stored++) {
      await solves.create({ ...model, id: newId('solve') }, ['all']);
    }
    const [time] = await warmMedians(stack, [
      '{ solves(first: 50) { nodes { id state status } pageInfo { hasNextPage } } }',
    ]);
    times.push(time);
    row(count, rounded(time));
  }
  const ratio = times[1] / times[0];
  target(
    'a page costs at most 1.5 times as much with 1,000 solves as with 50',
    `${rounded(ratio)} times`,
    ratio <= 1.5,
  );
}

/** No solve of the bottleneck finds a proof, so all ten run for their whole time. */
async function benchLoad(stack: Stack): Promise<void> {
  const scenarioId = await stack.importFile(Buffer.from(bottleneck));
  const ids = await Promise.all(
    Array.from({ length: SOLVES }, (_, seed) =>
      stack.startSolve({ scenarioId, timeLimitSeconds: SOLVE_SECONDS, threads: 1, seed }),
    ),
  );
  const queryFor = (turn: number): string =>
    [
      `{ solve(id: "${ids[turn % SOLVES]}") { ${POLL} } }`,
      '{ solves(first: 10) { nodes { id state } } }',
      `{ scenario(id: "${scenarioId}") { trains(first: 10) { nodes { id name } } } }`,
    ][turn % 3];

  const times: number[] = [];
  const errors: string[] = [];
  let solving = true;
  const until = Date.now() + SOLVE_SECONDS * 1000;
  const clients = Array.from({ length: CLIENTS }, async (_, client) => {
    for (let turn = 0; turn < REQUESTS_PER_CLIENT && (solving || Date.now() < until); turn++) {
      await milliseconds(stack, queryFor(client + turn)).then(
        (time) => times.push(time),
        (error: unknown) => errors.push(String(error)),
      );
      await sleep(PAUSE_MILLISECONDS);
    }
  });
  const ends = await Promise.all(ids.map((id) => stack.ended(id))).finally(() => (solving = false));
  await Promise.all(clients);

  const lost = ends.filter(({ state, schedule }) => state !== 'COMPLETED' || !schedule).length;
  const records = await Promise.all(ids.map((id) => stack.store.solves.read(id as Id<'solve'>)));
  const lapsed = records.reduce((sum, record) => sum + (record?.lostWorkers ?? 0), 0);
  const p95 = times.toSorted((one, other) => one - other)[Math.floor(0.95 * times.length)];
  const columns = ['Requests', 'Errors', 'Median ms', '95th percentile ms', 'Lost solves', 'Lapsed leases'];
  const row = startTable(`${CLIENTS} clients while ${SOLVES} solves run`, columns);
  row(times.length + errors.length, errors.length, rounded(median(times), 0), rounded(p95, 0), lost, lapsed);
  for (const error of new Set(errors)) console.log(error);
  target('no error and no lost solve', `${errors.length} errors, ${lost} lost`, errors.length + lost === 0);
}
