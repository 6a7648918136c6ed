import { quote, refuse } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import { didYouMean } from '../../model/suggest.js';

/** A place at which a new train stops, and the field of the change that names it. */
export interface Call {
  readonly place: string;
  readonly field: string;
  /** The sections on which it could stop, each with a grade. The lower the grade, the better. */
  readonly grades: ReadonlyMap<number, number>;
}

const Grade = { stopWithDwell: 0, stop: 1, within: 2, adjoining: 3 } as const;

/** A network does not mark its platforms, so those on which other trains stop are taken first. */
export function callAt({ network, trains }: Scenario, place: string, field: string): Call {
  if (typeof place !== 'string') refuse(field, 'needs the name of a place');
  const places = network.nodes.map((node) => node.place ?? node.id);
  const grades = new Map<number, number>();
  network.sections.forEach(({ from, to }, section) => {
    if (places[from] === place && places[to] === place) grades.set(section, Grade.within);
    else if (places[from] === place || places[to] === place) grades.set(section, Grade.adjoining);
  });
  const stops = trains.flatMap((train) => train.stops);
  for (const { id, sections, dwell } of stops) {
    for (const section of sections) {
      const known = grades.get(section) ?? Grade.adjoining;
      if (id !== place && known === Grade.adjoining) continue;
      grades.set(section, Math.min(known, dwell > 0 ? Grade.stopWithDwell : Grade.stop));
    }
  }
  if (grades.size === 0) {
    const names = new Set([...places, ...stops.map(({ id }) => id)]);
    refuse(field, `the network has no place ${quote(place)}${didYouMean(place, names)}`);
  }
  return { place, field, grades };
}
