import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { freePort, launch, portsAreFree, until, useStack } from '../support/stack.js';

const stack = useStack();

/** fetch() would not let us set Host. */
async function statusFor(offset: number, path: string, headers: Record<string, string>, method = 'GET') {
  const sent = request({
    host: '127.0.0.1',
    port: stack.port + offset,
    path,
    method,
    headers,
    agent: false,
  }).end();
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  return response.resume().statusCode;
}

describe('npm start', () => {
  it('solves the example, and prints the result and the URL', () => {
    expect(stack.process!.output).toMatch(/Solved examples\/valley-line\.json .* OPTIMAL/);
    expect(stack.process!.output).toContain(stack.url);
  });

  it("serves the page at / and at its views' paths, and no other file", async () => {
    const get = (path: string) => fetch(new URL(path, stack.url));
    const home = await get('/');
    const html = await home.text();
    expect(home.headers.get('content-security-policy')).toContain("default-src 'self'");
    expect(await (await get('/solves/any/chart')).text()).toBe(html);
    const script = await get(/src="(.+?)"/.exec(html)![1]);
    expect(script.headers.get('content-type')).toContain('text/javascript');
    for (const path of ['/assets/none.js', '/assets/..%2F..%2Fcli.js', '/package.json'])
      expect((await get(path)).status).toBe(404);
  });

  it.each([
    ['API', 0, '/', 'GET', 200],
    ['Lambda port', 1, '/2015-03-31/functions/none/invocations', 'POST', 404],
    ['store', 2, '/signalbox?list-type=2', 'GET', 200],
  ])('opens the %s to its own page, but to no other', async (_, offset, path, method, usual) => {
    const status = (headers: Record<string, string>) => statusFor(offset, path, headers, method);
    expect(await status({})).toBe(usual);
    expect(await status({ origin: `http://127.0.0.1:${stack.port}` })).toBe(usual);
    expect(await status({ origin: 'https://other.example' })).toBe(403);
    expect(await status({ origin: 'http://127.0.0.1:1' })).toBe(403);
    expect(await status({ origin: 'null' })).toBe(403);
    expect(await status({ host: `other.example:${stack.port + offset}` })).toBe(403);
    expect(await status({ 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'script' })).toBe(403);
  });

  it('refuses a port or a folder that another stack uses', async () => {
    await expect(launch(stack.port, join(stack.dataFolder, 'other'))).rejects.toThrow('set PORT');
    await expect(launch(await freePort(), stack.dataFolder)).rejects.toThrow('Another Signalbox is using');
  });

  it('leaves nothing running when it is killed or stopped, and keeps its data', async () => {
    const query = '{ solves { nodes { id status schedule { runs { totalCount } } } } }';
    const before = await stack.ask(query);
    expect(before.solves.nodes).toHaveLength(1);
    await stack.process!.stop('SIGKILL');
    await until(async () => expect(await portsAreFree(stack.port)).toBe(true));

    await stack.start();
    expect(await stack.ask(query)).toEqual(before);
    await stack.process!.stop('SIGTERM');
    expect(await portsAreFree(stack.port)).toBe(true);
  });
});
