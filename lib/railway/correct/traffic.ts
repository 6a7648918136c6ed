import { Findings, quote } from '../../model/findings.js';
import type { Category, Meeting, Railway, RailwayClosure, Traffic } from '../../model/railway.js';
import { didYouMean } from '../../model/suggest.js';
import { checkClosure } from '../check/closures.js';
import { ValueCheck } from '../check/values.js';
import type { Timetable } from '../derive/index.js';
import { deriveLinks } from '../derive/links.js';
import { KINDS } from '../pairing.js';
import { planServices } from '../plan-services.js';
import { ServiceEvents } from '../service-events.js';
import { Topology } from '../topology.js';
import { MEETING_LISTS, type Corrections } from './corrections.js';

/** Once one category is declared, all must be. */
export function correctedCategories(
  { categories = [], services }: Traffic,
  corrections: readonly Category[],
  warnings: Findings,
): Category[] {
  const all = new Map(categories.map((category) => [category.name, category]));
  for (const { category: name } of services)
    if (name !== undefined && !all.has(name)) all.set(name, { name });
  corrections.forEach((correction, at) => {
    const { name } = correction;
    if (all.has(name)) return void all.set(name, { ...all.get(name), ...correction });
    const message = `this is passed over: the timetable has no category ${quote(name)}${didYouMean(name, all.keys())}`;
    warnings.add(`categories[${at}]`, message);
  });
  return [...all.values()];
}

/** Adds the meetings whose trains still run. One replaces the timetable's own of the same trains at that station. */
export function withMeetingsAdded(
  timetable: Timetable,
  corrections: Corrections,
  warnings: Findings,
): Timetable {
  const lists = MEETING_LISTS.filter((list) => corrections[list]?.length);
  if (lists.length === 0) return timetable;
  const { stations = [], links: known = [], defaults = {} } = timetable;
  const { links, services } = deriveLinks(stations, known, timetable.services, defaults);
  const topology = new Topology({ defaults, stations, links });
  const faults = new PassedOver(warnings);
  const events = new ServiceEvents(topology, planServices(topology, { ...timetable, services }), faults);
  const check = new ValueCheck(faults, topology);
  const keyOf = ({ at, from, to }: Meeting): string => JSON.stringify([at, from, to]);
  const corrected = lists.map((list) => {
    const added = (corrections[list] ?? []).filter(
      (meeting, at) =>
        check.station(`${list}[${at}].at`, meeting.at) >= 0 &&
        (['from', 'to'] as const).every((side) =>
          events.find(meeting, side, KINDS[list][side], `${list}[${at}]`),
        ),
    );
    const replaced = new Set(added.map(keyOf));
    return [list, [...added, ...(timetable[list] ?? []).filter((own) => !replaced.has(keyOf(own)))]] as const;
  });
  return { ...timetable, ...Object.fromEntries(corrected) };
}

/** Those of the closures whose station, link and track the railway has. */
export function closuresThatApply(
  railway: Railway,
  closures: readonly RailwayClosure[],
  warnings: Findings,
): RailwayClosure[] {
  const topology = new Topology(railway);
  return closures.filter((closure, at) => {
    const faults = new PassedOver(warnings);
    checkClosure(closure, `closures[${at}]`, new ValueCheck(faults, topology));
    return faults.count === 0;
  });
}

/** What would be an error in a railway file is a warning here, since the timetable may have changed since. */
class PassedOver extends Findings {
  constructor(private readonly warnings: Findings) {
    super();
  }

  override add(place: string, message: string): void {
    super.add(place, message);
    this.warnings.add(place, `this is passed over: ${message}`);
  }
}
