import { MAX_SECONDS } from '../../model/limits.js';
import type { Scenario } from '../../model/scenario.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import type { Path } from '../timetable/path.js';
import { Shortener, type Stretch } from './shortener.js';

/**
 * Lets trains take their supplements on the way, as far as that is free and moves no timed departure. They would
 * otherwise run flat out, and wait at the next stop. One that is late there does run flat out.
 */
export function spendSupplements({ trains }: Scenario, graph: OrderGraph, paths: readonly Path[]): void {
  const { section, from, to, duration } = graph.problem.graph;
  const { time, due } = graph;
  const stretches: Stretch[] = [];
  for (const { train, edges } of paths) {
    const timings = trains[train].sectionTimings.filter((timing) => timing.supplement);
    if (timings.length === 0) continue;
    const supplements = new Map(timings.map((timing) => [timing.section, timing.supplement]));
    const own: Stretch[] = [];
    let isLate = false;
    for (const edge of edges.toReversed()) {
      if (due[to[edge]] < MAX_SECONDS) isLate = time[to[edge]] > due[to[edge]];
      const supplement = supplements.get(section[edge]);
      if (!supplement || isLate) continue;
      own.push({
        from: from[edge],
        to: to[edge],
        seconds: duration[edge] + supplement,
        length: edges.length,
      });
    }
    stretches.push(...own.reverse());
  }
  if (stretches.length === 0) return;

  const departs = new Uint8Array(time.length);
  for (const { train, edges } of paths) {
    const timed = new Set(trains[train].stops.flatMap((stop) => (stop.exit ? stop.sections : [])));
    for (const edge of edges) if (timed.has(section[edge])) departs[to[edge]] = 1;
  }
  const shortener = new Shortener(graph);
  for (const stretch of stretches) {
    const spare = stretch.seconds - (time[stretch.to] - time[stretch.from]);
    if (spare > 0) shortener.putOff(stretch.to, spare, stretch.length, (event) => !departs[event]);
  }
}
