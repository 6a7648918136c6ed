import { InputError, type Finding } from '../model/input-error.js';
import { MAX_SECONDS } from '../model/limits.js';
import type { Extra, SolveOptions } from './types.js';

export const DEFAULT_TIME_LIMIT_SECONDS = 60;
export const MAX_THREADS = 64;
export const EXTRAS: readonly Extra[] = ['hs', 'ol1', 'ol2', 'ac'];

export function checkOptions(options: SolveOptions): void {
  const findings: Finding[] = [];
  const whole = (place: 'threads' | 'seed' | 'maxDelay', least: number, greatest: number): void => {
    const value = options[place];
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= greatest)) return;
    findings.push({ place, message: `must be a whole number from ${least} to ${greatest}, not ${value}` });
  };
  const oneOf = (place: 'objective' | 'method' | 'approximation', allowed: readonly string[]): void => {
    const value = options[place];
    if (value === undefined || allowed.includes(value)) return;
    findings.push({ place, message: `must be ${allowed.join(' or ')}, not ${JSON.stringify(value)}` });
  };
  if (!((options.timeLimitSeconds ?? 0) >= 0)) {
    findings.push({
      place: 'timeLimitSeconds',
      message: `must be 0 or more, not ${options.timeLimitSeconds}`,
    });
  }
  whole('threads', 1, MAX_THREADS);
  whole('seed', -(2 ** 31), 2 ** 32 - 1);
  whole('maxDelay', 0, MAX_SECONDS);
  oneOf('objective', ['lexicographic', 'weighted']);
  oneOf('method', ['lazy', 'grounded']);
  oneOf('approximation', ['binary', 'linear']);
  for (const extra of options.extras ?? []) {
    if (EXTRAS.includes(extra)) continue;
    findings.push({
      place: 'extras',
      message: `may hold ${EXTRAS.join(', ')}, not ${JSON.stringify(extra)}`,
    });
  }
  for (const place of ['approximation', 'extras'] as const) {
    if (options[place] && options.method !== 'grounded')
      findings.push({ place, message: 'needs the grounded method' });
  }
  const before = options.pins?.before ?? 0;
  if (options.pins && !options.baseline) findings.push({ place: 'pins', message: 'need a baseline' });
  if (!Number.isInteger(before) || before < 0 || before > MAX_SECONDS) {
    findings.push({
      place: 'pins',
      message: `need a time in whole seconds from 0 to ${MAX_SECONDS}, not ${before}`,
    });
  }
  if (options.approximation && options.baseline)
    findings.push({ place: 'approximation', message: 'cannot be used with a baseline' });
  if (findings.length > 0) throw new InputError(findings);
}
