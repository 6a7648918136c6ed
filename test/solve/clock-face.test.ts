import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { grid } from '../../bench/clock-face.js';
import { Clingo } from '../../lib/asp/clingo.js';
import { readScenario, readSchedule, solve, validate, writeSchedule } from '../../lib/index.js';
import type { Scenario, Schedule } from '../../lib/index.js';
import { checkInvariants } from '../../lib/model/invariants/index.js';
import { isSameRun } from '../../lib/model/schedule.js';
import { preprocess } from '../../lib/preprocess/preprocess.js';
import { compileRailway } from '../../lib/railway/compile.js';
import { foldedContext } from '../../lib/solve/clock-face/folded-context.js';
import { serviceSequence } from '../../lib/solve/clock-face/sequence.js';
import { Services } from '../../lib/solve/clock-face/services.js';
import { SearchContext } from '../../lib/solve/search/context.js';
import { SharedState } from '../../lib/solve/search/shared-state.js';
import { Thread } from '../../lib/solve/search/thread.js';

const [MINUTE, HOUR] = [60, 3600];

/** Ten minutes of single track on each side of a loop. */
function line(...services: string[]): Scenario {
  return readScenario(`railway: Line
defaults: { headway: 2 min, clearance: 30 s, dwell: 1 min }
stations: [{ name: A, tracks: 2 }, { name: B, tracks: 2 }, { name: C, tracks: 2 }]
links: [{ from: A, to: B, time: 10 min }, { from: B, to: C, time: 10 min }]
services: [${services.map((service) => `{ ${service} }`).join()}]`).scenario;
}

const HOURLY = 'name: S, calls: [A, B, C], depart: 6:00, every: 1 h, until: 9:00';
const hourly = line(HOURLY);

async function optimal(scenario: Scenario, options = {}): Promise<Schedule> {
  const { status, schedule } = await solve(scenario, { threads: 1, ...options });
  expect(status).toBe('OPTIMAL');
  return schedule!;
}

const changedIn = (schedule: Schedule, baseline: Schedule) =>
  schedule.runs
    .filter((run, at) => baseline.runs[at] && !isSameRun(run, baseline.runs[at]))
    .map((run) => run.train);
const leaversOf = ({ runs }: Schedule) => runs.filter((run) => run.leavesClockFace).map((run) => run.train);

/** Closes every link for some minutes from 7:00. */
function closed(scenario: Scenario, minutes: number): Scenario {
  const links = scenario.network.sections.filter(({ runningTime }) => runningTime > 0);
  const resources = new Set(links.map(({ uses }) => uses[0].resource));
  const closures = [...resources].map((resource) => ({
    resource,
    from: 7 * HOUR,
    to: 7 * HOUR + minutes * MINUTE,
  }));
  return { ...scenario, closures };
}

describe('the checker', () => {
  const faults = ({ runs }: Schedule) =>
    validate(hourly, { runs }).violations.map(({ rule, message }) => `${rule}: ${message}`);

  it('blames the train that differs from most, unless its run is marked', async () => {
    const [first, ...rest] = (await optimal(hourly)).runs;
    const passages = first.passages.map((at) => ({
      ...at,
      entry: at.entry + MINUTE,
      exit: at.exit + MINUTE,
    }));
    expect(faults({ runs: [{ ...first, passages }, ...rest] })).toEqual([
      'clock-face: Train S 06:00 does not keep the clock-face of S from A: it leaves A at 06:01:00, but to match train S 07:00 it would at 06:00:00.',
    ]);
    expect(faults({ runs: [{ ...first, passages, leavesClockFace: true }, ...rest] })).toEqual([]);
  });

  it('names another track', async () => {
    const [first, ...rest] = (await optimal(hourly)).runs;
    const { sections } = hourly.network;
    const platforms = hourly.trains[0].stops[1].sections.map((section) => sections[section]);
    const [usual, other] = first.passages[2].section === platforms[0].id ? platforms : platforms.toReversed();
    const passages = first.passages.with(2, { ...first.passages[2], section: other.id });
    expect(faults({ runs: [{ ...first, passages }, ...rest] })).toEqual([
      `clock-face: Train S 06:00 does not keep the clock-face of S from A: it takes track ${other.track} at B, but train S 07:00 takes track ${usual.track} at B.`,
    ]);
  });
});

it('refuses repeats that cannot be alike', () => {
  const [first, second, third, fourth] = hourly.trains;
  const trains = [
    first,
    { ...second, repeat: first.repeat },
    { ...third, stops: third.stops.slice(1) },
    fourth,
  ];
  const messages: string[] = [];
  checkInvariants({ ...hourly, trains }, (_, message) => messages.push(message));
  expect(messages).toEqual([
    'it shares the clock-face "S from A" with train "S 06:00", and so needs another offset',
    'it shares the clock-face "S from A" with train "S 06:00", and so needs stops on the same sections',
  ]);
});

