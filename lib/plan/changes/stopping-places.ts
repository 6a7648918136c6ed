import { CallingPoints } from '../../model/calling-points.js';
import { quote, refuse } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import { Stations } from '../../model/stations.js';
import { didYouMean } from '../../model/suggest.js';

/** A place at which a new train stops, and the field of the change that names it. */
export interface StoppingPlace {
  readonly place: string;
  readonly field: 'from' | 'via' | 'to';
  /** The sections on which it could stop, each with a grade. The lower the grade, the better. */
  readonly grades: ReadonlyMap<number, number>;
  /** The nodes at the place, which serve where none of its tracks does. */
  readonly nodes: readonly number[];
}

export const Grade = { stopWithDwell: 0, stop: 1, within: 2, node: 3 } as const;

/** A network does not mark its platforms, so those on which other trains stop are taken first. */
export function stoppingPlace(
  scenario: Scenario,
  name: string,
  field: StoppingPlace['field'],
): StoppingPlace {
  if (typeof name !== 'string') refuse(field, 'needs the name of a place');
  const { network, trains } = scenario;
  const stations = new Stations(scenario);
  const names = network.nodes.map((node) => node.place ?? node.id);
  const stops = trains.flatMap((train) => train.stops);
  const at = (place: string): StoppingPlace | undefined => {
    const nodes = new Set([...names.keys()].filter((node) => names[node] === place));
    const grades = new Map<number, number>();
    network.sections.forEach(({ to }, section) => {
      if (stations.stationOf(section, undefined) === place) grades.set(section, Grade.within);
      // On the way, a train stands at the end of the section by which it comes.
      else if (field === 'via' && nodes.has(to)) grades.set(section, Grade.node);
    });
    for (const stop of stops) {
      for (const section of stop.sections) {
        const station = stations.stationOf(section, stop);
        if (station === undefined || (station !== place && stop.id !== place)) continue;
        const grade = stop.dwell > 0 ? Grade.stopWithDwell : Grade.stop;
        grades.set(section, Math.min(grades.get(section) ?? grade, grade));
      }
    }
    return grades.size + nodes.size > 0 ? { place, field, grades, nodes: [...nodes] } : undefined;
  };
  const found = at(name) ?? at(placeOfStop(scenario, name) ?? name);
  if (found) return found;
  const known = new Set([...names, ...stops.map(({ id }) => id)]);
  return refuse(field, `the network has no place ${quote(name)}${didYouMean(name, known)}`);
}

/** Where a stop lies that some train has on a section between two places. */
function placeOfStop(scenario: Scenario, id: string): string | undefined {
  for (const train of scenario.trains) {
    const stop = train.stops.find((own) => own.id === id);
    if (!stop) continue;
    const calls = new CallingPoints(scenario).along(train, stop.sections.slice(0, 1));
    return calls.find((call) => call.stop === stop)?.place;
  }
  return undefined;
}
