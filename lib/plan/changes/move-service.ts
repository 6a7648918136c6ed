import { MAX_SECONDS } from '../../model/limits.js';
import type { Scenario } from '../../model/scenario.js';
import { withMoved } from '../../railway/edit-services.js';
import { shifted } from './copy-train.js';
import { onTheClock, wholeSeconds } from './fields.js';
import { chosenDirections, railwayIn, withRailway } from './railway-fields.js';
import type { MoveService } from './types.js';

export function moveService(scenario: Scenario, change: MoveService): Scenario {
  const railway = railwayIn(scenario);
  const directions = chosenDirections(railway, change);
  const shift = wholeSeconds(change.shift, 'shift', -MAX_SECONDS);
  for (const { depart } of directions) onTheClock(depart + shift, 'shift');
  const ids = new Set(directions.flatMap(({ trains }) => trains.map(({ id }) => id)));
  const revised = withRailway(scenario, withMoved(railway, directions, shift), 'shift');
  const trains = revised.trains.map((train) => {
    if (!ids.has(train.id)) return train;
    return {
      ...shifted(train, shift, 'shift'),
      ...(train.repeat && { repeat: { ...train.repeat, moved: true } }),
    };
  });
  return { ...revised, trains };
}
