import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { S3Client } from '@aws-sdk/client-s3';
import { afterAll, expect, it, vi } from 'vitest';
import { RequestContext } from '../../lib/api/context.js';
import { createServer } from '../../lib/api/server.js';
import { readScenario, solve, writeSchedule } from '../../lib/index.js';
import { Bucket } from '../../lib/store/bucket.js';
import { newId } from '../../lib/store/ids.js';
import { Store } from '../../lib/store/store.js';
import { planRestore } from '../../scripts/restore/plan-restore.js';
import { listDeletions } from '../../scripts/restore/versions.js';
import { blocksOf } from '../support/manual.js';
import { root, type Json } from '../support/stack.js';
import { startVersionedS3 } from '../support/versioned-s3.js';
import { passingLoop } from './scenarios.js';

const { endpoint, close } = await startVersionedS3();
afterAll(close);
const config = {
  endpoint,
  region: 'us-east-1',
  credentials: { accessKeyId: 'local', secretAccessKey: 'local' },
};
const s3 = new S3Client(config);
const name = 'store';

const log = { info: vi.fn(), warn: vi.fn(), error: console.error };
const store = new Store(new Bucket(name, config));
const server = createServer(readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'), log);

async function ask(query: string, variables = {}): Promise<Json> {
  const contextValue = new RequestContext({ store, invokeSolver: async () => {}, log });
  const { data, errors } = (
    (await server.executeOperation({ query, variables }, { contextValue })).body as Json
  ).singleResult;
  expect(errors).toBeUndefined();
  return JSON.parse(JSON.stringify(data));
}

async function make(mutation: string, kind: string, input: object): Promise<string> {
  const type = `${mutation[0].toUpperCase()}${mutation.slice(1)}Input!`;
  return (
    await ask(`mutation ($input: ${type}) { it: ${mutation}(input: $input) { ${kind} { id } } }`, { input })
  ).it[kind].id;
}

const everything = () =>
  ask(`{
    networks { nodes { id scenarios { totalCount } } }
    scenarios { nodes { id parent { id } trains { totalCount } solves { totalCount } schedules { totalCount } } }
    solves { nodes { id state schedules { nodes { id runs { totalCount } } } } }
    schedules { nodes { id name runs { totalCount } } }
  }`);

/** The manual's command. */
async function restore(id: string, time: string) {
  const command = blocksOf('docs/deploying.md', 'sh').find((block) => block.includes('restore'))!;
  const values: Json = { BUCKET: name, ID: id, TIME: time };
  const words = command.trim().replace('npx tsx', '--import tsx').split(' ');
  const env = {
    AWS_ENDPOINT_URL: endpoint,
    AWS_REGION: 'us-east-1',
    AWS_ACCESS_KEY_ID: 'local',
    AWS_SECRET_ACCESS_KEY: 'local',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  const args = words.map((word) => values[word] ?? word);
  return (await promisify(execFile)(process.execPath, args, { cwd: root, env })).stdout;
}

it('brings back a network with all that it held, and nothing else', async () => {
  const { scenario } = readScenario(passingLoop);
  const text = writeSchedule((await solve(scenario)).schedule!, scenario);
  const other = await make('scenarioImport', 'scenario', { text: passingLoop });
  const scenarioId = await make('scenarioImport', 'scenario', { text: passingLoop });
  const edit = await make('trainRemove', 'scenario', { scenarioId, trainId: 'Eastbound' });
  const unwanted = await make('scheduleImport', 'schedule', { scenarioId, text });
  const scheduleId: Json = await make('scheduleImport', 'schedule', { scenarioId, text });
  const solveId: Json = await make('solveStart', 'solve', { scenarioId });
  const imported = (await store.schedules.read(scheduleId))!;
  const beaten = await store.addSchedule(
    { ...imported, id: newId('schedule'), solveId } as Json,
    await store.loadSchedule(scheduleId),
  );
  await store.supersedeSchedule(beaten.id, beaten.scenarioId);
  await ask(
    `mutation { solveCancel(id: "${solveId}") { solve { id } } scheduleRename(id: "${scheduleId}", name: "Kept") { schedule { id } } }`,
  );
  await ask(`mutation { scheduleDelete(id: "${unwanted}") { deletedId } }`);
  const networkId = (await ask(`{ scenario(id: "${scenarioId}") { network { id } } }`)).scenario.network.id;

  // S3 tells the time of a deletion to the second.
  await sleep(1010 - (Date.now() % 1000));
  const time = new Date().toISOString();
  await ask(`mutation { scenarioDelete(id: "${other}") { deletedId } }`);
  const before = await everything();
  await ask(`mutation { networkDelete(id: "${networkId}", cascade: true) { deletedId } }`);
  expect((await everything()).scenarios.nodes).toEqual([]);

  const deletions = await listDeletions(s3, name);
  const plan = (id: string) => () => planRestore(deletions, id, Date.parse(time));
  expect(plan(scenarioId)).toThrow(`belongs to ${networkId}, which is deleted too`);
  expect(plan(unwanted)).toThrow('Give a time before its deletion began');
  expect(plan(newId('solve'))).toThrow('has no version of');
  expect(plan('../all')).toThrow('is not the id of');

  const printed = await restore(networkId, time);
  const ids = [networkId, scenarioId, edit, solveId, scheduleId, beaten.id];
  expect(printed.trim().split('\n').sort()).toEqual(ids.map((id) => `Restored ${id}`).sort());
  expect(await everything()).toEqual(before);
  expect(await store.scenarios.list('removed')).toEqual([]);
  expect(before.solves.nodes[0].schedules.nodes).toHaveLength(1);
  await expect(restore(networkId, time)).rejects.toThrow('Nothing of');
});
