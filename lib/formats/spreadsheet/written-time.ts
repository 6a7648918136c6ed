/** A cell that may be a time, taken apart. What a number or a date means depends on the whole table. */
export interface WrittenTime {
  /** Of a form that has hours and minutes apart, such as `6:05` or `6h05`. */
  readonly clock?: { readonly hours: number; readonly seconds: number };
  /** Of any other form, such as `6.05`, `605` or `0.2535`. */
  readonly number?: { readonly whole: string; readonly decimals: string };
  /** Its three numbers, in the order written. */
  readonly date?: readonly number[];
  /** From UTC, in seconds. */
  readonly offset?: number;
  readonly meridiem?: 'a' | 'p';
  /** A letter or sign that points to a footnote, or is short for AM or PM. */
  readonly note: string;
  /** What `½` and `+1` add, in seconds. */
  readonly added: number;
  readonly passes: boolean;
}

export const DAY = 86_400;
const LONGEST = 48;

const BRACKETS = /^[([](.+)[)\]]$|^[|/] ?(.+)$|^(.+?) ?(?:[|/]|pass)$/i;
const DATE = /^(\d{1,4})[-./](\d\d?)[-./](\d{1,4})(?:T|,? )(?=\d\d?[:.]\d\d)/;
const OFFSET = /(?:Z|([+-])(\d\d):?(\d\d)?)$/;
const CLOCK = /^(\d{1,3})(?:[:：]| ?[hH] ?|[a-z/ ]|\.(?=\d\d\.\d\d))([0-5]\d)(?:[:.]([0-5]\d(?:[.,]\d+)?))?/;
const HOUR = /^(\d\d?)(?: ?h$|(?= ?[ap]\.? ?m\.?$))/i;
const NUMBER = /^(\d{1,6})(?:[.,](\d+))?/;
const SUFFIX =
  /^(½)? ?(?:([ap])\.? ?m\.?|uhr|uur|hrs|h)? ?(?:\(?\+(\d)\)?)? ?([a-z]{1,2}|arr\.?|dep\.?|[*†‡#§°¹²³]{1,2}|[([]\w[)\]])?$/i;

export function writtenTime(cell: string): WrittenTime | undefined {
  if (cell.length > LONGEST || !/\d/.test(cell)) return undefined;
  const bracketed = BRACKETS.exec(cell)?.slice(1).find(Boolean);
  // A note may also stand before the time, but `S 1` and `R 605` are trains.
  let rest = (bracketed ?? cell).replace(/^[a-z*] ?(?=\d\d?[:.]\d\d)/, '');
  const date = DATE.exec(rest);
  const offset = date && OFFSET.exec(rest);
  if (date) rest = rest.slice(date[0].length, offset?.index);
  const clock = CLOCK.exec(rest) ?? HOUR.exec(rest);
  const digits = clock ?? NUMBER.exec(rest);
  const suffix = digits && SUFFIX.exec(rest.slice(digits[0].length));
  if (!digits || !suffix) return undefined;
  const [, half, meridiem, days = 0, note = ''] = suffix;
  return {
    clock: clock
      ? {
          hours: Number(clock[1]),
          seconds: Number(clock[2] ?? 0) * 60 + Math.round(Number(clock[3]?.replace(',', '.') ?? 0)),
        }
      : undefined,
    number: clock ? undefined : { whole: digits[1], decimals: digits[2] ?? '' },
    date: date?.slice(1).map(Number),
    offset: offset ? offsetSeconds(offset) : undefined,
    meridiem: meridiem?.toLowerCase() as WrittenTime['meridiem'],
    note,
    added: (half ? 30 : 0) + Number(days) * DAY,
    passes: bracketed !== undefined || /^\d+\//.test(rest),
  };
}

function offsetSeconds([, sign, hours = '0', minutes = '0']: RegExpExecArray): number {
  return (sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
}

/** Whether it cannot be the number or the name of a train or track, as `605`, `6` and `1H05` can. */
export function isSurelyTime(cell: string): boolean {
  const time = writtenTime(cell);
  if (!time) return false;
  return time.number ? time.number.decimals !== '' : !/^\dH\d\d$|^\d+ \d\d$/.test(cell);
}
