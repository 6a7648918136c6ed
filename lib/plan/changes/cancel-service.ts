import type { Scenario } from '../../model/scenario.js';
import { withoutTrains } from '../../railway/edit-services.js';
import { chosenDirections, railwayIn, withRailway } from './railway-fields.js';
import type { CancelService } from './types.js';

export function cancelService(scenario: Scenario, change: CancelService): Scenario {
  const trains = chosenDirections(railwayIn(scenario), change).flatMap((direction) => direction.trains);
  return cancelTrains(scenario, new Set(trains.map(({ id }) => id)));
}

/** Of a railway, whose turnarounds and connections then pair the trains that are left. */
export function cancelTrains(scenario: Scenario, ids: ReadonlySet<string>): Scenario {
  return withRailway(scenario, withoutTrains(railwayIn(scenario), ids));
}
