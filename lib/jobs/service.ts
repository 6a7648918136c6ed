import type { Logger } from '@aws-lambda-powertools/logger';
import type { Id } from '../store/ids.js';
import type { Store } from '../store/store.js';
import type { Measure } from './metrics.js';
import type { Publish } from './topic.js';

/** What the solver Lambda is invoked with. It may arrive twice, late or never. */
export interface SolveEvent {
  readonly solveId: Id<'solve'>;
  /** Without it, the invocation is to lead the solve. */
  readonly helper?: Helper;
}

export interface Helper {
  /** From 1, as the leader is worker 0. */
  readonly worker: number;
  /** The leader's name on the lease. */
  readonly leader: string;
}

export const DEFAULT_MAX_WORKERS = 16;

/** The outside world, as the Lambdas see it. */
export interface Service {
  readonly store: Store;
  readonly invokeSolver: (event: SolveEvent) => Promise<void>;
  readonly log: Pick<Logger, 'info' | 'warn' | 'error'>;
  readonly measure?: Measure;
  readonly publish?: Publish;
  /** Set for a caller who may only read, whose look at an overdue solve neither resumes nor ends it. */
  readonly isReadOnly?: boolean;
  /** How many solves may be unfinished at once. */
  readonly maxSolves?: number;
  /** How many workers one solve may ask for. */
  readonly maxWorkers?: number;
  /** How many workers all solves together may have. */
  readonly maxTotalWorkers?: number;
  /** A worker's memory, in MB. */
  readonly solverMemory?: number;
}
