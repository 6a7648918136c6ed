import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../lib/check/index.js';
import { brokenRules, faults, run, smallScenario, withConnection, withSections } from './small-scenario.js';

const entryOf = (train: number, section: number) => ({ train, section, event: 'entry' as const });
const exitOf = (train: number, section: number) => ({ train, section, event: 'exit' as const });

describe('resources', () => {
  const track = smallScenario({ 'a-b': 'R', 'b-c': 'R' }, { A: 'a-b b-c', B: 'a-b b-c' });
  const leader = run('A', '0 a-b 10 b-c 20');

  it('may be taken once the release time has passed', () => {
    expect(faults(track, leader, run('B', '25 a-b 35 b-c 45'))).toEqual([]);
  });

  it('name the trains, the resource and the times of a clash, once', () => {
    expect(checkSchedule(track, { runs: [leader, run('B', '14 a-b 24 b-c 34')] }).violations).toEqual([
      {
        rule: 'resources',
        sbbRule: 104,
        message:
          'Train B takes resource R on section a-b at 00:00:14, but train A blocks it from 00:00:00 until 00:00:15.',
        trains: ['B', 'A'],
        section: 'a-b',
        resource: 'R',
        times: [14, 0, 15],
      },
    ]);
  });

  it("keep a use's own release time, which can outlast a later use", () => {
    const slow = withSections(track, ({ id }) =>
      id === 'a-b' ? { uses: [{ resource: 0, releaseTime: 30 }] } : {},
    );
    expect(brokenRules(slow, leader, run('B', '39 a-b 49 b-c 59'))).toEqual(['resources']);
    expect(brokenRules(slow, leader, run('B', '40 a-b 50 b-c 60'))).toEqual([]);
  });

  it('are free between two holds of one train', () => {
    const loop = smallScenario({ 'a-b': 'R', 'b-c': '', 'c-d': 'R' }, { A: 'a-b b-c c-d', B: 'a-b' });
    expect(faults(loop, run('A', '0 a-b 10 b-c 30 c-d 40'), run('B', '15 a-b 25'))).toEqual([]);
  });

  it('are not blocked while closed, release time included', () => {
    const closed = (from: number, to: number) => ({ ...track, closures: [{ resource: 0, from, to }] });
    const follower = run('B', '60 a-b 70 b-c 80');
    expect(faults(closed(25, 60), leader, follower)).toEqual([]);
    expect(faults(closed(24, 61), leader, follower)).toEqual([
      'closures: Train A blocks resource R on section b-c from 00:00:10 until 00:00:25, but it is closed from 00:00:24 until 00:01:01.',
      'closures: Train B blocks resource R on section a-b from 00:01:00 until 00:01:15, but it is closed from 00:00:24 until 00:01:01.',
    ]);
  });

  it('give a short list for a hopeless schedule', () => {
    const ids = Array.from({ length: 20_000 }, (_, index) => `T${index}`);
    const crowd = smallScenario({ 'a-b': 'R' }, Object.fromEntries(ids.map((id) => [id, 'a-b'])));
    const verdict = checkSchedule(
      { ...crowd, instantSwaps: false },
      { runs: ids.map((id) => run(id, '0 a-b 10')) },
    );
    expect([verdict.violations.length, verdict.truncated]).toEqual([100, true]);
  });
});

describe('connections', () => {
  const apart = smallScenario({ 'a-b': 'R', "a-b'": 'S', 'x-y': 'T' }, { A: "a-b a-b'", B: 'x-y' });
  const gapped = withConnection(apart, exitOf(0, 0), entryOf(1, 2), { minGap: -2, maxGap: 5 });
  const feeder = run('A', '0 a-b 10');

  it('keep both gaps', () => {
    expect(faults(gapped, feeder, run('B', '8 x-y 30'))).toEqual([]);
    expect(faults(gapped, feeder, run('B', '15 x-y 30'))).toEqual([]);
    expect(brokenRules(gapped, feeder, run('B', '7 x-y 30'))).toEqual(['connections']);
    expect(faults(gapped, feeder, run('B', '16 x-y 30'))).toEqual([
      'connections: Connection link needs a gap of at most 5 s, but has 6 s: train A leaves section a-b at 00:00:10, and train B enters section x-y at 00:00:16.',
    ]);
  });

  it('apply only where both sections are used', () => {
    expect(faults(gapped, run('A', "0 a-b' 10"), run('B', '99 x-y 200'))).toEqual([]);
  });

  it('may link a train to itself', () => {
    const brief = withConnection(apart, entryOf(0, 0), exitOf(0, 0), { maxGap: 10 });
    expect(brokenRules(brief, run('A', '0 a-b 11'), run('B', '0 x-y 10'))).toEqual(['connections']);
  });

  it('may demand a shared track', () => {
    const shared = withConnection(apart, exitOf(0, 0), entryOf(1, 2), { sharesTrack: true });
    expect(faults(shared, feeder, run('B', '10 x-y 20'))).toEqual([
      'shared-track: Connection link needs a shared track, but section a-b of train A and section x-y of train B have no resource in common.',
    ]);
  });
});

