import { setImmediate } from 'node:timers/promises';
import type { Scenario } from '../../model/scenario.js';
import { solve } from '../../solve/solve.js';
import type { SolveOptions } from '../../solve/types.js';
import { subsetOf } from './subset.js';
import type { Selection } from './types.js';

/** One hard question must leave time for the others. */
const SHARE_OF_TIME_LEFT = 1 / 3;

/** Asks the solver whether parts of one scenario have a schedule, until a deadline. */
export class Prober {
  /** Without costs the first schedule is the best, so a solve ends there. */
  private readonly costless: Scenario;
  private deadline: number;

  constructor(
    scenario: Scenario,
    seconds: number,
    private readonly options: Pick<SolveOptions, 'signal' | 'seed'>,
  ) {
    const sections = scenario.network.sections.map((section) => ({ ...section, penalty: 0 }));
    this.costless = { ...scenario, network: { ...scenario.network, sections } };
    this.deadline = performance.now() + 1000 * seconds;
  }

  endWithin(seconds: number): void {
    this.deadline = Math.min(this.deadline, performance.now() + 1000 * seconds);
  }

  /** Undefined where time ran out. */
  async isFeasible(selection: Selection): Promise<boolean | undefined> {
    if (selection.trains.length === 0) return true;
    const { signal, seed } = this.options;
    const secondsLeft = (this.deadline - performance.now()) / 1000;
    if (secondsLeft <= 0 || signal?.aborted) return undefined;
    // Many solves need no thread, and a run of those would keep signals and timers waiting.
    await setImmediate();
    const { status } = await solve(subsetOf(this.costless, selection), {
      timeLimitSeconds: secondsLeft * SHARE_OF_TIME_LEFT,
      signal,
      // Most questions are answered before a second thread would have started.
      threads: 1,
      seed,
    });
    return status === 'UNKNOWN' ? undefined : status !== 'INFEASIBLE';
  }
}
