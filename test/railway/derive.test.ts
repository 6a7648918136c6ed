import { describe, expect, it } from 'vitest';
import { Findings } from '../../lib/model/findings.js';
import type { Railway, Station } from '../../lib/model/railway.js';
import { applyChanges } from '../../lib/plan/changes/index.js';
import { solve } from '../../lib/plan/solve.js';
import { compileRailway } from '../../lib/railway/compile.js';
import { deriveRailway } from '../../lib/railway/derive/index.js';
import { publishedSchedule } from '../../lib/railway/published/schedule.js';
import { checkPublished, derive, FITS, train } from './derive-support.js';

const trains = (...texts: string[]) => texts.map((text, i) => train(`${i + 1}`, text));
const linksOf = ({ links }: Railway) =>
  links
    .map(({ from, to }) => [from, to].sort().join(''))
    .sort()
    .join(' ');
const placed = (points: Record<string, [number, number]>): Station[] =>
  Object.entries(points).map(([name, [x, y]]) => ({ name, lon: x / 100, lat: y / 100 }));

describe('finding the line', () => {
  it.each([
    ['an express beside a stopping train', ['A 0, D 9', 'D 0, C 5, B 10, A 15'], 'AB BC CD'],
    [
      'an express beside two that share the line',
      ['A 0, D 12', 'A 20, B 25, C 30', 'C 40, D 45'],
      'AB BC CD',
    ],
    ['a stopping train that is slower to the first stop', ['A 0, C 8', 'A 20, B 29, C 31'], 'AB BC'],
    ['a short cut', ['A 0, C 5', 'A 20, B 35, C 50'], 'AB AC BC'],
    ['a ring', ['A 0, B 5, C 10, A 15', 'A 20, C 25, B 30, A 35'], 'AB AC BC'],
    ['trains that disagree on the order', ['A 0, B 5, C 10', 'A 20, C 25, B 30'], 'AC BC'],
  ])('with %s', (_, texts, links) => {
    const railway = derive(trains(...texts));
    expect(linksOf(railway)).toBe(links);
    expect(checkPublished(railway)).toEqual(FITS);
  });

  it('keeps a way apart that coordinates show to be another', () => {
    const services = trains('A 0, C 10', 'A 20, B 28, C 36');
    expect(linksOf(derive(services, { stations: placed({ A: [0, 0], B: [5, 1], C: [10, 0] }) }))).toBe(
      'AB BC',
    );
    expect(linksOf(derive(services, { stations: placed({ A: [0, 0], B: [5, 15], C: [10, 0] }) }))).toBe(
      'AB AC BC',
    );
  });

  it('lines up stops that no one train serves', () => {
    const stations = placed({ A: [0, 0], B: [3, 0], C: [6, 0], D: [9, 0] });
    const railway = derive(trains('A 0, B 3, D 9', 'A 20, C 26, D 29'), { stations });
    expect(linksOf(railway)).toBe('AB BC CD');
    expect(checkPublished(railway)).toEqual(FITS);
  });

  it('sends a train from one branch along the other, over a curve that avoids the junction', () => {
    const places = { J: [0, 0], W: [3, -0.5], A: [3, 0.5], B: [6, 2], C: [9, 3], D: [12, 4] };
    const stations = Object.entries(places).map(([name, [lat, lon]]) => ({
      name,
      lat: lat / 100,
      lon: lon / 100,
    }));
    const services = [
      train('west', 'J 0, W 4'),
      train('east', 'J 10, A 14, B 18, C 22, D 26'),
      train('special', 'W 40, D 52'),
    ];
    const railway = derive(services, { stations });
    expect(railway.links.map(({ from, to }) => [from, to].sort().join('')).sort()).toEqual([
      'AB',
      'AJ',
      'AW',
      'BC',
      'CD',
      'JW',
    ]);
    expect(checkPublished(railway)).toEqual(FITS);
  });

  it('keeps an express on the line of its stopping train, though another way is quicker', () => {
    const services = trains('A 0, C 12', 'A 20, B 26, C 32', 'A 40, Y 43', 'Y 50, C 53');
    const { calls } = derive(services).services[0];
    expect(calls.map(({ at, pass }) => [at, pass])).toEqual([
      ['A', undefined],
      ['B', true],
      ['C', undefined],
    ]);
  });

  it('keeps known links', () => {
    const railway = derive(trains('A 0, C 9', 'A 20, B 25, C 30'), {
      links: [{ from: 'C', to: 'A', tracks: 2 }],
    });
    expect(railway.links[0]).toEqual({ from: 'C', to: 'A', tracks: 2, time: 514, derived: true });
  });
});

