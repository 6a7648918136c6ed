import { checkSchedule, type Verdict } from '../check/index.js';
import { unpinnedTrains } from '../check/pins.js';
import type { Scenario } from '../model/scenario.js';
import { isSameRun, type Schedule } from '../model/schedule.js';
import { withClockFacesFixed, withClockFacesTied } from '../preprocess/clock-face-ties.js';
import { exact } from '../preprocess/costs.js';
import type { Problem } from '../preprocess/problem.js';
import { keepsLimits, matchRoutes } from '../preprocess/runs.js';
import { markLeavers } from './clock-face/release.js';
import type { Criteria, Rated } from './criteria.js';
import { toSchedule } from './schedules.js';
import { withRunsRestored } from './settle/restore.js';
import { retimed, settle } from './settle/settle.js';
import { isBlocked } from './timetable/clashes.js';
import { keepsBaseline, makePath, totalCost, type Path } from './timetable/path.js';
import { Timetable } from './timetable/timetable.js';
import type { SolveOptions } from './types.js';

export interface Verified extends Rated {
  readonly schedule: Schedule;
}

interface Checked {
  readonly paths: readonly Path[];
  readonly schedule: Schedule;
  readonly verdict: Verdict;
}

export interface Terms extends Pick<SolveOptions, 'baseline' | 'pins'> {
  /** Whether the problem is without the scenario's clock-faces, so that runs which leave theirs are marked. */
  readonly isReleased: boolean;
}

/** The gate between the search's paths and the user's schedules. Whatever passes has passed the checker. */
export class Verifier {
  settleSeconds = 0;
  /** The baseline, if it is valid as it stands. It needs neither settling nor a second check. */
  private unchanged?: Checked;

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
    const { graph, bounds } = problem;
    const routes =
      schedule === this.options.baseline ? problem.baseline : matchRoutes(scenario, graph, bounds, schedule);
    const matched = routes.flatMap((route) =>
      route && keepsLimits(graph, bounds, route)
        ? makePath(problem, route.edges, route.times, route.ranks)
        : [],
    );
    if (matched.length < scenario.trains.length) return undefined;
    const closures = new Timetable(problem);
    if (problem.closures.length > 0 && matched.some((path) => isBlocked(closures, path))) return undefined;
    const paths = scenario.instantSwaps ? matched : retimed(withClockFacesFixed(problem, matched), matched);
    if (!paths) return undefined;
    const checked = this.check(paths);
    if (!checked.verdict.valid) return undefined;
    if (keepsBaseline(problem, paths)) this.unchanged = checked;
    return paths;
  }

  /** Settles the times. Throws if the result is not what the search took it for. */
  verify(found: readonly Path[]): Verified {
    const { problem } = this;
    const { baseline, pins } = this.options;
    const claimed = exact(totalCost(found));
    const { paths, schedule, verdict } =
      this.unchanged && keepsBaseline(problem, found) ? this.unchanged : this.check(this.settled(found));
    const { valid, violations, score } = verdict;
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

  /** Settling moves trains, and so may make room for more runs of the baseline. */
  private settled(found: readonly Path[]): readonly Path[] {
    const { scenario, problem } = this;
    const settledOf = (paths: readonly Path[]): Path[] | undefined =>
      settle(scenario, withClockFacesTied(problem, paths), paths);
    const restoredOf = (paths: readonly Path[]): Path[] | undefined => {
      const restored = withRunsRestored(problem, paths);
      const timed = restored && settledOf(restored);
      return timed && totalCost(timed) < totalCost(paths) ? timed : undefined;
    };
    const started = performance.now();
    let paths = restoredOf(found) ?? settledOf(found) ?? found;
    for (let next = restoredOf(paths); next; next = restoredOf(paths)) paths = next;
    this.settleSeconds += (performance.now() - started) / 1000;
    return paths;
  }

  private check(paths: readonly Path[]): Checked {
    const { scenario } = this;
    const { baseline, isReleased } = this.options;
    const unmarked = toSchedule(scenario, this.problem, paths);
    const schedule = baseline && isReleased ? markLeavers(scenario, unmarked, baseline) : unmarked;
    return { paths, schedule, verdict: checkSchedule(scenario, schedule) };
  }
}
