import { formatTime } from '../../model/clock.js';
import { quote, refuse } from '../../model/findings.js';
import type { Scenario, Stop, Train } from '../../model/scenario.js';
import { railwayOf } from '../../railway/railway-of.js';
import { addService, serviceBetween } from './add-service.js';
import { Alternatives } from './alternatives.js';
import { newIdentity, onTheClock, wholeSeconds } from './fields.js';
import { findMainLine } from './main-line.js';
import { OpenEnds } from './open-ends.js';
import { stoppingPlace, type StoppingPlace } from './stopping-places.js';
import type { AddTrain } from './types.js';

const DEFAULT_DWELL = 60;
const MAX_VIA = 100;

export function addTrain(scenario: Scenario, change: AddTrain): Scenario {
  const identity = newIdentity(scenario, change);
  const departure = wholeSeconds(change.departure, 'departure');
  const dwell = wholeSeconds(change.dwell ?? DEFAULT_DWELL, 'dwell');
  if (change.arrival !== undefined && wholeSeconds(change.arrival, 'arrival') < departure)
    refuse('arrival', `must not be before the departure, ${formatTime(departure, scenario.clock)}`);
  if ((change.via ?? []).length > MAX_VIA) refuse('via', `may name at most ${MAX_VIA} places`);
  const railway = railwayOf(scenario);
  if (railway) return addService(scenario, identity, serviceBetween(railway, change));
  if (change.category !== undefined)
    refuse('category', 'only a scenario that came from a railway has categories');

  const places = stoppingPlacesOf(scenario, change);
  const ends = new OpenEnds(scenario.network, places);
  const line = findMainLine(ends.network, ends.places);
  const alternatives = new Alternatives(line, ends.places);
  const times = line.steps.map(({ section }) => line.network.sections[section].runningTime);
  const journey = times.slice(1, -1).reduce((sum, time) => sum + time, dwell * (places.length - 2));
  const due = change.arrival ?? onTheClock(departure + journey, 'departure');

  const stops = places.flatMap(({ place: id }, position): Stop[] => {
    const sections = ends.realSections(alternatives.stops[position]);
    if (sections.length === 0) return [];
    if (position === places.length - 1) return [{ id, sections, dwell: 0, entry: { due } }];
    if (position > 0) return [{ id, sections, dwell }];
    return [{ id, sections, dwell: 0, exit: { earliest: departure } }];
  });
  const nodeTimings = [
    ...ends.nodesOf(alternatives.stops[0]).map((node) => ({ node, earliest: departure })),
    ...ends.nodesOf(alternatives.stops[places.length - 1]).map((node) => ({ node, due })),
  ];
  const train: Train = {
    ...identity,
    sections: ends.realSections([...alternatives.sections]).sort((one, other) => one - other),
    extent: nodeTimings.length > 0 ? 'graph' : 'stops',
    stops,
    nodeTimings,
    sectionTimings: [],
    whatIf: true,
  };
  return { ...scenario, network: ends.realNetwork(line.network), trains: [...scenario.trains, train] };
}

function stoppingPlacesOf(scenario: Scenario, { from, via = [], to }: AddTrain): StoppingPlace[] {
  const places = [
    stoppingPlace(scenario, from, 'from'),
    ...via.map((place) => stoppingPlace(scenario, place, 'via')),
    stoppingPlace(scenario, to, 'to'),
  ];
  const again = places.find(({ place }, i) => places.findIndex((other) => other.place === place) < i);
  if (again) refuse(again.field, `the train already stops at ${quote(again.place)}: add two trains instead`);
  return places;
}
