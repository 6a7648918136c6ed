import type { Link, Station } from '../model/railway.js';

interface Distances {
  readonly stations: readonly Pick<Station, 'name' | 'km'>[];
  readonly links: readonly Pick<Link, 'from' | 'to' | 'km'>[];
}

/**
 * The distance from each place to the next, if a railway knows them all: by its links' lengths, or else by its stations'
 * kilometres, which must then all rise or all fall.
 */
export function kilometresAlong(
  { stations, links }: Distances,
  places: readonly string[],
): number[] | undefined {
  const lengths = new Map(
    links.flatMap(({ from, to, km }) =>
      [
        [from, to],
        [to, from],
      ].map((ends) => [JSON.stringify(ends), km]),
    ),
  );
  const marks = new Map(stations.map(({ name, km }) => [name, km]));
  const steps = places.slice(1).map((place, at) => {
    const length = lengths.get(JSON.stringify([places[at], place]));
    return { length, rise: (marks.get(place) ?? NaN) - (marks.get(places[at]) ?? NaN) };
  });
  const directions = new Set(steps.flatMap(({ length, rise }) => (length ? [] : Math.sign(rise))));
  const gaps = steps.map(({ length, rise }) => length || Math.abs(rise));
  return directions.size < 2 && gaps.every((gap) => gap > 0) ? gaps : undefined;
}
