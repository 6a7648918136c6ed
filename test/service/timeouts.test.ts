import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { Worker } from 'node:worker_threads';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Notice } from '../../lib/jobs/notice.js';
import { solverFunction } from '../../lib/jobs/solver-function.js';
import { snsTopic } from '../../lib/jobs/topic.js';
import { LEASE_SECONDS } from '../../lib/jobs/transitions.js';
import { Bucket } from '../../lib/store/bucket.js';
import { newId } from '../../lib/store/ids.js';
import { TIMEOUTS } from '../../lib/store/timeouts.js';
import { Turns } from '../../lib/store/turns.js';
import { HOST, REGION, TOPIC_ARN } from '../../scripts/local/settings.js';

const sockets: Socket[] = [];
const silent = createServer((socket) => sockets.push(socket.on('error', () => undefined)));
/** Listens and never accepts. Once its backlog is full, a connection to it neither opens nor fails. */
const blocked = new Worker(
  `const server = require('node:net').createServer().listen({ host: '${HOST}', port: 0, backlog: 1 }, () => {
    require('node:worker_threads').parentPort.postMessage(server.address().port);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  });`,
  { eval: true },
);
const listening = once(blocked, 'message');
const ports = { opening: 0, silent: 0 };

beforeAll(async () => {
  [ports.opening] = await listening;
  for (let count = 0; count < 4; count++)
    sockets.push(connect(ports.opening, HOST).on('error', () => undefined));
  await once(silent.listen(0, HOST), 'listening');
  ports.silent = (silent.address() as AddressInfo).port;
});
afterAll(async () => {
  for (const socket of sockets) socket.destroy();
  silent.close();
  await blocked.terminate();
});

const config = (port: number) =>
  ({
    endpoint: `http://${HOST}:${port}`,
    region: REGION,
    credentials: { accessKeyId: 'local', secretAccessKey: 'local' },
    defaultsMode: 'legacy',
    maxAttempts: 1,
  }) as const;

const calls: Record<string, (port: number) => Promise<unknown>> = {
  S3: (port) => new Bucket('bucket', config(port)).read('key'),
  Lambda: (port) => solverFunction('solver', config(port))({ solveId: newId('solve') }),
  SNS: (port) => snsTopic(TOPIC_ARN, config(port))({ event: 'SOLVE_ENDED' } as Notice),
};

describe.concurrent.each(Object.keys(calls))('a call to %s', (name) => {
  it('gives up on a connection that stalls while opening, and on one that stays silent', async () => {
    const stalls = [ports.opening, ports.silent].map((port) => calls[name](port).catch(String));
    expect(await Promise.all(stalls)).toEqual([
      expect.stringContaining('did not establish a connection'),
      expect.stringMatching(/inactivity|AbortError/),
    ]);
  });
});

it('gives up on any request within a lease', () => {
  const { connectionTimeout, socketTimeout, requestTimeout } = TIMEOUTS;
  expect(Math.max(connectionTimeout + socketTimeout, requestTimeout)).toBeLessThan(1000 * LEASE_SECONDS);
});

it('lets requests wait their turn, also after one has failed', async () => {
  const turns = new Turns(2);
  const seen: number[] = [];
  let running = 0;
  const fail = async () => {
    seen.push(++running);
    await new Promise(setImmediate);
    running--;
    throw new Error('Refused');
  };
  await Promise.allSettled(Array.from({ length: 5 }, () => turns.take(fail)));
  expect(seen).toEqual([1, 2, 2, 2, 2]);
});