describe('solving', () => {
  it('proves the Moorland line', async () => {
    const { scenario } = readScenario(readFileSync('examples/moorland.yaml'));
    expect(validate(scenario, await optimal(scenario)).valid).toBe(true);
  });

  it('holds every repeat for a one-off train that counts for more', async () => {
    const scenario = line(HOURLY, 'name: Royal, calls: [B, A], depart: 6:55, weight: 100');
    const { runs } = await optimal(scenario);
    expect(runs.slice(0, 4).map(({ passages }) => passages[0].exit % HOUR)).toEqual([330, 330, 330, 330]);
  });

  it('settles repeats: they wait at the station, and take their first track when they leave', async () => {
    const scenario = line(HOURLY, 'name: Royal, calls: [C, B], depart: 7:05, weight: 100');
    for (const { passages } of (await optimal(scenario)).runs.slice(0, 4))
      expect(passages.map(({ entry, exit }) => exit - entry)).toEqual([0, 600, 330, 600, 0]);
  });

  it('needs no search from a schedule with no delay', async () => {
    const { status, statistics } = await solve(hourly, { startFrom: await optimal(hourly) });
    expect([status, statistics.parts]).toEqual(['OPTIMAL', undefined]);
  });

  it('names the clock-face of a service that cannot follow itself', async () => {
    const { status, conflict } = await solve(
      line('name: S, calls: [A, B], depart: 6:00, every: 1 min, until: 7:00'),
    );
    expect(status).toBe('INFEASIBLE');
    expect(conflict!.members.map(({ kind }) => kind)).toEqual(['train', 'train', 'clockFace']);
  });

  it('runs two directions that cannot alternate one after the other, if no limit forbids that', async () => {
    const scenario = line('name: S, calls: [A, B], depart: 6:00, every: 15 min, until: 12:00, return: 6:00');
    const departures = (await optimal(scenario)).runs.map(({ passages }) => passages[0].exit);
    expect(Math.max(...departures)).toBe(18 * HOUR + 630);
    expect((await solve(scenario, { maxDelay: HOUR, timeLimitSeconds: 1 })).status).toBe('INFEASIBLE');
  });
});

describe('re-planning', () => {
  it('lets one train leave the pattern, and marks it for as long as it is unchanged', async () => {
    const [baseline, today] = [await optimal(hourly), closed(hourly, 5)];
    const replanned = await optimal(today, { baseline });
    expect([changedIn(replanned, baseline), leaversOf(replanned)]).toEqual([['S 07:00'], ['S 07:00']]);

    const { schedule: reread } = readSchedule(writeSchedule(replanned, today, 'native'), today);
    expect(validate(today, reread).valid).toBe(true);
    const again = await optimal(hourly, { baseline: reread });
    expect([changedIn(again, replanned), leaversOf(again)]).toEqual([[], ['S 07:00']]);
  });

  it('lets no train leave just to be less late', async () => {
    const baseline = await optimal(closed(hourly, 5));
    expect(changedIn(await optimal(hourly, { baseline }), baseline)).toEqual([]);
  });

  it('lets no one-off train gain by making a single repeat give way', async () => {
    const scenario = line(HOURLY, 'name: Extra, calls: [B, A], depart: 7:01, weight: 1.5');
    const baseline = await optimal(scenario);
    expect(baseline.runs.at(-1)!.passages[0].exit).toBeGreaterThan(7 * HOUR + 60);
    expect(changedIn(await optimal(scenario, { baseline }), baseline)).toEqual([]);
  });

  it('holds all clock-faces while one is new or moved', async () => {
    const baseline = await optimal(hourly);
    const added = line(HOURLY, 'name: T, calls: [A, B], depart: 6:30, every: 1 h, until: 7:30');
    const trains = hourly.trains.map((train) => ({ ...train, repeat: { ...train.repeat!, moved: true } }));
    for (const scenario of [added, { ...hourly, trains }]) {
      const replanned = await optimal(closed(scenario, 5), { baseline });
      expect([changedIn(replanned, baseline).length, leaversOf(replanned)]).toEqual([4, []]);
    }
  });

  it('blames a pin, and no clock-face that was released', async () => {
    const options = { baseline: await optimal(hourly), pins: { trains: ['S 06:00', 'S 07:00'] } };
    const { conflict } = await solve(closed(hourly, 5), options);
    expect(conflict!.members.map(({ kind }) => kind)).toEqual(['train', 'closure', 'pin']);
  });
});

it('gives every thread the same sequence of services, since they share its bounds', async () => {
  const scenario = compileRailway(grid(3, 6, 0));
  const [clingo, problem] = [await Clingo.load(), preprocess(scenario)];
  const sequences = [0, 1, 2, 3, 4, 5].map((seed) => {
    const context = new SearchContext(new Thread(clingo, seed, {}), problem, undefined, new SharedState());
    return serviceSequence(new Services(foldedContext(context))).join();
  });
  expect(new Set(sequences).size).toBe(1);
});
