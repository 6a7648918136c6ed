import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { HOST, StartError, type Settings } from './settings.js';

export async function isFree(port: number): Promise<boolean> {
  const probe = createServer().listen(port, HOST);
  try {
    await once(probe, 'listening');
  } catch {
    return false;
  }
  await once(probe.close(), 'close');
  return true;
}

export async function checkPorts({ apiPort, lambdaPort, s3Port }: Settings): Promise<void> {
  for (const port of [apiPort, lambdaPort, s3Port]) {
    if (await isFree(port)) continue;
    throw new StartError(
      `Port ${port} is not free. Signalbox needs ${apiPort} to ${s3Port}; set PORT to move them.`,
    );
  }
}

/** Takes a lock that the system drops however this process ends. Two S3 servers on one folder would corrupt it. */
export function lockDataFolder(folder: string): DatabaseSync {
  let lock: DatabaseSync;
  try {
    mkdirSync(folder, { recursive: true });
    lock = new DatabaseSync(join(folder, 'lock'), { timeout: 2000 });
  } catch {
    throw new StartError(`Cannot write to ${folder}. Set SIGNALBOX_DATA to another folder.`);
  }
  try {
    lock.exec('BEGIN EXCLUSIVE');
  } catch {
    throw new StartError(`Another Signalbox is using ${folder}. Set SIGNALBOX_DATA to another folder.`);
  }
  return lock;
}
