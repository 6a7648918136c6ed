/** Which of a solve's threads this is. A worker is a process or a Lambda invocation, with threads of its own. */
export interface ThreadId {
  readonly thread: number;
  readonly threads: number;
  readonly worker: number;
  readonly workers: number;
}

/** Counts through the workers first, so that a few tasks spread over many machines. */
export function numberOf({ thread, worker, workers }: ThreadId): number {
  return thread * workers + worker;
}

export function threadCount({ threads, workers }: ThreadId): number {
  return threads * workers;
}

/** The only thread, the first of several, or one of the others. */
export function roleOf(id: ThreadId): 'alone' | 'first' | 'other' {
  return threadCount(id) === 1 ? 'alone' : numberOf(id) === 0 ? 'first' : 'other';
}
