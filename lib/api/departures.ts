import type { Section } from '../model/scenario.js';
import { traceOf } from './trace.js';
import type { DepartureView, RunView } from './views.js';

interface Call {
  readonly place: string;
  readonly arrival: number;
  departure: number;
  /** The section by which the train leaves. Missing where the run ends. */
  section?: Section;
}

/** A call lasts from a place's first node to its last. Nodes without a place do not end it. */
function callsOf(run: RunView): Call[] {
  const { network, passages, sections } = traceOf(run);
  const calls: Call[] = [];
  const pass = (node: number, time: number, section?: Section): void => {
    const { place } = network.nodes[node];
    if (place === undefined) return;
    const last = calls.at(-1);
    if (last?.place === place) Object.assign(last, { departure: time, section });
    else calls.push({ place, arrival: time, departure: time, section });
  };
  sections.forEach((section, at) => {
    if (!section) return;
    pass(section.from, passages[at].entry, section);
    pass(section.to, passages[at].exit);
  });
  return calls;
}

/** The departures from a place, earliest first. */
export function departuresAt(place: string, runs: readonly RunView[]): DepartureView[] {
  return runs
    .flatMap((run) =>
      callsOf(run).flatMap(({ place: here, arrival, departure, section }, at, calls) =>
        here === place && section
          ? { run, arrival, departure, section, nextPlace: calls[at + 1]?.place }
          : [],
      ),
    )
    .sort((one, other) => one.departure - other.departure);
}
