/** Schedules from other tools hold fractional seconds, whose sums are not exact. */
const TOLERANCE = 5e-7;

export function isBefore(one: number, other: number): boolean {
  return one < other - TOLERANCE;
}

export function isSameTime(one: number, other: number): boolean {
  return Math.abs(one - other) <= TOLERANCE;
}
