import type { Connection, Scenario, Seconds } from '../../lib/model/scenario.js';
import type { Schedule } from '../../lib/model/schedule.js';
import { Random } from '../../lib/solve/random.js';
import { repeated, sideBySide } from './copies.js';
import { disturb } from './disturb.js';
import { joinTrains, type Handover } from './through-trains.js';

const HOUR = 3600;
const SHORTEST_GAP = 120;
const LONGEST_GAP = 1800;

export interface Recipe {
  /** Copies of the network, in a row. */
  readonly regions: number;
  /** How many times the trains run, one round after another. */
  readonly repeats?: number;
  /** For each border, in both directions together. Fewer where the times allow no more. */
  readonly connections?: number;
  readonly throughTrains?: number;
  /** Trains held for 15 minutes, in each region. */
  readonly disturbances?: number;
  readonly seed?: number;
}

export interface Country {
  readonly scenario: Scenario;
  /** Each by itself. Links only add constraints, so the regions' optima add up to a bound. */
  readonly regions: readonly Scenario[];
}

interface Journey {
  readonly start: Seconds;
  readonly end: Seconds;
}

/**
 * Builds a large scenario from a real one and a schedule for it. Each link demands the very gap that its trains
 * have in that schedule: copies of the schedule keep all links, but most other schedules break some.
 */
export function generateCountry(base: Scenario, reference: Schedule, recipe: Recipe): Country {
  const { repeats = 1, connections = 0, throughTrains = 0, disturbances = 0 } = recipe;
  const random = new Random(recipe.seed ?? 0);
  const once = reference.runs.map(({ passages }) => ({
    start: passages[0].entry,
    end: passages[passages.length - 1].exit,
  }));
  const starts = once.map(({ start }) => start).sort((one, other) => one - other);
  const period = HOUR * (1 + Math.floor((starts[starts.length - 1] - starts[0]) / HOUR));
  const day = repeated(base, repeats, period);
  const journeys = day.trains.map((_, train) => {
    const { start, end } = once[train % once.length];
    const shift = period * Math.floor(train / once.length);
    return { start: start + shift, end: end + shift };
  });

  const regions = Array.from({ length: recipe.regions }, () => disturb(day, disturbances, random));
  const apart = sideBySide(regions);
  const taken = new Set<number>();
  const link = (count: number): Handover[] =>
    regions.slice(1).flatMap((_, west) =>
      Array.from({ length: count }, (_, nth) => {
        const [from, to] = nth % 2 === 0 ? [west, west + 1] : [west + 1, west];
        return pickHandover(apart, journeys, from, to, taken, random) ?? [];
      }).flat(),
    );
  const added = link(connections).map((handover) => connectionOf(apart, handover));
  const connected = { ...apart, connections: [...apart.connections, ...added] };
  const scenario = joinTrains(connected, link(throughTrains));
  return { scenario: { ...scenario, name: `${base.name}, ${recipe.regions} regions` }, regions };
}

/** Two trains that have stops, and are in no link yet. */
function pickHandover(
  { trains }: Scenario,
  journeys: readonly Journey[],
  fromRegion: number,
  toRegion: number,
  taken: Set<number>,
  random: Random,
): Handover | undefined {
  const free = (region: number): number[] =>
    random
      .shuffled(journeys.keys())
      .map((train) => train + region * journeys.length)
      .filter((train) => !taken.has(train) && trains[train].stops.length > 0);
  const onward = free(toRegion);
  for (const from of free(fromRegion)) {
    for (const to of onward) {
      const gap = journeys[to % journeys.length].start - journeys[from % journeys.length].end;
      if (gap < SHORTEST_GAP || gap > LONGEST_GAP) continue;
      taken.add(from).add(to);
      return { from, to, gap };
    }
  }
  return undefined;
}

function connectionOf({ trains }: Scenario, { from, to, gap }: Handover): Connection {
  return {
    id: `${trains[from].id} to ${trains[to].id}`,
    from: { train: from, stop: trains[from].stops.length - 1, event: 'exit' },
    to: { train: to, stop: 0, event: 'entry' },
    minGap: gap,
    sharesTrack: false,
    collisionFree: [],
  };
}
