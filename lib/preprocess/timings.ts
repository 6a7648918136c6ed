import type { Scenario, SectionEvent, Timing } from '../model/scenario.js';
import { appendTo } from './lists.js';
import { isEnd, type Anchor, type RouteGraph } from './problem.js';

/** A timing of the scenario, and the events to which it applies. A route has at most one of them. */
export interface AnchoredTiming {
  readonly timing: Timing;
  readonly anchors: readonly Anchor[];
}

export function edgesOfSections(graph: RouteGraph, train: number, sections: readonly number[]): number[] {
  return edgeFinder(graph, train, sections.length)(sections);
}

/** Up to so many sections are found quicker by scanning the train's edges than by an index of them. */
const WORTH_AN_INDEX = 200;

function edgeFinder(
  graph: RouteGraph,
  train: number,
  lookups: number,
): (sections: readonly number[]) => number[] {
  const first = graph.firstEdge[train];
  const own = graph.section.subarray(first, graph.firstEdge[train + 1]);
  if (lookups > WORTH_AN_INDEX) {
    const index = new Map<number, number[]>();
    own.forEach((section, at) => appendTo(index, section, first + at));
    return (sections) => sections.flatMap((section) => index.get(section) ?? []);
  }
  return (sections) => {
    const edges: number[] = [];
    for (const section of sections)
      for (let at = own.indexOf(section); at >= 0; at = own.indexOf(section, at + 1)) edges.push(first + at);
    return edges;
  };
}

export function anchorsOf(edges: readonly number[], event: SectionEvent): Anchor[] {
  return edges.map((edge) => 2 * edge + (event === 'exit' ? 1 : 0));
}

export function anchorTimings(scenario: Scenario, graph: RouteGraph, train: number): AnchoredTiming[] {
  const { stops, sectionTimings, nodeTimings } = scenario.trains[train];
  const result: AnchoredTiming[] = [];
  const lookups = stops.reduce((sum, stop) => sum + stop.sections.length, sectionTimings.length);
  const edgesOf = edgeFinder(graph, train, lookups);
  const add = (sections: readonly number[], entry?: Timing, exit?: Timing): void => {
    if (!entry && !exit) return;
    const edges = edgesOf(sections);
    if (entry) result.push({ timing: entry, anchors: anchorsOf(edges, 'entry') });
    if (exit) result.push({ timing: exit, anchors: anchorsOf(edges, 'exit') });
  };
  for (const stop of stops) add(stop.sections, stop.entry, stop.exit);
  for (const timing of sectionTimings) add([timing.section], timing.entry, timing.exit);

  if (nodeTimings.length > 0) {
    const anchorsAt = new Map<number, Anchor[]>();
    for (let edge = graph.firstEdge[train]; edge < graph.firstEdge[train + 1]; edge++) {
      const { from, to } = scenario.network.sections[graph.section[edge]];
      appendTo(anchorsAt, from, 2 * edge);
      if (isEnd(graph, graph.to[edge])) appendTo(anchorsAt, to, 2 * edge + 1);
    }
    for (const timing of nodeTimings) result.push({ timing, anchors: anchorsAt.get(timing.node) ?? [] });
  }
  return result;
}
