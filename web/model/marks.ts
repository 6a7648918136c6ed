// Where blocking times, connections, closures and violations lie on a corridor.
import type { Station, TrainLine } from '../../lib/chart/geometry.js';
import type { EndFragment } from '../api/generated/operations.js';
import { holdsUnder, type Blocking } from './blocking.js';
import type { Hold } from './passage.js';
import { isRailway, type Plan } from './plan.js';
import type { Connection, Rules } from './rules.js';

/** A span of time, by a span of positions on the corridor. */
export interface Area {
  readonly from: number;
  readonly to: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Box extends Area {
  readonly trainId: string;
  readonly holds: readonly Hold[];
  /** Where the next train may follow, only this part of the box is closed to it: a headway behind the line. */
  readonly corners?: readonly (readonly [time: number, position: number])[];
}

export interface Mark extends Area {
  readonly kind: 'connection' | 'turnaround' | 'closure' | 'violation';
  readonly text: string;
}

/** Undefined while the train is not on the corridor. */
export function positionAt(line: TrainLine, time: number): number | undefined {
  if (line.start && time <= line.start.time) return line.start.position;
  if (line.end && time >= line.end.time) return line.end.position;
  for (const points of line.strokes) {
    const next = time < points[0].time ? -1 : points.findIndex((point) => point.time >= time);
    if (next < 0) continue;
    const [start, end] = [points[Math.max(0, next - 1)], points[next]];
    return (
      end.position - ((end.position - start.position) * (end.time - time)) / (end.time - start.time || 1)
    );
  }
  return undefined;
}

export function boxesOf(lines: readonly TrainLine[], blocking: Blocking | undefined): Box[] {
  return lines.flatMap((line) =>
    (blocking?.get(line.id) ?? []).flatMap((passage) => {
      const [start, end] = [positionAt(line, passage.entry), positionAt(line, passage.exit)];
      const holds = holdsUnder(passage);
      if (start === undefined || end === undefined || holds.length === 0) return [];
      const [from, to] = [
        Math.min(...holds.map(({ entry }) => entry)),
        Math.max(...holds.map(({ free }) => free)),
      ];
      const box = {
        trainId: line.id,
        holds,
        from,
        to,
        top: Math.min(start, end),
        bottom: Math.max(start, end),
      };
      if (holds.some(({ headway }) => headway === undefined)) return box;
      const headway = Math.max(...holds.map((hold) => hold.headway ?? 0));
      const { entry, exit } = passage;
      const corners = [
        [entry, start],
        [exit, end],
        [exit + headway, end],
        [entry + headway, start],
      ] as const;
      return { ...box, to: Math.max(to, exit + headway), corners };
    }),
  );
}

/** A connection between two trains. */
export interface Meeting extends Omit<Connection, 'kind'> {
  readonly kind: 'connection' | 'turnaround';
}

/** When and where one end of a connection is. An end on a section needs its train's passages. */
export function eventAt(
  { byId }: Plan,
  { train, stop, section, event }: EndFragment,
  blocking?: Blocking,
): { time: number; place: string } | undefined {
  const calls = byId.get(train.id)?.calls ?? [];
  const passage = section && blocking?.get(train.id)?.find((own) => own.section === section.id);
  const call = passage
    ? calls.findLast(({ arrival }) => arrival <= passage.entry)
    : stop && calls.find((own) => own.stop === stop.id);
  if (!call) return undefined;
  const time = event === 'ENTRY' ? (passage?.entry ?? call.arrival) : (passage?.exit ?? call.departure);
  return { time, place: call.place };
}

/** Those of the corridor's trains that may lie on it. */
export function meetingsOn(
  plan: Plan,
  stations: readonly Station[],
  lines: readonly TrainLine[],
  rules?: Rules,
): Meeting[] {
  const drawn = new Set(lines.map(({ id }) => id));
  const places = new Set(stations.map(({ place }) => place));
  const mayBeHere = ({ train, stop }: EndFragment): boolean =>
    drawn.has(train.id) &&
    (plan.byId
      .get(train.id)
      ?.calls.some((call) => places.has(call.place) && (!stop || call.stop === stop.id)) ??
      false);
  return (rules?.connections ?? []).flatMap((connection) => {
    const { kind, from, to, sharesTrack } = connection;
    // On a railway, the shared track of a turnaround is a second connection.
    if (kind === 'WITHIN_TRAIN' || (isRailway(plan) && sharesTrack) || ![from, to].some(mayBeHere)) return [];
    return { ...connection, kind: kind === 'STOCK' ? 'turnaround' : 'connection' };
  });
}

export function connectionMarks(
  plan: Plan,
  meetings: readonly Meeting[],
  stations: readonly Station[],
  blocking?: Blocking,
): Mark[] {
  const positions = new Map(stations.map(({ place, position }) => [place, position]));
  return meetings.flatMap(({ id, kind, from, to }) => {
    const [start, end] = [eventAt(plan, from, blocking), eventAt(plan, to, blocking)];
    const top = start && end && (positions.get(start.place) ?? positions.get(end.place));
    if (!start || !end || top === undefined) return [];
    const [giver, taker] = [from, to].map(({ train }) => plan.byId.get(train.id)?.name);
    const text =
      kind === 'turnaround' ? `${giver} goes on as ${taker}` : `Connection from ${giver} to ${taker}`;
    return {
      kind,
      text: isRailway(plan) ? id : text,
      from: Math.min(start.time, end.time),
      to: Math.max(start.time, end.time),
      top,
      bottom: top,
    };
  });
}

/** A network has no geography, so a resource lies where trains are when they use it. */
export function closureMarks({ closures }: Rules, boxes: readonly Box[]): Mark[] {
  return closures.flatMap(({ resource, fromSeconds: from, toSeconds: to }) => {
    const uses = boxes.filter(({ holds }) => holds.some((hold) => hold.resource === resource.id));
    if (uses.length === 0) return [];
    const [top, bottom] = [
      Math.min(...uses.map((use) => use.top)),
      Math.max(...uses.map((use) => use.bottom)),
    ];
    return { kind: 'closure', text: `${resource.id} is closed`, from, to, top, bottom };
  });
}

export function violationMarks({ violations }: Plan, lines: readonly TrainLine[]): Mark[] {
  return violations.nodes.flatMap(({ message, trains, seconds }) => {
    // The later train of two is the one that runs into the other.
    for (const { id } of trains.toReversed()) {
      const line = lines.find((own) => own.id === id);
      if (!line) continue;
      for (const time of seconds.length > 0 ? seconds : [line.strokes[0][0].time]) {
        const top = positionAt(line, time);
        if (top !== undefined)
          return { kind: 'violation', text: message, from: time, to: time, top, bottom: top };
      }
    }
    return [];
  });
}
