import { formatTime } from '../../model/clock.js';
import { refuse } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import { positionOf, wholeSeconds } from './fields.js';
import type { CloseResource } from './types.js';

export function closeResource(scenario: Scenario, change: CloseResource): Scenario {
  const resource = positionOf(scenario.network.resources, change.resource, 'resource');
  const from = wholeSeconds(change.from, 'from');
  const to = wholeSeconds(change.to, 'to');
  if (to <= from) refuse('to', `must be after the closure's start, ${formatTime(from, scenario.clock)}`);
  return { ...scenario, closures: [...scenario.closures, { resource, from, to, whatIf: true }] };
}
