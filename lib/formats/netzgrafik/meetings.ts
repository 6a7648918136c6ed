import { formatDuration } from '../../model/durations.js';
import { quote, type Findings } from '../../model/findings.js';
import type { Meeting, Turnaround } from '../../model/railway.js';
import type { Seconds } from '../../model/scenario.js';
import { longestHold } from '../../railway/pairing.js';
import { DEFAULT_RULES } from '../../railway/rules.js';
import { modulo, type DrawnConnection, type DrawnNode, type SectionEnd } from './drawing.js';
import type { TimedLeg } from './drawn-times.js';
import type { DrawnService } from './services.js';

/** A train that would stand for longer, or for more than half its interval, is taken to wait in a siding. */
const LONGEST_AT_PLATFORM = 30 * 60;

/**
 * A line that runs both ways turns at each end into the next train back. Where that leaves too soon, the stock waits
 * for a later one and has time to spare, so no turnaround is planned: `tooShort` counts these ends.
 */
export function turnaroundsOf(parts: readonly (readonly DrawnService[])[]): {
  turnarounds: Turnaround[];
  tooShort: number;
} {
  const turnarounds: Turnaround[] = [];
  let tooShort = 0;
  for (const both of parts.filter(({ length }) => length === 2)) {
    for (const [from, to] of [both, both.toReversed()]) {
      const { every, category } = from.line;
      const { to: end, arrival } = from.legs[from.legs.length - 1];
      const wait = modulo(to.departures[0] - from.departures[0] - arrival, every);
      const departures = new Set(to.departures);
      if (end.onward || !from.departures.some((time) => departures.has(time + arrival + wait))) continue;
      if (wait < (category.turnaround ?? DEFAULT_RULES.turnaround)) {
        tooShort++;
        continue;
      }
      const siding = wait > Math.min(LONGEST_AT_PLATFORM, every / 2) || both.some(pauses);
      turnarounds.push({ at: end.node.name, from: from.name, to: to.name, ...(siding && { siding }) });
    }
  }
  return { turnarounds, tooShort };
}

function pauses({ departures, line }: DrawnService): boolean {
  return departures.some((time, at) => at > 0 && time - departures[at - 1] > line.every);
}

interface Side {
  readonly service: DrawnService;
  readonly leg: TimedLeg;
}

/** A drawn connection works both ways, as far as its lines do. */
export function connectionsOf(
  drawn: readonly DrawnConnection[],
  services: readonly DrawnService[],
  warnings: Findings,
): Meeting[] {
  const [arriving, leaving] = [new Map<SectionEnd, Side>(), new Map<SectionEnd, Side>()];
  for (const service of services) {
    for (const leg of service.legs) {
      arriving.set(leg.to, { service, leg });
      leaving.set(leg.from, { service, leg });
    }
  }
  return drawn.flatMap(({ place, ends }) =>
    [ends, ends.toReversed()].flatMap(([one, other]) => {
      const [from, to] = [arriving.get(one), leaving.get(other)];
      if (!from || !to || from.service === to.service) return [];
      const subject = `the connection at ${quote(one.node.name)} from ${quote(from.service.name)} to ${quote(to.service.name)}`;
      return connect(from, to, (message) => warnings.add(place, `${subject} ${message}`)) ?? [];
    }),
  );
}

function connect(from: Side, to: Side, warn: (message: string) => void): Meeting | undefined {
  const { node } = from.leg.to;
  if (from.leg.to.isPass || to.leg.from.isPass) return void warn('is left out: one of them does not stop');
  const [comingFrom, towards] = [from.leg.from.node, to.leg.to.node];
  const arriving = stopsAt(
    node,
    from.service.legs.map((leg) => [leg.from, leg.to]),
  );
  const leaving = stopsAt(node, to.service.legs.map((leg) => [leg.to, leg.from] as const).reverse());
  if (
    arriving.filter((seen) => seen.has(comingFrom)).length > 1 ||
    leaving.filter((seen) => seen.has(towards)).length > 1
  )
    return void warn('is left out: one of them stops there twice, and the two stops cannot be told apart');
  const arrivals = from.service.departures.map((time) => time + from.leg.arrival);
  const departures = to.service.departures.map((time) => time + to.leg.departure);
  const [wait, missedBy] = [leastWait(arrivals, departures, 0), leastWait(departures, arrivals, 1)];
  if (wait === Infinity) return undefined;
  const least = node.connectionTime ?? DEFAULT_RULES.change;
  const time = Math.min(least, wait);
  // The compiler would hold such a departure, and so delay a drawn time.
  if (missedBy <= longestHold(to.service.line.every) - time)
    return void warn(`is left out: as drawn, it is missed by ${formatDuration(missedBy)}`);
  if (time < least)
    warn(
      `is drawn with ${formatDuration(time)}, less than the node's ${formatDuration(least)}. The drawing decides`,
    );
  return {
    at: node.name,
    from: from.service.name,
    to: to.service.name,
    ...(arriving.length > 1 && { comingFrom: comingFrom.name }),
    ...(leaving.length > 1 && { towards: towards.name }),
    ...(time < least && { time }),
  };
}

/** For each stop at the node on a way, the nodes before it. These are all by which a meeting can tell stops apart. */
function stopsAt(node: DrawnNode, way: readonly (readonly [SectionEnd, SectionEnd])[]): Set<DrawnNode>[] {
  return way.flatMap(([, end], at) =>
    end.node === node ? new Set(way.slice(0, at + 1).map(([start]) => start.node)) : [],
  );
}

/** The shortest time of at least `floor` from one of `earlier` to one of `later`. Both are in order. */
function leastWait(earlier: readonly Seconds[], later: readonly Seconds[], floor: Seconds): Seconds {
  let [least, next] = [Infinity, 0];
  for (const time of earlier) {
    while (later[next] < time + floor) next++;
    if (next < later.length) least = Math.min(least, later[next] - time);
  }
  return least;
}
