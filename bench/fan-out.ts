import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { readSchedule, validate, writeScenario, type Scenario } from '../lib/index.js';
import { countriesOf, SHARED_ROUTES, WHOLE_COUNTRY } from './country/files.js';
import { printForecast, type MeasuredParts } from './forecast.js';
import { median, rounded, startTable, target } from './report.js';
import { withStack, type Ended, type Stack } from './service-stack.js';

interface Page {
  readonly schedule: { readonly runs: { readonly pageInfo: { readonly endCursor: string } } };
}

/** A whole country through GraphQL, and two Lambda invocations against one. Each has one thread. */
export async function benchFanOut(): Promise<void> {
  const measured: MeasuredParts[] = [];
  for (const bench of [benchWholeCountry, benchWorkers])
    await withStack(async (stack) => void measured.push(await bench(stack)));
  printForecast(measured);
}

async function benchWholeCountry(stack: Stack): Promise<MeasuredParts> {
  const country = await countriesOf(SHARED_ROUTES);
  const columns = ['Trains', 'Status', 'Import s', 'Solve s', 'First page s', 'Later pages ms', 'Download s'];
  const row = startTable('From upload to download', columns);
  const measure = async ({ scenario }: { scenario: Scenario }): Promise<[boolean, MeasuredParts]> => {
    const [scenarioId, importSeconds] = await upload(stack, scenario);
    const [ended, solveSeconds] = await solve(stack, scenarioId, 1);
    const [first, ...later] = await pageSeconds(stack, ended.schedule?.id);
    const [text, downloadSeconds] = await timed(() => download(stack, ended.schedule?.id));
    const times = [importSeconds, solveSeconds, first, 1000 * median(later), downloadSeconds];
    row(scenario.trains.length, ended.status, ...times.map((time) => rounded(time, 1)));
    return [
      validate(scenario, readSchedule(text, scenario).schedule).valid,
      partsOf(scenario, ended, solveSeconds),
    ];
  };
  await measure(country({ regions: 1 }));
  const [isValid, parts] = await measure(country(WHOLE_COUNTRY));
  target('10,000 trains get a valid schedule through GraphQL', `valid: ${isValid}`, isValid);
  return parts;
}

async function benchWorkers(stack: Stack): Promise<MeasuredParts> {
  const { scenario } = (await countriesOf('sbb/05'))({ regions: 10, connections: 4 });
  const [scenarioId] = await upload(stack, scenario);
  const [one, two] = [await solve(stack, scenarioId, 1), await solve(stack, scenarioId, 2)];
  const row = startTable('10 linked copies of 05', ['Workers', 'Status', 'Seconds']);
  [one, two].forEach(([{ status }, seconds], at) => row(at + 1, status, rounded(seconds, 1)));
  const ratio = one[1] / two[1];
  target('two workers are 1.6 times faster than one', `${rounded(ratio)} times`, ratio >= 1.6);
  return partsOf(scenario, ...one);
}

function partsOf({ trains }: Scenario, { statistics }: Ended, seconds: number): MeasuredParts {
  const { regions, regionsSeconds: regionSeconds } = Object.fromEntries(
    statistics.map(({ name, value }) => [name, value]),
  );
  return { trains: trains.length, regions, regionSeconds, otherSeconds: seconds - regionSeconds };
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

function solve(stack: Stack, scenarioId: string, workers: number): Promise<[Ended, number]> {
  const input = { scenarioId, timeLimitSeconds: 240, workers, threads: 1 };
  return timed(async () => stack.ended(await stack.startSolve(input)));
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
