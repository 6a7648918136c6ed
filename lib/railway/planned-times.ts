import type { Traits } from '../model/railway.js';
import type { Seconds } from '../model/scenario.js';
import type { Direction } from './directions.js';
import type { Topology } from './topology.js';
import type { WayPoint } from './way.js';

/** A direction's first repeat at one station. */
export interface Visit extends WayPoint {
  readonly stops: boolean;
  /** The least on the link by which it comes, and that with the supplement or as published. */
  readonly leastRunningTime: Seconds;
  readonly runningTime: Seconds;
  readonly leastDwell: Seconds;
  /** As published, or else as the train would run alone. */
  readonly arrival: Seconds;
  readonly departure: Seconds;
}

type Draft = { -readonly [Key in keyof Visit]: Visit[Key] };

/** Keeps 300 × 1.1 from being rounded up to 331. */
const ROUNDING_NOISE = 1e-6;

export function timeVisits(topology: Topology, direction: Direction, way: readonly WayPoint[]): Visit[] {
  const visits = leastTimes(topology, direction.traits, way);
  visits[0].arrival = visits[0].departure = direction.depart;
  const timed = direction.service.published ? asPublished(topology, direction.traits, visits) : 0;
  for (let i = timed + 1; i < visits.length; i++) {
    const visit = visits[i];
    const { arrive = 0, depart = 0 } = visit.call ?? {};
    const alone = visits[i - 1].departure + visit.runningTime;
    visit.arrival = Math.max(alone, visit.stops ? arrive : depart);
    visit.departure = Math.max(visit.arrival + visit.leastDwell, i < visits.length - 1 ? depart : 0);
  }
  return visits;
}

function leastTimes(topology: Topology, traits: Traits, way: readonly WayPoint[]): Draft[] {
  const { rules, stations, links } = topology;
  let lossOnStarting = 0;
  return way.map(({ station, link, call }, i): Draft => {
    const place = stations[station];
    const isEnd = i === 0 || i === way.length - 1;
    const reversal = !isEnd && way[i + 1].link === link ? rules.at('reversal', place, traits) : 0;
    const calls = call !== undefined && !call.pass;
    const stops = calls || reversal > 0;
    const dwell = calls && !isEnd ? (call.dwell ?? rules.at('dwell', place, traits)) : 0;
    const loss = stops ? rules.at('stopLoss', place, traits) : 0;
    let [leastRunningTime, runningTime] = [0, 0];
    if (i > 0) {
      const atFullSpeed = Math.ceil(links[link].time * (1 + (traits.slower ?? 0)) - ROUNDING_NOISE);
      leastRunningTime = atFullSpeed + lossOnStarting + Math.floor(loss / 2);
      runningTime = Math.round(leastRunningTime * (1 + rules.at('supplement', links[link], traits)));
    }
    lossOnStarting = Math.ceil(loss / 2);
    const leastDwell = Math.max(dwell, reversal);
    return {
      station,
      link,
      call,
      stops,
      leastRunningTime,
      runningTime,
      leastDwell,
      arrival: 0,
      departure: 0,
    };
  });
}

/** Gives the visits their times up to the last that has a published one, and returns its position. */
function asPublished(topology: Topology, traits: Traits, visits: Draft[]): number {
  let last = 0;
  for (let i = 1; i < visits.length; i++) {
    const visit = visits[i];
    const arrival = visit.call?.arrive ?? visit.call?.depart;
    if (arrival === undefined) continue;
    spread(topology, traits, visits.slice(last + 1, i + 1), visits[last].departure, arrival);
    visit.departure = i < visits.length - 1 ? (visit.call?.depart ?? arrival) : arrival;
    if (visit.call?.dwell === undefined)
      visit.leastDwell = Math.min(visit.leastDwell, visit.departure - arrival);
    last = i;
  }
  return last;
}

/** Shares the time from one published time to the next among the links, in proportion to their own times. */
function spread(topology: Topology, traits: Traits, visits: Draft[], start: Seconds, end: Seconds): void {
  const between = visits.slice(0, -1);
  const least = visits.reduce((sum, visit) => sum + visit.leastRunningTime, 0);
  let spare = Math.max(0, end - start - least);
  for (const visit of between) spare -= visit.leastDwell = Math.min(visit.leastDwell, spare);
  const running = end - start - between.reduce((sum, visit) => sum + visit.leastDwell, 0);

  let [time, covered, spent] = [start, 0, 0];
  for (const visit of visits) {
    covered += least > 0 ? visit.leastRunningTime / least : 1 / visits.length;
    visit.runningTime = Math.round(covered * running) - spent;
    spent += visit.runningTime;
    const supplement = topology.rules.at('supplement', topology.links[visit.link], traits);
    const needed = Math.ceil(visit.runningTime / (1 + supplement) - ROUNDING_NOISE);
    visit.leastRunningTime = Math.max(visit.leastRunningTime, needed);
    visit.arrival = time + visit.runningTime;
    time = visit.departure = visit.arrival + visit.leastDwell;
  }
}
