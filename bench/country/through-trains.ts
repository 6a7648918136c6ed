import type { ConnectionEnd, Scenario, Seconds, Train } from '../../lib/model/scenario.js';
import { isEnd, isStart } from '../../lib/preprocess/problem.js';
import { buildRouteGraph } from '../../lib/preprocess/route-graph.js';

/** One train ends, and another begins at least `gap` later. */
export interface Handover {
  readonly from: number;
  readonly to: number;
  readonly gap: Seconds;
}

/**
 * Makes one train of each pair, by a line that takes the gap and holds no resource. No train may stand in two
 * pairs. Each half keeps its routes and costs, so the scenario as it was is a relaxation.
 */
export function joinTrains(scenario: Scenario, handovers: readonly Handover[]): Scenario {
  const nodes = [...scenario.network.nodes];
  const sections = [...scenario.network.sections];
  const trains = [...scenario.trains];
  const addLine = (from: number, to: number, runningTime: Seconds): number =>
    sections.push({
      id: `${nodes[from].id} to ${nodes[to].id}`,
      from,
      to,
      runningTime,
      penalty: 0,
      uses: [],
    }) - 1;

  for (const { from, to, gap } of handovers) {
    const [first, second] = [trains[from], trains[to]];
    const [before, after] = [routesOf(scenario, first), routesOf(scenario, second)];
    const id = `${first.id}/${second.id}`;
    const border = nodes.push({ id: `border ${id}` }) - 1;
    const line = [
      ...before.ends.map((node) => addLine(node, border, 0)),
      ...after.starts.map((node) => addLine(border, node, gap)),
    ];
    const own = new Set([...before.sections, ...line, ...after.sections]);
    const passed = new Set([...own].flatMap((section) => [sections[section].from, sections[section].to]));
    trains[from] = {
      id,
      name: id,
      sections: [...own],
      extent: 'graph',
      stops: [first, second].flatMap((half) =>
        half.stops.map((stop) => ({
          ...stop,
          id: `${half.id} ${stop.id}`,
          sections: stop.sections.filter((section) => own.has(section)),
        })),
      ),
      nodeTimings: [...first.nodeTimings, ...second.nodeTimings].filter(({ node }) => passed.has(node)),
      sectionTimings: [...first.sectionTimings, ...second.sectionTimings].filter(({ section }) =>
        own.has(section),
      ),
      maxDelay: first.maxDelay && second.maxDelay && Math.min(first.maxDelay, second.maxDelay),
    };
  }
  return withoutSecondHalves(
    { ...scenario, network: { ...scenario.network, nodes, sections } },
    trains,
    handovers,
  );
}

/** The sections that lie on a whole route, and the nodes at which such routes begin and end. */
function routesOf(scenario: Scenario, train: Train): Record<'sections' | 'starts' | 'ends', number[]> {
  const graph = buildRouteGraph({ ...scenario, trains: [train] });
  const edges = [...graph.section.keys()];
  const section = (edge: number): { from: number; to: number } =>
    scenario.network.sections[graph.section[edge]];
  return {
    sections: [...new Set(graph.section)],
    starts: [
      ...new Set(edges.filter((edge) => isStart(graph, graph.from[edge])).map((edge) => section(edge).from)),
    ],
    ends: [...new Set(edges.filter((edge) => isEnd(graph, graph.to[edge])).map((edge) => section(edge).to))],
  };
}

function withoutSecondHalves(
  scenario: Scenario,
  trains: readonly Train[],
  handovers: readonly Handover[],
): Scenario {
  const firstHalf = new Map(handovers.map(({ from, to }) => [to, from]));
  const kept = [...trains.keys()].filter((train) => !firstHalf.has(train));
  const position = new Map(kept.map((train, at) => [train, at]));
  const moved = (end: ConnectionEnd): ConnectionEnd => {
    const first = firstHalf.get(end.train);
    const train = position.get(first ?? end.train) as number;
    if (end.stop === undefined || first === undefined) return { ...end, train };
    return { ...end, train, stop: end.stop + scenario.trains[first].stops.length };
  };
  return {
    ...scenario,
    trains: kept.map((train) => trains[train]),
    connections: scenario.connections.map((own) => ({ ...own, from: moved(own.from), to: moved(own.to) })),
  };
}
