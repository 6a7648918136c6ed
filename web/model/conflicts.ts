// What a train would run into at another time, while all others keep theirs. This guides a drag: the solver decides.
import { groupBy } from '../../lib/model/group-by.js';
import { holdsOf, type Blocking } from './blocking.js';
import type { Hold } from './passage.js';
import type { Layout } from './layout.js';
import { eventAt } from './marks.js';
import type { Plan } from './plan.js';
import type { Rules } from './rules.js';

export interface Conflict {
  readonly text: string;
  /** On the moved run. */
  readonly time: number;
  readonly resource?: string;
  readonly trainId?: string;
}

/** The tracks that would serve a hold: all of its station's, or those of its link that lead its way. */
export function tracksFor({ resource, from }: Hold, { stations, links }: Layout): readonly string[] {
  const link = links.find(({ tracks }) => tracks.includes(resource));
  if (!link) return stations.find(({ tracks }) => tracks.includes(resource))?.tracks ?? [resource];
  const count = Math.ceil(link.tracks.length / 2);
  return from === link.from ? link.tracks.slice(0, count) : link.tracks.slice(-count);
}

function isFollowing(one: Hold, other: Hold): boolean {
  return one.headway !== undefined && other.headway !== undefined && one.from === other.from;
}

function clashes(one: Hold, other: Hold): boolean {
  const leads = (first: Hold, second: Hold): boolean =>
    isFollowing(first, second)
      ? Math.min(second.entry - first.entry, second.exit - first.exit) >= (first.headway ?? 0)
      : first.free <= second.entry;
  return !leads(one, other) && !leads(other, one);
}

function shifted(hold: Hold, shift: number): Hold {
  return { ...hold, entry: hold.entry + shift, exit: hold.exit + shift, free: hold.free + shift };
}

function describe(own: Hold, other: Hold, name: string, layout: Layout): string {
  if (isFollowing(own, other)) return `Too close to ${name} on ${own.resource}`;
  if (own.headway !== undefined) return `Meets ${name} on the single track ${own.resource}`;
  const station = layout.stations.find(({ tracks }) => tracks.includes(own.resource));
  return station ? `No free track at ${station.name}, where ${name} is` : `${name} holds ${own.resource}`;
}

interface Setting {
  readonly plan: Plan;
  readonly layout: Layout;
  readonly rules: Rules;
  /** Of the train, its partners in connections, and all that use a track that it could. */
  readonly blocking: Blocking;
}

function trackConflicts(
  { plan, layout, rules, blocking }: Setting,
  id: string,
): (shift: number) => Conflict[] {
  const others = groupBy(
    [...blocking].flatMap(([trainId, passages]) =>
      trainId === id ? [] : holdsOf(passages).map((hold) => ({ trainId, hold })),
    ),
    ({ hold }) => hold.resource,
  );
  const needs = holdsOf(blocking.get(id) ?? []).map((own) => ({
    own,
    tracks: tracksFor(own, layout).map((track) => ({
      closures: rules.closures.filter(({ resource }) => resource.id === track),
      // Two that share a track as planned, as in a turnaround, are allowed to.
      uses: (others.get(track) ?? []).filter(({ hold }) => track !== own.resource || !clashes(own, hold)),
    })),
  }));
  return (shift) =>
    needs.flatMap(({ own, tracks }) => {
      const moved = shifted(own, shift);
      const { resource, entry, exit, free } = moved;
      const found = tracks.map(({ uses, closures }): Conflict | undefined => {
        if (closures.some(({ fromSeconds, toSeconds }) => entry < toSeconds && free > fromSeconds))
          return { text: `${resource} is closed`, time: (entry + exit) / 2, resource };
        const use = uses.find(({ hold }) => clashes(moved, hold));
        if (!use) return undefined;
        const { trainId, hold } = use;
        const middle = (Math.max(entry, hold.entry) + Math.min(exit, hold.exit)) / 2;
        const text = describe(moved, hold, plan.byId.get(trainId)?.name ?? trainId, layout);
        return { text, time: Math.max(entry, Math.min(exit, middle)), resource, trainId };
      });
      return (found.every(Boolean) && found[0]) || [];
    });
}

function missedConnections({ plan, rules, blocking }: Setting, id: string, shift: number): Conflict[] {
  return rules.connections.flatMap(({ kind, from, to, minGapSeconds, sharesTrack }) => {
    const gives = from.train.id === id;
    if (gives === (to.train.id === id) || minGapSeconds === null || sharesTrack) return [];
    const [start, end] = [eventAt(plan, from, blocking), eventAt(plan, to, blocking)];
    if (!start || !end || end.time - start.time + (gives ? -shift : shift) >= minGapSeconds) return [];
    const [{ time, place }, trainId] = gives ? [start, to.train.id] : [end, from.train.id];
    const partner = `${gives ? 'to' : 'from'} ${plan.byId.get(trainId)?.name ?? trainId}`;
    const text = `Misses the ${kind === 'STOCK' ? 'turnaround' : 'connection'} ${partner} at ${place}`;
    return { text, time: time + shift, trainId };
  });
}

/** Gives the train's conflicts at any shift, the earliest first, quickly enough for each move of a pointer. */
export function conflictFinder(setting: Setting, trainId: string): (shift: number) => Conflict[] {
  const onTracks = trackConflicts(setting, trainId);
  return (shift) =>
    [...onTracks(shift), ...missedConnections(setting, trainId, shift)].sort(
      (one, other) => one.time - other.time,
    );
}
