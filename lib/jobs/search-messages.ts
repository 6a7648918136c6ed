// What a solver Lambda and its search thread say to each other.
import type { Finding } from '../model/input-error.js';
import type { Scenario } from '../model/scenario.js';
import type { SolveResult } from '../plan/solve.js';
import type { FanOut } from '../solve/team/fan-out.js';
import type { Letter } from '../solve/team/letters.js';
import type { SolveOptions, SolveProgress } from '../solve/types.js';

export type SearchOrder =
  | {
      readonly kind: 'solve';
      readonly scenario: Scenario;
      readonly options: Omit<SolveOptions, 'signal' | 'onProgress'>;
      readonly fanOut?: Omit<FanOut, 'exchange'>;
    }
  | { readonly kind: 'letters'; readonly letters: readonly Letter[] }
  | { readonly kind: 'stop' };

/** A schedule is large, so it is left out where it is the one that was last sent. */
export type SearchReport =
  | { readonly kind: 'progress'; readonly progress: SolveProgress }
  | { readonly kind: 'result'; readonly progress: SolveResult }
  | { readonly kind: 'exchange'; readonly letter?: Letter }
  | { readonly kind: 'refused'; readonly findings: readonly Finding[] }
  | { readonly kind: 'failed'; readonly error: unknown };
