// What passes between a solve and its worker threads.
import type { MessagePort } from 'node:worker_threads';
import type { Finding } from '../model/input-error.js';
import type { Problem } from '../preprocess/problem.js';
import type { GroundedSettings } from './grounded/settings.js';
import { packPaths, totalCost, type PackedPaths, type Path } from './timetable/path.js';

export interface Job {
  readonly problem: Problem;
  /** `grounded` needs its settings, and `lazy` each train's best path alone. */
  readonly method: { readonly grounded: GroundedSettings } | { readonly alone: PackedPaths };
  readonly thread: number;
  readonly threads: number;
  readonly seed: number;
  /** Its one element is set to stop the search. A worker is blocked in clingo, so it cannot be sent word. */
  readonly stop: Int32Array;
  /** Carries `News` in both directions, and the worker's `Ending`. */
  readonly port: MessagePort;
}

export type News =
  | { readonly kind: 'schedule'; readonly paths: PackedPaths; readonly cost: number }
  | { readonly kind: 'bound'; readonly bound: number };

export function scheduleNews(paths: readonly Path[], cost = totalCost(paths)): News {
  return { kind: 'schedule', paths: packPaths(paths), cost };
}

export type Ending =
  | { readonly kind: 'done'; readonly counters: Readonly<Record<string, number>> }
  | { readonly kind: 'failed'; readonly message: string; readonly findings?: readonly Finding[] };
