import { callsAlong } from '../check/calls.js';
import { JourneyReader } from '../check/timetable.js';
import { CallingPoints } from '../model/calling-points.js';
import type { RunCalls } from '../model/calls.js';
import type { Scenario, Train } from '../model/scenario.js';
import type { Passage, Run, Schedule } from '../model/schedule.js';
import { findById, findByTrain } from './find-by.js';

type Calls = RunCalls['calls'];
export type CallsByTrain = ReadonlyMap<string, Calls>;

// A cached scenario is another object for each request, but its trains are the same.
const readers = new WeakMap<readonly Train[], { journeys: JourneyReader; points: CallingPoints }>();
const known = new WeakMap<readonly Passage[], Calls>();

/** Worked out once for a cached schedule, and only for the runs that are asked for. */
export function callsOfRun(scenario: Scenario, run: Run): Calls {
  const train = findById(scenario.trains, run.train);
  if (!train) return [];
  const reader = readers.get(scenario.trains) ?? {
    journeys: new JourneyReader(scenario.network),
    points: new CallingPoints(scenario),
  };
  readers.set(scenario.trains, reader);
  const calls = known.get(run.passages) ?? callsAlong(reader.journeys.read(train, run), reader.points);
  known.set(run.passages, calls);
  return calls;
}

/** In the order of the scenario's trains. */
export function callsByTrain(scenario: Scenario, { runs }: Schedule): CallsByTrain {
  return new Map(
    scenario.trains.flatMap(({ id }) => {
      const run = findByTrain(runs, id);
      return run ? [[id, callsOfRun(scenario, run)]] : [];
    }),
  );
}
