// The local stack: S3 in this process, and the Lambdas under serverless-offline in a child.
import { execFileSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { request } from './client.js';
import { startOffline } from './offline.js';
import { checkPorts, lockDataFolder } from './reserve.js';
import { startS3, type LocalS3 } from './s3.js';
import { HOST, readSettings, StartError } from './settings.js';
import { solveExample } from './solve-example.js';

const START_SECONDS = 120;

const running: { lock?: { close(): void }; s3?: LocalS3; offline?: ChildProcess } = {};
let stopping = false;

async function stop(exitCode: number, message?: string): Promise<void> {
  if (stopping) return;
  stopping = true;
  if (message) console.error(message);
  // The Lambdas keep nothing, and a solve that is cut off resumes after the next start.
  if (running.offline?.kill('SIGKILL')) await once(running.offline, 'exit');
  await running.s3?.close();
  running.lock?.close();
  process.exit(exitCode);
}

async function awaitApi(url: string, logFile: string): Promise<void> {
  const deadline = Date.now() + START_SECONDS * 1000;
  while (!(await request(url, '{ __typename }').catch(() => undefined))) {
    if (Date.now() > deadline) throw new StartError(`The API did not come up. See ${logFile}.`);
    await sleep(100);
  }
}

async function start(): Promise<void> {
  const settings = readSettings(process.env);
  const logFile = join(settings.dataFolder, 'service.log');
  const url = `http://${HOST}:${settings.apiPort}/graphql`;
  await checkPorts(settings);
  running.lock = lockDataFolder(settings.dataFolder);

  console.log('Starting Signalbox.');
  execFileSync(process.execPath, ['scripts/build-functions.ts'], { stdio: 'inherit' });
  running.s3 = await startS3(settings);
  running.offline = startOffline(settings, logFile).on('exit', async () => {
    // Ctrl-C reaches the child too, and may do so first.
    await sleep(100);
    await stop(1, `serverless-offline stopped:\n${readFileSync(logFile, 'utf8').slice(-2000)}`);
  });
  await awaitApi(url, logFile);

  const exampleMark = join(settings.dataFolder, 'example-solved');
  if (!existsSync(exampleMark)) {
    try {
      console.log(await solveExample(url));
      writeFileSync(exampleMark, '');
    } catch (error) {
      if (!stopping) console.error(`The example was not solved: ${(error as Error).message} See ${logFile}.`);
    }
  }
  if (stopping) return;
  console.log(`Data and log: ${settings.dataFolder}`);
  console.log(`The web page is at http://${HOST}:${settings.apiPort}/`);
  console.log(`Signalbox is ready at ${url} (Ctrl-C stops it)`);
}

for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, () => void stop(0));
if (process.connected === false) await stop(0);

await start().catch((error: Error) => stop(1, error instanceof StartError ? error.message : error.stack));
