import { hasHeadway } from '../../preprocess/following.js';
import { PARAMETERS } from '../parameters.js';
import type { Placer } from '../timetable/placer.js';

/**
 * The order in which the first schedule takes the trains: by departure, but a light train that others can catch up
 * comes after those. It is cheap to push, but the trains that have come to follow it are not.
 */
export function firstOrder(placer: Placer): number[] {
  const { costs, areas, baseline } = placer.problem;
  const weights = placer.allTrains.map((train) =>
    costs.terms
      .slice(costs.firstTerm[train], costs.firstTerm[train + 1])
      .reduce((sum, { weight }) => sum + weight, 0),
  );
  const light =
    (PARAMETERS.insertion.lightShare * weights.reduce((sum, weight) => sum + weight, 0)) / weights.length;
  const postponements = placer.alone.map(({ train, edges, times }) =>
    weights[train] < light && !baseline[train] && edges.some((edge) => hasHeadway(areas, edge))
      ? 2 * (times[edges.length] - times[1])
      : 0,
  );
  return placer.byDeparture(placer.allTrains, postponements);
}
