import { formatDuration, formatShift } from '../../lib/model/durations.js';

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

/** Weighted delay, which the API gives in minutes, to the second. */
export function delayText(minutes: number | null | undefined): string {
  if (minutes == null) return '–';
  return formatDuration(minutes < 1 / 60 ? 60 * minutes : Math.round(60 * minutes));
}

/** How long a solve has run: tenths of a second matter only at first. */
export function elapsedText(seconds: number): string {
  return formatDuration(Number(seconds.toFixed(seconds < 10 ? 1 : 0)));
}

export function figure(value: number | null | undefined): string {
  return value == null ? '–' : value.toLocaleString('en', { maximumFractionDigits: 2 });
}

export function nameWithDelay({ name, delaySeconds }: { name: string; delaySeconds: number }): string {
  return delaySeconds > 0 ? `${name} ${formatShift(delaySeconds)}` : name;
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
