import type { Scenario } from '../../lib/model/scenario.js';
import type { Random } from '../../lib/solve/random.js';

const HOLD_SECONDS = 900;

/** The scenario in which the train stays longer at one of its stops. Its delay limit grows as much. */
export function holdTrain(scenario: Scenario, train: number, stop: number, seconds = HOLD_SECONDS): Scenario {
  const { stops, maxDelay } = scenario.trains[train];
  const held = {
    ...scenario.trains[train],
    stops: stops.with(stop, { ...stops[stop], dwell: stops[stop].dwell + seconds }),
    maxDelay: maxDelay === undefined ? undefined : maxDelay + seconds,
  };
  return { ...scenario, trains: scenario.trains.with(train, held) };
}

/** Holds so many trains, each at a stop other than its last. */
export function disturb(scenario: Scenario, count: number, random: Random): Scenario {
  const stopping = [...scenario.trains.keys()].filter((train) => scenario.trains[train].stops.length > 1);
  return random
    .shuffled(stopping)
    .slice(0, count)
    .reduce((held, train) => {
      const stop = Math.floor(random.next() * (scenario.trains[train].stops.length - 1));
      return holdTrain(held, train, stop);
    }, scenario);
}
