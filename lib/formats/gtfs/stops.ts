import { counted } from '../../model/limits.js';
import type { FeedStop } from '../../model/feed.js';
import { quote } from '../../model/findings.js';
import { groupBy } from '../../model/group-by.js';
import type { Station } from '../../model/railway.js';
import { didYouMean } from '../../model/suggest.js';
import { UniqueIds } from '../../model/unique-ids.js';
import { distanceBetween } from '../../railway/derive/distance.js';
import { plainForm } from '../id-index.js';
import type { Tables } from './tables.js';
import type { StopTime } from './trips.js';
import { filled, listed } from './wording.js';

/** Stops of one name that are this near are sides of one station, though the feed does not say so. */
const SAME_PLACE_KM = 0.25;
/** More places than this never share a name, and comparing them all would take quadratic time. */
const MAX_NAMESAKES = 100;
const MAX_LOST_SHARE = 0.01;

interface StopRow extends Station {
  readonly id: string;
  readonly parent: string;
  readonly platform: string;
}

export interface Places {
  readonly stations: readonly Station[];
  /** By id: the stops at which trains call, and their parent stations. */
  readonly stops: ReadonlyMap<string, FeedStop>;
}

/** Groups the stops that the calls name into stations, each with a name of its own. */
export function readPlaces(tables: Tables, trips: Iterable<readonly StopTime[]>): Places {
  const rows = readStops(tables);
  const used = stopsCalledAt(rows, trips, tables);
  const rootOf = (row: StopRow): StopRow => {
    const parent = rows.get(row.parent) ?? row;
    return rows.get(parent.parent) ?? parent;
  };
  const children = groupBy([...used], rootOf);
  const [stations, stops, names] = [[] as Station[], new Map<string, FeedStop>(), new UniqueIds()];
  for (const [name, namesakes] of groupBy([...children.keys()], (root) => root.name)) {
    const places = samePlaces(namesakes, (root) => used.has(root));
    for (const roots of places) {
      const members = roots.flatMap((root) => [root, ...(children.get(root) ?? [])]);
      const { lat, lon } = members.find((row) => row.lat !== undefined) ?? {};
      const station = {
        name: names.take(places.length > 1 ? `${name} (${roots[0].id})` : name),
        ...filled({ lat, lon }),
      };
      stations.push(station);
      for (const row of members) stops.set(row.id, feedStop(row, rootOf(row), station));
    }
  }
  return { stations, stops };
}

/** A large feed is of use despite a few calls at stops that it lacks. */
function stopsCalledAt(
  rows: ReadonlyMap<string, StopRow>,
  trips: Iterable<readonly StopTime[]>,
  { errors, warnings }: Tables,
): Set<StopRow> {
  const used = new Set<StopRow>();
  const lost: StopTime[] = [];
  let count = 0;
  for (const calls of trips) {
    count += calls.length;
    for (const call of calls) {
      const row = rows.get(call.stop);
      if (row) used.add(row);
      else lost.push(call);
    }
  }
  if (lost.length > count * MAX_LOST_SHARE) {
    lost.forEach(({ stop, line }, at) => {
      const hint = at === 0 ? didYouMean(stop, rows.keys()) : '';
      errors.add(`stop_times.txt, line ${line}`, `stops.txt has no stop_id ${quote(stop)}${hint}`);
    });
    errors.throwIfAny();
  }
  const named = listed(lost.map(({ stop, line }) => `${quote(stop)} (line ${line})`));
  if (named)
    warnings.add(
      'stop_times.txt',
      `left out ${counted(lost.length, 'call')} at a stop_id that stops.txt lacks: ${named}`,
    );
  return used;
}

function readStops(tables: Tables): Map<string, StopRow> {
  const rows = new Map<string, StopRow>();
  const unplaced: string[] = [];
  const optional = ['stop_name', 'stop_lat', 'stop_lon', 'parent_station', 'platform_code'] as const;
  tables.read('stops.txt', ['stop_id'], optional, (row, at) => {
    const id = row.text(at.stop_id);
    const [lat, lon] = [at.stop_lat, at.stop_lon].map((column) => Number(row.text(column) || NaN));
    // Feeds write 0, 0 for a place that they do not know.
    const isPlaced = Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat !== 0 || lon !== 0);
    if (!id) return false;
    if (!isPlaced && lat !== 0 && row.text(at.stop_lat)) unplaced.push(`${quote(id)} (line ${row.line})`);
    rows.set(id, {
      id,
      name: plainForm(row.text(at.stop_name)) || id,
      lat: isPlaced ? lat : undefined,
      lon: isPlaced ? lon : undefined,
      parent: row.text(at.parent_station),
      platform: row.text(at.platform_code),
    });
    return true;
  });
  if (unplaced.length > 0)
    tables.warnings.add(
      'stops.txt',
      `ignored coordinates that are no degrees, such as -2.9, of ${listed(unplaced)}`,
    );
  return rows;
}

/** Two parent stations stay apart however near they are, since the feed says that they are two. */
function samePlaces(namesakes: readonly StopRow[], isPlainStop: (row: StopRow) => boolean): StopRow[][] {
  const places: StopRow[][] = [];
  for (const row of namesakes) {
    const place = places
      .slice(-MAX_NAMESAKES)
      .find(
        (others) =>
          (isPlainStop(row) || others.every(isPlainStop)) &&
          (distanceBetween(others[0], row) ?? 0) <= SAME_PLACE_KM,
      );
    if (place) place.push(row);
    else places.push([row]);
  }
  return places;
}

function feedStop(row: StopRow, root: StopRow, station: Station): FeedStop {
  const isElsewhere = row.lat !== station.lat || row.lon !== station.lon;
  return {
    id: row.id,
    station: station.name,
    ...filled({
      name: row.name === station.name ? '' : row.name,
      lat: isElsewhere ? row.lat : undefined,
      lon: isElsewhere ? row.lon : undefined,
      parent: row === root ? '' : root.id,
      platform: row.platform,
    }),
  };
}
