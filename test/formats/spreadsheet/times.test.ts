import { describe, expect, it } from 'vitest';
import { errorsIn, trainsIn, warningsIn } from './support.js';

const LAYOUTS = {
  'a row for each call': (times: string[]) => [
    'Train;Station;Time',
    ...times.map((time, i) => `101;${'XYZ'[i]};${time}`),
  ],
  'a column for each train': (times: string[]) => [
    'Station;101',
    ...times.map((time, i) => `${'XYZ'[i]};${time}`),
  ],
};

describe.each(Object.entries(LAYOUTS))('with %s', (_, table) => {
  it.each([
    '6:05|6:50|7:00',
    '06:05:00|06:50:00|07:00:00',
    '6.05|6.50|7.00',
    '6,05|6,50|7,00',
    '6.05|6.5|7',
    '0605|0650|0700',
    '605|650|700',
    '605.0|650.0|700.0',
    '６：０５|６：５０|７：００',
    '6h05|6 h 50|7h',
    '6u05|6u50|7u00',
    '06 05|06 50|07 00',
    '6:05:00 AM|6:50:00\u202fAM|7 a.m.',
    '6:05a|6:50a|7:00a',
    '6:05 Uhr|6.50 Uhr|7:00 Uhr',
    '6:05x|6:50 *|7:00 (b)',
    '0.253472222|0.284722222|0.291666667',
    '0,2535|0,2847|0,2917',
    '46000.253472222|46000.284722222|46000.291666667',
    '1899-12-30 06:05|1899-12-30 06:50|1899-12-30 07:00',
    '1900-01-01 06:05:00|1900-01-01 06:50:00|1900-01-01 07:00:00',
    '1/0/1900 6:05 AM|1/0/1900 6:50 AM|1/0/1900 7:00 AM',
    '2026-03-01T06:05:00+01:00|2026-03-01T05:50:00Z|2026-03-01T07:00:00+01:00',
    `'0605|="0650"|'7:00`,
  ])('reads %s', (times) => {
    expect(trainsIn(...table(times.split('|')))).toEqual(['101: X 06:05, Y 06:50, Z 07:00']);
  });

  it.each([
    '23:50|0:00|0:10',
    '23:50|24:00|24:10',
    '2350|0|10',
    '23.5|0|0.1',
    '11:50 PM|12:00 AM|12:10 AM',
    '1150p|1200a|1210a',
    '23:50|0:00+1|0:10 (+1)',
    '0.993055556|1|1.006944444',
    '23:50|01/01/1900 00:00|01/01/1900 00:10',
    '1899-12-30 23:50|1899-12-31 00:00|1899-12-31 00:10',
    '03/01/2026 23:50|03/02/2026 00:00|03/02/2026 00:10',
    '01.03.2026 23:50|02.03.2026 00:00|02.03.2026 00:10',
  ])('runs past midnight in %s', (times) => {
    expect(trainsIn(...table(times.split('|')))).toEqual(['101: X 23:50, Y 24:00, Z 24:10']);
  });

  it.each(['(6:10)', '[6.10]', '6/10', '6:10 pass'])('takes %s as a pass', (time) => {
    expect(trainsIn(...table(['6:05', time, '6:20½']))).toEqual(['101: X 06:05, |Y 06:10, Z 06:20:30']);
  });

  it.each([
    ['6.05|6.5|7.10', '"6.5" could be 6:05 or 6:50 or 6:30: write it with a colon'],
    ['6:05|12|6:20', '"12" could be an hour or a minute: write both, as in 6:05'],
    ['11:05|1:10p|11:20', '"1:10p" could be PM or have a note'],
    ['6.01|06. Mai|6.15', '"06. Mai" is a date, perhaps one that the spreadsheet made of a time'],
    ['6:05|####|6:20', '"####" is not a time: widen the column and save again'],
    ['6:05|6:7O|6:20', '"6:7O" is not a time'],
    ['6:05|6.75|7:20', '"6.75" is not a time'],
    ['6:05|5:10|6:20', 'back to "5:10"'],
    ['12:55|1:05|1:20', 'back to "1:05"'],
  ])('refuses %s', (times, message) => {
    expect(errorsIn(...table(times.split('|')))).toEqual([expect.stringMatching(/^row 3, column [BC]: /)]);
    expect(errorsIn(...table(times.split('|')))[0]).toContain(message);
  });
});

it('starts a train on the second day where only such times have a date', () => {
  expect(trainsIn('Train,1,2', 'X,5:00,01/01/1900 04:10', 'Y,5:10,01/01/1900 04:20')[1]).toBe(
    '2: X 28:10, Y 28:20',
  );
});

it('puts the columns after those of the evening on the next day, and says so', () => {
  const rows = ['Train,1,2', 'X,23:15,0:15', 'Y,23:55,0:55'];
  expect(trainsIn(...rows)).toEqual(['1: X 23:15, Y 23:55', '2: X 24:15, Y 24:55']);
  expect(warningsIn(...rows)).toEqual([expect.stringMatching(/^row 2, column C: .* after midnight$/)]);
});
