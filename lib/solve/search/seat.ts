/** Which of a solve's threads this is. A worker is a process or a Lambda invocation, with threads of its own. */
export interface Seat {
  readonly thread: number;
  readonly threads: number;
  readonly worker: number;
  readonly workers: number;
}

/** Counts through the workers first, so that a few tasks spread over many machines. */
export function numberOf({ thread, worker, workers }: Seat): number {
  return thread * workers + worker;
}

export function seatCount({ threads, workers }: Seat): number {
  return threads * workers;
}
