/** By node: its neighbours, each with the weight that joins them. It is symmetric. */
export type Graph = readonly ReadonlyMap<number, number>[];

/** Trains in clusters, and what joins the clusters. */
export interface Clusters {
  readonly members: readonly (readonly number[])[];
  readonly graph: Graph;
  /** By cluster: the weight of all its trains' encounters, among themselves or not. */
  readonly volume: readonly number[];
}

export function weightOf(neighbours: Graph[number]): number {
  return [...neighbours.values()].reduce((sum, weight) => sum + weight, 0);
}

export function singletons(graph: Graph): Clusters {
  return { members: graph.map((_, train) => [train]), graph, volume: graph.map(weightOf) };
}

/** Merges the clusters that have the same label. */
export function contract(clusters: Clusters, labels: readonly number[]): Clusters {
  const positions = new Map([...new Set(labels)].map((label, position) => [label, position]));
  const merged = labels.map((label) => positions.get(label) as number);
  const members = Array.from(positions, (): number[] => []);
  const graph = members.map(() => new Map<number, number>());
  const volume = members.map(() => 0);
  merged.forEach((into, cluster) => {
    for (const train of clusters.members[cluster]) members[into].push(train);
    volume[into] += clusters.volume[cluster];
    for (const [neighbour, weight] of clusters.graph[cluster]) {
      const other = merged[neighbour];
      if (other !== into) graph[into].set(other, (graph[into].get(other) ?? 0) + weight);
    }
  });
  return { members, graph, volume };
}
