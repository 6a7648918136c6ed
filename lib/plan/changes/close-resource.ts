import { quote, refuse } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import { trackOfResource } from '../../railway/closures.js';
import { railwayOf } from '../../railway/railway-of.js';
import { Topology, tracksOf } from '../../railway/topology.js';
import { withClosures } from './close-place.js';
import { positionOf, spanOf } from './fields.js';
import type { CloseResource } from './types.js';

export function closeResource(scenario: Scenario, change: CloseResource): Scenario {
  const { resources, infrastructure } = scenario.network;
  const station = infrastructure?.stations.find(({ name }) => name === change.resource);
  if (station && !resources.some(({ id }) => id === station.name)) {
    const track = `${station.name} track ${tracksOf(station)[0].name}`;
    refuse(
      'resource',
      `${quote(station.name)} is a station, not one track: close the station, or ${quote(track)}`,
    );
  }
  const resource = positionOf(resources, change.resource, 'resource');
  const span = spanOf(scenario, change);
  const railway = railwayOf(scenario);
  const track = railway && trackOfResource(new Topology(railway), resource);
  if (track) return withClosures(scenario, [{ ...track, ...span }]);
  return { ...scenario, closures: [...scenario.closures, { resource, ...span, whatIf: true }] };
}
