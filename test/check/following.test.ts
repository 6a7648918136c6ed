import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../lib/check/index.js';
import { checkInvariants } from '../../lib/model/invariants/index.js';
import type { Following, Scenario } from '../../lib/model/scenario.js';
import { brokenRules, faults, run, smallScenario, withConnection, withSections } from './small-scenario.js';

function withFollowing(scenario: Scenario, bySection: Record<string, Following>): Scenario {
  return withSections(scenario, ({ id, uses }) => ({
    uses: uses.map((use) => ({ ...use, following: bySection[id] })),
  }));
}

const up = (headway: number): Following => ({ direction: 'up', headway });

/** A and B run up, C runs down, and D has an ordinary use. */
function link(headway: number, releaseTime = 5): Scenario {
  const layout = { 'a-b': 'R', "a-b'": 'R', 'b-a': 'R', 'x-y': 'R' };
  return withFollowing(smallScenario(layout, { A: 'a-b', B: "a-b'", C: 'b-a', D: 'x-y' }, releaseTime), {
    'a-b': up(headway),
    "a-b'": up(2),
    'b-a': { direction: 'down', headway: 2 },
  });
}

const [a, c, d] = [run('A', '100 a-b 120'), run('C', '500 b-a 510'), run('D', '600 x-y 610')];
const b = (entry: number, exit: number) => run('B', `${entry} a-b' ${exit}`);

describe('trains in one direction', () => {
  it("may be on the resource together, at the first one's headway", () => {
    expect(faults(link(4), a, b(104, 124), c, d)).toEqual([]);
    expect(faults(link(4), a, b(98, 118), c, d)).toEqual([]);
  });

  it('keep the headway where they enter', () => {
    expect(checkSchedule(link(4), { runs: [a, b(103, 124), c, d] }).violations).toEqual([
      {
        rule: 'following',
        message:
          'Train B follows train A onto resource R at 00:01:43, 3 s after it (00:01:40), but the headway is 4 s.',
        trains: ['B', 'A'],
        section: "a-b'",
        resource: 'R',
        times: [103, 100],
      },
    ]);
    expect(brokenRules(link(4), a, b(100, 110), c, d)).toEqual(['following']);
  });

  it('keep it where they leave, which is named if it has a place', () => {
    const { network, ...rest } = link(4);
    const nodes = network.nodes.with(1, { id: 'b', place: 'Bexley' });
    expect(faults({ ...rest, network: { ...network, nodes } }, a, b(104, 123), c, d)).toEqual([
      'following: Train B follows train A into Bexley at 00:02:03, 3 s after it (00:02:00), but the headway is 4 s.',
    ]);
  });

  it('do not overtake', () => {
    expect(faults(link(4), a, b(104, 114), c, d)).toEqual([
      'following: Train B overtakes train A on resource R: it enters later, but leaves at 00:01:54, and the other only at 00:02:00.',
    ]);
  });

  it('keep a headway that outlasts an opposing train between them', () => {
    const between = run('C', '125 b-a 135');
    expect(brokenRules(link(60), a, between, b(159, 180), d)).toEqual(['following']);
    expect(brokenRules(link(60), a, between, b(160, 180), d)).toEqual([]);
  });

  it('need no order of events where one leaves as the other enters', () => {
    const scenario = { ...link(4, 0), instantSwaps: false };
    expect(faults(scenario, run('A', '100 a-b 120#2'), run('B', "120#1 a-b' 130"), c, d)).toEqual([]);
  });

  it('are free of each other where they share the track', () => {
    const ends = [0, 1].map((train) => ({ train, section: train, event: 'entry' as const }));
    const coupled = withConnection(link(4), ends[0], ends[1], { sharesTrack: true });
    expect(faults(coupled, a, b(100, 120), c, d)).toEqual([]);
  });
});

it('an opposing train, an ordinary use and a closure wait for the release time, and not the headway', () => {
  const closed = (from: number) => ({ ...link(60), closures: [{ resource: 0, from, to: 130 }] });
  const late = b(300, 310);
  expect(brokenRules(link(60), a, late, run('C', '124 b-a 134'), d)).toEqual(['resources']);
  expect(brokenRules(link(60), a, late, c, run('D', '124 x-y 134'))).toEqual(['resources']);
  expect(brokenRules(link(60), a, late, c, run('D', '125 x-y 135'))).toEqual([]);
  expect(brokenRules(closed(124), a, late, c, d)).toEqual(['closures']);
  expect(brokenRules(closed(125), a, late, c, d)).toEqual([]);
});

it('a headway is at least a second, and its resource is not kept from one section to the next', () => {
  const track = smallScenario({ 'a-b': 'R', 'b-c': 'R' }, { A: 'a-b b-c', B: 'a-b' });
  const messages: string[] = [];
  checkInvariants(withFollowing(track, { 'b-c': up(0) }), (_, message) => messages.push(message));
  expect(messages).toEqual([
    expect.stringMatching(/^the headway must be whole seconds from 1 to \d+, not 0$/),
    'train "A" keeps resource "R" from section "a-b" to section "b-c", but trains may follow each other on it: give each section its own resource',
  ]);
});
