import type { Outcome } from './command.js';

type Cell = string | number | null | undefined;

/** Prints a Markdown table row by row, so that a long benchmark shows its progress. */
export function startTable(title: string, columns: readonly string[]): (...cells: Cell[]) => void {
  const row = (...cells: Cell[]): void => console.log(`| ${cells.map((cell) => cell ?? '').join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}

/** A missed target fails the run, after everything has been measured. */
export function target(description: string, measured: string, met: boolean): void {
  console.log(`\n${met ? 'Met' : 'MISSED'}: ${description}. Measured: ${measured}.`);
  if (!met) process.exitCode = 1;
}

export function rounded(value: number | null | undefined, digits = 2): number | undefined {
  return value === null || value === undefined ? undefined : Number(value.toFixed(digits));
}

export function quality({
  delayMinutes,
  routePenalty,
}: Pick<Outcome, 'delayMinutes' | 'routePenalty'>): string {
  return delayMinutes === null ? 'none' : `(${rounded(delayMinutes, 4)}, ${rounded(routePenalty, 4)})`;
}

export function megabytes(bytes: number): number {
  return Math.round(bytes / 1e6);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
