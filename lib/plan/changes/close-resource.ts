import type { Scenario } from '../../model/scenario.js';
import { trackOfResource } from '../../railway/closures.js';
import { railwayOf } from '../../railway/railway-of.js';
import { Topology } from '../../railway/topology.js';
import { withClosures } from './close-place.js';
import { positionOf, spanOf } from './fields.js';
import type { CloseResource } from './types.js';

export function closeResource(scenario: Scenario, change: CloseResource): Scenario {
  const resource = positionOf(scenario.network.resources, change.resource, 'resource');
  const span = spanOf(scenario, change);
  const railway = railwayOf(scenario);
  const track = railway && trackOfResource(new Topology(railway), resource);
  if (track) return withClosures(scenario, [{ ...track, ...span }]);
  return { ...scenario, closures: [...scenario.closures, { resource, ...span, whatIf: true }] };
}
