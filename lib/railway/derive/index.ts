import { formatDuration } from '../../model/durations.js';
import { quote, type Findings } from '../../model/findings.js';
import { counted, grouped } from '../../model/limits.js';
import type { Link, Railway, Rules, Station, Traffic, Turnaround } from '../../model/railway.js';
import { pairTrains } from '../pairing.js';
import { planServices } from '../plan-services.js';
import type { Spacing } from '../published/demand.js';
import { holdsOf, type Holds } from '../published/holds.js';
import { nameOfLink, Topology } from '../topology.js';
import { withCapacity } from './capacity.js';
import { deriveLinks, type KnownLink } from './links.js';
import { eased } from './traffic.js';

/** Published services, and whatever is known of where they run. */
export interface Timetable extends Traffic {
  readonly name: string;
  readonly date?: string;
  /** Its headway and clearance are the most that is derived. */
  readonly defaults?: Rules;
  /** Those of the two that are facts, and so are not lowered. */
  readonly fixed?: readonly (keyof Spacing)[];
  /** Whether a turnaround that says nothing of a siding gets one, at a station whose known tracks are too few. */
  readonly hasSidings?: boolean;
  readonly stations?: readonly Station[];
  readonly links?: readonly KnownLink[];
}

/** Without one, no delay would ever shrink. */
const SUPPLEMENT = 0.05;
const MAX_NAMED = 3;

/**
 * The least railway on which the timetable runs as published. Known figures are kept, even where they cost delay.
 * Throws `InputError`.
 */
export function deriveRailway(timetable: Timetable, warnings: Findings): Railway {
  const {
    name,
    date,
    defaults: given,
    fixed = [],
    hasSidings,
    stations: facts = [],
    links: known = [],
    ...stated
  } = timetable;
  const defaults = { ...given, supplement: given?.supplement ?? SUPPLEMENT };
  const places = allStations(facts, known, stated);
  const line = deriveLinks(places, known, stated.services, defaults);
  const topology = new Topology({ defaults, stations: places, links: line.links });
  const { traffic, holds } = fitTraffic(topology, { ...stated, services: line.services });

  const { rules } = topology;
  const stations = topology.stations.map((station, i) =>
    withCapacity(station, holds.ofStation[i], rules, fixed),
  );
  const full = new Set(stations.flatMap(({ site, conflicts }) => (conflicts > 0 ? site.name : [])));
  const isInTheWay = ({ at, siding }: Turnaround): boolean => siding === undefined && full.has(at);
  if (hasSidings && stated.turnarounds?.some(isInTheWay)) {
    const turnarounds = stated.turnarounds.map((one) => (isInTheWay(one) ? { ...one, siding: true } : one));
    return deriveRailway({ ...timetable, turnarounds }, warnings);
  }
  const links = topology.links.map((link, i) => withCapacity(link, holds.ofLink[i], rules, fixed));
  const railway: Railway = {
    name,
    ...(date !== undefined && { date }),
    defaults,
    stations: stations.map(({ site }) => site),
    links: links.map(({ site }) => site),
    ...traffic,
  };
  const tight = [...stations, ...links].flatMap(({ site, conflicts }) => (conflicts > 0 ? site : []));
  warnings.add('', describe(railway, rules.at('headway', {}), tight));
  return railway;
}

export function allStations(
  facts: readonly Station[],
  links: readonly KnownLink[],
  { services }: Traffic,
): Station[] {
  const stations = new Map(facts.map((station) => [station.name, station]));
  const add = (name: string): unknown => stations.has(name) || stations.set(name, { name });
  for (const { from, to } of links) [from, to].forEach(add);
  for (const { calls } of services) for (const { at } of calls) add(at);
  return [...stations.values()];
}

/** Easing a meeting can pair other trains, so it is repeated until nothing changes. */
function fitTraffic(topology: Topology, stated: Traffic): { traffic: Traffic; holds: Holds } {
  for (let traffic = stated; ;) {
    const services = planServices(topology, traffic);
    const pairs = pairTrains(topology, traffic, services);
    const holds = holdsOf(topology, services, pairs);
    const next = eased(traffic, stated, pairs, holds);
    if (!next) return { traffic, holds };
    traffic = next;
  }
}

function describe(
  { stations, links, defaults }: Railway,
  headway: number,
  tight: readonly (Station | Link)[],
): string {
  const single = links.filter(({ tracks = 1 }) => tracks === 1).length;
  const names = tight.slice(0, MAX_NAMED).map((site) => quote('name' in site ? site.name : nameOfLink(site)));
  const more = tight.length > MAX_NAMED ? ` and ${tight.length - MAX_NAMED} more` : '';
  return (
    `the infrastructure is an assumption, derived from the timetable: ${counted(stations.length, 'station')} and ` +
    `${counted(links.length, 'link')} (${grouped(single)} of single track), with the fewest tracks that fit, headways of up to ` +
    `${formatDuration(headway)} and a running-time supplement of ${Number(((defaults?.supplement ?? 0) * 100).toFixed(2))} %. ` +
    'Convert it to a railway file to correct it' +
    (tight.length > 0
      ? `. With the tracks that are given, trains conflict at ${names.join(', ')}${more}`
      : '')
  );
}
