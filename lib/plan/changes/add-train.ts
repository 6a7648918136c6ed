import { formatTime } from '../../model/clock.js';
import { quote, refuse } from '../../model/findings.js';
import type { Scenario, Stop, Train } from '../../model/scenario.js';
import { Alternatives } from './alternatives.js';
import { newIdentity, onTheClock, wholeSeconds } from './fields.js';
import { findMainLine } from './main-line.js';
import { callAt, type Call } from './stopping-places.js';
import type { AddTrain } from './types.js';

const DEFAULT_DWELL = 60;
const MAX_VIA = 100;

export function addTrain(scenario: Scenario, change: AddTrain): Scenario {
  const identity = newIdentity(scenario, change);
  const departure = wholeSeconds(change.departure, 'departure');
  const dwell = wholeSeconds(change.dwell ?? DEFAULT_DWELL, 'dwell');
  if (change.arrival !== undefined && wholeSeconds(change.arrival, 'arrival') < departure)
    refuse('arrival', `must not be before the departure, ${formatTime(departure, scenario.clock)}`);

  const calls = callsOf(scenario, change);
  const line = findMainLine(scenario.network, calls);
  const alternatives = new Alternatives(line, calls);
  const times = line.steps.map(({ section }) => line.network.sections[section].runningTime);
  const journey = times.slice(1, -1).reduce((sum, time) => sum + time, dwell * (calls.length - 2));
  const due = change.arrival ?? onTheClock(departure + journey, 'departure');

  const stops = calls.map(({ place: id }, position): Stop => {
    const sections = alternatives.stops[position];
    if (position === calls.length - 1) return { id, sections, dwell: 0, entry: { due } };
    if (position > 0) return { id, sections, dwell };
    const entry = { earliest: Math.max(departure - times[0], 0) };
    return { id, sections, dwell: 0, entry, exit: { earliest: departure } };
  });
  const train: Train = {
    ...identity,
    sections: [...alternatives.sections].sort((one, other) => one - other),
    extent: 'stops',
    stops,
    nodeTimings: [],
    sectionTimings: [],
  };
  return { ...scenario, network: line.network, trains: [...scenario.trains, train] };
}

function callsOf(scenario: Scenario, { from, via = [], to }: AddTrain): Call[] {
  if (via.length > MAX_VIA) refuse('via', `may name at most ${MAX_VIA} places`);
  const calls = [
    callAt(scenario, from, 'from'),
    ...via.map((place) => callAt(scenario, place, 'via')),
    callAt(scenario, to, 'to'),
  ];
  const again = calls.find(({ place }, i) => calls.findIndex((call) => call.place === place) < i);
  if (again) refuse(again.field, `the train already stops at ${quote(again.place)}: add two trains instead`);
  return calls;
}
