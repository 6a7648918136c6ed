import type { Link, Station } from '../../model/railway.js';
import { allowedTracks } from '../route.js';
import { linkTracksFor, tracksOf } from '../topology.js';
import { backjump, firstFit, type Colouring } from './colouring.js';
import type { Demand, Spacing } from './demand.js';
import { withFewestConflicts } from './fewest-conflicts.js';
import type { Hold } from './holds.js';

export interface Assignment {
  /** By claim: the position of its track. */
  readonly tracks: readonly number[];
  /** How many encounters are left on one track. */
  readonly conflicts: number;
  /** How many claims did not get the track that they prefer. */
  readonly displaced: number;
}

interface Choice {
  readonly allowed: readonly number[];
  readonly preferred?: number;
}

/** Tracks with no conflict if it finds some, and else with few. The same input gives the same tracks. */
export function assignTracks(
  demand: Demand,
  site: Station | Link,
  spacing: Spacing,
  choices: readonly Choice[] = choicesAt(demand, site),
): Assignment {
  const near = demand.encounters.filter(({ rule, gap }) => gap < spacing[rule]);
  const pairs = near.filter(({ one, other }) => one !== other);
  const attempt = (options: readonly (readonly number[])[]): { tracks: number[]; conflicts: number } =>
    colour(options, pairs, !isFirstFitExact(demand, site, options));

  const hasPreferences = choices.some(({ preferred }) => preferred !== undefined);
  let found = attempt(hasPreferences ? insisting(choices, pairs) : choices.map(({ allowed }) => allowed));
  if (found.conflicts > 0 && hasPreferences) {
    found = attempt(
      choices.map(({ allowed, preferred }) =>
        allowed.toSorted((a, b) => Number(b === preferred) - Number(a === preferred)),
      ),
    );
  }
  const { tracks, conflicts } = found;
  const displaced = choices.filter(
    ({ preferred }, claim) => (preferred ?? tracks[claim]) !== tracks[claim],
  ).length;
  return { tracks, conflicts: conflicts + near.length - pairs.length, displaced };
}

/**
 * The same, with more effort where conflicts are left: those that other tracks would avoid should not be shown as the
 * timetable's. A claim keeps off a track on which `isClosed` finds one of its holds, if it has another.
 */
export function bestTracks(
  demand: Demand,
  site: Station | Link,
  spacing: Spacing,
  isClosed?: (hold: Hold, track: number) => boolean,
): readonly number[] {
  const choices = choicesAt(demand, site).map(({ allowed, preferred }, claim): Choice => {
    const open =
      isClosed && allowed.filter((track) => !demand.claims[claim].some((hold) => isClosed(hold, track)));
    if (!open?.length || open.length === allowed.length) return { allowed, preferred };
    return { allowed: open, preferred: open.find((track) => track === preferred) };
  });
  const { tracks, conflicts } = assignTracks(demand, site, spacing, choices);
  if (conflicts === 0) return tracks;
  const pairs = demand.encounters.filter(({ one, other, rule, gap }) => one !== other && gap < spacing[rule]);
  return withFewestConflicts(
    tracks,
    choices.map(({ allowed }) => allowed),
    pairs,
  );
}

function choicesAt(demand: Demand, site: Station | Link): Choice[] {
  return 'name' in site ? stationChoices(demand, site) : linkChoices(demand, site);
}

function linkChoices({ claims }: Demand, link: Link): Choice[] {
  const [forward, backward] = [true, false].map((isForward) => ({ allowed: linkTracksFor(link, isForward) }));
  return claims.map(([{ isForward }]) => (isForward ? forward : backward));
}

function stationChoices({ claims }: Demand, station: Station): Choice[] {
  const names = tracksOf(station).map(({ name }) => name);
  const all = names.map((_, track) => track);
  const narrow = ({ allowed, preferred }: Choice, { service, visit }: Hold): Choice => {
    const { call } = service.visits[visit];
    const own = allowedTracks(station, call, service.traits);
    const common = own && own.length < all.length ? allowed.filter((track) => own.includes(track)) : allowed;
    const left = common.length > 0 ? common : allowed;
    const wish = preferred ?? (call?.prefer === undefined ? -1 : names.indexOf(call.prefer));
    return { allowed: left, preferred: left.includes(wish) ? wish : undefined };
  };
  return claims.map((holds) => holds.reduce(narrow, { allowed: all }));
}

/** Each preferred track as the only one, unless a rival has a better right to it. */
function insisting(choices: readonly Choice[], pairs: Demand['encounters']): (readonly number[])[] {
  const options = choices.map(({ allowed, preferred }) => (preferred === undefined ? allowed : [preferred]));
  for (const { one, other } of pairs) {
    if (options[one].length > 1 || options[other].length > 1 || options[one][0] !== options[other][0])
      continue;
    const yielding = choices[other].allowed.length > 1 ? other : one;
    options[yielding] = choices[yielding].allowed;
  }
  return options;
}

/** It is where nobody has a choice, and for single spans of time that may all use the same tracks. */
function isFirstFitExact({ claims }: Demand, site: Station | Link, options: Colouring['options']): boolean {
  if (options.every(({ length }) => length === 1)) return true;
  return (
    'name' in site && claims.every((holds, claim) => holds.length === 1 && options[claim] === options[0])
  );
}

/** Claims with no choice go first, so that the others keep clear of them. */
function colour(
  options: Colouring['options'],
  pairs: Demand['encounters'],
  maySearch: boolean,
): { tracks: number[]; conflicts: number } {
  if (pairs.length === 0) return { tracks: options.map(([first]) => first), conflicts: 0 };
  const claims = options.map((_, claim) => claim);
  const order = [
    ...claims.filter((claim) => options[claim].length === 1),
    ...claims.filter((claim) => options[claim].length > 1),
  ];
  const turns = claims.slice();
  order.forEach((claim, turn) => (turns[claim] = turn));
  const rivals = order.map((): number[] => []);
  for (const { one, other } of pairs)
    rivals[Math.max(turns[one], turns[other])].push(Math.min(turns[one], turns[other]));

  const colouring = { options: order.map((claim) => options[claim]), rivals };
  const greedy = firstFit(colouring);
  const searched = greedy.conflicts > 0 && maySearch ? backjump(colouring) : undefined;
  return {
    tracks: turns.map((turn) => (searched ?? greedy.tracks)[turn]),
    conflicts: searched ? 0 : greedy.conflicts,
  };
}
