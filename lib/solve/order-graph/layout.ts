import { MAX_SECONDS } from '../../model/limits.js';
import type { Closure } from '../../model/scenario.js';
import { DisjointSets } from '../../preprocess/disjoint-sets.js';
import { hasHeadway } from '../../preprocess/following.js';
import { appendTo, groupByKey, type Lists } from '../../preprocess/lists.js';
import { nodesOf, type Link, type Problem } from '../../preprocess/problem.js';
import { depthsOf } from './depths.js';

export const NONE = -1;

/**
 * The tables of an order graph that never change. Its events are the problem's nodes, and then two for each
 * closure. Its occupations are the areas, then the closures, and then one for each resource that ends its order.
 */
export class Layout {
  /** Those of one resource do not overlap. */
  readonly closures: readonly Closure[];
  readonly nodeCount: number;
  readonly eventCount: number;
  readonly areaCount: number;
  /** The occupation that ends the order of resource 0. */
  readonly firstEnd: number;
  readonly occupationCount: number;
  /** By event. `NONE` for a closure's. */
  readonly trainOfEvent: Int32Array;
  /** By event: its time in the baseline, where a train has a run to keep. */
  readonly plannedTime: Int32Array;
  /** By occupation. `NONE` unless it is an area. */
  readonly trainOf: Int32Array;
  /** By occupation: equal for those of a resource that may overlap, as one train's or through exemptions. */
  readonly party: Int32Array;
  /** By occupation: for how many parties before it it waits. */
  readonly depth: Int32Array;
  /** By occupation: as an area's, and else 0. */
  readonly direction: Int8Array;
  /** By edge: whether trains may follow each other on one of its resources. */
  readonly hasHeadway: Uint8Array;
  /** By occupation: its group of exemptions, or `NONE`. */
  readonly exemptionGroup: Int32Array;
  /** By train: the groups of exemptions that depend on its route. */
  readonly exemptionsOf: (number[] | undefined)[];
  /** By occupation: whether its release times differ, so that an earlier edge may free the resource last. */
  readonly hasMixedReleases: Uint8Array;
  /** By anchor: the last time that costs nothing. */
  readonly dueAt: Int32Array;
  /** By anchor: the links that end there, and those that begin there. */
  readonly linksTo: Lists;
  readonly linksFrom: Lists;
  /** By edge: whether any link begins or ends on it. */
  readonly hasLinks: Uint8Array;
  /** By link: the one that leads back between the same events, as a greatest gap does, or `NONE`. */
  readonly reverseLink: Int32Array;

  constructor(readonly problem: Problem) {
    const { graph, areas, costs, connections, exemptions, baseline } = problem;
    const anchorCount = 2 * graph.from.length;
    this.closures = merged(problem.closures);
    this.nodeCount = graph.firstNode[graph.trainCount];
    this.eventCount = this.nodeCount + 2 * this.closures.length;
    this.areaCount = areas.resource.length;
    this.firstEnd = this.areaCount + this.closures.length;
    this.occupationCount = this.firstEnd + problem.resourceUsed.length;

    this.trainOfEvent = new Int32Array(this.eventCount).fill(NONE);
    this.plannedTime = new Int32Array(costs.scale.changeCost > 0 ? this.eventCount : 0);
    baseline.forEach((planned, train) => {
      this.trainOfEvent.fill(train, graph.firstNode[train], graph.firstNode[train + 1]);
      if (planned)
        nodesOf(graph, planned.edges).forEach((node, i) => (this.plannedTime[node] = planned.times[i]));
    });

    const byOccupation = (values: Int32Array): Int32Array => {
      const all = new Int32Array(this.occupationCount).fill(NONE);
      all.set(values);
      return all;
    };
    this.trainOf = byOccupation(areas.trainOf);
    this.exemptionGroup = byOccupation(exemptions.groupOf);
    this.party = byOccupation(partiesOf(problem));
    for (let other = this.areaCount; other < this.occupationCount; other++) this.party[other] = ~other;
    const depths = depthsOf(problem, this.closures);
    this.depth = byOccupation(areas.resource.map((resource) => depths[resource]));
    this.closures.forEach(({ resource }, index) => (this.depth[this.areaCount + index] = depths[resource]));
    (this.direction = new Int8Array(this.occupationCount)).set(areas.direction);
    this.hasHeadway = new Uint8Array(graph.from.length).map((_, edge) => Number(hasHeadway(areas, edge)));
    this.exemptionsOf = baseline.map(() => undefined);
    exemptions.members.forEach((members, group) => {
      for (const train of new Set(members.map((area) => areas.trainOf[area])))
        (this.exemptionsOf[train] ??= []).push(group);
    });
    this.hasMixedReleases = new Uint8Array(this.occupationCount);
    for (let use = 0; use < areas.useEdge.length; use++) {
      const area = areas.useArea[use];
      if (areas.useRelease[use] !== areas.useRelease[areas.uses.items[areas.uses.start[area]]])
        this.hasMixedReleases[area] = 1;
    }

    this.dueAt = new Int32Array(anchorCount).fill(MAX_SECONDS);
    for (const { anchors, due } of costs.terms)
      for (const anchor of anchors) if (due < this.dueAt[anchor]) this.dueAt[anchor] = due;

    const { links } = connections;
    const linksAt = (end: 'from' | 'to'): Lists =>
      groupByKey(
        links.length > 0 ? anchorCount : 0,
        links.flatMap((link) => link[end]),
        links.flatMap((link, index) => link[end].map(() => index)),
      );
    this.linksTo = linksAt('to');
    this.linksFrom = linksAt('from');
    this.hasLinks = new Uint8Array(graph.from.length);
    for (const { from, to } of links) for (const anchor of [...from, ...to]) this.hasLinks[anchor >> 1] = 1;
    this.reverseLink = reverseLinks(links);
  }
}

function merged(closures: readonly Closure[]): Closure[] {
  const apart: Closure[] = [];
  for (const closure of closures.toSorted(
    (one, other) => one.resource - other.resource || one.from - other.from,
  )) {
    const last = apart.at(-1);
    if (last?.resource !== closure.resource || last.to <= closure.from) apart.push(closure);
    else apart[apart.length - 1] = { ...last, to: Math.max(last.to, closure.to) };
  }
  return apart;
}

/** By area: one train that stands for all that an exemption on the resource may join it to. */
function partiesOf({ graph: { trainCount }, areas, exemptions }: Problem): Int32Array {
  if (exemptions.members.length === 0) return areas.trainOf;
  const sets = new DisjointSets();
  const keyOf = (area: number): number => areas.resource[area] * trainCount + areas.trainOf[area];
  for (const members of exemptions.members)
    for (const area of members) sets.join(keyOf(members[0]), keyOf(area));
  return areas.trainOf.map((_, area) => sets.find(keyOf(area)) % trainCount);
}

function reverseLinks(links: readonly Link[]): Int32Array {
  const byEnds = new Map<string, number[]>();
  links.forEach(({ from, to }, index) => appendTo(byEnds, `${from} ${to}`, index));
  return Int32Array.from(
    links,
    ({ from, to, gap }) => byEnds.get(`${to} ${from}`)?.find((other) => links[other].gap + gap <= 0) ?? NONE,
  );
}
