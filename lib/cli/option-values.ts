import { InvalidArgumentError } from 'commander';
import { MAX_SECONDS } from '../model/limits.js';
import { EXTRAS } from '../solve/options.js';
import type { Extra } from '../solve/types.js';

export function positiveSeconds(text: string): number {
  const seconds = Number(text);
  if (/^\d*\.?\d+$/.test(text) && seconds > 0 && seconds <= MAX_SECONDS) return seconds;
  throw new InvalidArgumentError(`Give a number of seconds above 0 and up to ${MAX_SECONDS}.`);
}

export function extraList(text: string): Extra[] {
  if (text === 'none') return [];
  const names = new Set(text.split(',').map((name) => name.trim()));
  const extras = EXTRAS.filter((extra) => names.has(extra));
  if (extras.length === names.size) return extras;
  throw new InvalidArgumentError(`Give some of ${EXTRAS.join(',')}, with commas between them, or none.`);
}

/** `\,` stands for a comma in a name. */
export function commaList(text: string): string[] {
  return text.split(/(?<!\\),/).map((name) => name.replaceAll('\\,', ',').trim());
}

export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function wholeNumber(least: number, greatest: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= greatest) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${greatest}.`);
  };
}
