import type { Clock } from './scenario.js';

const SECONDS_PER_DAY = 86_400;

/** `HH:MM:SS`, whose hours may pass 24, or an ISO timestamp where the clock has a date. */
export function formatTime(seconds: number, clock: Clock): string {
  if (clock.date !== undefined) {
    const days = Math.floor(seconds / SECONDS_PER_DAY);
    const date = dateAfter(clock.date, days);
    if (date !== undefined) {
      return `${date}T${hoursMinutesSeconds(seconds - days * SECONDS_PER_DAY)}${clock.offset ?? ''}`;
    }
  }
  return seconds < 0 ? `-${hoursMinutesSeconds(-seconds)}` : hoursMinutesSeconds(seconds);
}

/** A large file has the same date over and over. */
let last: { from: string; days: number; date?: string } = { from: '', days: 0 };

function dateAfter(from: string, days: number): string | undefined {
  if (from !== last.from || days !== last.days) {
    const day = new Date(Date.parse(`${from}T00:00:00Z`) + days * SECONDS_PER_DAY * 1000);
    last = { from, days, date: Number.isNaN(day.getTime()) ? undefined : day.toISOString().split('T')[0] };
  }
  return last.date;
}

function hoursMinutesSeconds(seconds: number): string {
  const whole = Math.floor(seconds);
  const text = `${twoDigits(whole / 3600)}:${twoDigits((whole / 60) % 60)}:${twoDigits(whole % 60)}`;
  if (whole === seconds) return text;
  const fraction = Math.min(seconds - whole, 0.999999).toFixed(6);
  return text + fraction.slice(1).replace(/\.?0+$/, '');
}

function twoDigits(value: number): string {
  return value < 10 ? `0${Math.floor(value)}` : `${Math.floor(value)}`;
}
