import { setTimeout as sleep } from 'node:timers/promises';
import type { Knowledge } from '../search/knowledge.js';
import { LetterCodec, type Letter } from './letters.js';
import type { Task } from './team.js';

/** Makes a solve one of several workers on the same scenario with the same options. Worker 0 leads. */
export interface FanOut {
  readonly worker: number;
  readonly workers: number;
  /** Names the leader. A long solve has one after another, each with helpers of its own. */
  readonly leader?: string;
  /**
   * Posts the letter, and returns those that have come: for the leader everyone's, for a helper the leader's.
   * It does not reject. A letter that is lost or comes twice costs only time.
   */
  readonly exchange: (letter: Letter | undefined) => Promise<readonly Letter[]>;
}

/** The pause between exchanges is this share of the time so far, within these limits. */
const PAUSE_SHARE = 1 / 20;
const LEAST_PAUSE_MILLISECONDS = 250;
export const GREATEST_PAUSE_MILLISECONDS = 2000;
/** How many times as long as an exchange took passes before the next, at least. */
const REST_FACTOR = 3;

/** Exchanges letters until the signal fires. A helper then writes once more, as it may hold the last piece. */
export async function exchangeLetters(
  { exchange, worker, leader }: FanOut,
  task: Task,
  known: Knowledge,
  onNews: (heard: Knowledge) => void,
  signal: AbortSignal,
): Promise<void> {
  const codec = new LetterCodec(task, leader);
  const began = performance.now();
  // The first exchange only reads, so that it does not replace what a predecessor left.
  for (let letter: Letter | undefined; !signal.aborted;) {
    const started = performance.now();
    const letters = await exchange(letter);
    if (signal.aborted) break;
    for (const heard of letters) onNews(codec.read(heard));
    const usual = Math.min(GREATEST_PAUSE_MILLISECONDS, PAUSE_SHARE * (started - began));
    const pause = Math.max(LEAST_PAUSE_MILLISECONDS, usual, REST_FACTOR * (performance.now() - started));
    await sleep(pause, undefined, { signal }).catch(() => undefined);
    if (!signal.aborted) letter = codec.write(known);
  }
  if (worker > 0) await exchange(codec.write(known));
}
