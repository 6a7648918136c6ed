import { Errors, quote, refuse, type Findings } from '../model/findings.js';
import { grouped, MAX_SECONDS, MAX_SECTIONS_PER_TRAIN, MAX_TRAIN_SECTIONS } from '../model/limits.js';
import type { Traffic } from '../model/railway.js';
import { directionsOf, placeOf, type Direction } from './directions.js';
import { timeVisits, type Visit } from './planned-times.js';
import { linkTracksFor, type Topology } from './topology.js';
import { wayOf, type WayPoint } from './way.js';

/** A direction with its way and its planned times. Each train has these times plus its offset. */
export interface PlannedService extends Direction {
  readonly visits: readonly Visit[];
}

/** The railway must have passed `checkRailway`. Throws `InputError` for what only the ways and times show. */
export function planServices(topology: Topology, traffic: Traffic): PlannedService[] {
  const errors = new Errors();
  const directions = directionsOf(traffic);
  checkTrainIds(directions, errors);
  const planned: PlannedService[] = [];
  let size = 0;
  for (const direction of directions) {
    const place = placeOf(direction);
    // A return has the way of its outward direction, whose faults are told already.
    if (direction.isReturn && planned.at(-1)?.position !== direction.position) continue;
    const way = wayOf(topology, direction.service, place, errors);
    if (!way) continue;
    const choices = trackChoicesOn(topology, way);
    size += choices * Math.max(1, direction.trains.length);
    if (choices > MAX_SECTIONS_PER_TRAIN) refuse(place, tooMany('its way has', MAX_SECTIONS_PER_TRAIN));
    if (size > MAX_TRAIN_SECTIONS)
      refuse(place, tooMany('with it, the ways of all trains have', MAX_TRAIN_SECTIONS));

    const visits = timeVisits(topology, direction, way);
    const { departBy = direction.depart } = direction.service;
    const lastOffset = (direction.trains.at(-1)?.offset ?? 0) + departBy - direction.depart;
    if (visits[visits.length - 1].arrival + lastOffset > MAX_SECONDS)
      errors.add(place, `it would arrive after the greatest time, ${grouped(MAX_SECONDS)} s`);
    planned.push({ ...direction, visits });
  }
  errors.throwIfAny();
  return planned;
}

function checkTrainIds(directions: readonly Direction[], errors: Findings): void {
  const ids = new Set<string>();
  for (const direction of directions) {
    const twice = direction.trains.find(({ id }) => ids.has(id));
    if (twice)
      errors.add(
        placeOf(direction),
        `another train is already called ${quote(twice.id)}: rename one service`,
      );
    for (const { id } of direction.trains) ids.add(id);
  }
}

function trackChoicesOn({ stations, links }: Topology, way: readonly WayPoint[]): number {
  let count = 0;
  for (const { station, link } of way) {
    const { tracks = 1 } = stations[station];
    count += typeof tracks === 'number' ? tracks : tracks.length;
    if (link >= 0) count += linkTracksFor(links[link], true).length;
  }
  return count;
}

function tooMany(subject: string, limit: number): string {
  return `${subject} more than ${grouped(limit)} tracks of stations and links, which is the limit`;
}
