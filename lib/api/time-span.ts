import { InputError } from '../model/input-error.js';
import type { Clock } from '../model/scenario.js';
import { badInput } from './errors.js';
import { readSeconds } from './read-seconds.js';

export interface SpanArguments {
  readonly from?: string | number | null;
  readonly to?: string | number | null;
}

/** A test of whether a stretch of time touches the span that a query gave. */
export function readSpan(span: SpanArguments, clock: Clock): (begin: number, end: number) => boolean {
  const from = readTime('from', span.from, clock) ?? -Infinity;
  const to = readTime('to', span.to, clock) ?? Infinity;
  if (from > to) throw badInput('from must not be after to.');
  return (begin, end) => end >= from && begin <= to;
}

function readTime(name: string, value: unknown, clock: Clock): number | undefined {
  if (value == null) return undefined;
  try {
    return readSeconds(value, name, clock);
  } catch (error) {
    throw error instanceof InputError ? badInput(error.message) : error;
  }
}
