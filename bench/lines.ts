import type { Scenario } from '../lib/index.js';
import { readScenario } from '../lib/index.js';
import { Random } from '../lib/solve/random.js';

/** In seconds, where it is a time. `pace` multiplies the running times, and an express stops at every third station. */
const SERVICES = [
  { name: 'Local', every: 3600, pace: 1, stopsEvery: 1, weight: 1 },
  { name: 'Express', every: 7200, pace: 0.8, stopsEvery: 3, weight: 2 },
  { name: 'Freight', every: 14_400, pace: 1.3, stopsEvery: Infinity, weight: 0.3 },
];
const [FIRST, LAST, DWELL, PLATFORM] = [6 * 3600, 22 * 3600, 40, 20];

/** A made-up day on a mostly single-track line, on which every arrival is due when the train would make it alone. */
export function regionalLine(seed: number, stationCount: number): Scenario {
  const random = new Random(seed);
  const stations = Array.from({ length: stationCount }, (_, at) => ({
    name: `S${at}`,
    tracks: at === 0 || at === stationCount - 1 ? 3 : random.pick([1, 2, 2, 2]),
    seconds: 30 * (6 + Math.floor(10 * random.next())),
    isDouble: random.next() < 0.2,
  }));
  const sections = new Map<string, object>();
  const resources = new Set<string>();
  const section = (id: string, from: string, to: string, runningTime: number, resource: string): string => {
    resources.add(resource);
    sections.set(id, { id, from, to, runningTime, resources: [resource] });
    return id;
  };

  const trains = SERVICES.flatMap(({ name, every, pace, stopsEvery, weight }) =>
    ['down', 'up'].flatMap((way) => {
      const route = way === 'down' ? stations : stations.toReversed();
      const offset = 60 * Math.floor((random.next() * every) / 60);
      return Array.from({ length: Math.ceil((LAST - FIRST - offset) / every) }, (_, repeat) => {
        let time = FIRST + offset + repeat * every;
        const own: string[] = [];
        const stops = route.flatMap((station, at) => {
          const [into, out] = [`${station.name} ${way} in`, `${station.name} ${way} out`];
          const tracks = Array.from({ length: station.tracks }, (_, track) =>
            section(`${station.name}.${track} ${way}`, into, out, PLATFORM, `${station.name} track ${track}`),
          );
          const next = route.at(at + 1);
          const isStop = at % stopsEvery === 0 || !next;
          const arrival = at === 0 ? { earliest: time } : { due: time, weight };
          const dwell = isStop && at > 0 ? DWELL : 0;
          time += PLATFORM + dwell;
          own.push(...tracks);
          if (next) {
            const link = way === 'down' ? station : next;
            const seconds = Math.round(link.seconds * pace);
            const track = `line ${link.name}${link.isDouble ? ` ${way}` : ''}`;
            own.push(section(`${name} ${link.name} ${way}`, out, `${next.name} ${way} in`, seconds, track));
            time += seconds;
          }
          return isStop ? [{ id: station.name, sections: tracks, dwell, entry: arrival }] : [];
        });
        return { id: `${name} ${way} ${repeat}`, sections: own, stops };
      });
    }),
  );
  const network = {
    resources: [...resources].map((id) => ({ id, releaseTime: 30 })),
    sections: [...sections.values()],
  };
  return readScenario(JSON.stringify({ version: 1, name: `Line ${seed}`, network, trains })).scenario;
}
