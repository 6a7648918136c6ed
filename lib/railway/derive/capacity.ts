import { quote, refuse } from '../../model/findings.js';
import { MAX_LINK_TRACKS, MAX_STATION_TRACKS } from '../../model/limits.js';
import type { Link, Station } from '../../model/railway.js';
import { assignTracks, type Assignment } from '../published/assign-tracks.js';
import { demandOf, type Demand, type Spacing } from '../published/demand.js';
import type { Hold } from '../published/holds.js';
import type { RuleBook } from '../rules.js';
import { nameOfLink } from '../topology.js';

type Site = Station | Link;

/** A train may enter a single line in the second in which another leaves it, but not a station track. */
const LEAST_AT_STATION: Spacing = { headway: 1, clearance: 1 };
const LEAST_ON_LINK: Spacing = { headway: 1, clearance: 0 };
const RULES = ['headway', 'clearance'] as const;
const byNumber = new Intl.Collator('en', { numeric: true }).compare;

/**
 * Fills in what a station or link leaves out: the fewest tracks on which its trains fit, and then the largest
 * headway and clearance up to the railway's defaults. `conflicts` are those that its known figures force.
 */
export function withCapacity<Own extends Site>(
  site: Own,
  holds: readonly Hold[],
  rules: RuleBook,
  fixed: readonly (keyof Spacing)[],
): { site: Own; conflicts: number } {
  const most = { headway: rules.at('headway', site), clearance: rules.at('clearance', site) };
  const known: Partial<Spacing> = { ...Object.fromEntries(fixed.map((rule) => [rule, most[rule]])), ...site };
  const floor = 'name' in site ? LEAST_AT_STATION : LEAST_ON_LINK;
  const demand = demandOf(holds, most);
  const spacing = {
    headway: known.headway ?? floor.headway,
    clearance: known.clearance ?? Math.min(floor.clearance, most.clearance),
  };
  const [sized, fit]: [Own, Assignment] =
    site.tracks === undefined
      ? withFewestTracks(site, demand, spacing)
      : [site, assignTracks(demand, site, spacing)];

  const lowered: { headway?: number; clearance?: number } = {};
  for (const rule of RULES) {
    const gaps = demand.encounters.flatMap((one) =>
      one.rule === rule && one.gap > spacing[rule] ? one.gap : [],
    );
    const binds = demand.encounters.some((one) => one.rule === rule && one.gap >= spacing[rule]);
    const fits = (value: number): boolean =>
      isAsGood(assignTracks(demand, sized, { ...spacing, [rule]: value }), fit);
    spacing[rule] = binds ? largest([spacing[rule], ...new Set(gaps), most[rule]], fits) : most[rule];
    if (spacing[rule] < most[rule]) lowered[rule] = spacing[rule];
  }
  const isDerived = site.tracks === undefined || Object.keys(lowered).length > 0;
  return { site: isDerived ? { ...sized, ...lowered, derived: true } : site, conflicts: fit.conflicts };
}

function withFewestTracks<Own extends Site>(site: Own, demand: Demand, spacing: Spacing): [Own, Assignment] {
  const names = 'name' in site ? namedTracks(demand) : [];
  const most = 'name' in site ? MAX_STATION_TRACKS : MAX_LINK_TRACKS;
  const sizedTo = (count: number): [Own, Assignment] => {
    const sized = { ...site, tracks: tracksWith(names, count) };
    return [sized, assignTracks(demand, sized, spacing)];
  };
  // Required tracks and clock-faces can force conflicts that no further track mends.
  const mayBeForced = names.length > 0 || demand.encounters.some(({ one, other }) => one === other);
  const best = mayBeForced ? sizedTo(Math.min(most, names.length + demand.claims.length * 2))[1] : undefined;
  for (let count = Math.max(1, names.length); count <= most; count++) {
    const found = sizedTo(count);
    if (isAsGood(found[1], best ?? { conflicts: 0, displaced: 0 })) return found;
  }
  const name = 'name' in site ? site.name : nameOfLink(site);
  return refuse('', `${quote(name)} would need more than ${most} tracks: are trains listed more than once?`);
}

function isAsGood(one: Assignment, other: Omit<Assignment, 'tracks'>): boolean {
  return one.conflicts === other.conflicts
    ? one.displaced <= other.displaced
    : one.conflicts < other.conflicts;
}

function namedTracks({ claims }: Demand): string[] {
  const names = new Set<string>();
  for (const { service, visit } of claims.flat()) {
    const { call } = service.visits[visit];
    for (const name of call?.tracks ?? []) names.add(name);
    if (call?.prefer !== undefined) names.add(call.prefer);
  }
  return [...names];
}

/** The named tracks, and the lowest numbers that are free. */
function tracksWith(names: readonly string[], count: number): Station['tracks'] {
  if (names.length === 0) return count;
  const all = new Set(names);
  for (let number = 1; all.size < count; number++) all.add(`${number}`);
  const sorted = [...all].sort(byNumber);
  return sorted.every((name, track) => name === `${track + 1}`) ? count : sorted.map((name) => ({ name }));
}

/** By bisection. The least of the values is known to fit. */
function largest(values: number[], fits: (value: number) => boolean): number {
  values.sort((a, b) => a - b);
  let [low, high] = [0, values.length - 1];
  if (fits(values[high])) return values[high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(values[middle])) low = middle;
    else high = middle;
  }
  return values[low];
}
