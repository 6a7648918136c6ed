// The client against the stack of `npm start`, from Node and from a browser app on another port.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { Client, RefusedError, type SolveProgress } from '../../lib/client/index.js';
import { readSettings } from '../../scripts/local/settings.js';
import { bottleneck, passingLoop } from '../service/scenarios.js';
import { findChromium, launchChromium } from '../support/browser.js';
import { blocksOf } from '../support/manual.js';
import { root, until, useStack, type Json } from '../support/stack.js';

const bundle = await build({
  absWorkingDir: root,
  entryPoints: ['lib/client/index.ts'],
  bundle: true,
  platform: 'browser',
  globalName: 'signalbox',
  minify: true,
  metafile: true,
  write: false,
});
const app = createServer((_, response) =>
  response.setHeader('content-type', 'text/html').end(`<script>${bundle.outputFiles[0].text}</script>`),
);
await once(app.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void app.close());
const { port } = app.address() as AddressInfo;
const [listed, unlisted] = [`http://localhost:${port}`, `http://127.0.0.1:${port}`];

vi.stubEnv('SIGNALBOX_PAGE_ORIGIN', `https://plan.example.org, ${listed}`);
// A setting that is left over from a deployment must not lock the local API.
vi.stubEnv('SIGNALBOX_JWT_SCOPE_PREFIX', 'signalbox/');
afterAll(() => void vi.unstubAllEnvs());
const stack = useStack();
const connect = () => new Client({ url: stack.url });

it('bundles for a browser, small and with nothing else of Signalbox', () => {
  const others = Object.keys(bundle.metafile.inputs).filter((path) => !path.startsWith('lib/client/'));
  expect(others).toEqual([expect.stringContaining('node_modules/aws4fetch/')]);
  expect(bundle.outputFiles[0].contents.length).toBeLessThan(20_000);
});

describe('in Node', () => {
  it("runs the manual's example", () => {
    const [code] = blocksOf('docs/api.md', 'js');
    const local = code.replace('http://127.0.0.1:4000/graphql', stack.url);
    const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', local], { cwd: root });
    expect(String(printed)).toContain('OPTIMAL 1.5\nEastbound');
  });

  it('imports, solves with progress, pages and downloads', async () => {
    const client = connect();
    const scenario = await client.importScenario(Buffer.from(passingLoop), { name: 'Loop' });
    expect(scenario).toMatchObject({ name: 'Loop', warnings: [] });
    const states: string[] = [];
    const solve = await client.solve(
      { scenarioId: scenario.id },
      { onProgress: ({ state }) => states.push(state) },
    );
    expect(solve).toMatchObject({ status: 'OPTIMAL', schedule: { delayMinutes: 1.5 } });
    // One call for the start, which a warm solver may have overtaken, and one for each poll.
    expect(states.join()).toMatch(/^(QUEUED,|RUNNING,|COMPLETED,)+COMPLETED$/);
    expect(await client.cancelSolve(solve.id)).toEqual(solve);

    const { id } = solve.schedule!;
    const query = `query ($id: ID!, $after: String) { schedule(id: $id) {
      downloadUrl runs(first: 1, after: $after) { nodes { trainId } pageInfo { hasNextPage endCursor } } } }`;
    const list = (text: string, id: string) =>
      Array.fromAsync(client.list(text, { id }, ({ schedule }: Json) => schedule?.runs));
    expect(await list(query, id)).toEqual([{ trainId: 'Eastbound' }, { trainId: 'Westbound' }]);
    await expect(list(query, 'none')).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await expect(list(query.replace(/, \$?after: \$?\w+/g, ''), id)).rejects.toThrow('must pass $after');
    await expect(list(query.replace('hasNextPage', ''), id)).rejects.toThrow('ask for hasNextPage');

    const { schedule } = await client.request<Json>(query, { id });
    expect(JSON.parse(await (await client.download(schedule.downloadUrl)).text()).runs).toHaveLength(2);
  });

  it('cancels a solve on an abort, but only stops waiting for one', async () => {
    const client = connect();
    const input = {
      scenarioId: (await client.importScenario(bottleneck)).id,
      timeLimitSeconds: 600,
      idempotencyKey: 'k',
    };
    const atFirstSchedule = () => {
      const abort = new AbortController();
      return { signal: abort.signal, onProgress: ({ schedule }: SolveProgress) => schedule && abort.abort() };
    };
    const { id } = await client.startSolve(input);
    await expect(client.waitForSolve(id, atFirstSchedule())).rejects.toMatchObject({ name: 'AbortError' });
    expect(await client.startSolve(input)).toMatchObject({ id, state: 'RUNNING' });
    expect(await client.solve(input, atFirstSchedule())).toMatchObject({
      id,
      state: 'CANCELLED',
      status: 'FEASIBLE',
    });
  });

  it('throws userErrors and errors by name', async () => {
    const client = connect();
    const refusal = await client.importScenario('{').catch((error) => error);
    expect(refusal).toBeInstanceOf(RefusedError);
    expect(refusal).toMatchObject({ code: 'INVALID_FILE', userErrors: [{ path: ['input', 'uploadId'] }] });
    await expect(client.waitForSolve('none')).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await expect(client.request('{ nothing }')).rejects.toMatchObject({
      name: 'ServiceError',
      code: 'GRAPHQL_VALIDATION_FAILED',
    });
  });

  it('has its mutations logged as lines of JSON', () => {
    const lines = readFileSync(join(stack.dataFolder, 'service.log'), 'utf8').split('\n');
    const audit = lines.filter((line) => line.includes('"audit"')).map((line) => JSON.parse(line).audit);
    expect(audit).toContainEqual(
      expect.objectContaining({ caller: null, operation: 'solveStart', outcome: 'OK' }),
    );
  });
});

