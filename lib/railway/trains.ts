import type { Connection, Seconds, SectionTiming, Stop, Timing, Train } from '../model/scenario.js';
import { UniqueIds } from '../model/unique-ids.js';
import type { RoutedService } from './route.js';
import type { Topology } from './topology.js';

/** The direction's trains. They keep a clock-face of that name, if one is given. */
export function trainsOf(topology: Topology, routed: RoutedService, clockFace: string | undefined): Train[] {
  const { service, traits, visits, onLink, atStation } = routed;
  const sections: number[] = [];
  const sectionTimings: SectionTiming[] = [];
  visits.forEach(({ link, leastRunningTime, runningTime }, i) => {
    sections.push(...onLink[i], ...atStation[i]);
    const dwell = i > 0 ? leastRunningTime - topology.links[link].time : 0;
    const supplement = runningTime - leastRunningTime;
    for (const section of onLink[i]) {
      if (supplement > 0) sectionTimings.push({ section, dwell, supplement });
      else if (dwell > 0) sectionTimings.push({ section, dwell });
    }
  });
  const stops = stopsOf(topology, routed);
  const { name, label, line, category } = service;
  return routed.trains.map(({ id, offset }) => ({
    id,
    name: label ?? id,
    sections,
    extent: 'graph',
    stops: offset === 0 ? stops : stops.map((stop) => shifted(stop, offset)),
    nodeTimings: [],
    sectionTimings,
    service: name,
    ...(line !== undefined && line !== name && { line }),
    ...(category !== undefined && { category }),
    ...(traits.colour !== undefined && { colour: traits.colour }),
    ...(clockFace !== undefined && { repeat: { clockFace, offset } }),
  }));
}

/** The limits on extra time of one of the direction's trains, as connections from each link's entry to its exit. */
export function extraTimeLimits(
  { links, rules, stations }: Topology,
  { visits, onLink, traits }: RoutedService,
  train: number,
  trainId: string,
): Connection[] {
  return visits.slice(1).flatMap(({ link, runningTime, leastRunningTime, station }, i) => {
    const extra = rules.at('maxExtra', links[link], traits);
    if (extra === Infinity) return [];
    return onLink[i + 1].map((section) => ({
      id: `longest time of ${trainId} from ${stations[visits[i].station].name} to ${stations[station].name}`,
      from: { train, section, event: 'entry' },
      to: { train, section, event: 'exit' },
      maxGap: Math.max(runningTime, leastRunningTime) + extra,
      sharesTrack: false,
      collisionFree: [],
    }));
  });
}

function stopsOf({ stations }: Topology, routed: RoutedService): Stop[] {
  const { service, visits, atStation, stopAt, depart, traits } = routed;
  const span = (service.departBy ?? depart) - depart;
  const dueAt = (time: Seconds): Timing => ({
    due: time + span,
    ...(traits.weight !== undefined && traits.weight !== 1 && { weight: traits.weight }),
  });
  const ids = new UniqueIds();
  return visits.flatMap(({ station, stops, call, arrival, departure, leastDwell }, i): Stop | [] => {
    if (stopAt[i] < 0) return [];
    const stop = { id: ids.take(stations[station].name), sections: atStation[i], dwell: leastDwell };
    const wished = call?.depart;
    if (!stops) return { ...stop, entry: { earliest: wished, ...dueAt(wished ?? arrival) } };
    if (i === 0) return { ...stop, exit: { earliest: departure } };
    if (i === visits.length - 1) return { ...stop, entry: dueAt(call?.arrive ?? wished ?? arrival) };
    // With only a wished departure, an arrival is late once it leaves too little time for the stop.
    const due = call?.arrive ?? (wished === undefined ? arrival : Math.max(0, wished - leastDwell));
    return { ...stop, entry: dueAt(due), exit: { earliest: wished ?? departure } };
  });
}

function shifted(stop: Stop, offset: Seconds): Stop {
  const later = (timing: Timing): Timing => ({
    ...timing,
    ...(timing.earliest !== undefined && { earliest: timing.earliest + offset }),
    ...(timing.due !== undefined && { due: timing.due + offset }),
  });
  const { entry, exit } = stop;
  return { ...stop, ...(entry && { entry: later(entry) }), ...(exit && { exit: later(exit) }) };
}
