// Queries over many large objects, each sent to the built gateway in a process with the deployed memory.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readScenario } from '../lib/index.js';
import type { Id } from '../lib/store/ids.js';
import type { Store } from '../lib/store/store.js';
import { longLine, storeScenario } from '../test/service/scenarios.js';
import { lambdaEnvironment } from '../test/support/lambda-environment.js';
import { readInstance } from './data.js';
import { rounded, startTable, target } from './report.js';
import type { Answered } from './service-gateway.js';
import type { Stack } from './service-stack.js';

/** As in serverless.yml. */
const GATEWAY = { mebibytes: 3008, seconds: 29 };
const VERSIONS = 50;
const SCHEDULES = 20;
const COUNTRY_TRAINS = 10_000;
const SECTIONS_PER_TRAIN = 110;

interface Heavy {
  readonly name: string;
  readonly query: string;
  readonly mayBeRefused?: boolean;
}

/** Every other one lacks its counts, as if an earlier release had stored it. */
async function storeVersions(store: Store): Promise<Id<'network'>> {
  const { network, ...scenario } = readScenario(readInstance('sbb/07')).scenario;
  const { id: networkId } = await store.addNetwork(scenario.name, network);
  for (let version = 0; version < VERSIONS; version++) {
    const { id } = await store.addScenario(scenario, networkId);
    if (version % 2) await store.scenarios.update(id, (record) => ({ ...record, closureCount: undefined }));
  }
  return networkId;
}

/** One long line has as many passages as a country, and a valid schedule that needs no solve. */
async function storeSchedules(store: Store, trains: number): Promise<Id<'scenario'>> {
  const { scenario, runs } = longLine(trains, SECTIONS_PER_TRAIN);
  const { id: scenarioId } = await storeScenario(store, JSON.stringify(scenario));
  const score = { delayMinutes: 0, routePenalty: 0, objective: 0 };
  for (let count = 0; count < SCHEDULES; count++)
    await store.addSchedule({ scenarioId, score }, { schedule: { runs }, runScores: [] });
  return scenarioId;
}

function heavyQueries(networkId: string, scenarioId: string): Heavy[] {
  const versions = (fields: string): string =>
    `{ network(id: "${networkId}") { scenarios(first: ${VERSIONS}) { nodes { ${fields} } } } }`;
  const schedules = (first: number, fields: string): string =>
    `{ scenario(id: "${scenarioId}") { schedules(first: ${first}) { nodes { ${fields} } } } }`;
  const runs = (first: number): string => `runs(first: ${first}) { nodes { trainId calls { places } } }`;
  const board = 'departures(place: "n1") { totalCount }';
  return [
    { name: 'Closure counts of 50 versions of 07', query: versions('closures { totalCount }') },
    { name: 'Five trains of each', query: versions('trains(first: 5) { nodes { id } }') },
    { name: 'Run counts of 20 schedules', query: schedules(SCHEDULES, 'runs { totalCount }') },
    { name: '250 runs of one', query: schedules(1, runs(250)) },
    { name: 'Departures and capacity of one', query: schedules(1, `${board} capacity { linkPeaks }`) },
    { name: 'Download of one', query: schedules(1, 'downloadUrl') },
    { name: 'Five runs of each of 20', query: schedules(SCHEDULES, runs(5)), mayBeRefused: true },
    { name: 'Downloads of five', query: schedules(5, 'downloadUrl'), mayBeRefused: true },
    { name: 'Departures of 20', query: schedules(SCHEDULES, board), mayBeRefused: true },
    { name: 'Capacity of 20', query: schedules(SCHEDULES, 'capacity { linkPeaks }'), mayBeRefused: true },
    { name: 'Downloads of 50 versions of 07', query: versions('downloadUrl'), mayBeRefused: true },
  ];
}

/** Has fewer answers than queries if the gateway dies. */
async function askNewGateway({ port }: Stack, queries: readonly Heavy[]): Promise<Answered[]> {
  const gateway = fork(
    new URL('service-gateway.ts', import.meta.url),
    queries.map(({ query }) => query),
    {
      env: lambdaEnvironment(port),
      execArgv: [`--max-old-space-size=${Math.floor(0.9 * GATEWAY.mebibytes)}`],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      timeout: 2000 * GATEWAY.seconds * queries.length,
    },
  );
  const answers: Answered[] = [];
  gateway.on('message', (answered: Answered) => answers.push(answered));
  await once(gateway, 'close');
  return answers;
}

function isInOrder({ mayBeRefused }: Heavy, answered?: Answered): boolean {
  return (
    answered !== undefined &&
    answered.seconds < GATEWAY.seconds &&
    answered.peakMebibytes < GATEWAY.mebibytes &&
    answered.errorCodes.every((code) => mayBeRefused && code === 'QUERY_TOO_COSTLY')
  );
}

export async function benchHeavyQueries(stack: Stack, trains = COUNTRY_TRAINS): Promise<void> {
  const queries = heavyQueries(await storeVersions(stack.store), await storeSchedules(stack.store, trains));
  const row = startTable(`Heavy queries, with schedules of ${trains} trains`, [
    'Query',
    'Gateway',
    'Outcome',
    'Seconds',
    'Peak MiB',
  ]);
  let faults = 0;
  const report = (heavy: Heavy, gateway: string, answered?: Answered): void => {
    const outcome = answered ? answered.errorCodes.join(', ') || 'answered' : 'died';
    row(heavy.name, gateway, outcome, rounded(answered?.seconds, 1), rounded(answered?.peakMebibytes, 0));
    if (!isInOrder(heavy, answered)) faults++;
  };
  for (const heavy of queries) report(heavy, 'cold', (await askNewGateway(stack, [heavy])).at(0));
  const inTurn = await askNewGateway(stack, queries);
  queries.forEach((heavy, at) => report(heavy, 'one for all', inTurn.at(at)));
  target(
    `each is answered, or refused where it may be, within ${GATEWAY.seconds} s and ${GATEWAY.mebibytes} MiB`,
    `${faults} were not`,
    faults === 0,
  );
}
