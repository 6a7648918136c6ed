import { groupByKey } from './lists.js';
import type { Areas, RouteGraph } from './problem.js';
import type { SectionUses } from './section-uses.js';

const NONE = -1;
// How a node is reached from the area that is being built.
const HOLDING = 1;
const AFTER_RELEASE = 2;

export interface AreaRules {
  readonly subsumed: Uint8Array;
  readonly instantSwaps: boolean;
  /** Edges with different labels never share an area of the resource. */
  readonly labelOf: (edge: number, resource: number) => number;
}

/** Covers each train's edges on each resource with areas, greedily, in topological order. */
export function computeAreas(graph: RouteGraph, sectionUses: SectionUses, rules: AreaRules): Areas {
  const { firstUse, useEdge, useResource, useRelease, source } = listUses(graph, sectionUses, rules.subsumed);
  const useCount = useEdge.length;
  const isOrdinary = (use: number): boolean => sectionUses.direction[source[use]] === 0;

  // A train that holds a resource for no time at all may slip between two sections of another.
  const indivisible = new Uint8Array(rules.subsumed.length).fill(1);
  const nextUse = new Int32Array(useCount);
  const laterUse = new Int32Array(rules.subsumed.length).fill(useCount);
  for (let use = useCount - 1; use >= 0; use--) {
    const resource = useResource[use];
    if (rules.instantSwaps && useRelease[use] === 0 && graph.duration[useEdge[use]] === 0)
      indivisible[resource] = 0;
    nextUse[use] = laterUse[resource];
    laterUse[resource] = use;
  }

  const useArea = new Int32Array(useCount).fill(NONE);
  const reach = new Uint8Array(graph.firstOut.length);
  const reachFor = new Int32Array(graph.firstOut.length).fill(NONE);
  const grow = (area: number, firstOfArea: number, endOfTrain: number): void => {
    const resource = useResource[firstOfArea];
    const label = rules.labelOf(useEdge[firstOfArea], resource);
    for (let use = firstOfArea, edge = useEdge[use]; use < endOfTrain; edge++) {
      let state = reachFor[graph.from[edge]] === area ? reach[graph.from[edge]] : 0;
      if (useEdge[use] === edge) {
        if (
          useArea[use] === NONE &&
          state !== AFTER_RELEASE &&
          rules.labelOf(edge, resource) === label &&
          isOrdinary(use)
        ) {
          useArea[use] = area;
          state = HOLDING;
        }
        use = nextUse[use];
      } else if (state === HOLDING) state = AFTER_RELEASE;
      const to = graph.to[edge];
      if (reachFor[to] !== area || reach[to] < state) reach[to] = state;
      reachFor[to] = area;
    }
  };

  const firstArea = new Int32Array(graph.trainCount + 1);
  const resource: number[] = [];
  const trainOf: number[] = [];
  const direction = new Int8Array(useCount);
  const headway = new Int32Array(useCount);
  for (let train = 0; train < graph.trainCount; train++) {
    const end = firstUse[graph.firstEdge[train + 1]];
    for (let use = firstUse[graph.firstEdge[train]]; use < end; use++) {
      if (useArea[use] !== NONE) continue;
      if (indivisible[useResource[use]] && nextUse[use] < end && isOrdinary(use))
        grow(resource.length, use, end);
      else useArea[use] = resource.length;
      direction[resource.length] = sectionUses.direction[source[use]];
      headway[resource.length] = sectionUses.headway[source[use]];
      resource.push(useResource[use]);
      trainOf.push(train);
    }
    firstArea[train + 1] = resource.length;
  }
  return {
    firstArea,
    resource: new Int32Array(resource),
    trainOf: new Int32Array(trainOf),
    direction: direction.slice(0, resource.length),
    headway: headway.slice(0, resource.length),
    firstUse,
    useArea,
    useEdge,
    useRelease,
    uses: groupByKey(resource.length, useArea),
  };
}

/** `source` is a use's position among the sections' uses. */
type Uses = Record<'firstUse' | 'useEdge' | 'useResource' | 'useRelease' | 'source', Int32Array>;

function listUses(graph: RouteGraph, { first, resource, release }: SectionUses, subsumed: Uint8Array): Uses {
  const edgeCount = graph.section.length;
  let room = 0;
  for (const section of graph.section) room += first[section + 1] - first[section];
  const firstUse = new Int32Array(edgeCount + 1);
  const useEdge = new Int32Array(room);
  const useResource = new Int32Array(room);
  const useRelease = new Int32Array(room);
  const source = new Int32Array(room);
  let count = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    const section = graph.section[edge];
    for (let at = first[section]; at < first[section + 1]; at++) {
      if (subsumed[resource[at]]) continue;
      source[count] = at;
      useEdge[count] = edge;
      useResource[count] = resource[at];
      useRelease[count++] = release[at];
    }
    firstUse[edge + 1] = count;
  }
  return {
    firstUse,
    useEdge: useEdge.slice(0, count),
    useResource,
    useRelease: useRelease.slice(0, count),
    source,
  };
}

/** The edge's area on the resource, or -1. */
export function areaAt(areas: Areas, edge: number, resource: number): number {
  for (let use = areas.firstUse[edge]; use < areas.firstUse[edge + 1]; use++) {
    if (areas.resource[areas.useArea[use]] === resource) return areas.useArea[use];
  }
  return NONE;
}
