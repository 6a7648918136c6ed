import type { Path } from './path.js';

/** Paths in two arrays that are cheap to post to another thread. */
export interface PackedPaths {
  /** For each path: its train, the number of its edges, the edges, the times, the ranks. */
  readonly numbers: Int32Array;
  readonly costs: Float64Array;
}

export function packPaths(paths: readonly Path[]): PackedPaths {
  const numbers = new Int32Array(paths.reduce((size, path) => size + 1 + 3 * path.times.length, 0));
  let at = 0;
  for (const { train, edges, times, ranks } of paths) {
    numbers[at++] = train;
    numbers[at] = edges.length;
    numbers.set(edges, at + 1);
    numbers.set(times, (at += times.length));
    numbers.set(ranks, (at += times.length));
    at += times.length;
  }
  return { numbers, costs: Float64Array.from(paths, (path) => path.cost) };
}

export function unpackPaths({ numbers, costs }: PackedPaths): Path[] {
  let at = 0;
  const take = (count: number): Int32Array => numbers.slice(at, (at += count));
  return Array.from(costs, (cost) => {
    const train = numbers[at++];
    const count = numbers[at++];
    return { train, edges: take(count), times: take(count + 1), ranks: take(count + 1), cost };
  });
}
