import { readFileSync } from 'node:fs';
import { addWithNetwork } from '../../lib/api/add-scenario.js';
import { readScenario } from '../../lib/formats/index.js';
import type { Store } from '../../lib/store/store.js';

export const passingLoop = readFileSync(new URL('../../examples/passing-loop.json', import.meta.url), 'utf8');
export const moorland = readFileSync(new URL('../../examples/moorland.yaml', import.meta.url), 'utf8');

/** Three hours of a line with a single-track end, and a freight train. */
export const shuttle = `railway: Shuttle
stations:
  - { name: Ashby, tracks: 2, km: 0, lat: 53.5, lon: -1.5 }
  - { name: Bexley, tracks: [1, 2a, { name: loop, platform: no }], clearance: 45 s }
  - { name: Carr, tracks: 2 }
links:
  - { from: Ashby, to: Bexley, time: 5 min, tracks: 2, headway: 3 min, km: 7.5 }
  - { from: Bexley, to: Carr, time: 4 min }
categories: [{ name: local, colour: "#1a8038" }]
services:
  - { name: S, category: local, calls: [Ashby, Bexley, Carr], depart: 6:00, every: 1 h, until: 8:00, return: 6:30 }
  - { name: Stone, calls: [Carr, Ashby], depart: 6:45, weight: 0.2 }
`;

/** Many late trains on one track. Any order is a schedule, and proving one best is out of reach. */
export const bottleneck = (() => {
  const numbers = Array.from({ length: 40 }, (_, number) => number);
  return JSON.stringify({
    version: 1,
    name: 'Bottleneck',
    network: {
      resources: [{ id: 'tunnel', releaseTime: 10 }],
      sections: numbers.map((n) => ({
        id: `s${n}`,
        from: `in${n}`,
        to: `out${n}`,
        runningTime: 60 + ((n * 37) % 101),
        resources: ['tunnel'],
      })),
    },
    trains: numbers.map((n) => ({
      id: `t${n}`,
      sections: [`s${n}`],
      nodeTimings: [
        { node: `in${n}`, earliest: (n * 53) % 400 },
        { node: `out${n}`, due: 500 + ((n * 71) % 900), weight: 1 + (n % 7) },
      ],
    })),
  });
})();

/** Trains that follow each other along one line, two minutes apart, and their runs. */
export function longLine(trainCount: number, sectionCount: number) {
  const sections = Array.from({ length: sectionCount }, (_, n) => ({
    id: `s${n}`,
    from: `n${n}`,
    to: `n${n + 1}`,
    runningTime: 60,
    resources: [`r${n}`],
  }));
  const resources = sections.map((_, n) => ({ id: `r${n}`, releaseTime: 0 }));
  const trains = Array.from({ length: trainCount }, (_, n) => ({
    id: `t${n}`,
    sections: sections.map(({ id }) => id),
  }));
  const runs = trains.map(({ id: train }, n) => ({
    train,
    passages: sections.map(({ id }, at) => ({
      section: id,
      entry: 120 * n + 60 * at,
      exit: 120 * n + 60 * at + 60,
    })),
  }));
  return { scenario: { version: 1, name: 'Long line', network: { resources, sections }, trains }, runs };
}

export async function storeScenario(store: Store, text: string) {
  return addWithNetwork(store, readScenario(text).scenario);
}
