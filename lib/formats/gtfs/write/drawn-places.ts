import type { Findings } from '../../../model/findings.js';
import type { Railway } from '../../../model/railway.js';

/** Stations of a usual drawing then lie some kilometres apart. */
const DEGREES_PER_UNIT = 1e-4;
/** Readers take 0, 0 for a place that is not known, so the drawing stays well within a degree of this. */
const CENTRE = 1;

/** A railway that has only the positions of a drawing gets coordinates from those, in the open sea. */
export function withDrawnPlaces(railway: Railway, warnings: Findings): Railway {
  const { stations } = railway;
  if (stations.some(({ lat }) => lat !== undefined) || stations.every(({ x }) => x === undefined))
    return railway;
  const extent = stations.reduce((most, { x = 0, y = 0 }) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  const degrees = (units: number): number =>
    Number((CENTRE + units * Math.min(DEGREES_PER_UNIT, CENTRE / 2 / extent)).toFixed(6));
  warnings.add(
    'stops.txt',
    'has the positions of the drawing, which are no real places: give the stations "lat" and "lon" before you publish it',
  );
  return {
    ...railway,
    stations: stations.map((station) => {
      const { x, y } = station;
      return x === undefined || y === undefined ? station : { ...station, lat: degrees(-y), lon: degrees(x) };
    }),
  };
}
