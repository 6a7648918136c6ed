import type { Scenario } from '../../model/scenario.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import type { Path } from '../timetable/path.js';
import { Shortener, type Stretch } from './shortener.js';

/**
 * Lets trains take their supplements on the way, as far as that is free and moves no timed departure. They would
 * otherwise run flat out, and wait at the next stop.
 */
export function spendSupplements({ trains }: Scenario, graph: OrderGraph, paths: readonly Path[]): void {
  const { section, from, to, duration } = graph.problem.graph;
  const stretches: Stretch[] = [];
  for (const { train, edges } of paths) {
    const timings = graph.keeps[train]
      ? []
      : trains[train].sectionTimings.filter((timing) => timing.supplement);
    if (timings.length === 0) continue;
    const supplements = new Map(timings.map((timing) => [timing.section, timing.supplement]));
    for (const edge of edges) {
      const supplement = supplements.get(section[edge]);
      if (supplement)
        stretches.push({
          from: from[edge],
          to: to[edge],
          seconds: duration[edge] + supplement,
          length: edges.length,
        });
    }
  }
  if (stretches.length === 0) return;

  const departs = new Uint8Array(graph.time.length);
  for (const { train, edges } of paths) {
    const timed = new Set(trains[train].stops.flatMap((stop) => (stop.exit ? stop.sections : [])));
    for (const edge of edges) if (timed.has(section[edge])) departs[to[edge]] = 1;
  }
  const shortener = new Shortener(graph);
  for (const stretch of stretches) {
    const spare = stretch.seconds - (graph.time[stretch.to] - graph.time[stretch.from]);
    if (spare > 0) shortener.putOff(stretch.to, spare, stretch.length, (event) => !departs[event]);
  }
}
