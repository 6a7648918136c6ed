import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSchema, findBreakingChanges } from 'graphql';
import { describe, expect, it } from 'vitest';
import { checkSchedule, scoreRuns } from '../../lib/check/index.js';
import { stateOf } from '../../lib/jobs/outcome.js';
import { railwayOf } from '../../lib/railway/railway-of.js';
import { versionOf, type StoredFormat } from '../../lib/store/envelope.js';
import { newId, type Id } from '../../lib/store/ids.js';
import { keys } from '../../lib/store/keys.js';
import { useS3 } from '../support/stack-store.js';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

it('breaks nothing in the released schema', () => {
  const released = buildSchema(read('fixtures/released.graphql'));
  expect(findBreakingChanges(released, buildSchema(read('../../schema.graphql')))).toEqual([]);
});

describe('the stored fixtures', () => {
  const s3 = useS3();
  const files = readdirSync(new URL('fixtures/stored', import.meta.url));
  const objectsOf = (file: string): [string, { format: string; version: number }][] =>
    Object.entries(JSON.parse(read(`fixtures/stored/${file}`)));

  it('hold every version of every format', () => {
    const formats: StoredFormat[] = [
      'network-record',
      'network-body',
      'scenario-record',
      'scenario-body',
      'schedule-record',
      'schedule-body',
      'solve-record',
      'list-entry',
      'idempotency-claim',
      'admissions',
      'letter',
    ];
    const wanted = formats.flatMap((format) =>
      Array.from({ length: versionOf(format) }, (_, at) => `${format} ${at + 1}`),
    );
    const held = files.flatMap(objectsOf).map(([, { format, version }]) => `${format} ${version}`);
    expect(new Set(held)).toEqual(new Set(wanted));
  });

  async function storeWith(file: string) {
    for (const [key, object] of objectsOf(file)) {
      const json = JSON.stringify(object);
      await s3.bucket.create(key, key.endsWith('.gz') ? gzipSync(json) : json);
    }
    return s3.store;
  }

  it.each(files.filter((file) => file.startsWith('letter-')))('open as a letter: %s', async (file) => {
    const [[key, letter]] = objectsOf(file);
    const solveId = key.split('/')[1] as Id<'solve'>;
    await s3.bucket.create(keys.letter(solveId, 1), gzipSync(JSON.stringify(letter)));
    expect((await s3.store.letters.read(solveId, 1))?.letter).toEqual({
      problem: 'another release',
      id: 'second',
      basedOn: 'first',
      content: 'AAEC',
    });
  });

  it('open a railway, with what an earlier release would have ignored', async () => {
    const store = await storeWith('version-2.json');
    const id = (await store.scenarios.list('all')).at(-1)!;
    expect(await store.scenarios.read(id)).toMatchObject({ name: 'Shuttle', isRailway: true });
    const scenario = await store.loadScenario(id);
    expect(railwayOf(scenario)).toMatchObject({
      stations: [{ name: 'Ashby', lat: 53.5 }, { clearance: 45 }, { name: 'Carr' }],
      services: [{ every: 3600, return: { depart: 23_400 } }, { name: 'Stone' }],
    });
    const { sections, ...train } = scenario.trains[1];
    expect(train).toMatchObject({ service: 'S', colour: '#1a8038', repeat: { offset: 3600 } });
    expect(sections.slice(1, 3).map((at) => scenario.network.sections[at])).toMatchObject([
      { track: '2' },
      { uses: [{ following: { direction: 'down', headway: 180 } }] },
    ]);
  });

  it.each(files.filter((file) => file.startsWith('version-')))('open through the store: %s', async (file) => {
    const store = await storeWith(file);

    const [networkId] = await store.networks.list('all');
    expect(await store.networks.read(networkId)).toMatchObject({ name: 'Passing loop' });
    const scenarioIds = await store.scenarios.list(networkId);
    expect(await store.scenarios.read(scenarioIds[0])).toMatchObject({
      parentId: scenarioIds[1],
      trainCount: 2,
    });

    const validity = [];
    for (const id of await store.schedules.list('all')) {
      const record = (await store.schedules.read(id))!;
      const scenario = await store.loadScenario(record.scenarioId);
      const { schedule, runScores, violations = [] } = await store.loadSchedule(id);
      const verdict = checkSchedule(scenario, schedule);
      expect(record.score).toEqual(verdict.score);
      expect(runScores).toEqual(scoreRuns(scenario, schedule));
      expect(violations.map(({ rule }) => rule)).toEqual(verdict.violations.map(({ rule }) => rule));
      validity.push(!record.violationCount);
    }
    expect(validity).toEqual([false, true]);

    const [solveId] = await store.solves.list(scenarioIds[2]);
    const solve = (await store.solves.read(solveId))!;
    expect(stateOf(solve)).toBe('COMPLETED');
    expect(await store.schedules.list(solveId)).toEqual([solve.findings.best!.scheduleId]);
    expect(await store.admissions.update(async (current) => current)).toContainEqual({
      solveId,
      at: expect.any(String),
    });
    expect(
      await store.claims.update('fixture', (claim) => claim ?? { solveId: newId('solve'), request: '' }),
    ).toMatchObject({ solveId });
  });
});
