import { readFileSync } from 'node:fs';
import { readScenario } from '../lib/index.js';
import type { Link, Railway, Service } from '../lib/model/railway.js';
import type { Scenario } from '../lib/model/scenario.js';
import { compileRailway } from '../lib/railway/compile.js';
import { Random } from '../lib/solve/random.js';
import { medianRun, runSolve, type Outcome } from './command.js';
import { scenarioFile } from './data.js';
import { rounded, startTable, target } from './report.js';

const [MINUTE, HOUR] = [60, 3600];
const TIME_LIMIT = '20';

function moorland(): Railway {
  const { scenario } = readScenario(readFileSync(new URL('../examples/moorland.yaml', import.meta.url)));
  return { name: scenario.name, ...scenario.network.infrastructure, ...scenario.traffic } as Railway;
}

/** Only the repeating services, for so many hours. */
function pure(railway: Railway, hours: number): Railway {
  const services = railway.services.flatMap((service) =>
    service.every ? { ...service, until: (service.depart ?? 0) + hours * HOUR - service.every } : [],
  );
  return { ...railway, services };
}

/** A grid of junctions, with two small stations between neighbours, and lines and one-off trains across it. */
export function grid(size: number, lines: number, oneOffs: number): Railway {
  const random = new Random(size);
  const upTo = (count: number): number => Math.floor(random.next() * count);
  const junctions = Array.from({ length: size * size }, (_, at) => `J${at}`);
  const halts = (one: number, other: number): string[] =>
    one < other ? [`H${one}-${other}a`, `H${one}-${other}b`] : halts(other, one).reverse();
  const neighbours = (at: number): number[] => [
    ...(at % size < size - 1 ? [at + 1] : []),
    ...(at + size < size * size ? [at + size] : []),
  ];
  const links = junctions.flatMap((junction, at) =>
    neighbours(at).flatMap((next): Link[] => {
      const [places, tracks] = [[junction, ...halts(at, next), junctions[next]], random.next() < 0.7 ? 2 : 1];
      return places.slice(1).map((to, i) => ({ from: places[i], to, time: (3 + upTo(4)) * MINUTE, tracks }));
    }),
  );
  const journey = (isFast: boolean): Service['calls'] => {
    const way = [upTo(junctions.length)];
    for (let steps = 2 + upTo(3); steps > 0; steps--) {
      const here = way[way.length - 1];
      const open = [...junctions.keys()].filter(
        (at) => !way.includes(at) && (neighbours(here).includes(at) || neighbours(at).includes(here)),
      );
      if (open.length > 0) way.push(random.pick(open));
    }
    const places = way.flatMap((at, i) => [
      ...(i > 0 && !isFast ? halts(way[i - 1], at) : []),
      junctions[at],
    ]);
    return places.map((at) => ({ at }));
  };
  const services = Array.from({ length: lines }, (_, line): Service => {
    const every = random.pick([30, 60, 60, 60, 120]) * MINUTE;
    const [depart, back] = [0, 1].map(() => 6 * HOUR + upTo(every / MINUTE) * MINUTE);
    const times = { depart, every, until: depart + 16 * HOUR, return: { depart: back } };
    return { name: `L${line}`, calls: journey(line % 3 === 2), ...times };
  });
  const turnarounds = services
    .filter((_, line) => line % 2 === 0)
    .map(({ name, calls }) => ({ at: calls[0].at, from: name, to: name }));
  for (let train = 0; train < oneOffs; train++)
    services.push({
      name: `F${train}`,
      calls: journey(true),
      depart: 5 * HOUR + upTo(18 * 60) * MINUTE,
      weight: 0.5,
      slower: 0.3,
    });
  const stations = [...new Set(links.flatMap(({ from, to }) => [from, to]))].map((name) => ({
    name,
    tracks: junctions.includes(name) ? 6 : 2,
  }));
  return { name: 'grid', defaults: { supplement: 0.05 }, stations, links, services, turnarounds };
}

export function benchClockFace(): void {
  const row = startTable('Clock-faces', [
    'Railway',
    'Trains',
    'Status',
    'First after',
    'Delay',
    'Bound',
    'Seconds',
  ]);
  const measure = (name: string, railway: Railway, repeats: number): Outcome => {
    const scenario: Scenario = compileRailway(railway);
    const file = scenarioFile('railway.json', scenario);
    const outcome = medianRun(repeats, () => runSolve(file, '--time-limit', TIME_LIMIT));
    const { status, statistics, delayMinutes, bound, wallSeconds } = outcome;
    const figures = [statistics.firstScheduleSeconds, delayMinutes, bound.delayMinutes, wallSeconds];
    row(name, scenario.trains.length, status, ...figures.map((figure) => rounded(figure, 1)));
    return outcome;
  };
  const line = measure('Moorland', moorland(), 3);
  const [short, long] = [4, 18].map((hours) =>
    measure(`Moorland, ${hours} hours, no freight`, pure(moorland(), hours), 3),
  );
  measure('2 services, 200 one-off trains', grid(4, 1, 200), 1);
  measure('40 services', grid(5, 20, 0), 1);
  measure('100 services, 30 one-off trains', grid(8, 50, 30), 1);

  target(
    'the Moorland line is proven in 5 s',
    `${line.status} in ${rounded(line.wallSeconds, 1)} s`,
    line.status === 'OPTIMAL' && line.wallSeconds <= 5,
  );
  const ratio = long.wallSeconds / short.wallSeconds;
  target(
    '18 hours take at most 3 times as long as 4',
    `${rounded(ratio, 1)} times`,
    long.status === 'OPTIMAL' && ratio <= 3,
  );
}
