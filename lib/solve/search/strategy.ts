import { PARAMETERS } from '../parameters.js';

/** What a slice of work has brought, as costs. */
export interface Payoff {
  /** By how much it has lowered the best cost or raised the strategy's bound. */
  readonly gain: number;
  /** The worth of steps towards a proof that show in neither yet. */
  readonly progress?: number;
}

/** One way to narrow the gap between the best schedule and the lower bound. */
export interface Strategy {
  /** Begins its figures in the statistics. */
  readonly name: string;
  /** Its claim on this thread, before what has paid off is counted. 0 while it has nothing to do. */
  share(): number;
  /** About how much work its next slice takes. */
  slice(): number;
  run(): Payoff;
  /** The lower bound that it has reached by itself, if it works on one. */
  bound?(): number;
}

/** The work of the next slice of a strategy that can pause anywhere, after so many. */
export function usualSlice(slices: number): number {
  return Math.min(PARAMETERS.scheduler.slice, PARAMETERS.scheduler.firstSlice * 2 ** slices);
}
