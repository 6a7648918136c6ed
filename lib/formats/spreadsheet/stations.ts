import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../model/group-by.js';
import { quote, type Findings } from '../../model/findings.js';
import type { Station } from '../../model/railway.js';
import { placeOf } from './sheet.js';
import type { Entry, Trip } from './trip.js';

/** Each is compared with every station, so a large table is not searched to its end. */
const MAX_SUSPECTS = 200;
const SHORTEST_SUSPECT = 5;
const KILOMETRE = /^(-?\d{1,5}(?:[.,]\d+)?)(?: ?km)?$/i;

/** `ASHBY` and `Ashby` are one station, with the spelling that comes first. */
export function withOneSpelling(trips: readonly Trip[]): Trip[] {
  const spellings = new Map<string, string>();
  const respelt = (entry: Entry): Entry => {
    const key = entry.station.toLowerCase();
    const station = spellings.get(key) ?? entry.station;
    spellings.set(key, station);
    return station === entry.station ? entry : { ...entry, station };
  };
  return trips.map((trip) => ({ ...trip, entries: trip.entries.map(respelt) }));
}

/** A slip of the pen would make a new station. It shows as two like names that no train has both of. */
export function warnOfMisspellings(trips: readonly Trip[], warnings: Findings): void {
  const mentions = groupBy(
    trips.flatMap((trip) => trip.entries.map((entry) => ({ trip, entry }))),
    ({ entry }) => entry.station,
  );
  const names = [...mentions.keys()].filter((name) => name.length >= SHORTEST_SUSPECT && !/\d/.test(name));
  const isRare = (name: string): boolean =>
    new Set(mentions.get(name)?.map(({ entry }) => entry.cell.row)).size === 1;
  for (const name of names.filter(isRare).slice(-MAX_SUSPECTS)) {
    const [{ entry, trip }] = mentions.get(name) ?? [];
    const meant = names.find(
      (other, at) =>
        Math.abs(other.length - name.length) <= 1 &&
        distance(other, name) === 1 &&
        (!isRare(other) || at < names.indexOf(name)) &&
        !trip.entries.some(({ station }) => station === other),
    );
    if (meant)
      warnings.add(
        placeOf(entry.cell),
        `${quote(name)} is taken as a station of its own; did you mean ${quote(meant)}?`,
      );
  }
}

/** Kilometres may count from each train's or direction's own start. Then only a full set of them is of use. */
export function stationsOf(trips: readonly Trip[]): Station[] {
  const names = [...new Set(trips.flatMap(({ entries }) => entries.map(({ station }) => station)))];
  const groups = [...groupBy(trips, (trip) => trip.block ?? trip).values()];
  const km = [trips, ...groups]
    .map(kilometres)
    .find((found, i) => found && (i === 0 || found.size === names.length));
  return names.map((name) => ({ name, ...(km?.has(name) && { km: km.get(name) }) }));
}

function kilometres(trips: readonly Trip[]): Map<string, number> | undefined {
  const found = new Map<string, number>();
  for (const { station, km } of trips.flatMap(({ entries }) => entries)) {
    const value = Number(KILOMETRE.exec(km ?? '')?.[1].replace(',', '.'));
    if (Number.isNaN(value)) continue;
    if ((found.get(station) ?? value) !== value) return undefined;
    found.set(station, value);
  }
  return found;
}
