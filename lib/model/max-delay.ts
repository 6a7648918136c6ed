import type { Scenario, Seconds } from './scenario.js';

/** The scenario in which no train may pass a due time by more than `limit`. Tighter limits stay. */
export function withMaxDelay(scenario: Scenario, limit: Seconds): Scenario {
  const trains = scenario.trains.map((train) => ({
    ...train,
    maxDelay: Math.min(train.maxDelay ?? limit, limit),
  }));
  return { ...scenario, trains };
}