describe('a link', () => {
  it.each([
    ['trains that cross at its end', ['A 0, B 5', 'B 5, A 10'], { tracks: 1, clearance: 0 }],
    ['opposing trains on it together', ['A 0, B 5', 'B 4, A 9'], { tracks: 2 }],
    ['a train close behind another', ['A 0, B 5', 'A 2, B 6'], { tracks: 1, headway: 60 }],
    ['overtaking', ['A 0, B 9', 'A 2, B 7'], { tracks: 3 }],
    ['overtaking both ways at once', ['A 0, B 9', 'A 2, B 7', 'B 0, A 9', 'B 2, A 7'], { tracks: 4 }],
    ['two trains in the same second', ['A 0, B 5', 'A 0, B 5'], { tracks: 3 }],
    ['opposing trains that take no time', ['A 0, B 0', 'B 0, A 0'], { tracks: 2 }],
  ])('fits %s', (_, texts, figures) => {
    const railway = derive(trains(...texts));
    expect(railway.links).toEqual([
      { from: 'A', to: 'B', time: expect.any(Number), derived: true, ...figures },
    ]);
    expect(checkPublished(railway)).toEqual(FITS);
  });
});

describe('a station', () => {
  const tracksAtB = (railway: Railway) => {
    expect(checkPublished(railway)).toEqual(FITS);
    return railway.stations.find(({ name }) => name === 'B')?.tracks;
  };

  it('has the tracks that are named, and more where needed', () => {
    const services = trains('A 0, B 5-9 on 3a, C 15', 'C 0, B 6-8, A 14');
    expect(tracksAtB(derive(services))).toEqual([{ name: '1' }, { name: '3a' }]);
  });

  it('has a track for a train that waits to turn', () => {
    const services = trains('A 0, B 5', 'B 20, A 25', 'A 6, B 11, C 15');
    const turnaround = { at: 'B', from: '1', to: '2' };
    expect(tracksAtB(derive(services, { turnarounds: [turnaround] }))).toBe(2);
    expect(tracksAtB(derive(services, { turnarounds: [{ ...turnaround, siding: true }] }))).toBe(1);
  });

  it('has one track for trains that join, in the time that they take', () => {
    const railway = derive(trains('A 0, B 5', 'C 0, B 6-7, D 10'), {
      joins: [{ at: 'B', from: '1', to: '2' }],
    });
    expect(tracksAtB(railway)).toBe(1);
    expect(railway.joins?.[0].time).toBe(120);
  });

  it('gives the repeats of a clock-face one track', () => {
    const hourly = { every: 3600, until: 40_000 };
    const services = ['5-30', '25-50', '45-70'].map((stay, i) =>
      train(`${i}`, `A ${i}, B ${stay}, C ${80 + i}`, hourly),
    );
    expect(tracksAtB(derive(services))).toBe(3);
    expect(tracksAtB(derive(services.map((service) => ({ ...service, clockFace: false }))))).toBe(2);
  });

  it('lets repeats that meet each other take different tracks', () => {
    expect(tracksAtB(derive([train('S', 'A 0, B 5-45, C 50', { every: 1800, until: 30_000 })]))).toBe(2);
  });

  it('keeps a known count that costs delay, and says so', () => {
    const warnings = new Findings();
    const services = trains('A 0, B 5-9, C 15', 'C 0, B 6-8, A 14');
    const railway = deriveRailway({ name: 'Test', stations: [{ name: 'B', tracks: 1 }], services }, warnings);
    expect(railway.stations[0]).toEqual({ name: 'B', tracks: 1 });
    expect(warnings.list()[0].message).toContain('trains conflict at "B"');
    expect(checkPublished(railway).violations).toHaveLength(1);
  });
});

it('refuses more trains at once than a link can have tracks', () => {
  expect(() => derive(trains(...Array<string>(21).fill('A 0, B 5')))).toThrow(
    '"A – B" would need more than 40 tracks',
  );
});

describe('the published schedule', () => {
  const scenario = compileRailway(
    derive(trains('A 0, B 10-12, C 20', 'C 0, B 9-13, A 23', 'A 60, B 70, C 80')),
  );

  it('is missing where nothing is published', () => {
    const railway = derive(trains('A 0, B 5'));
    const services = railway.services.map((service) => ({ ...service, published: false }));
    expect(publishedSchedule(compileRailway({ ...railway, services }))).toBeUndefined();
  });

  it('keeps a clock-face, though one repeat must give way', async () => {
    const hourly = train('S', 'A 0, B 10', { every: 3600, until: 30_000 });
    const links = [{ from: 'A', to: 'B', tracks: 1 }];
    const tight = compileRailway(
      derive([hourly, train('Freight', 'B 55, A 65', { weight: 100 })], { links }),
    );
    const { schedule } = await solve(tight, { threads: 1 });
    const minutes = schedule!.runs.slice(0, 3).map(({ passages }) => passages[0].exit % 3600);
    expect(minutes[0]).toBeGreaterThan(0);
    expect(minutes).toEqual([minutes[0], minutes[0], minutes[0]]);
  });

  it('is the baseline after what-ifs', async () => {
    const changed = applyChanges(scenario, [
      { kind: 'cancelTrain', train: '3' },
      { kind: 'addTrain', id: 'Extra', from: 'A', to: 'C', departure: 30_000 },
    ]);
    const published = publishedSchedule(changed)!;
    expect(published.runs).toEqual(publishedSchedule(scenario)!.runs.slice(0, 2));
    const { status, changedTrains, schedule } = await solve(changed, { threads: 1 });
    expect([status, changedTrains, schedule?.runs.length]).toEqual(['OPTIMAL', 0, 3]);
  });
});
