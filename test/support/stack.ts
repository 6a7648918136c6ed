import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { request } from '../../scripts/local/client.js';
import { isFree } from '../../scripts/local/reserve.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the tests' assertions check the shapes
export type Json = any;

export function until<Value>(attempt: () => Promise<Value>): Promise<Value> {
  return vi.waitFor(attempt, { timeout: 150_000, interval: 100 });
}

export async function portsAreFree(port: number) {
  return (await Promise.all([port, port + 1, port + 2].map(isFree))).every(Boolean);
}

/** Below the ports that systems hand to outgoing connections. */
export async function freePort() {
  for (;;) {
    const port = 20_000 + 10 * randomInt(1000);
    if (await portsAreFree(port)) return port;
  }
}

/** Runs what `npm start` runs, and waits until it is ready. Rejects with its output if it exits. */
export async function launch(port: number, dataFolder: string, { detached = false } = {}) {
  const child = spawn(process.execPath, ['scripts/start.mjs'], {
    cwd: root,
    detached,
    env: { ...process.env, PORT: String(port), SIGNALBOX_DATA: dataFolder },
  });
  const exited = once(child, 'close');
  let output = '';
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        if (output.includes('is ready at')) resolve();
      });
    }
    void exited.then(() => reject(new Error(output)));
  });
  return {
    get output() {
      return output;
    },
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      // Detached, the stack is a process group of its own, and all of it gets the signal at once.
      if (detached && child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, signal);
      else child.kill(signal);
      await exited;
    },
  };
}

/** The local stack with an empty store, for the tests of one file or suite. */
export function useStack(start: typeof launch = launch) {
  const stack = {
    port: 0,
    dataFolder: '',
    process: undefined as Awaited<ReturnType<typeof launch>> | undefined,
    get url() {
      return `http://127.0.0.1:${stack.port}/graphql`;
    },
    async start() {
      stack.process = await start(stack.port, stack.dataFolder);
    },
    ask: (query: string, variables?: object) => request<Json>(stack.url, query, variables),

    async importScenario(input: object) {
      const { scenarioImport } = await stack.ask(
        `mutation ($input: ScenarioImportInput!) {
          scenarioImport(input: $input) { scenario { id } userErrors { code message path place } }
        }`,
        { input },
      );
      return scenarioImport;
    },

    async startSolve(input: object) {
      const { solveStart } = await stack.ask(
        `mutation ($input: SolveStartInput!) {
          solveStart(input: $input) { solve { id state } userErrors { code message path } }
        }`,
        { input },
      );
      return solveStart;
    },

    /** Polls until the solve has ended, and returns these of its fields. */
    async ended(id: string, fields: string) {
      await until(async () => {
        const { solve } = await stack.ask('query ($id: ID!) { solve(id: $id) { endedAt } }', { id });
        expect(solve.endedAt).not.toBeNull();
      });
      return (await stack.ask(`query ($id: ID!) { solve(id: $id) { ${fields} } }`, { id })).solve;
    },

    /** Sends the file with the content type that curl chooses by default. */
    async upload(body: Uint8Array<ArrayBuffer>) {
      const { upload } = (await stack.ask('mutation { uploadCreate { upload { id url } } }')).uploadCreate;
      const headers = { 'content-type': 'application/x-www-form-urlencoded' };
      expect((await fetch(upload.url, { method: 'PUT', headers, body })).status).toBe(200);
      return upload.id as string;
    },
  };

  beforeAll(async () => {
    stack.port = await freePort();
    stack.dataFolder = mkdtempSync(join(tmpdir(), 'signalbox-stack-'));
    await stack.start();
  });
  afterAll(async () => {
    await stack.process?.stop();
    rmSync(stack.dataFolder, { recursive: true, force: true });
  });
  return stack;
}
