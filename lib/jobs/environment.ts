import { Logger } from '@aws-lambda-powertools/logger';
import { Bucket } from '../store/bucket.js';
import { Store } from '../store/store.js';
import { cloudWatchMetrics } from './metrics.js';
import type { Service } from './service.js';
import { solverFunction } from './solver-function.js';
import { snsTopic } from './topic.js';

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
  const serviceName = setting('SIGNALBOX_SERVICE');
  return {
    store: new Store(new Bucket(setting('SIGNALBOX_BUCKET')), { cacheBytes }),
    invokeSolver: solverFunction(setting('SIGNALBOX_SOLVER')),
    publish: snsTopic(setting('SIGNALBOX_TOPIC')),
    log: new Logger({ serviceName }),
    measure: cloudWatchMetrics(serviceName),
    maxSolves: count('SIGNALBOX_MAX_SOLVES'),
    maxWorkers: count('SIGNALBOX_MAX_WORKERS'),
    maxTotalWorkers: count('SIGNALBOX_MAX_TOTAL_WORKERS'),
    solverMemory: count('SIGNALBOX_SOLVER_MEMORY'),
  };
}
