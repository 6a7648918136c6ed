import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDuration } from '../../lib/formats/duration.js';
import { formatTime, parseTime } from '../../lib/formats/index.js';
import { inferClock } from '../../lib/formats/time.js';
import { refusal } from './support.js';

const dated = { date: '2026-03-01', offset: '+01:00' };

it.each([
  ['8:05', 29_100],
  [' 08:05:30 ', 29_130],
  ['25:10:00', 90_600],
  ['06:37:32.5', 23_852.5],
  ['12:05 AM', 300],
  ['8:05 pm', 72_300],
  ['90', 90],
  ['2026-03-01T08:05:00.000+01:00', 29_100],
  ['2026-03-01T07:05Z', 29_100],
  ['2026-03-01T01:35:00-0530', 29_100],
  ['2026-03-02 00:10', 87_000],
])('reads the time %s', (text, seconds) => expect(parseTime(text, dated)).toBe(seconds));

it.each(['0805', '8:65', '8h05', '13:00 pm', '2026-02-30T08:00', '01/03/2026 08:00', ''])(
  'refuses the time "%s"',
  (text) => {
    expect(refusal(() => parseTime(text, dated))).toEqual([
      `"${text}" is not a time: write 8:05, 08:05:30, 2026-03-01T08:05:00+01:00 or seconds`,
    ]);
  },
);

it('refuses a timestamp that the clock cannot place', () => {
  const stamp = '2026-02-28T08:00Z';
  expect(
    [{}, { date: dated.date }, dated].flatMap((clock) => refusal(() => parseTime(stamp, clock))),
  ).toEqual([
    `"${stamp}" has a date, but the scenario has none`,
    `"${stamp}" has a UTC offset, but the scenario has none`,
    `"${stamp}" lies before the scenario's date, 2026-03-01`,
  ]);
});

it('reads back every time that it writes', () => {
  const clocks = fc.constantFrom({}, dated, { date: '2024-02-28' }, { date: '2026-12-31', offset: '-03:30' });
  fc.assert(
    fc.property(fc.nat(100_000_000), clocks, (time, clock) => {
      expect(parseTime(formatTime(time, clock), clock)).toBe(time);
    }),
    { seed: 1 },
  );
});

it('takes the offset from the first timestamp and the date from the earliest', () => {
  expect(inferClock(['8:00', '2026-03-02T00:10+01:00', '2026-03-01T22:50Z'])).toEqual(dated);
});

it.each([
  ['PT2M30S', 150],
  ['P1DT1H', 90_000],
  ['PT0.1H', 360],
  ['-PT5M', -300],
  ['0:02:30', 150],
  ['45', 45],
  ['-0', 0],
])('reads the duration %s', (text, seconds) => expect(parseDuration(text)).toBe(seconds));

it.each([
  ['2:30', 'could be hours or minutes'],
  ['P5M', 'is not a duration'],
  ['PT', 'is not a duration'],
  ['1.200', 'is not a duration'],
])('refuses the duration %s', (text, cause) => {
  expect(refusal(() => parseDuration(text))).toEqual([
    `"${text}" ${cause}: write PT2M30S, 0:02:30 or whole seconds`,
  ]);
});
