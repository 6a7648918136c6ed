import { hasHeadway } from './following.js';
import { appendTo, listAt } from './lists.js';
import type { Problem } from './problem.js';

/** Edges of one train between the same nodes, which differ in one resource each. They go by that resource. */
interface Twins {
  readonly edges: readonly number[];
  /** The use of each edge's own resource. */
  readonly uses: readonly number[];
  /** Names the set of those resources. */
  readonly pool: string;
}

/**
 * A relaxation in which tracks that every train may take alike are one resource with a capacity, so that a proof
 * need not be repeated for each way of handing them out. Of each train's edges on them one is left, with the best
 * figures of any. It has no baseline. Where the tracks are alike in their figures too, no optimum changes.
 */
export function withPooledTracks(problem: Problem): Problem {
  const { graph, bounds, costs, areas, connections } = problem;
  const twins = soundTwins(problem, findTwins(problem));
  const pooled: Problem = {
    ...problem,
    baseline: problem.baseline.map(() => undefined),
    costs: { ...costs, scale: { ...costs.scale, changeCost: 0 } },
  };
  if (twins.length === 0) return pooled;

  const [duration, penalty, useRelease] = [
    graph.duration.slice(),
    costs.penalty.slice(),
    areas.useRelease.slice(),
  ];
  const [earliest, latest, usable] = [bounds.earliest.slice(), bounds.latest.slice(), bounds.usable.slice()];
  const capacity = problem.capacity.slice();
  const isTwin = new Uint8Array(graph.from.length);
  for (const { edges, uses } of twins) {
    const [kept] = edges;
    const open = edges.filter((edge) => bounds.usable[edge]);
    const over = (valueOf: (edge: number) => number): number[] => open.map(valueOf);
    capacity[resourceOf(problem, uses[0])] = edges.length;
    for (const edge of edges) [usable[edge], isTwin[edge]] = [0, 1];
    if (open.length === 0) continue;
    usable[kept] = 1;
    duration[kept] = Math.min(...over((edge) => graph.duration[edge]));
    penalty[kept] = Math.min(...over((edge) => costs.penalty[edge]));
    for (const side of [0, 1]) {
      earliest[2 * kept + side] = Math.min(...over((edge) => bounds.earliest[2 * edge + side]));
      latest[2 * kept + side] = Math.max(...over((edge) => bounds.latest[2 * edge + side]));
    }
    for (const use of usesOf(problem, kept)) {
      const alike =
        use === uses[0]
          ? uses
          : edges.flatMap((edge) =>
              usesOf(problem, edge).filter(
                (other) => resourceOf(problem, other) === resourceOf(problem, use),
              ),
            );
      useRelease[use] = Math.min(...alike.map((other) => areas.useRelease[other]));
    }
  }
  return {
    ...pooled,
    graph: { ...graph, duration },
    bounds: { earliest, latest, usable },
    costs: { ...pooled.costs, penalty },
    areas: { ...areas, useRelease },
    connections: {
      ...connections,
      apart: connections.apart.filter((pair) => !isTwin[pair[0]] && !isTwin[pair[1]]),
    },
    capacity,
  };
}

function findTwins(problem: Problem): Twins[] {
  const { firstOut, to } = problem.graph;
  const found: Twins[] = [];
  for (let node = 0; node + 1 < firstOut.length; node++) {
    if (firstOut[node + 1] - firstOut[node] < 2) continue;
    const byTarget = new Map<number, number[]>();
    for (let edge = firstOut[node]; edge < firstOut[node + 1]; edge++) appendTo(byTarget, to[edge], edge);
    for (const edges of byTarget.values()) {
      // A track on which trains follow each other holds any number of them.
      if (edges.some((edge) => hasHeadway(problem.areas, edge))) continue;
      const resources = edges.map((edge) => usesOf(problem, edge).map((use) => resourceOf(problem, use)));
      const own = edges.map((edge) =>
        usesOf(problem, edge).filter(
          (use) => !resources.every((all) => all.includes(resourceOf(problem, use))),
        ),
      );
      if (own.some((uses) => uses.length !== 1)) continue;
      const uses = own.flat().sort((one, other) => resourceOf(problem, one) - resourceOf(problem, other));
      const pool = uses.map((use) => resourceOf(problem, use));
      if (new Set(pool).size === pool.length)
        found.push({ edges: uses.map((use) => problem.areas.useEdge[use]), uses, pool: pool.join() });
    }
  }
  return found;
}