describe('exemptions', () => {
  const layout = { 'a-b': 'R', 'b-c': 'R', 'c-d': '', 'd-e': 'R', 'x-y': 'R' };
  const station = smallScenario(layout, { A: 'a-b b-c c-d d-e', B: 'x-y', C: 'x-y' });
  const through = run('A', '0 a-b 10 b-c 20 c-d 60 d-e 70');
  const far = run('C', '500 x-y 510');
  const sharing = { sharesTrack: true };
  const point = (fromSection: number) => ({ collisionFree: [{ resource: 0, fromSection, toSection: 4 }] });

  it.each([sharing, point(0)])('cover the unbroken stretch, in both orders, and no more (%#)', (terms) => {
    const scenario = withConnection(station, exitOf(0, 0), entryOf(1, 4), terms);
    expect(faults(scenario, through, run('B', '5 x-y 30'), far)).toEqual([]);
    expect(brokenRules(scenario, through, run('B', '5 x-y 56'), far)).toEqual(['resources']);
  });

  it.each([
    [sharing, sharing, []],
    [point(0), point(4), ['resources']],
    [sharing, point(4), ['resources']],
  ])('chain only through shared tracks (%#)', (first, second, broken) => {
    const pair = withConnection(station, exitOf(0, 0), entryOf(1, 4), first);
    const chain = withConnection(pair, exitOf(1, 4), entryOf(2, 4), second);
    expect(brokenRules(chain, through, run('B', '0 x-y 10'), run('C', '0 x-y 10'))).toEqual(broken);
  });

  it('lapse with their connection', () => {
    const forked = smallScenario({ 'a-b': 'R', 'b-c': '', "b-c'": '' }, { A: "a-b b-c b-c'", B: 'a-b' });
    const collisionFree = [{ resource: 0, fromSection: 0, toSection: 0 }];
    const scenario = withConnection(forked, exitOf(0, 1), entryOf(1, 0), { collisionFree });
    expect(brokenRules(scenario, run('A', '0 a-b 10 b-c 20'), run('B', '0 a-b 10'))).toEqual([]);
    expect(brokenRules(scenario, run('A', "0 a-b 10 b-c' 20"), run('B', '0 a-b 10'))).toEqual(['resources']);
  });
});

describe('events at one instant', () => {
  const layout = { 'a-b': 'R', 'b-c': 'S', 'c-b': 'S', 'b-a': 'R' };
  const strict = (routes: Record<string, string>) => ({
    ...smallScenario(layout, routes, 0),
    instantSwaps: false,
  });
  const opposing = strict({ A: 'a-b b-c', B: 'c-b b-a' });
  const following = strict({ A: 'a-b b-c', B: 'a-b b-c' });
  const timeless = (scenario: typeof opposing) => withSections(scenario, () => ({ runningTime: 0 }));

  it('may swap resources only where the scenario allows it', () => {
    const runs = [run('A', '0 a-b 10 b-c 20'), run('B', '0 c-b 10 b-a 20')];
    expect(faults({ ...opposing, instantSwaps: true }, ...runs)).toEqual([]);
    expect(faults(opposing, ...runs)).toEqual([
      'instant-swaps: Trains B, A hand over S, R at 00:00:10, but no order of these events frees each resource before it is taken.',
    ]);
  });

  it('may hand a resource over, in the ranked order', () => {
    expect(faults(following, run('A', '0 a-b 10 b-c 20'), run('B', '10 a-b 20 b-c 30'))).toEqual([]);
    expect(faults(following, run('A', '0 a-b 10#1 b-c 20'), run('B', '10#2 a-b 20 b-c 30'))).toEqual([]);
    for (const rank of [0, 1]) {
      expect(faults(following, run('A', '0 a-b 10#1 b-c 20'), run('B', `10#${rank} a-b 20 b-c 30`))).toEqual([
        'instant-swaps: Among the events at 00:00:10, train B takes resource R before train A has freed it.',
      ]);
    }
  });

  it('cannot hide a swap by ranking an exit apart from the next entry', () => {
    const split = (train: string, one: string, other: string) => ({
      train,
      passages: [...run(train, `0#0 ${one} 10#0`).passages, ...run(train, `10#1 ${other} 20#0`).passages],
    });
    expect(brokenRules(opposing, split('A', 'a-b', 'b-c'), split('B', 'c-b', 'b-a'))).toContain(
      'instant-swaps',
    );
  });

  it("are ranked in each train's own order", () => {
    expect(
      faults(timeless(following), run('A', '0#2 a-b 0#1 b-c 9#0'), run('B', '20 a-b 30 b-c 40')),
    ).toEqual([
      'instant-swaps: The events of train A on section a-b at 00:00:00 are not ranked in the order of its run.',
    ]);
  });

  it('find an order for trains that pass in no time', () => {
    expect(faults(timeless(opposing), run('A', '5 a-b 5 b-c 5'), run('B', '5 c-b 5 b-a 5'))).toEqual([]);
    // A stands on R until B's instant and on S after it, so B can pass neither before nor after A.
    expect(brokenRules(timeless(opposing), run('A', '0 a-b 5 b-c 9'), run('B', '5 c-b 5 b-a 5'))).toEqual([
      'instant-swaps',
    ]);
  });
});
