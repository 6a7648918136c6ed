import { quote, type Findings } from '../../model/findings.js';
import { datesOf, type Dates } from './dates.js';
import { placeOf, type Cell } from './sheet.js';
import { DAY, writtenTime, type WrittenTime } from './written-time.js';

export interface Time {
  readonly seconds: number;
  readonly passes: boolean;
}

/** How a table writes the times that are plain numbers: `0.2535`, `6.05` or `605`. */
type NumberStyle = 'days' | 'dotted' | 'digits';
type Digits = NonNullable<WrittenTime['number']>;

const MAX_HOURS = 240;
/** Day numbers from here on are dates, of 1954 or later. */
const FIRST_DATE_NUMBER = 20_000;
const TURNED_INTO_DATE = /^\d\d?[-. ]+\p{L}{3,}|^\p{L}{3,}[-. ]+\d\d?$|^\d+[-./]\d+[-./]\d+$/u;

/** Reads each time in the light of all the others, since `6.5` and `5` mean nothing alone. */
export class Times {
  readonly dates: Dates;
  private readonly written = new Map<string, WrittenTime | undefined>();
  private readonly style?: NumberStyle;
  /** Whether `6.5` is 6:50 that has lost its zero. */
  private readonly dropsZeros: boolean;
  /** What `a` and `p` after a time are. */
  private readonly letters: 'meridiem' | 'notes' | 'unclear';
  private readonly firstDateNumber: number;
  private readonly offset: number;

  constructor(
    cells: readonly Cell[],
    private readonly errors: Findings,
  ) {
    for (const { text } of cells) if (!this.written.has(text)) this.written.set(text, writtenTime(text));
    const times = [...this.written.values()].flatMap((time) => time ?? []);
    const numbers = times.flatMap(({ number }) => number ?? []);
    this.dates = datesOf(times);
    this.style = styleOf(numbers);
    this.dropsZeros =
      !numbers.some(({ decimals }) => /^\d0$/.test(decimals)) &&
      numbers.some(({ decimals }) => !/^(0|5|25|75)?$/.test(decimals));
    const fitsTwelveHours = times.every(({ clock, number }) => (clock?.hours ?? hoursOf(number)) <= 12);
    if (!fitsTwelveHours) this.letters = 'notes';
    else this.letters = times.every(({ note }) => /^[ap]$/i.test(note)) ? 'meridiem' : 'unclear';
    this.firstDateNumber = numbers
      .map(({ whole }) => Number(whole))
      .reduce((least, day) => (day < FIRST_DATE_NUMBER ? least : Math.min(least, day)), Infinity);
    this.offset = times.find(({ offset }) => offset !== undefined)?.offset ?? 0;
  }

  /** Adds an error where it returns nothing. */
  read(cell: Cell): Time | undefined {
    const time = this.written.get(cell.text);
    const seconds = time ? this.secondsOf(time) : whyNoTime(cell.text);
    if (time && typeof seconds === 'number' && seconds >= 0 && seconds < MAX_HOURS * 3600)
      return { seconds, passes: time.passes };
    const fault =
      typeof seconds === 'string' ? seconds : `is no time within ${MAX_HOURS / 24} days of the first`;
    this.errors.add(placeOf(cell), `${quote(cell.text)} ${fault}`);
    return undefined;
  }

  /** Or else what is wrong with it. */
  private secondsOf({ clock, number, date, offset, meridiem, note, added }: WrittenTime): number | string {
    let seconds = number ? this.numberSeconds(number) : (clock?.hours ?? 0) * 3600 + (clock?.seconds ?? 0);
    if (typeof seconds === 'string') return seconds;
    if (this.letters === 'unclear' && /^p$/i.test(note))
      return 'could be PM or have a note: write AM or PM after every time, or use the 24-hour clock';
    const half = meridiem ?? (this.letters === 'meridiem' ? note.toLowerCase() : undefined);
    if (half === 'a' && seconds >= 13 * 3600) return 'is not a time: AM goes with the hours 1 to 12';
    if (half) seconds = (seconds % (DAY / 2)) + (half === 'p' ? DAY / 2 : 0);
    return (
      seconds + added + (date ? this.dates.dayOf(date) * DAY : 0) + this.offset - (offset ?? this.offset)
    );
  }

  private numberSeconds({ whole, decimals }: Digits): number | string {
    const value = Number(whole);
    if (this.style === 'days' && (value < MAX_HOURS / 24 || value >= FIRST_DATE_NUMBER)) {
      const seconds =
        (Number(`${whole}.${decimals}`) - (value < FIRST_DATE_NUMBER ? 0 : this.firstDateNumber)) * DAY;
      // A fraction that was cut short stands for the whole minute that it could be.
      const minute = Math.round(seconds / 60) * 60;
      return Math.abs(seconds - minute) <= DAY / 2 / 10 ** decimals.length ? minute : Math.round(seconds);
    }
    if (decimals.length > 2) return whyNoTime('');
    if (decimals.length === 2 || decimals === '0') return clockSeconds(value, Number(decimals));
    if (decimals.length === 1) {
      if (this.dropsZeros || decimals > '5') return clockSeconds(value, Number(decimals) * 10);
      const readings = [`0${decimals}`, `${decimals}0`, `${Number(decimals) * 6}`.padStart(2, '0')];
      return `could be ${readings.map((minutes) => `${value}:${minutes}`).join(' or ')}: write it with a colon`;
    }
    if (whole.length === 6)
      return clockSeconds(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100);
    if (whole.length === 5) return whyNoTime('');
    if (whole.length > 2 || this.style === 'digits')
      return clockSeconds(Math.floor(value / 100), value % 100);
    if (this.style === 'dotted' && this.dropsZeros) return clockSeconds(value, 0);
    return 'could be an hour or a minute: write both, as in 6:05';
  }
}

function styleOf(numbers: readonly Digits[]): NumberStyle | undefined {
  const isDays = ({ whole, decimals }: Digits): boolean =>
    decimals.length > 2 && (Number(whole) < 2 || Number(whole) >= FIRST_DATE_NUMBER);
  if (numbers.some(isDays)) return 'days';
  if (numbers.some(({ decimals }) => decimals)) return 'dotted';
  return numbers.some(({ whole }) => whole.length > 2) ? 'digits' : undefined;
}

function hoursOf(number: Digits | undefined): number {
  return Number(number && number.whole.length > 2 ? number.whole.slice(0, -2) : number?.whole);
}

function clockSeconds(hours: number, minutes: number, seconds = 0): number | string {
  if (hours >= 48 || minutes >= 60 || seconds >= 60) return whyNoTime('');
  return hours * 3600 + minutes * 60 + seconds;
}

function whyNoTime(text: string): string {
  if (/^#+$/.test(text)) return 'is not a time: widen the column and save again';
  if (TURNED_INTO_DATE.test(text))
    return 'is a date, perhaps one that the spreadsheet made of a time: type it with a colon, as in 6:05';
  return 'is not a time: write hours and minutes, as in 6:05, or "|" where the train passes';
}