describe('an app on another port', () => {
  it.skipIf(!findChromium() && !process.env.CI)('works in a browser once its origin is listed', async () => {
    const browser = await launchChromium();
    const work = async ([url, file]: string[]) => {
      const { signalbox, Image } = globalThis as Json;
      const credentials = { accessKeyId: 'local', secretAccessKey: 'local', sessionToken: 'local' };
      const client = new signalbox.Client({ url, credentials, region: 'eu-west-1', retries: 0 });
      const solve = await client.solve({ scenarioId: (await client.importScenario(new Blob([file]))).id });
      const { schedule } = await client.request(
        `{ schedule(id: "${solve.schedule.id}") { timetableUrl chartUrl } }`,
      );
      await Object.assign(new Image(), { src: schedule.chartUrl }).decode();
      const disposition = (await fetch(schedule.timetableUrl)).headers.get('content-disposition');
      return [solve.status, await (await client.download(schedule.timetableUrl)).text(), disposition];
    };
    try {
      const page = await browser.newPage();
      await page.goto(listed);
      expect(await page.evaluate(work, [stack.url, passingLoop])).toEqual([
        'OPTIMAL',
        expect.stringContaining('Eastbound'),
        expect.stringContaining('.csv'),
      ]);
      await page.goto(unlisted);
      await expect(page.evaluate(work, [stack.url, passingLoop])).rejects.toThrow(
        `Is ${unlisted} in its SIGNALBOX_PAGE_ORIGIN?`,
      );
    } finally {
      await browser.close();
    }
  });

  it('gets a hint if its origin is not listed', async () => {
    const response = await fetch(stack.url, { method: 'OPTIONS', headers: { origin: unlisted } });
    expect([response.status, await response.text()]).toEqual([
      403,
      `Signalbox does not answer other sites. If the app is yours, start Signalbox with its origin: SIGNALBOX_PAGE_ORIGIN=${unlisted}\n`,
    ]);
    await until(async () => expect(stack.process!.output).toContain(`SIGNALBOX_PAGE_ORIGIN=${unlisted}`));
  });

  it('reaches neither the Lambdas nor the stored objects', async () => {
    const paths = [
      `${stack.port + 1}/`,
      `${stack.port + 2}/signalbox?list-type=2`,
      `${stack.port + 2}/signalbox/admissions.json`,
    ];
    for (const path of paths)
      expect((await fetch(`http://127.0.0.1:${path}`, { headers: { origin: listed } })).status).toBe(403);
  });

  it('must be named by an origin', () => {
    for (const origin of ['*', 'localhost:5173', 'http://localhost:5173/'])
      expect(() => readSettings({ SIGNALBOX_PAGE_ORIGIN: origin })).toThrow(`no *, not "${origin}".`);
  });
});
