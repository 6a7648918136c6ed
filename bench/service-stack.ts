import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Store } from '../lib/store/store.js';
import { request } from '../scripts/local/client.js';
import { connectStore } from '../scripts/local/connect-store.js';
import { HOST } from '../scripts/local/settings.js';
import { scratchPath } from './data.js';

const PATIENCE_MILLISECONDS = 300_000;

export interface Ended {
  readonly state: string;
  readonly status: string | null;
  readonly statistics: readonly { readonly name: string; readonly value: number }[];
  readonly schedule: { readonly id: string } | null;
}

interface Made {
  readonly result: {
    readonly made: { readonly id: string } | null;
    readonly userErrors: { message: string }[];
  };
}

/** A client of the stack that `withStack` started. */
export class Stack {
  readonly store: Store;
  readonly url: string;
  readonly port: number;

  constructor(port: number) {
    this.port = port;
    this.store = connectStore(port + 2);
    this.url = `http://${HOST}:${port}/graphql`;
  }

  ask<Data>(query: string, variables?: object): Promise<Data> {
    return request<Data>(this.url, query, variables);
  }

  async importFile(bytes: Buffer): Promise<string> {
    const { uploadCreate } = await this.ask<{ uploadCreate: { upload: { id: string; url: string } } }>(
      'mutation { uploadCreate { upload { id url } } }',
    );
    await fetch(uploadCreate.upload.url, { method: 'PUT', body: new Uint8Array(bytes) });
    return this.#make('scenarioImport', 'ScenarioImportInput', 'scenario', {
      uploadId: uploadCreate.upload.id,
    });
  }

  startSolve(input: object): Promise<string> {
    return this.#make('solveStart', 'SolveStartInput', 'solve', input);
  }

  async ended(id: string): Promise<Ended> {
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    for (;;) {
      const { solve } = await this.ask<{ solve: Ended }>(
        `{ solve(id: "${id}") { state status statistics { name value } schedule { id } } }`,
      );
      if (!['QUEUED', 'RUNNING'].includes(solve.state) || Date.now() > deadline) return solve;
      await sleep(500);
    }
  }

  async #make(mutation: string, type: string, field: string, input: object): Promise<string> {
    const { result } = await this.ask<Made>(
      `mutation ($input: ${type}!) { result: ${mutation}(input: $input) { made: ${field} { id } userErrors { message } } }`,
      { input },
    );
    if (!result.made) throw new Error(result.userErrors.map(({ message }) => message).join('\n'));
    return result.made.id;
  }
}

/** Runs `work` against what `npm start` runs, with an empty store. */
export async function withStack(work: (stack: Stack) => Promise<void>): Promise<void> {
  const port = 30_000 + 10 * randomInt(250);
  const child = spawn(process.execPath, ['scripts/start.mjs'], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    // The load benchmark runs ten solves at once.
    env: {
      ...process.env,
      SIGNALBOX_MAX_TOTAL_WORKERS: '10',
      PORT: String(port),
      SIGNALBOX_DATA: scratchPath(`service-${port}`),
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'close');
  try {
    await new Promise<void>((resolve, reject) => {
      child.stdout.on('data', (chunk) => String(chunk).includes('is ready at') && resolve());
      void exited.then(() => reject(new Error('The stack did not start.')));
    });
    await work(new Stack(port));
  } finally {
    child.kill();
    await exited;
  }
}
