import { expect, it } from 'vitest';
import { writeGtfs } from '../../../lib/formats/gtfs/write/index.js';
import { shortTime } from '../../../lib/railway/directions.js';
import { Dice } from '../../support/dice.js';
import { runsOr, seeds } from '../../support/seeds.js';
import { feed, read, STOPS, tableIn } from './support.js';

const PLATFORMS = [...'ABCDEFY'].flatMap((id) => [1, 2].map((track) => `${id}${track},,,,${id},${track}\n`));

/** So crowded, and on so few minutes, that trips are coupled, overtake, and meet at platforms. */
function randomFeed(dice: Dice) {
  const share = dice.pick([0, 0.3, 1]);
  const ids = Array.from({ length: dice.between(2, 14) }, (_, at) => `T${at + 10}`);
  const trips = ids.map((id) => {
    const line = [...dice.pick(['ABCDEF', 'FEDCBA', 'ABCY', 'YCDEF', 'ABCYCD', 'BCYB'])];
    const first = dice.between(0, line.length - 2);
    const stations = line.slice(first, dice.between(first + 2, line.length));
    let time = 360 + 2 * first + dice.pick([0, 0, 2, 8]);
    const calls = stations.flatMap((station, at) => {
      const arrival = (time += dice.pick([2, 2, 2, 2, 0, 3]));
      time += dice.pick([0, 0, 0, 2]);
      if (at > 0 && at < stations.length - 1 && !stations.includes('Y') && dice.chance(0.15)) return [];
      return `${station}${dice.chance(share) ? dice.between(1, 2) : ''} ${shortTime(arrival * 60)}-${shortTime(time * 60)}`;
    });
    return [id, `${calls.join(', ')} | s,${dice.between(1, 5)}`];
  });
  const transfers = Array.from({ length: 40 }, () => {
    const stop = dice.pick([...'ABCDEFY', '']);
    return `${dice.pick(ids)},${dice.pick(ids)},${stop},${stop},${dice.pick([1, 2, 4, 5])}\n`;
  });
  return feed(Object.fromEntries(trips), {
    'stops.txt': STOPS + PLATFORMS.join(''),
    'transfers.txt': `from_trip_id,to_trip_id,from_stop_id,to_stop_id,transfer_type\n${transfers.join('')}`,
  });
}

it.each(seeds(runsOr(60)))('random feed %i runs as published, and is written as it was read', (seed) => {
  const files = randomFeed(new Dice(seed));
  const { scenario, schedule, trains } = read(files);
  const { zip } = writeGtfs(schedule, scenario);
  const published = files['stop_times.txt']
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(','));
  expect(tableIn(zip, 'stop_times.txt').map((row) => Object.values(row).slice(0, 4))).toEqual(
    published.map(([trip, stop, , arrival, departure], at) => [
      trip,
      published[at - 1]?.[0] === trip ? arrival : departure,
      published[at + 1]?.[0] === trip ? departure : arrival,
      stop,
    ]),
  );
  expect(read(zip).trains).toEqual(trains);
});
