import { Logger } from '@aws-lambda-powertools/logger';
import { InvokeCommand, LambdaClient } from '@aws-sdk/client-lambda';
import { Bucket } from '../store/bucket.js';
import type { Id } from '../store/ids.js';
import { Store } from '../store/store.js';
import { cloudWatchMetrics, type Measure } from './metrics.js';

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

/** The outside world, as both Lambdas see it. */
export interface Service {
  readonly store: Store;
  readonly invokeSolver: (event: SolveEvent) => Promise<void>;
  readonly log: Pick<Logger, 'info' | 'warn' | 'error'>;
  readonly measure?: Measure;
  /** How many solves may be unfinished at once. */
  readonly maxSolves?: number;
  /** How many workers one solve may have. */
  readonly maxWorkers?: number;
}

function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`The environment variable ${name} is not set.`);
  return value;
}

function count(name: string): number {
  const value = Number(setting(name));
  if (!Number.isInteger(value) || value < 1) throw new Error(`${name} must be a whole number from 1.`);
  return value;
}

export function serviceFromEnvironment({ cacheBytes }: { cacheBytes: number }): Service {
  const lambda = new LambdaClient({ requestHandler: { socketTimeout: 5_000 } });
  const FunctionName = setting('SIGNALBOX_SOLVER');
  const serviceName = setting('SIGNALBOX_SERVICE');
  return {
    store: new Store(new Bucket(setting('SIGNALBOX_BUCKET')), { cacheBytes }),
    async invokeSolver(event) {
      await lambda.send(
        new InvokeCommand({ FunctionName, InvocationType: 'Event', Payload: JSON.stringify(event) }),
      );
    },
    log: new Logger({ serviceName }),
    measure: cloudWatchMetrics(serviceName),
    maxSolves: count('SIGNALBOX_MAX_SOLVES'),
    maxWorkers: count('SIGNALBOX_MAX_WORKERS'),
  };
}
