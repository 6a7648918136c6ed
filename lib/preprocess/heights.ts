import type { Problem } from './problem.js';

/** By node: the most usable edges on any path to it, or -1 if no usable edge touches it. */
export function computeHeights({ graph, bounds }: Problem): Int32Array {
  const height = new Int32Array(graph.firstOut.length - 1).fill(-1);
  for (let edge = 0; edge < graph.from.length; edge++) {
    if (!bounds.usable[edge]) continue;
    const below = (height[graph.from[edge]] = Math.max(height[graph.from[edge]], 0));
    height[graph.to[edge]] = Math.max(height[graph.to[edge]], below + 1);
  }
  return height;
}
