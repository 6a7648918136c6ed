import { MAX_STATION_TRACKS } from '../../model/limits.js';
import type { Seconds } from '../../model/scenario.js';
import { rootOf, type Hold } from './holds.js';

export type Spacing = Readonly<Record<'headway' | 'clearance', Seconds>>;

/** What the published trains ask of one station or link. */
export interface Demand {
  /** Each needs one track for all its holds. They stand in order of time. */
  readonly claims: readonly (readonly Hold[])[];
  readonly encounters: readonly Encounter[];
}

/** Two claims that cannot share a track if the rule asks for more than the gap. They may be one and the same. */
export interface Encounter {
  readonly one: number;
  readonly other: number;
  readonly rule: keyof Spacing;
  /** Negative where no figure of the station or link would let them. */
  readonly gap: Seconds;
}

/** More trains at once fit nowhere, and comparing them all would take quadratic time. */
const MAX_AT_ONCE = 2 * MAX_STATION_TRACKS;

/** Has every encounter that matters at `most` or any lesser spacing. */
export function demandOf(holds: readonly Hold[], most: Spacing): Demand {
  const claims: Hold[][] = [];
  const encounters: Encounter[] = [];
  const claimOfRoot = new Map<Hold, number>();
  let recent: { hold: Hold; claim: number; until: Seconds }[] = [];
  for (const hold of holds.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const root = rootOf(hold, 'sameTrack');
    const claim = claimOfRoot.get(root) ?? claims.push([]) - 1;
    claimOfRoot.set(root, claim);
    claims[claim].push(hold);
    recent = recent.filter(({ until }) => until >= hold.from);
    if (recent.length > MAX_AT_ONCE) recent.shift();
    for (const { hold: first, claim: one } of recent) {
      if (areExempt(first, hold)) continue;
      const rule =
        first.isForward !== undefined && first.isForward === hold.isForward ? 'headway' : 'clearance';
      const gap = gapBetween(first, hold, rule);
      const own = first.service.traits[rule];
      if (gap < (own ?? most[rule]))
        encounters.push({ one, other: claim, rule, gap: own === undefined ? gap : -1 });
    }
    const { headway = most.headway, clearance = most.clearance } = hold.service.traits;
    recent.push({
      hold,
      claim,
      until: hold.to + Math.max(hold.isForward === undefined ? 0 : headway, clearance),
    });
  }
  return { claims, encounters };
}

function areExempt(first: Hold, second: Hold): boolean {
  if (first.train === second.train) return true;
  if (first.turnsInto === second) return first.isForward !== second.isForward;
  return rootOf(first, 'together') === rootOf(second, 'together');
}

function gapBetween(first: Hold, second: Hold, rule: keyof Spacing): Seconds {
  if (rule === 'headway') return Math.min(second.from - first.from, second.to - first.to);
  // Two trains that take no time, in the same second, may pass through each other.
  return first.from === second.to ? -1 : second.from - first.to;
}
