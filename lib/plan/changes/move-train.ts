import type { Scenario } from '../../model/scenario.js';
import { atAnotherTime } from './copy-train.js';
import { trainPosition } from './fields.js';
import { releaseKnockOn } from './knock-on.js';
import type { MoveTrain } from './types.js';

export function moveTrain(scenario: Scenario, change: MoveTrain): Scenario {
  const position = trainPosition(scenario, change.train);
  const train = { ...atAnotherTime(scenario, position, change), moved: true };
  return releaseKnockOn(scenario, { ...scenario, trains: scenario.trains.with(position, train) }, position);
}
