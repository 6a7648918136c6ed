import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { readSchedule, validate, writeScenario, type Scenario } from '../lib/index.js';
import { countriesOf, SHARED_ROUTES, WHOLE_COUNTRY } from './country/files.js';
import { median, rounded, startTable, target } from './report.js';
import { withStack, type Stack } from './service-stack.js';

interface Page {
  readonly schedule: { readonly runs: { readonly pageInfo: { readonly endCursor: string } } };
}

async function timed<Result>(work: () => Promise<Result>): Promise<[Result, number]> {
  const started = performance.now();
  const result = await work();
  return [result, (performance.now() - started) / 1000];
}

async function upload(stack: Stack, scenario: Scenario): Promise<[string, number]> {
  const bytes = gzipSync(writeScenario(scenario, 'native'));
  // The server has closed idle connections meanwhile, which this process has yet to notice.
  await sleep(100);
  return timed(() => stack.importFile(bytes));
}

/** A whole country through GraphQL, and two Lambda invocations against one. */
export async function benchFanOut(): Promise<void> {
  await withStack(benchWholeCountry);
  await withStack(benchWorkers);
}

async function benchWholeCountry(stack: Stack): Promise<void> {
  const country = await countriesOf(SHARED_ROUTES);
  const columns = [
    'Trains',
    'Workers',
    'Status',
    'Import s',
    'Solve s',
    'First page s',
    'Later pages ms',
    'Download s',
  ];
  const row = startTable('From upload to download', columns);
  let isValid = true;
  for (const [recipe, workers] of [
    [{ regions: 1 }, 1],
    [WHOLE_COUNTRY, 1],
    [WHOLE_COUNTRY, 2],
  ] as const) {
    const { scenario } = country(recipe);
    const [scenarioId, importSeconds] = await upload(stack, scenario);
    const input = { scenarioId, timeLimitSeconds: 240, workers, threads: 2 / workers };
    const [{ status, schedule }, solveSeconds] = await timed(async () =>
      stack.ended(await stack.startSolve(input)),
    );
    const [first, ...later] = await pageSeconds(stack, schedule?.id);
    const [text, downloadSeconds] = await timed(() => download(stack, schedule?.id));
    isValid &&= validate(scenario, readSchedule(text, scenario).schedule).valid;
    const times = [importSeconds, solveSeconds, first, 1000 * median(later), downloadSeconds];
    row(scenario.trains.length, workers, status, ...times.map((time) => rounded(time, 1)));
  }
  target('10,000 trains get a valid schedule through GraphQL', `valid: ${isValid}`, isValid);
}

async function pageSeconds(stack: Stack, id?: string): Promise<number[]> {
  const query = `query ($id: ID!, $after: String) { schedule(id: $id) {
    runs(first: 50, after: $after) { nodes { train { id } delayMinutes } pageInfo { endCursor } } } }`;
  const times: number[] = [];
  for (let after: string | undefined; times.length < 9;) {
    const [page, seconds] = await timed(() => stack.ask<Page>(query, { id, after }));
    after = page.schedule.runs.pageInfo.endCursor;
    times.push(seconds);
  }
  return times;
}

async function download(stack: Stack, id?: string): Promise<string> {
  const query = 'query ($id: ID!) { schedule(id: $id) { downloadUrl } }';
  const { schedule } = await stack.ask<{ schedule: { downloadUrl: string } }>(query, { id });
  return (await fetch(schedule.downloadUrl)).text();
}

async function benchWorkers(stack: Stack): Promise<void> {
  const { scenario } = (await countriesOf('sbb/05'))({ regions: 10, connections: 4 });
  const [scenarioId] = await upload(stack, scenario);
  const row = startTable('10 linked copies of 05, on workers of one thread', [
    'Workers',
    'Status',
    'Seconds',
  ]);
  const times: number[] = [];
  for (const workers of [1, 2]) {
    const input = { scenarioId, timeLimitSeconds: 240, workers, threads: 1 };
    const [{ status }, seconds] = await timed(async () => stack.ended(await stack.startSolve(input)));
    row(workers, status, rounded(seconds, 1));
    times.push(seconds);
  }
  target(
    'two workers are 1.6 times faster than one',
    `${rounded(times[0] / times[1])} times`,
    times[0] >= 1.6 * times[1],
  );
}
