import { parseTime } from '../formats/index.js';
import { InputError } from '../model/input-error.js';
import type { Clock } from '../model/scenario.js';
import { badInput } from './errors.js';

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
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') throw badInput(`${name} must be text or a number.`);
  try {
    return parseTime(value, clock);
  } catch (error) {
    throw error instanceof InputError ? badInput(`${name}: ${error.message}`) : error;
  }
}
