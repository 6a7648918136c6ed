import { checkSchedule } from '../check/index.js';
import { unpinnedTrains } from '../check/pins.js';
import type { Scenario } from '../model/scenario.js';
import { isSameRun, type Schedule } from '../model/schedule.js';
import { withClockFacesFixed, withClockFacesTied } from '../preprocess/clock-face-ties.js';
import { exact } from '../preprocess/costs.js';
import type { Problem } from '../preprocess/problem.js';
import { matchRuns } from '../preprocess/runs.js';
import { markLeavers } from './clock-face/release.js';
import type { Criteria, Rated } from './criteria.js';
import { toSchedule } from './schedules.js';
import { retimed, settle } from './settle/settle.js';
import { makePath, totalCost, type Path } from './timetable/path.js';
import type { SolveOptions } from './types.js';

export interface Verified extends Rated {
  readonly schedule: Schedule;
}

export interface Terms extends Pick<SolveOptions, 'baseline' | 'pins'> {
  /** Whether the problem is without the scenario's clock-faces, so that runs which leave theirs are marked. */
  readonly isReleased: boolean;
}

/** The gate between the search's paths and the user's schedules. Whatever passes has passed the checker. */
export class Verifier {
  settleSeconds = 0;

  /** The scenario is without the pins, which are checked against the baseline itself. */
  constructor(
    private readonly scenario: Scenario,
    private readonly problem: Problem,
    private readonly criteria: Criteria,
    private readonly options: Terms,
  ) {}

  /** The schedule for the search to start from, at whole seconds and with every rank, if it is valid. */
  pathsOf(schedule: Schedule): Path[] | undefined {
    const { scenario, problem } = this;
    if (schedule.runs.length !== scenario.trains.length) return undefined;
    const matched = matchRuns(scenario, problem.graph, problem.bounds, schedule).flatMap((route) =>
      route ? makePath(problem, route.edges, route.times, route.ranks) : [],
    );
    if (matched.length < scenario.trains.length) return undefined;
    const paths = scenario.instantSwaps ? matched : retimed(withClockFacesFixed(problem, matched), matched);
    return paths && checkSchedule(scenario, this.scheduleOf(paths)).valid ? paths : undefined;
  }

  /** Settles the times. Throws if the result is not what the search took it for. */
  verify(found: readonly Path[]): Verified {
    const { scenario, problem } = this;
    const { baseline, pins } = this.options;
    const claimed = exact(totalCost(found));
    const started = performance.now();
    const paths = settle(scenario, withClockFacesTied(problem, found), found) ?? found;
    this.settleSeconds += (performance.now() - started) / 1000;

    const schedule = this.scheduleOf(paths);
    const { valid, violations, score } = checkSchedule(scenario, schedule);
    if (!valid) throw new Error(`The checker rejected the solver's schedule: ${violations[0].message}`);
    const [moved] = baseline && pins ? unpinnedTrains(schedule, baseline, pins) : [];
    if (moved !== undefined) throw new Error(`The solver changed what is pinned of train ${moved}.`);

    const before = new Map(baseline?.runs.map((run) => [run.train, run]));
    const changedTrains = schedule.runs.filter((run) => !isSameRun(run, before.get(run.train) ?? run)).length;
    const cost = totalCost(paths);
    const checkedCost = this.criteria.costOf(score, changedTrains);
    if (cost > claimed || Math.abs(checkedCost - cost) > 0.5 + 1e-9 * cost)
      throw new Error(
        `The checker gives the schedule a cost of ${checkedCost}, the solver ${Math.min(cost, claimed)}.`,
      );
    return { schedule, score, changedTrains, cost };
  }

  private scheduleOf(paths: readonly Path[]): Schedule {
    const { baseline, isReleased } = this.options;
    const schedule = toSchedule(this.scenario, this.problem, paths);
    return baseline && isReleased ? markLeavers(this.scenario, schedule, baseline) : schedule;
  }
}
