import type { Station } from '../../model/railway.js';

const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

/** In kilometres as the crow flies, or else along the line, where both stations say where they are. */
export function distanceBetween(one: Station, other: Station): number | undefined {
  if (one.lat === undefined || one.lon === undefined || other.lat === undefined || other.lon === undefined)
    return one.km === undefined || other.km === undefined ? undefined : Math.abs(one.km - other.km);
  const haversine =
    Math.sin(((other.lat - one.lat) * RADIANS) / 2) ** 2 +
    Math.cos(one.lat * RADIANS) *
      Math.cos(other.lat * RADIANS) *
      Math.sin(((other.lon - one.lon) * RADIANS) / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}
