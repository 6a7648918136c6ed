import type { Scenario } from '../model/scenario.js';
import { computeHeights } from './heights.js';
import { areaWindows, countConflicts, edgeWindows } from './possible-conflicts.js';
import { preprocess } from './preprocess.js';

/** The size of a problem, in the terms of the paper's Table 3. */
export interface Stats {
  /** Only of a scenario that came from a railway. A service and its return count as one. */
  readonly stations?: number;
  readonly links?: number;
  readonly services?: number;
  readonly trains: number;
  readonly connections: number;
  /** Those that some train can use. */
  readonly resources: number;
  readonly subsumedResources: number;
  /** Triples of train, section and resource, before subsumption. */
  readonly resourceUses: number;
  /** After subsumption. */
  readonly resourceAreas: number;
  /** Pairs of uses by different trains whose time windows overlap, after subsumption. */
  readonly edgeConflicts: number;
  /** Pairs of areas of different trains whose time windows overlap. */
  readonly areaConflicts: number;
  /** Time variables, with one for each train and node, or for each train and height. */
  readonly nodeVariables: number;
  readonly heightVariables: number;
}

export function stats(scenario: Scenario): Stats {
  const problem = preprocess(scenario);
  const { graph } = problem;
  const heights = computeHeights(problem);
  let heightVariables = 0;
  for (let train = 0; train < graph.trainCount; train++) {
    const own = heights.subarray(graph.firstNode[train], graph.firstNode[train + 1]);
    heightVariables += own.reduce((most, height) => Math.max(most, height), -1) + 1;
  }
  const sum = (total: number, count: number): number => total + count;
  const { infrastructure } = scenario.network;
  return {
    ...(infrastructure && { stations: infrastructure.stations.length, links: infrastructure.links.length }),
    ...(scenario.traffic && { services: scenario.traffic.services.length }),
    trains: graph.trainCount,
    connections: scenario.connections.length,
    resources: problem.resourceUsed.reduce(sum, 0),
    subsumedResources: problem.resourceSubsumed.reduce(sum, 0),
    resourceUses: graph.section
      .map((section) => scenario.network.sections[section].uses.length)
      .reduce(sum, 0),
    resourceAreas: problem.areas.resource.length,
    edgeConflicts: countConflicts(edgeWindows(problem)),
    areaConflicts: countConflicts(areaWindows(problem)),
    nodeVariables: heights.filter((height) => height >= 0).length,
    heightVariables,
  };
}
