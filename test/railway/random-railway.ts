import type { Link, Railway, Service, ServiceCall, Station } from '../../lib/model/railway.js';
import { Dice } from '../support/dice.js';

export interface Size {
  stations: number;
  services: number;
  repeats: number;
  /** The span in which the services first depart. */
  seconds: number;
}

/** A tree of links with perhaps one more, and services that may reverse, repeat, turn, join, split and connect. */
export function randomRailway(seed: number, size: Size): Railway {
  const dice = new Dice(seed);
  const sometimes = <Value>(probability: number, value: Value) =>
    dice.chance(probability) ? value : undefined;
  const stations = Array.from({ length: dice.between(2, size.stations) }, (_, index): Station => ({
    name: 'ABCDEFGHIJ'[index],
    tracks: dice.pick([1, 1, 2, 2, [{ name: 'main', platform: false }, { name: '3a' }]]),
    clearance: sometimes(0.15, dice.pick([5, 90])),
    dwell: sometimes(0.15, dice.pick([0, 120])),
  }));
  // No two ways take equally long, so the quickest is beyond doubt.
  const link = (from: number, to: number, index: number): Link => ({
    from: stations[from].name,
    to: stations[to].name,
    time: dice.pick([0, 128, 256, 384]) + 2 ** index,
    tracks: dice.pick([1, 1, 2]),
    headway: sometimes(0.2, dice.pick([20, 400])),
    clearance: sometimes(0.15, dice.pick([5, 150])),
  });
  const links = stations
    .slice(1)
    .map((_, index) => link(dice.between(Math.max(0, index - 1), index), index + 1, index));
  if (stations.length > 3 && dice.chance(0.3)) links.push(link(stations.length - 1, 0, links.length));

  const callAt = (station: Station): ServiceCall => ({
    at: station.name,
    tracks: sometimes(station.tracks === 2 ? 0.1 : 0, ['2']),
    prefer: sometimes(station.tracks === 2 ? 0.25 : 0, dice.pick(['1', '2'])),
  });
  const service = (name: string, first: Station, depart: number, repeats: number): Service => {
    const calls = [callAt(first)];
    for (let count = dice.between(1, 2); count > 0; count--)
      calls.push(callAt(dice.pick(stations.filter((station) => station.name !== calls.at(-1)?.at))));
    const every = dice.pick([1800, 3600]) * Math.ceil(size.stations / 3);
    return {
      name,
      calls,
      depart,
      ...(repeats > 1 && { every, until: depart + (repeats - 1) * every, clockFace: dice.chance(0.8) }),
      weight: sometimes(0.4, dice.pick([0.2, 3])),
      slower: sometimes(0.3, dice.pick([0.5, 1])),
      headway: sometimes(0.1, 300),
      clearance: sometimes(0.1, 100),
      passengers: sometimes(0.2, false),
      maxExtra: sometimes(0.1, dice.pick([0, 60])),
    };
  };
  const services = Array.from({ length: dice.between(2, size.services) }, (_, index) =>
    service(
      `S${index}`,
      dice.pick(stations),
      21_600 + dice.between(0, size.seconds),
      dice.between(1, size.repeats),
    ),
  );

  const meetings: Partial<Railway> = {};
  const [first] = services;
  const kind = dice.pick([
    'turnarounds',
    'turnarounds',
    'connections',
    'joins',
    'splits',
    undefined,
  ] as const);
  if (kind && first.every === undefined) {
    const at = stations.find(({ name }) => name === first.calls.at(-1)?.at) as Station;
    const isOnce = ({ calls }: Service) => calls.filter((call) => call.at === at.name).length === 1;
    const next = service('Next', at, (first.depart ?? 0) + dice.between(200, 1200), 1);
    if (isOnce(first) && isOnce(next)) {
      services.push(next);
      const siding = sometimes(kind === 'turnarounds' ? 0.3 : 0, true);
      Object.assign(meetings, {
        [kind]: [{ at: at.name, from: first.name, to: next.name, time: 180, siding }],
      });
    }
  }
  const { from, to } = dice.pick(links);
  const closed = dice.chance(0.5) ? { link: [to, from] as const } : { station: from };
  const start = 21_600 + dice.between(0, size.seconds);
  const hasClockFace = services.some(({ every, clockFace }) => every && clockFace);
  return {
    name: `Random ${seed}`,
    defaults: {
      headway: dice.pick([60, 120, 180]),
      clearance: dice.pick([1, 30, 60]),
      dwell: dice.pick([0, 30, 60]),
      supplement: sometimes(0.25, 0.25),
      stopLoss: sometimes(0.25, 40),
      reversal: sometimes(0.25, 200),
    },
    stations,
    links,
    services,
    ...meetings,
    closures: sometimes(hasClockFace ? 0 : 0.3, [{ ...closed, from: start, to: start + 400 }]),
  };
}
