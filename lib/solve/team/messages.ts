// What passes between a solve and its worker threads.
import type { MessagePort } from 'node:worker_threads';
import type { Finding } from '../../model/input-error.js';
import type { Problem } from '../../preprocess/problem.js';
import type { GroundedSettings } from '../grounded/settings.js';
import type { ThreadId } from '../search/thread-id.js';
import type { Overrides } from '../parameters.js';
import type { PackedPaths } from '../timetable/packed-paths.js';
import type { Update } from './update.js';

export interface LazySettings {
  /** Each train's best path with the network to itself. */
  readonly alone: PackedPaths;
  readonly regions: readonly (readonly number[])[];
  readonly overrides: Overrides;
}

export interface Job {
  readonly problem: Problem;
  readonly method: { readonly grounded: GroundedSettings } | { readonly lazy: LazySettings };
  readonly threadId: ThreadId;
  readonly seed: number;
  /** Its one element is set to stop the search. A worker is blocked in clingo, so it cannot be sent word. */
  readonly stop: Int32Array;
  /** Carries `News` in both directions, and the worker's `Ending`. */
  readonly port: MessagePort;
}

export interface News {
  readonly kind: 'update';
  readonly update: Update;
}

export type Ending =
  | { readonly kind: 'done'; readonly counters: Readonly<Record<string, number>> }
  | { readonly kind: 'failed'; readonly message: string; readonly findings?: readonly Finding[] };
