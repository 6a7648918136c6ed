import { MAX_SECONDS } from '../model/limits.js';
import { reachOf } from './following.js';
import { appendTo, listAt } from './lists.js';
import type { Problem } from './problem.js';

/** The span in which a train might block a resource, release time or headway included. */
export interface Window {
  readonly train: number;
  readonly resource: number;
  readonly from: number;
  readonly to: number;
}

/** By area. The window of an area with no usable edge ends before it begins. */
export function areaWindows({ areas, bounds }: Problem): Window[] {
  return Array.from(areas.resource, (resource, area) => {
    let from = MAX_SECONDS;
    let to = -1;
    for (const use of listAt(areas.uses, area)) {
      const edge = areas.useEdge[use];
      if (!bounds.usable[edge]) continue;
      from = Math.min(from, bounds.earliest[2 * edge]);
      to = Math.max(to, bounds.latest[2 * edge + 1] + reachOf(areas, use));
    }
    return { train: areas.trainOf[area], resource, from, to };
  });
}

/** One window for each use by a usable edge. */
export function edgeWindows({ graph, areas, bounds }: Problem): Window[] {
  return Array.from(areas.useEdge, (edge, use) => ({
    train: graph.trainOf[edge],
    resource: areas.resource[areas.useArea[use]],
    from: bounds.earliest[2 * edge],
    to: bounds.usable[edge] ? bounds.latest[2 * edge + 1] + reachOf(areas, use) : -1,
  }));
}

/** The pairs of windows of different trains that overlap on one resource. */
export function countConflicts(windows: readonly Window[]): number {
  const byResource = new Map<number, Window[]>();
  const byResourceAndTrain = new Map<string, Window[]>();
  for (const window of windows) {
    if (window.from >= window.to) continue;
    appendTo(byResource, window.resource, window);
    appendTo(byResourceAndTrain, `${window.resource} ${window.train}`, window);
  }
  let count = 0;
  for (const group of byResource.values()) count += countOverlaps(group);
  for (const group of byResourceAndTrain.values()) count -= countOverlaps(group);
  return count;
}

function countOverlaps(windows: readonly Window[]): number {
  if (windows.length < 2) return 0;
  const starts = Int32Array.from(windows, (window) => window.from).sort();
  const ends = Int32Array.from(windows, (window) => window.to).sort();
  let count = 0;
  let ended = 0;
  starts.forEach((start, begun) => {
    while (ends[ended] <= start) ended++;
    count += begun - ended;
  });
  return count;
}
