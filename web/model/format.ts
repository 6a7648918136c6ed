// Times of a schedule are seconds on the scenario's own clock, so the browser's time zone has no say in them.
const DAY = 86_400;
const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');

export interface Clock {
  readonly date: string | null;
  readonly offset: string | null;
}

/** A clock with no date passes 24:00. One with a date starts again, and counts the days. */
export function timeText(seconds: number, clock: Clock, withSeconds = true): string {
  if (seconds < 0) return `−${timeText(-seconds, clock, withSeconds)}`;
  const days = clock.date ? Math.floor(seconds / DAY) : 0;
  const text = `${two(seconds / 3600 - days * 24)}:${two((seconds / 60) % 60)}`;
  return `${text}${withSeconds ? `:${two(seconds % 60)}` : ''}${days > 0 ? ` +${days}d` : ''}`;
}

/** Minutes and seconds, such as `+1:30`. */
export function shiftText(seconds: number | null): string {
  if (seconds === null) return '–';
  const size = Math.ceil(Math.abs(seconds));
  return `${seconds > 0 ? '+' : seconds < 0 ? '−' : ''}${Math.floor(size / 60)}:${two(size % 60)}`;
}

export function figure(value: number | null | undefined): string {
  return value == null ? '–' : value.toLocaleString('en', { maximumFractionDigits: 2 });
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** When something was stored: the one time that is the reader's own. */
export function storedText(instant: string): string {
  return new Date(instant).toLocaleString('en-GB', {
    day: 'numeric',
    month: 'short',
    hour: '2-digit',
    minute: '2-digit',
  });
}

export const byName = new Intl.Collator('en', { numeric: true }).compare;
