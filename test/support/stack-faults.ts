import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { request } from '../../scripts/local/client.js';
import { connectStore } from '../../scripts/local/connect-store.js';
import { startOffline } from '../../scripts/local/offline.js';
import { buildS3 } from '../../scripts/local/s3.js';
import { HOST, readSettings } from '../../scripts/local/settings.js';
import { lambdaEnvironment } from './lambda-environment.js';
import { root, until, useStack } from './stack.js';

/** Says with which status, if any, S3 refuses a request. */
type Fault = (method: string, url: string) => number | undefined;

/** The stack's own S3 and Lambdas, with S3 in this process so that a test can make it fail. */
export function useFaultyStack() {
  const faults = { refuse: undefined as Fault | undefined };
  const stack = useStack(async (port, dataFolder) => {
    const settings = readSettings({ PORT: String(port), SIGNALBOX_DATA: dataFolder });
    execFileSync(process.execPath, ['scripts/build-functions.ts'], { cwd: root });
    const s3 = buildS3(settings);
    s3.addHook('preHandler', async ({ method, url }, reply) => {
      const status = faults.refuse?.(method, url);
      if (status) await reply.status(status).send('<Error><Code>Refused</Code></Error>');
    });
    await s3.listen({ host: HOST, port: settings.s3Port });
    const offline = startOffline(settings, join(dataFolder, 'service.log'));
    await until(() => request(`http://${HOST}:${port}/graphql`, '{ __typename }'));
    return {
      output: '',
      async stop() {
        if (offline.kill('SIGKILL')) await once(offline, 'exit');
        await s3.close();
      },
    };
  });
  return Object.assign(stack, {
    faults,
    store: () => connectStore(stack.port + 2),
    /** The JSON lines that the Lambdas have logged. */
    logLines: () =>
      readFileSync(join(stack.dataFolder, 'service.log'), 'utf8')
        .split('\n')
        .filter((line) => line.startsWith('{') && line.endsWith('}'))
        .map((line) => JSON.parse(line)),
  });
}

/** Hands one event to a bundled handler in a process of its own, whose last line of output is the answer. */
export function invokeAlone(bundle: string, event: object, port: number, cwd = root) {
  const script = `
    const { handler } = await import(${JSON.stringify(pathToFileURL(join(cwd, bundle)))});
    const answer = await handler(${JSON.stringify(event)}, { getRemainingTimeInMillis: () => 900000 });
    console.log(JSON.stringify(answer ?? null));`;
  return spawn(process.execPath, ['--input-type=module', '--eval', script], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
    env: lambdaEnvironment(port),
  });
}
