// Files that are legal, but do not say what their author meant.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readScenario, solve, validate, writeScenario } from '../../lib/index.js';
import { blocksOf } from '../support/manual.js';
import { describeShared, sharedPath } from '../support/shared-data.js';
import { errorsOf, fixture, read, warningsOf } from './support.js';

async function outcome(input: object | string) {
  const { status, score, schedule } = await solve(read(input), { threads: 1 });
  const sections = schedule?.runs.flatMap(({ passages }) => passages.map(({ section }) => section));
  return { status, delay: score?.delayMinutes, penalty: score?.routePenalty, sections };
}

function withKeys(document: { connections: object[] }, keys: object) {
  return { ...document, connections: [{ ...document.connections[0], ...keys }] };
}

describe('opposing trains', () => {
  it('pass through each other as the defaults allow, with a warning', async () => {
    expect(warningsOf(fixture('head-on'))).toEqual([
      'trains[1]: trains "East" and "West" can pass through each other, by swapping resources "block 1" ' +
        'and "block 2" at one instant: set "instantSwaps": false, or give such resources a "releaseTime"',
    ]);
    expect(await outcome(fixture('head-on'))).toMatchObject({ status: 'OPTIMAL', delay: 0 });
  });

  const changes: Record<string, (document: ReturnType<typeof fixture>) => unknown> = {
    'swaps are forbidden': (document) => (document.instantSwaps = false),
    'a block has a release time': ({ network }) => (network.resources[1].releaseTime = 1),
    'a section has a release time': ({ network }) =>
      (network.sections[0].releaseTimes = [{ resource: 'block 1', releaseTime: 1 }]),
    'one resource spans both blocks': ({ network }) => {
      network.resources.push({ id: 'line' });
      for (const { resources } of network.sections) resources.push('line');
    },
    'both run the same way': ({ trains }) => (trains[1] = { ...trains[0], id: 'West' }),
    'one ends at the boundary': ({ trains }) => (trains[1] = { id: 'West', sections: ['C-B'] }),
    'hard limits keep them apart': ({ trains }) => {
      trains[0].maxDelay = 600;
      trains[1].nodeTimings = [{ node: 'C', earliest: '9:00' }];
    },
    'one follows on from the other': (document) =>
      (document.connections = [
        {
          from: { train: 'East', section: 'B-C', event: 'exit' },
          to: { train: 'West', section: 'C-B', event: 'entry' },
          minGap: 60,
        },
      ]),
  };
  it.each(Object.keys(changes))('get no warning where %s', (name) => {
    const document = fixture('head-on');
    changes[name](document);
    expect(warningsOf(document)).toEqual([]);
  });
});

describe('a train that turns', () => {
  const platforms = fixture('turn-changes-platform');
  const reverse = fixture('reverse-blocks-itself');

  it('may change its platform where only the points are shared, with a warning', async () => {
    expect(warningsOf(platforms)).toEqual([
      'connections[0]: train "In" on section "1 in" and train "Out" on section "2 out" count as sharing a track, though ' +
        'they have only "points" in common: to demand the same platform, list the platforms\' resources in "tracks"',
    ]);
    expect((await outcome(platforms)).sections).toEqual(['1 in', '2 out']);
  });

  it('keeps its platform with "tracks", also once converted', async () => {
    const cured = withKeys(platforms, { sharesTrack: undefined, tracks: ['P1', 'P2'] });
    expect(warningsOf(cured)).toEqual([]);
    for (const input of [cured, writeScenario(read(cured), 'native'), writeScenario(read(cured), 'facts')])
      expect(await outcome(input)).toMatchObject({ status: 'OPTIMAL', penalty: 1 });
    const { schedule } = await solve(read(platforms), { threads: 1 });
    expect(validate(read(cured), schedule!).violations).toMatchObject([
      { rule: 'shared-track', message: expect.stringContaining('have none of P1, P2 in common') },
    ]);
  });

  it('waits for its own release time, with a warning', async () => {
    expect(warningsOf(reverse)).toEqual([
      'connections[0]: train "Out" may have to wait for the release time of resource "line" after train "In": ' +
        'if the two are one train, add "sameTrain": true',
    ]);
    expect((await outcome(reverse)).delay).toBe(2);
  });

  it('gets one warning for all turns of a kind', () => {
    const [turn] = reverse.connections;
    expect(warningsOf({ ...reverse, connections: [turn, turn, turn] })).toEqual([
      expect.stringMatching(/^connections\[2\]: .*; likewise in 2 more of the connections$/),
    ]);
  });

  it.each([
    [179, 1],
    [180, 0],
  ])('counts a turning time of %d s in another connection', (minGap, count) => {
    const turning = { from: { train: 'In', stop: 'arr' }, to: { train: 'Out', stop: 'dep' }, minGap };
    expect(warningsOf({ ...reverse, connections: [...reverse.connections, turning] })).toHaveLength(count);
  });

  it('gets no warning where it stands for as long as the release time', () => {
    const [first, second] = reverse.trains;
    expect(
      warningsOf({ ...reverse, trains: [{ ...first, stops: [{ id: 'arr', dwell: 120 }] }, second] }),
    ).toEqual([]);
  });

  it('does not wait with "sameTrain", also once converted', async () => {
    const cured = withKeys(reverse, { sameTrain: true });
    for (const input of [cured, writeScenario(read(cured), 'native'), writeScenario(read(cured), 'facts')]) {
      expect(warningsOf(input)).toEqual([]);
      expect((await outcome(input)).delay).toBe(0);
    }
  });

  it("is on time and on one platform by the manual's recipe, which needs each of its keys", async () => {
    const recipe = JSON.parse(
      blocksOf('docs/sections.md', 'json').find((code) => code.includes('sameTrain'))!,
    );
    expect(warningsOf(recipe)).toEqual([]);
    expect(await outcome(recipe)).toMatchObject({ delay: 0, sections: ['up', '1 in', '1 out', 'down'] });
    for (const key of ['tracks', 'sameTrain'])
      expect(warningsOf(withKeys(recipe, { [key]: undefined }))).toEqual([
        expect.stringContaining(`"${key}"`),
      ]);
  });

  it.each([
    [{ sameTrain: true, minGap: -1 }, 'connections[0].sameTrain: needs two trains'],
    [{ tracks: ['P'], sharesTrack: false }, 'connections[0]: "tracks" demands a shared track'],
    [{ tracks: ['Q'] }, 'connections[0].tracks[0]: unknown resource "Q"'],
  ])('is refused with %j', (keys, start) => {
    expect(errorsOf(withKeys(reverse, keys))).toEqual([expect.stringContaining(start)]);
  });
});

describeShared('published instances', () => {
  it('get none of these warnings', () => {
    const names = readdirSync(sharedPath('data/sbb')).filter((name) => /^0[12].*\.json/.test(name));
    expect(names).not.toEqual([]);
    for (const name of names)
      expect(readScenario(readFileSync(sharedPath(`data/sbb/${name}`))).warnings).toEqual([]);
  });
});
