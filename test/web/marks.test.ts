import { expect, it } from 'vitest';
import { corridorOf, linesOf } from '../../lib/chart/geometry.js';
import { boxesOf } from '../../web/model/marks.js';

const call = (place: string, time: number) => ({
  place,
  arrival: time,
  departure: time,
  stops: true,
  delaySeconds: 0,
});
const trains = [{ id: 'T', name: 'T', delaySeconds: 0, calls: [call('A', 100), call('B', 200)] }];

it('shows the tracks that a train holds before its first departure and after its last arrival', () => {
  const passages = [0, 100, 200].map((entry) => {
    const times = { entry, exit: entry + 100 };
    return {
      section: `${entry}`,
      place: null,
      ...times,
      holds: [{ resource: `${entry}`, ...times, free: times.exit }],
    };
  });
  expect(boxesOf(linesOf(corridorOf(['A', 'B'], trains), trains), new Map([['T', passages]]))).toMatchObject([
    { from: 0, top: 0, bottom: 0 },
    { from: 100, top: 0, bottom: 1 },
    { from: 200, top: 1, bottom: 1 },
  ]);
});

it('shows only the headway behind a train that others may follow', () => {
  const times = { entry: 100, exit: 200 };
  const passage = {
    section: 'link',
    place: null,
    ...times,
    holds: [{ resource: 'link', ...times, free: 230, headway: 40 }],
  };
  const [{ corners }] = boxesOf(linesOf(corridorOf(['B', 'A'], trains), trains), new Map([['T', [passage]]]));
  expect(corners?.join(' ')).toBe('100,1 200,0 240,0 140,1');
});
