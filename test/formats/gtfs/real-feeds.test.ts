import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { callsOf } from '../../../lib/check/calls.js';
import { writeGtfs } from '../../../lib/formats/gtfs/write/index.js';
import { groupBy } from '../../../lib/model/group-by.js';
import type { Link } from '../../../lib/model/railway.js';
import { describeShared, sharedPath } from '../../support/shared-data.js';
import { read, tableIn } from './support.js';

const zipOf = (name: string) => readFileSync(sharedPath(`data/gtfs/${name}.zip`));
const imports = new Map<string, ReturnType<typeof read>>();
const imported = (name: string) => imports.get(name) ?? imports.set(name, read(zipOf(name))).get(name)!;

/** By trip: each stop with its times, of which the first arrival and the last departure mean nothing. */
function callsIn(zip: Uint8Array): Map<string, string> {
  const trips = [...groupBy(tableIn(zip, 'stop_times.txt'), (row) => row.trip_id)].map(([id, rows]) => {
    rows.sort((one, other) => Number(one.stop_sequence) - Number(other.stop_sequence));
    const calls = rows.flatMap((row) => [
      row.arrival_time.padStart(8, '0'),
      row.stop_id,
      row.departure_time.padStart(8, '0'),
    ]);
    return [id, calls.slice(1, -1).join()] as const;
  });
  return new Map(trips);
}

/** A link that bypasses stations would make a ring with them. */
function stationsOnRings(links: readonly Link[]): string[] {
  const ends = groupBy(
    links.flatMap(({ from, to }) => [from, to]),
    (name) => name,
  );
  const inner = links.filter(({ from, to }) => ends.get(from)!.length > 1 && ends.get(to)!.length > 1);
  return inner.length < links.length ? stationsOnRings(inner) : [...ends.keys()].sort();
}

describeShared('a real feed', () => {
  it.each([
    ['amtrak', '397 trips with 4,964 calls on 2025-06-06'],
    ['caltrain', '112 trips with 2,104 calls on 2025-07-01'],
    ['db-long-distance', '1,095 trips with 10,328 calls on 2025-11-28'],
    ['metro-north', '718 trips with 9,003 calls on 2026-08-25'],
    ['romania', '1,771 trips with 25,544 calls on 2026-06-15'],
    ['septa-rail', '655 trips with 9,325 calls on 2025-05-05'],
    ['sunrail', '42 trips with 701 calls on 2024-10-25'],
    ['zssk-slovakia', '2,241 trips with 28,941 calls on 2025-08-18'],
  ])('%s runs as published: %s', (name, taken) => {
    const { notes } = imported(name);
    expect(notes[0]).toContain(taken);
    expect(notes.filter((note) => note.startsWith('stop_times.txt'))).toEqual([]);
  });

  it.each([
    ['caltrain', 112],
    ['zssk-slovakia', 2241],
  ])('%s is written with the calls of its %i trips', (name, count) => {
    const { scenario, schedule } = imported(name);
    const published = callsIn(zipOf(name));
    const written = [...callsIn(writeGtfs(schedule, scenario).zip)].filter(([id]) => published.has(id));
    expect(written).toHaveLength(count);
    expect(written.filter(([id, calls]) => calls !== published.get(id))).toEqual([]);
  });

  it.each([
    ['caltrain', []],
    // The wye at Mott Haven.
    ['metro-north', ['Harlem-125 St', 'Melrose', 'Yankees-E 153 St']],
  ])('%s has one way between two stations, for expresses and stopping trains', (name, ring) => {
    const { scenario, schedule, railway } = imported(name);
    const runs = callsOf(scenario, schedule).map(({ calls }) => calls);
    const ways = new Map<string, Set<string>>();
    for (const way of new Set(runs.map((calls) => calls.map(({ place }) => place).join('\n')))) {
      const places = way.split('\n');
      for (let from = 0; from < places.length; from++) {
        // Up to where the train reverses.
        for (let to = from + 1; to < places.length && places[to] !== places[to - 2]; to++) {
          const part = places.slice(from, to + 1);
          if (part[0] > part.at(-1)!) part.reverse();
          const ends = `${part[0]} - ${part.at(-1)}`;
          ways.set(ends, (ways.get(ends) ?? new Set()).add(part.join()));
        }
      }
    }
    expect(runs.filter((calls) => calls.some(({ stops }) => !stops)).length).toBeGreaterThan(20);
    expect([...ways].filter(([, found]) => found.size > 1).map(([ends]) => ends)).toEqual([]);
    expect(stationsOnRings(railway.links)).toEqual(ring);
  });
});
