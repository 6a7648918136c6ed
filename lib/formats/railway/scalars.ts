// The values of a railway file, from the text that was typed. Each parser throws `InputError`.
import { quote, refuse } from '../../model/findings.js';
import { MAX_SECONDS } from '../../model/limits.js';
import { parseDuration } from '../duration.js';
import { isDate, parseTimeOfDay } from '../time.js';
import type { ScalarKind } from './keys.js';

export const DAY = 86_400;
/** Ends a time whose day is stated, as in `0:30+1`. */
export const DAY_MARK = /\s?\+(\d{1,3})$/;

const NUMBER = /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(d|days?)$/, DAY],
  [/^(h|hrs?|hours?|std)$/, 3600],
  [/^(m|mins?|minutes?|minuten|['′’])$/, 60],
  [/^(s|secs?|seconds?|sek|["″”])$/, 1],
];
const FLAGS = new Map([
  ...['yes', 'y', 'true', 'on'].map((word) => [word, true] as const),
  ...['no', 'n', 'false', 'off'].map((word) => [word, false] as const),
]);
/** Darker than the web's colours of these names, so that a thin line shows on white. */
const COLOURS = new Map(
  Object.entries({
    black: '#000000',
    blue: '#1f5fbf',
    brown: '#8b5a2b',
    gray: '#707070',
    green: '#1a8038',
    grey: '#707070',
    orange: '#e06c00',
    pink: '#d6458f',
    purple: '#7b3fb0',
    red: '#cc0000',
    teal: '#008080',
    yellow: '#c9a000',
  }),
);

function number(text: string): number {
  const plain = text.replace(/^[−–]/, '-');
  if (/^[1-9]\d{0,2},\d{3}$/.test(plain))
    refuse(
      '',
      `${quote(text)} could be ${plain.replace(',', '.')} or ${plain.replace(',', '')}: write one of those`,
    );
  const value = NUMBER.test(plain) ? Number(plain.replace(',', '.')) : NaN;
  if (!Number.isFinite(value)) refuse('', `${quote(text)} is not a number such as 2 or 0.5`);
  return value + 0;
}

function share(text: string): number {
  const amount = text.replace(/\s?%$/, '');
  if (!NUMBER.test(amount)) refuse('', `${quote(text)} is not a share: write it as 5 %`);
  if (amount === text && number(amount) !== 0) {
    const percent = number(amount) < 1 ? Number((number(amount) * 100).toPrecision(12)) : amount;
    refuse('', `${quote(text)} needs a per cent sign, as in ${percent} %`);
  }
  // Moving the point is exact, where 7 / 100 need not be.
  const [digits, exponent = '0'] = amount.replace(',', '.').split(/e/i);
  return Number(`${digits}e${Number(exponent) - 2}`);
}

function duration(text: string): number {
  if (/^[-−–]/.test(text)) refuse('', `${quote(text)} is negative`);
  if (NUMBER.test(text)) {
    if (number(text) !== 0) refuse('', `${quote(text)} needs a unit: write ${text} min or ${text} s`);
    return 0;
  }
  const [, first, second] = /^(\d+):([0-5]\d)$/.exec(text) ?? [];
  if (first) {
    const both = [`${first} min ${Number(second)} s`, `${first} h ${Number(second)} min`];
    refuse('', `${quote(text)} could be hours or minutes: write ${both.join(' or ')}`);
  }
  const seconds = /^(P[T\d][\dDTHMS.,]*|\d+:[0-5]\d:[0-5]\d)$/i.test(text)
    ? parseDuration(text)
    : withUnits(text);
  if (Number.isNaN(seconds)) refuse('', `${quote(text)} is not a duration: write 2 min, 30 s or 1 h 5 min`);
  return wholeSeconds(seconds, text);
}

/** Units fall from left to right. The last may be left out where two digits follow another, as in `1h30`. */
function withUnits(text: string): number {
  const words = text
    .toLowerCase()
    .replace(/(\d)\s?½/, '$1.5')
    .replace('½', '0.5');
  const part = /(\d+(?:[.,]\d+)?|\.\d+)\s*([a-z]+|['′’"″”])?\.?\s*/y;
  let [seconds, last] = [0, -1];
  while (part.lastIndex < words.length) {
    const [, amount, word] = part.exec(words) ?? [];
    if (!amount) return NaN;
    const implied = last > 0 && /^[0-5]\d$/.test(amount) ? last + 1 : -1;
    const unit = word ? UNITS.findIndex(([names]) => names.test(word)) : implied;
    if (unit <= last || unit >= UNITS.length) return NaN;
    [seconds, last] = [seconds + Number(amount.replace(',', '.')) * UNITS[unit][1], unit];
  }
  return seconds;
}

function time(text: string): number {
  const days = Number(DAY_MARK.exec(text)?.[1] ?? 0);
  const withColons = text
    .replace(DAY_MARK, '')
    .replace(/^(\d\d?)[.h]?(\d\d)(?=$|\s?[ap])/i, '$1:$2')
    .replace(/^(\d\d?)\.(\d\d)\.(\d\d)$/, '$1:$2:$3')
    .replace(/^(\d\d?)(?=\s?[ap])/i, '$1:00');
  // Three bare digits are as likely to be seconds or minutes.
  const seconds = /^\d{3}$/.test(text) ? NaN : parseTimeOfDay(withColons);
  if (Number.isNaN(seconds))
    refuse('', `${quote(text)} is not a time: write 6:05, 06:05:30, or 25:10 for the next day`);
  return wholeSeconds(seconds + days * DAY, text);
}

function wholeSeconds(seconds: number, text: string): number {
  if (seconds > MAX_SECONDS) refuse('', `${quote(text)} is beyond Signalbox's limit of about three years`);
  const whole = Math.round(seconds);
  if (Math.abs(seconds - whole) > 1e-6) refuse('', `${quote(text)} is not a whole number of seconds`);
  return whole;
}

export function flagOf(text: string): boolean | undefined {
  return FLAGS.get(text.toLowerCase());
}

function colour(text: string): string {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1];
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  return (
    COLOURS.get(text.toLowerCase()) ??
    refuse('', `${quote(text)} is not a colour: write "#cc0000" or one of ${[...COLOURS.keys()].join(', ')}`)
  );
}

export const PARSERS = {
  name: (text: string): string => text,
  duration,
  time,
  share,
  number,
  colour,
  flag: (text: string): boolean => flagOf(text) ?? refuse('', `expected yes or no, found ${quote(text)}`),
  date: (text: string): string =>
    isDate(text) ? text : refuse('', `${quote(text)} is not a date: write YYYY-MM-DD`),
} as const satisfies Record<ScalarKind, (text: string) => unknown>;
