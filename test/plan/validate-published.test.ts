import { expect, it } from 'vitest';
import type { Railway, Service } from '../../lib/model/railway.js';
import { validatePublished } from '../../lib/plan/validate-published.js';
import { compileRailway } from '../../lib/railway/compile.js';
import { train } from '../railway/derive-support.js';

function check(services: Service[], more: Partial<Railway> = {}) {
  const stations = ['A', 'B', 'C'].map((name) => ({ name, tracks: name === 'B' ? 2 : 20 }));
  const links = ['A', 'C'].map((from) => ({ from, to: 'B', time: 60, tracks: 20 }));
  return validatePublished(compileRailway({ name: 'Test', stations, links, services, ...more }));
}

it('lists the conflicts in order of time, and ignores trains that have no published times', () => {
  const wish = { name: 'Wish', calls: [{ at: 'A' }, { at: 'B' }], depart: 0 };
  const links = ['A', 'C'].map((from) => ({ from, to: 'B', time: 60 }));
  const services = [
    train('1', 'A 0, B 9'),
    train('2', 'A 1, B 12'),
    train('3', 'C 20, B 30'),
    train('4', 'B 25, C 35'),
    wish,
  ];
  expect(check(services, { links }).violations.map(({ message }) => message)).toEqual([
    'Train 2 follows train 1 from A at 06:01:00, 1 min after it (06:00:00), but the headway is 2 min.',
    'Train 4 takes C – B at 06:25:00, but train 3 blocks it from 06:20:00 until 06:30:30.',
  ]);
});

it('refuses a railway with no published times', () => {
  expect(() => check([{ name: 'Wish', calls: [{ at: 'A' }, { at: 'B' }], depart: 0 }])).toThrow(
    'there are no published times to check',
  );
});

it('keeps off a closed track, even if one repeat must leave its clock-face for that', () => {
  const hourly = train('S', 'A 0, B 5-6, C 10', { every: 3600, until: 21_600 + 8 * 3600 });
  const closures = [1, 2].map((track) => ({
    station: 'B',
    track: `${track}`,
    from: 21_600 + (track - 1) * 8 * 3600,
    to: 23_000 + (track - 1) * 8 * 3600,
  }));
  expect(check([hourly], { closures }).violations).toEqual([]);
});

it('finds as few conflicts as any choice of tracks has', () => {
  let seed = 1;
  const below = (count: number) => (seed = (seed * 48_271) % 2_147_483_647) % count;
  for (let round = 0; round < 150; round++) {
    const stays = Array.from({ length: 9 }, () => {
      const from = 5 + below(50);
      return { from, to: from + 1 + below(18), track: below(5) };
    });
    let fewest = Infinity;
    for (let choice = 0; choice < 1 << stays.length; choice++) {
      const trackOf = (at: number) => (choice >> at) & 1;
      if (stays.some(({ track }, at) => track < 1 && trackOf(at) !== track)) continue;
      const clashes = stays.flatMap((one, i) =>
        stays.filter(
          (other, k) => k < i && trackOf(i) === trackOf(k) && one.from <= other.to && other.from <= one.to,
        ),
      );
      fewest = Math.min(fewest, clashes.length);
    }
    const services = stays.map(({ from, to, track }, at) => {
      const service = train(`${at}`, `A ${from - 2}, B ${from}-${to}, C ${to + 2}`);
      return {
        ...service,
        calls: service.calls.map((call) =>
          call.at === 'B' && track < 1 ? { ...call, tracks: ['1'] } : call,
        ),
      };
    });
    expect(check(services).violations, `round ${round}`).toHaveLength(fewest);
  }
});
