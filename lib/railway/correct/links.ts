import { Errors, quote, type Findings } from '../../model/findings.js';
import type { Service } from '../../model/railway.js';
import type { Timetable } from '../derive/index.js';
import { deriveLinks, type KnownLink } from '../derive/links.js';
import { definedOf } from '../directions.js';
import { keyOfLink, Topology } from '../topology.js';
import type { Corrections, LinkCorrection } from './corrections.js';
import { withoutLinks } from './remove-links.js';
import { noSuchStation } from './stations.js';

interface Entry extends Pick<LinkCorrection, 'add' | 'remove'> {
  readonly place: string;
  readonly link: KnownLink;
}

/** The timetable, whose stations are all listed, with links added, removed and given figures. Throws `InputError`. */
export function withLinksCorrected(
  timetable: Timetable,
  corrections: Corrections,
  warnings: Findings,
): Timetable {
  const { stations = [], defaults = {} } = timetable;
  const known = new Map(timetable.links?.map((link) => [keyOfLink(link), link]));
  const amend = (link: KnownLink): unknown =>
    known.set(keyOfLink(link), { ...known.get(keyOfLink(link)), ...link });
  const lineOf = (own: readonly Service[]): { topology: Topology; services: Service[] } => {
    const { links, services } = deriveLinks(stations, [...known.values()], own, defaults);
    return { topology: new Topology({ stations, links }), services };
  };
  const entries = entriesOf(corrections, new Set(stations.map(({ name }) => name)), warnings);
  const added = entries.filter(({ add }) => add);
  checkTimes(added, timetable.services);
  for (const { link } of added) amend(link);

  let { services } = timetable;
  const removals = entries.filter(({ remove }) => remove);
  if (removals.length > 0) {
    const line = lineOf(services);
    const removed = new Map<number, string>();
    for (const { link, place } of removals) {
      const position = line.topology.linkBetween(...endsOf(link, line.topology));
      if (position >= 0) removed.set(position, place);
      known.delete(keyOfLink(link));
    }
    services = withoutLinks(line.topology, line.services, removed);
  }

  const others = entries.filter(({ add, remove }) => !add && !remove);
  if (others.length > 0) {
    const { topology } = lineOf(services);
    // What is said of a short stretch goes before what is said of a longer one.
    const stretches = others.map((entry) => linksMeant(entry, topology, warnings));
    for (const link of stretches.sort((one, other) => other.length - one.length).flat()) amend(link);
    for (const { link } of added) amend(link);
  }
  return { ...timetable, services, links: [...known.values()] };
}

function entriesOf(
  { stations, links }: Corrections,
  names: ReadonlySet<string>,
  warnings: Findings,
): Entry[] {
  const added = new Set(stations.flatMap(({ name, add }) => (add ? name : [])));
  return links.flatMap(({ add, remove, ...link }, at) => {
    const place = `links[${at}]`;
    const unknown = [link.from, link.to].find((name) => !names.has(name));
    const isImplied = !remove && link.time !== undefined && (added.has(link.from) || added.has(link.to));
    if (unknown === undefined) return { place, link, add: add ?? isImplied, remove };
    warnings.add(place, noSuchStation(unknown, names, warnings));
    return [];
  });
}

/** Only the trains that run straight from one end to the other can tell a link's time. */
function checkTimes(added: readonly Entry[], services: readonly Service[]): void {
  const untimed = new Map(
    added.flatMap(({ link, place }) => (link.time === undefined ? [[keyOfLink(link), place]] : [])),
  );
  for (const { calls } of services)
    for (let at = 1; at < calls.length && untimed.size > 0; at++)
      untimed.delete(keyOfLink({ from: calls[at - 1].at, to: calls[at].at }));
  const errors = new Errors();
  for (const place of untimed.values())
    errors.add(place, 'this link needs a "time", since no train shows it');
  errors.throwIfAny();
}

function endsOf({ from, to }: KnownLink, topology: Topology): [number, number] {
  return [topology.positionOf(from), topology.positionOf(to)];
}

function linksMeant({ link, place }: Entry, topology: Topology, warnings: Findings): KnownLink[] {
  const ends = endsOf(link, topology);
  if (topology.linkBetween(...ends) >= 0) return [link];
  const way = topology.quickestWay(...ends)?.map((station) => topology.stations[station].name) ?? [];
  const between = `${quote(link.from)} and ${quote(link.to)}`;
  const hint = 'For a new link, give its "time" and write "add: yes"';
  if (way.length === 0) warnings.add(place, `this is passed over: no links join ${between}. ${hint}`);
  else if (link.time !== undefined || link.km !== undefined)
    warnings.add(
      place,
      `its time and length are passed over: ${quote(way[1])} lies between ${between}. ${hint}`,
    );
  return way
    .slice(1)
    .map((to, at) => definedOf({ ...link, from: way[at], to, time: undefined, km: undefined }));
}
