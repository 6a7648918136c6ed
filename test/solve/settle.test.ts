import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readScenario, solve, validate, type Run, type Scenario, type Schedule } from '../../lib/index.js';
import { Stations } from '../../lib/model/stations.js';
import { preprocess } from '../../lib/preprocess/preprocess.js';
import { toSchedule } from '../../lib/solve/schedules.js';
import { Placer } from '../../lib/solve/timetable/placer.js';
import { Random } from '../../lib/solve/random.js';
import { retimed, settle } from '../../lib/solve/settle/settle.js';
import type { Path } from '../../lib/solve/timetable/path.js';
import { Timetable } from '../../lib/solve/timetable/timetable.js';
import { read } from '../formats/support.js';
import { Dice } from '../support/dice.js';
import { randomScenario } from '../support/random-scenario.js';
import { runsOr, seeds } from '../support/seeds.js';
import { randomLine } from './random-line.js';

/** Neighbouring nodes share places, and some trains lose their earliest entry to an earliest departure. */
function withStations(scenario: Scenario, dice: Dice): Scenario {
  let place = 0;
  const nodes = scenario.network.nodes.map((node) => ({
    ...node,
    place: `P${dice.chance(0.6) ? place : ++place}`,
  }));
  const trains = scenario.trains.map((train) => {
    const [first] = train.stops;
    if (first?.entry?.earliest === undefined || dice.chance(0.5)) return train;
    const exit = { ...first.exit, earliest: first.entry.earliest + 20 };
    return { ...train, stops: train.stops.with(0, { ...first, entry: undefined, exit }) };
  });
  return {
    ...scenario,
    trains,
    network: dice.chance(0.5) ? { ...scenario.network, nodes } : scenario.network,
  };
}

/** The run with the events from `first` up to `end` a second later. Event `i` enters section `i`. */
function putOff({ train, passages }: Run, first: number, end: number): Run {
  const shift = (event: number) => (event >= first && event < end ? 1 : 0);
  return {
    train,
    passages: passages.map(({ section, entry, exit }, i) => ({
      section,
      entry: entry + shift(i),
      exit: exit + shift(i + 1),
    })),
  };
}

/** Each way in which one train could spend a second less on the line or its first track, by the checker's word. */
function freeSeconds(scenario: Scenario, schedule: Schedule): string[] {
  const { sections } = scenario.network;
  const stations = new Stations(scenario);
  const { score } = validate(scenario, schedule);
  const unranked = schedule.runs.map((run) => putOff(run, 0, 0));
  const isFree = (train: number, first: number, end: number) => {
    const verdict = validate(scenario, { runs: unranked.with(train, putOff(unranked[train], first, end)) });
    return verdict.valid && verdict.score.delayMinutes <= score.delayMinutes;
  };
  return scenario.trains.flatMap((train, index) => {
    const route = schedule.runs[index].passages.map(({ section }) =>
      sections.findIndex(({ id }) => id === section),
    );
    const sites = stations.sitesAlong(train, route);
    const found: string[] = [];
    for (const isStation of [(at: number) => sites[at] !== 'line', (at: number) => sites[at] === 'track']) {
      for (let first = 0; first < route.length; first++) {
        if (first > 0 && !isStation(first - 1)) continue;
        for (let last = first; last < route.length && !isStation(last); last++)
          if (isFree(index, first, last + 1))
            found.push(`${train.id} could leave for section ${first} later`);
      }
    }
    const entryTimings = [
      ...train.stops.filter((stop) => stop.sections.includes(route[0])).map(({ entry }) => entry),
      ...train.sectionTimings.filter(({ section }) => section === route[0]).map(({ entry }) => entry),
      ...train.nodeTimings.filter(({ node }) => node === sections[route[0]].from),
    ];
    if (entryTimings.every((timing) => timing?.earliest === undefined) && isFree(index, 0, 1))
      found.push(`${train.id} could appear later`);
    return found;
  });
}

/** For each pair of trains on a resource, who enters it first, where that is plain from the times. */
function ordersOf({ network, connections }: Scenario, { runs }: Schedule): Set<string> {
  const uses = runs.flatMap(({ train, passages }) =>
    passages.flatMap(({ section, entry, exit }) =>
      network.sections
        .find(({ id }) => id === section)!
        .uses.map(({ resource }) => ({ name: `${train} ${section}`, train, resource, entry, exit })),
    ),
  );
  if (connections.some(({ sharesTrack, collisionFree }) => sharesTrack || collisionFree.length > 0))
    return new Set();
  return new Set(
    uses.flatMap((one) =>
      uses
        .filter(
          (other) => other.resource === one.resource && other.train !== one.train && one.entry < other.entry,
        )
        .map((other) => `${one.name} < ${other.name}`),
    ),
  );
}

