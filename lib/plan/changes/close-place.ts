import { quote, refuse } from '../../model/findings.js';
import type { RailwayClosure } from '../../model/railway.js';
import type { Scenario } from '../../model/scenario.js';
import { definedOf } from '../../railway/directions.js';
import { Topology } from '../../railway/topology.js';
import { spanOf } from './fields.js';
import { railwayIn, stationNamed, withRailway } from './railway-fields.js';
import type { CloseLink, CloseStation } from './types.js';

export function closeStation(scenario: Scenario, change: CloseStation): Scenario {
  const station = stationNamed(railwayIn(scenario), change.station, 'station');
  return withClosures(scenario, [{ station, track: change.track, ...spanOf(scenario, change) }]);
}

export function closeLink(scenario: Scenario, change: CloseLink): Scenario {
  const railway = railwayIn(scenario);
  const { between, track } = change;
  if (!Array.isArray(between) || between.length !== 2) refuse('between', 'needs two stations');
  const topology = new Topology(railway);
  const [one, other] = between.map((name) => topology.positionOf(stationNamed(railway, name, 'between')));
  if (one === other) refuse('between', 'needs two different stations');
  const ends = between.map(quote).join(' and ');
  const way = topology.linkBetween(one, other) >= 0 ? [one, other] : topology.quickestWay(one, other);
  if (!way) refuse('between', `no links join ${ends}`);
  if (track !== undefined && way.length > 2)
    refuse('track', `${ends} are not neighbours: close the track of each link between them`);

  const span = spanOf(scenario, change);
  const links = way.slice(1).map((station, i) => topology.links[topology.linkBetween(way[i], station)]);
  return withClosures(
    scenario,
    links.map(({ from, to }) => ({ link: [from, to], track, ...span })),
  );
}

/** Their stations and times must be right. */
export function withClosures(scenario: Scenario, closures: readonly RailwayClosure[]): Scenario {
  const railway = railwayIn(scenario);
  const all = [...(railway.closures ?? []), ...closures.map(definedOf)];
  return withRailway(scenario, { ...railway, closures: all }, closures[0].track === undefined ? '' : 'track');
}