/** Leaves out the pools whose tracks something tells apart: a train, a closure, a due time or a connection. */
function soundTwins(problem: Problem, found: readonly Twins[]): Twins[] {
  const { areas, costs, connections, closures, exemptions } = problem;
  if (found.length === 0) return [];
  const poolOfUse = new Map(found.flatMap(({ uses, pool }) => uses.map((use) => [use, pool] as const)));
  const poolsOf = new Map<number, Set<string | undefined>>();
  for (const use of poolOfUse.keys()) poolsOf.set(resourceOf(problem, use), new Set());
  areas.useArea.forEach((area, use) => poolsOf.get(areas.resource[area])?.add(poolOfUse.get(use)));
  for (const { resource } of closures) poolsOf.get(resource)?.add(undefined);

  const linksAt = new Map<number, string[]>();
  connections.links.forEach((link, index) => {
    for (const end of ['from', 'to'] as const)
      for (const anchor of link[end]) appendTo(linksAt, anchor, end + index);
  });
  const demandsOn = (edge: number): string =>
    [2 * edge, 2 * edge + 1]
      .map((anchor) => `${listAt(costs.termsAt, anchor)} ${linksAt.get(anchor)}`)
      .join(';');
  const isSound = ({ edges, uses }: Twins): boolean =>
    uses.every(
      (use) =>
        poolsOf.get(resourceOf(problem, use))?.size === 1 &&
        listAt(areas.uses, areas.useArea[use]).length === 1,
    ) && edges.every((edge) => demandsOn(edge) === demandsOn(edges[0]));
  const unsound = new Set(found.filter((twins) => !isSound(twins)).map(({ pool }) => pool));

  // An exemption on any of the tracks must hold on the one that is kept.
  const ties = exemptions.ties.flat();
  const known = new Set(ties.map((tie) => `${tie.edges} ${tie.areas}`));
  for (let count = -1; count < unsound.size;) {
    count = unsound.size;
    const twinsOf = new Map(
      found.flatMap((twins) =>
        unsound.has(twins.pool) ? [] : twins.edges.map((edge) => [edge, twins] as const),
      ),
    );
    const twinsOfArea = (area: number): Twins[] =>
      Array.from(listAt(areas.uses, area), (use) => twinsOf.get(areas.useEdge[use]) ?? []).flat();
    const keptArea = (area: number): number => {
      const twins = twinsOfArea(area).find(({ uses }) => uses.some((use) => areas.useArea[use] === area));
      return twins ? areas.useArea[twins.uses[0]] : area;
    };
    for (const tie of ties) {
      const kept = tie.areas.map(keptArea);
      const staysOnRoute = (area: number): boolean =>
        twinsOfArea(area).every(({ edges }) =>
          usesOf(problem, edges[0]).some((use) => areas.useArea[use] === area),
        );
      if (
        known.has(`${tie.edges.map((edge) => twinsOf.get(edge)?.edges[0] ?? edge)} ${kept}`) &&
        kept.every(staysOnRoute)
      )
        continue;
      for (const twins of [
        ...tie.edges.flatMap((edge) => twinsOf.get(edge) ?? []),
        ...tie.areas.flatMap(twinsOfArea),
      ])
        unsound.add(twins.pool);
    }
  }
  return found.filter(({ pool }) => !unsound.has(pool));
}

function usesOf({ areas: { firstUse } }: Problem, edge: number): number[] {
  return Array.from({ length: firstUse[edge + 1] - firstUse[edge] }, (_, i) => firstUse[edge] + i);
}

function resourceOf({ areas }: Problem, use: number): number {
  return areas.resource[areas.useArea[use]];
}