describe('settling', () => {
  it('keeps validity, routes, orders and cost, and leaves no second that could be spent at a station', () => {
    let unsettled = 0;
    const runs = runsOr(600);
    for (const seed of seeds(runs)) {
      const scenario = withStations(
        seed % 4 === 0 ? randomLine(seed) : randomScenario(seed),
        new Dice(~seed),
      );
      const problem = preprocess(scenario);
      const [placer, timetable] = [new Placer(problem), new Timetable(problem)];
      if (placer.alone.length < scenario.trains.length) continue;
      if (!new Random(seed).shuffled(placer.allTrains).every((train) => placer.insert(timetable, train)))
        continue;
      const found = toSchedule(scenario, problem, timetable.paths as Path[]);
      const earliest = toSchedule(scenario, problem, retimed(problem, timetable.paths as Path[])!);
      const settled = toSchedule(scenario, problem, settle(scenario, problem, timetable.paths as Path[])!);

      const { violations, score } = validate(scenario, settled);
      expect([seed, violations, score]).toEqual([seed, [], validate(scenario, earliest).score]);
      expect(score.objective).toBeLessThanOrEqual(validate(scenario, found).score.objective);
      const routesOf = ({ runs }: Schedule) =>
        runs.map(({ passages }) => passages.map(({ section }) => section));
      expect(routesOf(settled)).toEqual(routesOf(found));
      const orders = ordersOf(scenario, found);
      const reversed = [...ordersOf(scenario, settled)].filter((order) =>
        orders.has(order.split(' < ').reverse().join(' < ')),
      );
      expect([seed, reversed, freeSeconds(scenario, settled)]).toEqual([seed, [], []]);
      if (freeSeconds(scenario, earliest).length > 0) unsettled++;
    }
    expect(unsettled).toBeGreaterThanOrEqual(Math.floor(runs / 10));
  });

  it('leaves no wait on the Valley line that a station could take', async () => {
    const { scenario } = readScenario(readFileSync('examples/valley-line.json'));
    const { schedule } = await solve(scenario);
    expect(freeSeconds(scenario, schedule!)).toEqual([]);
    expect(schedule!.runs.find(({ train }) => train === 'B1')!.passages[0].exit).toBe(6 * 3600 + 29 * 60);
  });

  /** Two trains from A to B, where the first keeps the only platform until second 1000. */
  const behind = (firstStop: object = {}) =>
    read({
      version: 1,
      network: {
        resources: [{ id: 'A' }, { id: 'line' }, { id: 'B' }],
        sections: [
          { id: 'A', from: 'a', to: 'b', runningTime: 10, resources: ['A'] },
          { id: 'line', from: 'b', to: 'c', runningTime: 100, resources: ['line'] },
          { id: 'B', from: 'c', to: 'd', runningTime: 10, resources: ['B'] },
        ],
      },
      trains: [
        {
          id: 'First',
          sections: ['B'],
          stops: [{ id: 'B', entry: { earliest: 0, latest: 0 }, exit: { earliest: 1000 } }],
        },
        {
          id: 'Second',
          sections: ['A', 'line', 'B'],
          stops: [
            { id: 'A', exit: { earliest: 500 }, ...firstStop },
            { id: 'B', entry: { due: 600 } },
          ],
        },
      ],
    });
  const entries = ({ schedule }: { schedule?: Schedule }) =>
    schedule!.runs[1].passages.map(({ entry }) => entry);

  it.each([
    ['appears just in time, and does not crawl', {}, [890, 900, 1000]],
    ['takes its track at an earliest entry', { entry: { earliest: 300 } }, [300, 900, 1000]],
    ['waits on the line once the station costs', { exit: { earliest: 500, due: 700 } }, [690, 700, 1000]],
  ])('a train %s', async (_, firstStop, expected) => {
    expect(entries(await solve(behind(firstStop)))).toEqual(expected);
  });

  it('leaves a run of the baseline and a pinned past to the second', async () => {
    const scenario = behind();
    const { schedule } = await solve(scenario);
    const crawling = ['A', 'line', 'B'].map((section, i) => ({
      section,
      entry: [7, 500, 1000][i],
      exit: [500, 1000, 1010][i],
    }));
    const baseline = { runs: schedule!.runs.with(1, { train: 'Second', passages: crawling }) };
    expect(entries(await solve(scenario, { baseline }))).toEqual([7, 500, 1000]);
    const closed = { ...scenario, closures: [{ resource: 2, from: 1000, to: 1200 }] };
    expect(entries(await solve(closed, { baseline, pins: { before: 100 } }))).toEqual([7, 1100, 1200]);
    expect(entries(await solve(closed, { baseline, pins: { before: 5 } }))).toEqual([1090, 1100, 1200]);
  });
});
