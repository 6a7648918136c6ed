import type { Scenario } from '../model/scenario.js';
import { areaAt } from './areas.js';
import type { CollisionFreeStretches } from './collision-free.js';
import { commonResources, type PlacedConnection } from './connections.js';
import { DisjointSets } from './disjoint-sets.js';
import { appendTo, listAt } from './lists.js';
import type { Areas, Exemptions, RouteGraph, Tie } from './problem.js';

/** Two edges of a connection that would share a resource. */
export interface SharedTrack {
  readonly edges: readonly [number, number];
  readonly resource: number;
}

export function findSharedTracks(
  scenario: Scenario,
  graph: RouteGraph,
  placed: readonly PlacedConnection[],
): SharedTrack[] {
  return placed
    .filter(({ connection }) => connection.sharesTrack)
    .flatMap(edgePairs)
    .flatMap((edges) => commonResources(scenario, graph, ...edges).map((resource) => ({ edges, resource })));
}

export function computeExemptions(
  graph: RouteGraph,
  areas: Areas,
  sharedTracks: readonly SharedTrack[],
  placed: readonly PlacedConnection[],
  stretches: CollisionFreeStretches,
): Exemptions {
  const ties: Tie[] = [];
  for (const { edges, resource } of sharedTracks) {
    const pair = [areaAt(areas, edges[0], resource), areaAt(areas, edges[1], resource)] as const;
    if (pair[0] >= 0) ties.push({ edges, areas: pair, chains: true });
  }
  addHoldTies(graph, areas, ties);
  for (const connection of placed) addPointTies(areas, connection, stretches, ties);

  const sets = new DisjointSets();
  for (const tie of ties) sets.join(...tie.areas);
  const byRoot = new Map<number, Tie[]>();
  for (const tie of ties) appendTo(byRoot, sets.find(tie.areas[0]), tie);
  const groups = [...byRoot.values()];
  const groupOf = new Int32Array(areas.resource.length).fill(-1);
  const members = groups.map((group) => [...new Set(group.flatMap((tie) => tie.areas))]);
  members.forEach((group, index) => {
    for (const area of group) groupOf[area] = index;
  });
  return { groupOf, ties: groups, members };
}

/** One hold can run through several areas of a train, and the exemption goes with it. */
function addHoldTies(graph: RouteGraph, areas: Areas, ties: Tie[]): void {
  const tied = new Set(ties.flatMap((tie) => tie.areas));
  for (const area of tied) {
    for (const use of listAt(areas.uses, area)) {
      const edge = areas.useEdge[use];
      const neighbours = [...listAt(graph.edgesIn, graph.from[edge])];
      for (let next = graph.firstOut[graph.to[edge]]; next < graph.firstOut[graph.to[edge] + 1]; next++) {
        neighbours.push(next);
      }
      for (const neighbour of neighbours) {
        const other = areaAt(areas, neighbour, areas.resource[area]);
        if (other < 0 || other === area) continue;
        tied.add(other);
        if (neighbour > edge) ties.push({ edges: [edge, neighbour], areas: [area, other], chains: true });
      }
    }
  }
}

function addPointTies(
  areas: Areas,
  placed: PlacedConnection,
  stretches: CollisionFreeStretches,
  ties: Tie[],
): void {
  const { from, to, collisionFree } = placed.connection;
  const seen = new Set<string>();
  for (const { resource, fromSection, toSection } of collisionFree) {
    const areasAround = (train: number, section: number): Set<number> =>
      new Set(stretches.edgesAround(train, section, resource).map((edge) => areaAt(areas, edge, resource)));
    const others = areasAround(to.train, toSection);
    for (const one of areasAround(from.train, fromSection)) {
      for (const other of others) {
        if (one < 0 || seen.has(`${one} ${other}`)) continue;
        seen.add(`${one} ${other}`);
        for (const edges of edgePairs(placed)) ties.push({ edges, areas: [one, other], chains: false });
      }
    }
  }
}

function edgePairs({ fromEdges, toEdges }: PlacedConnection): (readonly [number, number])[] {
  return fromEdges.flatMap((one) => toEdges.map((other) => [one, other] as const));
}

/** Whether the two areas could be exempt from each other on some routes. */
export function mayBeExempt({ groupOf }: Exemptions, one: number, other: number): boolean {
  return groupOf[one] >= 0 && groupOf[one] === groupOf[other];
}

/** Using more edges never takes an exemption away. */
export function isExempt(
  exemptions: Exemptions,
  one: number,
  other: number,
  isUsed: (edge: number) => boolean,
): boolean {
  if (!mayBeExempt(exemptions, one, other)) return false;
  let chained: DisjointSets | undefined;
  const ties = exemptions.ties[exemptions.groupOf[one]];
  const holds = ({ edges }: Tie): boolean => isUsed(edges[0]) && isUsed(edges[1]);
  for (const tie of ties) if (tie.areas.includes(one) && tie.areas.includes(other) && holds(tie)) return true;
  for (const tie of ties) if (tie.chains && holds(tie)) (chained ??= new DisjointSets()).join(...tie.areas);
  return chained !== undefined && chained.find(one) === chained.find(other);
}
