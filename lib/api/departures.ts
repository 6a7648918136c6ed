import type { Call, CallSteps } from '../model/calls.js';
import type { Network, Section } from '../model/scenario.js';
import type { CallsByTrain } from './calls.js';
import { findByTrain } from './find-by.js';
import { placesOf } from './places.js';
import { traceOf } from './trace.js';
import type { DepartureView, RunView } from './views.js';

/** Whether a node has the place, or a train calls there: calls also go by the ids of stops and nodes. */
export function isPlace(name: string, network: Network, byTrain: CallsByTrain): boolean {
  return (
    placesOf(network).byName.has(name) ||
    [...byTrain.values()].some((calls) => calls.some(({ place }) => place === name))
  );
}

/** The calls at a place after which the train goes on to another, earliest first. */
export function departuresAt(
  place: string,
  runs: readonly RunView[],
  byTrain: CallsByTrain,
): DepartureView[] {
  const departures: DepartureView[] = [];
  for (const [train, calls] of byTrain) {
    calls.forEach((call, at) => {
      if (call.place !== place) return;
      const run = findByTrain(runs, train);
      const nextPlace = calls.slice(at).find((later) => later.place !== place)?.place;
      if (!run || nextPlace === undefined) return;
      const destination = calls[calls.length - 1].place;
      departures.push({ ...call, run, section: sectionOut(run, call), nextPlace, destination });
    });
  }
  return departures.sort((one, other) => one.departure - other.departure);
}

/** The section by which the train leaves the place, beyond its points. */
function sectionOut(run: RunView, { place, arrivalStep, departureStep }: Call & CallSteps): Section {
  const { network, sections } = traceOf(run);
  const route = sections.filter((section) => section !== undefined);
  const isHere = (node: number): boolean => (network.nodes[node].place ?? network.nodes[node].id) === place;
  const leaving = route.slice(arrivalStep).find(({ from, to }) => isHere(from) && !isHere(to));
  return leaving ?? route[Math.min(departureStep, route.length - 1)];
}
