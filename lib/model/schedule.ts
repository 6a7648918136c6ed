/**
 * A route and times for each train. It names trains and sections by id and promises nothing, so it can hold
 * a wrong schedule, or one made for another scenario. The checker says whether it is valid.
 */
export interface Schedule {
  readonly runs: readonly Run[];
}

export interface Run {
  readonly train: string;
  readonly passages: readonly Passage[];
  /** Set by re-planning on a train that had to give way, and so is not held to its clock-face. */
  readonly leavesClockFace?: boolean;
}

/** One train on one section. Times are seconds on the scenario's clock, fractional only if read that way. */
export interface Passage {
  readonly section: string;
  readonly entry: number;
  readonly exit: number;
  /**
   * Where instant swaps are forbidden: among events at one second, the lower rank comes first. An exit has the
   * rank of the next entry, and a hand-over needs the freeing event's rank to be strictly lower.
   */
  readonly entryRank?: number;
  readonly exitRank?: number;
}

export interface Score {
  /** Weighted delay, one-off costs included. Not rounded to whole minutes. */
  readonly delayMinutes: number;
  readonly routePenalty: number;
  /** The value under the weighted objective: delay in the scenario's `delayUnit`, plus route penalty. */
  readonly objective: number;
}

/** Whether two runs have the same route and times, to the nearest second. */
export function isSameRun({ passages }: Run, { passages: others }: Run): boolean {
  return (
    passages.length === others.length &&
    passages.every(
      ({ section, entry, exit }, i) =>
        section === others[i].section &&
        nearestSecond(entry) === nearestSecond(others[i].entry) &&
        nearestSecond(exit) === nearestSecond(others[i].exit),
    )
  );
}

/** Times from other tools have fractions, whose noise must not decide which way a half goes. */
export function nearestSecond(time: number): number {
  return Math.round(time + 1e-5);
}
