import { quote } from '../../model/findings.js';
import type { Network, Scenario, Seconds, Train } from '../../model/scenario.js';
import { firstSections } from '../first-sections.js';
import { onTheClock, positionOf, wholeSeconds } from './fields.js';
import type { DelayTrain } from './types.js';
import { unhinderedDeparture, unhinderedTimes } from './unhindered.js';

export function delayTrain(scenario: Scenario, change: DelayTrain): Scenario {
  const { network, trains } = scenario;
  const position = positionOf(trains, change.train, 'train');
  const train = trains[position];
  const delay = wholeSeconds(change.delay, 'delay', 1);
  const late =
    change.stop === undefined
      ? startingLate(network, train, delay)
      : held(network, train, positionOf(train.stops, change.stop, 'stop', `train ${quote(train.id)}`), delay);
  return { ...scenario, trains: trains.with(position, late) };
}

function held(network: Network, train: Train, position: number, delay: Seconds): Train {
  const stop = train.stops[position];
  const earliest = onTheClock(unhinderedDeparture(network, train, position) + delay, 'delay');
  return { ...train, stops: train.stops.with(position, { ...stop, exit: { ...stop.exit, earliest } }) };
}

/** It also appears late, so it blocks nothing meanwhile. */
function startingLate(network: Network, train: Train, delay: Seconds): Train {
  const times = unhinderedTimes(network, train);
  const limits = firstSections(network, train).map((section) => ({
    section,
    dwell: 0,
    entry: { earliest: onTheClock((times.get(section)?.entry ?? 0) + delay, 'delay') },
  }));
  const late = train.stops.length > 0 ? held(network, train, 0, delay) : train;
  return { ...late, sectionTimings: [...late.sectionTimings, ...limits] };
}
