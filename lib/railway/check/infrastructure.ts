import { quote } from '../../model/findings.js';
import { MAX_LINK_TRACKS, MAX_STATION_TRACKS } from '../../model/limits.js';
import type { Infrastructure, Link, Station } from '../../model/railway.js';
import type { ValueCheck } from './values.js';

/** Further than any line on Earth. */
const MAX_KM = 100_000;
const MAX_POSITION = 1_000_000_000;

export function checkInfrastructure(
  { defaults = {}, stations, links }: Infrastructure,
  check: ValueCheck,
): void {
  check.rules('defaults', defaults);
  check.names('stations', stations, 'station');
  stations.forEach((station, index) => checkStation(station, `stations[${index}]`, check));
  links.forEach((link, index) => checkLink(link, index, check));
}

export function hasValidTracks({ tracks = 1 }: Station | Link, most: number): boolean {
  const count = typeof tracks === 'number' ? tracks : tracks.length;
  return Number.isInteger(count) && count >= 1 && count <= most;
}

function checkStation(station: Station, place: string, check: ValueCheck): void {
  const { tracks, km, lat, lon, x, y } = station;
  check.rules(place, station);
  if (!hasValidTracks(station, MAX_STATION_TRACKS))
    check.errors.add(`${place}.tracks`, `a station has from 1 to ${MAX_STATION_TRACKS} tracks`);
  else if (typeof tracks === 'object') check.names(`${place}.tracks`, tracks, 'track of this station');
  check.range(`${place}.km`, km, -MAX_KM, MAX_KM);
  check.range(`${place}.lat`, lat, -90, 90);
  check.range(`${place}.lon`, lon, -180, 180);
  if ((lat === undefined) !== (lon === undefined))
    check.errors.add(place, 'give both "lat" and "lon", or neither');
  check.range(`${place}.x`, x, -MAX_POSITION, MAX_POSITION);
  check.range(`${place}.y`, y, -MAX_POSITION, MAX_POSITION);
  if ((x === undefined) !== (y === undefined)) check.errors.add(place, 'give both "x" and "y", or neither');
}

function checkLink(link: Link, index: number, check: ValueCheck): void {
  const place = `links[${index}]`;
  const [from, to] = [check.station(`${place}.from`, link.from), check.station(`${place}.to`, link.to)];
  check.rules(place, link);
  check.seconds(place, link, 'time');
  check.range(`${place}.km`, link.km, 0, MAX_KM);
  if (!hasValidTracks(link, MAX_LINK_TRACKS))
    check.errors.add(`${place}.tracks`, `a link has from 1 to ${MAX_LINK_TRACKS} tracks`);
  if (from < 0 || to < 0) return;
  if (from === to) check.errors.add(`${place}.to`, 'a link must lead to another station');
  else if (check.topology.linkBetween(from, to) !== index)
    check.errors.add(
      place,
      `another link joins ${quote(link.from)} and ${quote(link.to)}. A link works both ways; for double track, write "tracks: 2"`,
    );
}
