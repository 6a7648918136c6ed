// What the client sends, and when it sends it again, against a server that answers as it is told to.
import { createHash, createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SignatureV4 } from '@smithy/signature-v4';
import { parse } from 'graphql';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { identifyBy } from '../../lib/client/credentials.js';
import { Client, ServiceError } from '../../lib/client/index.js';
import type { Json } from '../support/stack.js';

/** A status, data for a 200, or a connection that breaks. */
let answers: (number | object | 'lost')[];
let seen: { path: string; headers: IncomingHttpHeaders; body: string }[];

const server = createServer(async (request, response) => {
  seen.push({ path: request.url!, headers: request.headers, body: await text(request) });
  const answer = answers.shift() ?? { ok: true };
  if (answer === 'lost') request.socket.destroy();
  else if (typeof answer === 'number')
    response.writeHead(answer, { location: '/else' }).end('{"message":"No"}');
  else response.end(JSON.stringify({ data: answer }));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const url = `${origin}/graphql`;
const credentials = { accessKeyId: 'local', secretAccessKey: 'secret', sessionToken: 'session' };

beforeEach(() => {
  answers = [];
  seen = [];
});
afterAll(() => void server.close());

describe('a retry', () => {
  const client = new Client({ url, retries: 2 });

  it('follows a lost or failed query, until none is left', async () => {
    answers = ['lost', 503];
    expect(await client.request('{ ok }')).toEqual({ ok: true });
    answers = [500, 502, 503];
    await expect(client.request('{ ok }')).rejects.toMatchObject({ name: 'ServiceError', status: 503 });
    expect(seen).toHaveLength(6);
  });

  it.each(['lost', 500, 504] as const)('never follows a mutation that may have run: %s', async (answer) => {
    answers = [answer];
    const mutation = '# query\nfragment F on Mutation { ok } mutation{...F}';
    await expect(client.request(mutation)).rejects.toBeInstanceOf(ServiceError);
    expect(seen).toHaveLength(1);
  });

  it('follows a throttled mutation', async () => {
    answers = [429];
    expect(await client.request('mutation { ok }')).toEqual({ ok: true });
  });

  it('starts a solve with the same key, and the next solve with another', async () => {
    const started = { solveStart: { solve: { id: 'one' }, userErrors: [] } };
    answers = ['lost', started, started, started];
    for (const idempotencyKey of [undefined, undefined, 'mine'])
      await client.startSolve({ scenarioId: 'any', idempotencyKey });
    const [first, again, next, own] = seen.map(({ body }) => JSON.parse(body).variables.input.idempotencyKey);
    expect([again, own]).toEqual([first, 'mine']);
    expect(next).not.toBe(first);
  });

  it('gives way to an abort', async () => {
    answers = Array(9).fill(503);
    const abort = new AbortController();
    const request = new Client({ url, retries: 8 }).request('{ ok }', {}, { signal: abort.signal });
    await vi.waitFor(() => expect(seen).not.toEqual([]), { interval: 5, timeout: 60_000 });
    abort.abort(new Error('Enough'));
    await expect(request).rejects.toThrow('Enough');
  });
});

describe('credentials', () => {
  /** The hash that the SDK's signer asks for. */
  class Sha256 {
    private readonly hash;
    constructor(secret?: Json) {
      this.hash = secret ? createHmac('sha256', secret) : createHash('sha256');
    }
    update = (data: Json) => void this.hash.update(data);
    digest = async () => this.hash.digest();
  }

  async function signatureOfSdk(target: URL, region: string, date: string, body: string) {
    const signer = new SignatureV4({
      credentials,
      region,
      service: 'execute-api',
      sha256: Sha256,
      applyChecksum: false,
    });
    const { protocol, hostname, host, pathname: path } = target;
    const signingDate = new Date(date.replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:'));
    const request = { method: 'POST', protocol, hostname, path, headers: { host }, body };
    return (await signer.sign(request, { signingDate })).headers.authorization;
  }

  it("sign as the AWS SDK's signer does", async () => {
    const staged = new URL('/my stage/graphql', origin);
    const client = new Client({ url: staged, credentials: async () => credentials, region: 'eu-west-1' });
    await client.request('{ ok }', { place: 'Zürich 🚆' });
    const [{ headers, body }] = seen;
    const date = headers['x-amz-date'] as string;
    expect(headers.authorization).toBe(await signatureOfSdk(staged, 'eu-west-1', date, body));
    expect(headers['x-amz-security-token']).toBe('session');
  });

  it('take the region from the URL of an HTTP API', async () => {
    const api = new URL('https://abc123.execute-api.eu-central-1.amazonaws.com/graphql');
    const headers = await identifyBy(api, { url: api, credentials })('{}');
    expect(headers.authorization).toBe(
      await signatureOfSdk(api, 'eu-central-1', headers['x-amz-date'], '{}'),
    );
  });

  it('are asked for anew for each attempt', async () => {
    const tokens = ['old', 'new'];
    answers = [429];
    await new Client({ url, token: async () => tokens.shift() }).request('{ ok }');
    expect(seen.map(({ headers }) => headers.authorization)).toEqual(['Bearer old', 'Bearer new']);
  });

  it.each([{ token: 'jwt' }, { credentials, region: 'eu-west-1' }])(
    'go to the API alone',
    async (options) => {
      const client = new Client({ url, ...options });
      answers = [{ uploadCreate: { upload: { id: 'upl', url: `${origin}/up?signed` } } }, 200, 200, 307];
      await client.upload('text');
      await client.download(`${origin}/down?signed`);
      await expect(client.request('{ ok }')).rejects.toMatchObject({ status: 307 });
      const proofs = seen.map(({ path, headers }) => [
        path,
        /authorization|x-amz/.test(Object.keys(headers).join()),
      ]);
      expect(proofs).toEqual([
        ['/graphql', true],
        ['/up?signed', false],
        ['/down?signed', false],
        ['/graphql', true],
      ]);
    },
  );

  it('that are refused give the reason', async () => {
    answers = [401];
    await expect(new Client({ url }).request('{ ok }')).rejects.toThrow(
      'The service answered with status 401 (No). Check the token or the credentials.',
    );
  });
});

it('refuses what it cannot work with', async () => {
  expect(() => new Client({ url: 'localhost:4000' })).toThrow('must be http or https, not "localhost:4000"');
  expect(() => new Client({ url, retries: NaN })).toThrow('retries must be a whole number');
  expect(() => new Client({ url, credentials })).toThrow('Give a region');
  expect(() => new Client({ url, credentials, token: 'jwt' })).toThrow('not both');
  await expect(new Client({ url }).request(parse('{ ok }') as Json)).rejects.toThrow('must be text');
  expect(seen).toEqual([]);
});
