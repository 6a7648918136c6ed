import { quote, type Findings } from '../model/findings.js';
import type { Service, ServiceCall } from '../model/railway.js';
import type { Topology } from './topology.js';

/** A station on a service's way. */
export interface WayPoint {
  readonly station: number;
  /** The link by which it comes, or -1 where it begins. */
  readonly link: number;
  /** None at a station that is only on the way. */
  readonly call?: ServiceCall;
}

interface Fixed {
  readonly station: number;
  readonly call?: ServiceCall;
  /** Where the service names it. */
  readonly key: string;
}

/** Every station from the first call to the last. Without a way, it reports that at `place`. */
export function wayOf(
  topology: Topology,
  service: Service,
  place: string,
  errors: Findings,
): WayPoint[] | undefined {
  const points = fixedPoints(topology, service);
  const way: WayPoint[] = [{ station: points[0].station, link: -1, call: points[0].call }];
  for (let i = 1; i < points.length; i++) {
    const [from, { station: to, call, key }] = [points[i - 1].station, points[i]];
    const isDirect = (call?.direct ?? service.published) && topology.linkBetween(from, to) >= 0;
    const stations = isDirect ? [from, to] : topology.quickestWay(from, to);
    if (!stations || (call?.direct && !isDirect)) {
      const ends = `from ${quote(topology.stations[from].name)} to ${quote(topology.stations[to].name)}`;
      errors.add(`${place}.${key}`, `${stations ? 'no one link leads' : 'no links lead'} ${ends}`);
      return undefined;
    }
    for (let k = 1; k < stations.length; k++) {
      const link = topology.linkBetween(stations[k - 1], stations[k]);
      way.push({ station: stations[k], link, call: k === stations.length - 1 ? call : undefined });
    }
  }
  return way;
}

/** The calls, and each station of `via` between the two where it adds the least time. */
function fixedPoints(topology: Topology, { calls, via = [] }: Service): Fixed[] {
  const points = calls.map((call, index): Fixed => ({
    station: topology.positionOf(call.at),
    call,
    key: `calls[${index}]`,
  }));
  let first = 1;
  via.forEach((name, index) => {
    const station = topology.positionOf(name);
    const named = points.findIndex((point, at) => at >= first - 1 && point.station === station);
    if (named >= 0) return void (first = Math.min(named + 1, points.length - 1));
    const detours = points.slice(first).map(({ station: to }, at) => {
      const from = points[first + at - 1].station;
      const through = topology.quickestTime(from, station) + topology.quickestTime(station, to);
      return through === Infinity ? Infinity : through - topology.quickestTime(from, to);
    });
    first += detours.indexOf(Math.min(...detours));
    points.splice(first++, 0, { station, key: `via[${index}]` });
  });
  return points;
}
