import type { Objective, Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { computeAreas } from './areas.js';
import { findClockFaces, labelsAlike } from './clock-faces.js';
import { CollisionFreeStretches } from './collision-free.js';
import { computeConnections, placeConnections } from './connections.js';
import { computeCosts } from './costs.js';
import { computeExemptions, findSharedTracks } from './exemptions.js';
import type { Problem } from './problem.js';
import { buildRouteGraph } from './route-graph.js';
import { keepsLimits, matchRoutes } from './runs.js';
import { flattenUses } from './section-uses.js';
import { findSubsumed } from './subsumption.js';
import { computeTimeBounds } from './time-bounds.js';
import { anchorTimings } from './timings.js';

/** Does all that needs no search. The problem has exactly the scenario's schedules, at the same costs. */
export function preprocess(
  scenario: Scenario,
  objective: Objective = scenario.objective,
  baseline?: Schedule,
): Problem {
  const { instantSwaps, closures } = scenario;
  const graph = buildRouteGraph(scenario);
  const timings = scenario.trains.map((_, train) => anchorTimings(scenario, graph, train));
  const placed = placeConnections(scenario, graph);
  const connections = computeConnections(scenario, graph, placed);

  const sharedTracks = findSharedTracks(scenario, graph, placed);
  const stretches = new CollisionFreeStretches(scenario, graph, placed);
  const points = placed.flatMap(({ connection }) => connection.collisionFree);
  const exempting = new Set([...sharedTracks, ...points].map(({ resource }) => resource));

  const uses = flattenUses(scenario.network, graph);
  const subsumed = findSubsumed(scenario, uses, exempting);
  const clockFaces = findClockFaces(scenario, graph);
  const labelOf = labelsAlike(points.length > 0 ? clockFaces : [], graph, (edge, resource) =>
    stretches.labelOf(edge, resource),
  );
  const areas = computeAreas(graph, uses, { subsumed, instantSwaps, labelOf });
  const resourceUsed = subsumed.slice();
  for (const resource of areas.resource) resourceUsed[resource] = 1;

  const bounds = computeTimeBounds(scenario, graph, timings, connections.links);
  const formerRuns = baseline
    ? matchRoutes(scenario, graph, bounds, baseline)
    : scenario.trains.map(() => undefined);
  const runs = formerRuns.map((run) => (run && keepsLimits(graph, bounds, run) ? run : undefined));
  return {
    graph,
    bounds,
    baseline: runs,
    formerRuns,
    costs: computeCosts(scenario, graph, timings, objective, runs.filter(Boolean).length),
    connections,
    areas,
    exemptions: computeExemptions(graph, areas, sharedTracks, placed, stretches),
    clockFaces,
    closures,
    instantSwaps,
    resourceUsed,
    resourceSubsumed: subsumed,
    capacity: new Int32Array(subsumed.length).fill(1),
  };
}
