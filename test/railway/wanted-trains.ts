// What docs/railway-file.md asks of each train, worked out with no code of the compiler.
import type { Link, Railway, Rules, Service, Station } from '../../lib/model/railway.js';

export interface Point {
  station: Station;
  /** The link by which the train comes, and its least and greatest time there. */
  link?: Link;
  least: number;
  most: number;
  stops: boolean;
  dwell: number;
  tracks: string[];
  prefer?: string;
  due?: number;
  earliest?: number;
}

export interface WantedTrain {
  id: string;
  service: Service;
  offset: number;
  points: Point[];
}

export function ruleOf(
  railway: Railway,
  key: keyof Rules,
  place: Rules,
  service: Service,
): number | undefined {
  return service[key] ?? place[key] ?? railway.defaults?.[key];
}

export function wantedTrains(railway: Railway): WantedTrain[] {
  return railway.services.flatMap((service) => {
    const { name, depart = 0, every, until = depart } = service;
    const trains = [];
    for (let time = depart; time <= until; time += every ?? Infinity) {
      const clock = [time / 3600, (time / 60) % 60, time % 60].map((part) =>
        `${Math.floor(part)}`.padStart(2, '0'),
      );
      const id = every ? `${name} ${clock.slice(0, time % 60 ? 3 : 2).join(':')}` : name;
      trains.push({ id, service, offset: time - depart, points: pointsOf(railway, service, time) });
    }
    return trains;
  });
}

/** Tries every way that visits no station twice. */
function quickestLinks(railway: Railway, from: string, to: string, seen = [from]): Link[] | undefined {
  if (from === to) return [];
  const total = (links: Link[]) => links.reduce((sum, { time }) => sum + time, 0);
  const ways = railway.links.flatMap((link) => {
    const next = link.from === from ? link.to : link.to === from ? link.from : undefined;
    const rest = next && !seen.includes(next) && quickestLinks(railway, next, to, [...seen, next]);
    return rest ? [[link, ...rest]] : [];
  });
  return ways.sort((one, other) => total(one) - total(other))[0];
}

function pointsOf(railway: Railway, service: Service, depart: number): Point[] {
  const { calls } = service;
  const way: { at: string; link?: Link; call?: (typeof calls)[0] }[] = [{ at: calls[0].at, call: calls[0] }];
  for (const call of calls.slice(1)) {
    for (const link of quickestLinks(railway, way[way.length - 1].at, call.at) ?? []) {
      const at = link.from === way[way.length - 1].at ? link.to : link.from;
      way.push({ at, link, call: at === call.at ? call : undefined });
    }
  }
  let time = depart;
  return way.map(({ at, link, call }, i) => {
    const station = railway.stations.find(({ name }) => name === at) as Station;
    const rule = (key: keyof Rules, place: Rules = station) => ruleOf(railway, key, place, service);
    const [isFirst, isLast] = [i === 0, i === way.length - 1];
    const stopsAround = Number(!!call) + Number(!!way[i - 1]?.call);
    const least = link
      ? Math.ceil(link.time * (1 + (service.slower ?? 0))) + (stopsAround * (rule('stopLoss') ?? 0)) / 2
      : 0;
    const planned = Math.round(least * (1 + (rule('supplement') ?? 0)));
    const reversal = way[i + 1]?.link === link ? (rule('reversal') ?? 0) : 0;
    const dwell = call && !isFirst && !isLast ? Math.max(rule('dwell') ?? 60, reversal) : 0;
    const due = time + planned;
    time = due + dwell;
    const all =
      typeof station.tracks === 'object'
        ? station.tracks.filter(({ platform }) => platform !== false || !call || service.passengers === false)
        : Array.from({ length: station.tracks ?? 1 }, (_, track) => ({ name: `${track + 1}` }));
    return {
      station,
      link,
      least,
      most: planned + (rule('maxExtra') ?? Infinity),
      stops: !!call,
      dwell,
      tracks: [...(call?.tracks ?? all.map(({ name }) => name))],
      prefer: call?.prefer,
      due: call && !isFirst ? due : undefined,
      earliest: call && !isLast ? time : undefined,
    };
  });
}
