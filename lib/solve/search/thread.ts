import type { Clingo } from '../../asp/clingo.js';
import type { ClingoCounters } from '../lazy/part-solver.js';
import type { Overrides } from '../parameters.js';
import { Random } from '../random.js';

/** What the strategies of one thread have in common, whichever variant of the problem they work on. */
export class Thread {
  readonly random: Random;
  /** Each tells the work that one part of the search has done. */
  readonly meters: (() => number)[] = [];
  readonly counters: ClingoCounters = {
    parts: 0,
    variables: 0,
    decisions: 0,
    conflicts: 0,
    implications: 0,
    orderLiterals: 0,
    clingoSeconds: 0,
  };

  constructor(
    readonly clingo: Clingo,
    seed: number,
    readonly overrides: Overrides,
  ) {
    this.random = new Random(seed);
  }
}
