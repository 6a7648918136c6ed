import { quote } from '../../model/findings.js';
import type { RailwayClosure } from '../../model/railway.js';
import { closableTracks, siteOf } from '../closures.js';
import type { ValueCheck } from './values.js';

/** Its track is checked only while nothing else is faulty, since the count of tracks may be. */
export function checkClosure(closure: RailwayClosure, place: string, check: ValueCheck): void {
  const { station, link, track, from, to } = closure;
  const { errors, topology } = check;
  check.seconds(place, closure, 'from', 'to');
  if (from >= to) errors.add(`${place}.to`, 'a closure must end after it begins');
  if ((station === undefined) === (link === undefined))
    return errors.add(place, 'name either a "link" or a "station"');
  if (station !== undefined) check.station(`${place}.station`, station);
  const ends = link?.map((name, end) => check.station(`${place}.link[${end}]`, name));
  if (link && !ends?.includes(-1) && siteOf(topology, closure).link < 0)
    errors.add(`${place}.link`, `no link joins ${quote(link[0])} and ${quote(link[1])}`);
  if (track !== undefined && errors.count === 0)
    check.track(
      `${place}.track`,
      track,
      station === undefined ? 'the link' : quote(station),
      closableTracks(topology, closure),
    );
}
