import { expect, it } from 'vitest';
import { delayText, timeText } from '../../web/model/format.js';
import { confine, parseView, viewText, zoomTime } from '../../web/plot/view.js';

it('passes 24:00 on a clock with no date, and counts days on one with a date', () => {
  expect(timeText(90_610, { date: null, offset: null })).toBe('25:10:10');
  expect(timeText(90_610, { date: '2030-03-31', offset: '+02:00' })).toBe('01:10:10 +1d');
});

it('says weighted delay as a duration, and never shows some as none', () => {
  expect([10.0667, 0.005, 0, null].map(delayText)).toEqual(['10 min 4 s', '0.3 s', '0 s', '–']);
});

it('keeps a view on the schedule, and at least a minute wide', () => {
  const view = { from: 9000, to: 9600, top: 0.75, bottom: 1.25 };
  expect(confine(view, [0, 1000])).toEqual({ from: 430, to: 1030, top: 0.5, bottom: 1 });
  expect(zoomTime(view, 1000, 9000)).toMatchObject({ from: 9000, to: 9060 });
});

it('reads a view from a URL, and ignores one that makes no sense', () => {
  const view = { from: -30, to: 600, top: 0.25, bottom: 1 };
  expect(parseView(viewText(view))).toEqual(view);
  for (const text of ['', 'x', '5_1_0_1', '0_Infinity_0_1', '0_60']) expect(parseView(text)).toBeUndefined();
});
