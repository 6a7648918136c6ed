import { MAX_SECONDS } from '../../model/limits.js';
import type { Closure } from '../../model/scenario.js';
import { reachOf } from '../../preprocess/following.js';
import type { Problem } from '../../preprocess/problem.js';

/**
 * By resource: for how many parties before it an occupation must wait, so that all earlier ones follow from those.
 * That is one, unless following and other traffic mix. A headway may then outlast an opposing train, and a release
 * time the next train in its direction.
 */
export function depthsOf({ graph, areas, resourceUsed }: Problem, closures: readonly Closure[]): Int32Array {
  const filled = (value: number): Int32Array => new Int32Array(resourceUsed.length).fill(value);
  const depths = filled(1);
  if (areas.direction.every((direction) => direction === 0)) return depths;

  // One bit for each of down, ordinary and up.
  const kinds = filled(0);
  const [reach, headway, release, duration] = [0, MAX_SECONDS, MAX_SECONDS, MAX_SECONDS].map(filled);
  for (let use = 0; use < areas.useArea.length; use++) {
    const area = areas.useArea[use];
    const resource = areas.resource[area];
    kinds[resource] |= 1 << (areas.direction[area] + 1);
    reach[resource] = Math.max(reach[resource], reachOf(areas, use));
    headway[resource] = Math.min(headway[resource], areas.headway[area] || MAX_SECONDS);
    release[resource] = Math.min(release[resource], areas.useRelease[use]);
    duration[resource] = Math.min(duration[resource], graph.duration[areas.useEdge[use]]);
  }
  for (const { resource, from, to } of closures) {
    kinds[resource] |= 2;
    release[resource] = 0;
    duration[resource] = Math.min(duration[resource], to - from);
  }
  return depths.map((_, resource) => {
    const isMixed = (kinds[resource] & (kinds[resource] - 1)) !== 0;
    // Each party enters, and leaves, at least so much later than the one before.
    const step = Math.min(headway[resource], release[resource] + duration[resource]);
    return isMixed ? Math.min(Math.ceil(reach[resource] / step), graph.from.length + closures.length) : 1;
  });
}
