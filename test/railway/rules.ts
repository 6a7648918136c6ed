// The rules of a railway as demands on the times of calls, and an exhaustive search over them.
import type { Railway, Turnaround } from '../../lib/model/railway.js';
import { ruleOf, type Point, type WantedTrain } from './wanted-trains.js';

/** `[one, gap, other]`: the time of `other` is at least that of `one` plus the gap. Event 0 is midnight. */
type Gap = [number, number, number];

/** All gaps of one of the alternatives must hold. */
export interface Demand {
  name: string;
  alternatives: Gap[][];
}

/** Event `arrival` is followed by the departure, `arrival + 1`. */
export interface Visit extends Point {
  train: WantedTrain;
  position: number;
  arrival: number;
}

export function visitsOf(trains: WantedTrain[]): Visit[] {
  let events = 1;
  return trains.flatMap((train) =>
    train.points.map((point, position) => ({ ...point, train, position, arrival: (events += 2) - 2 })),
  );
}

/** `tracks` is by visit. */
export function demandsOf(railway: Railway, visits: Visit[], tracks: string[]): Demand[] {
  const demands: Demand[] = [];
  const demand = (name: string, ...alternatives: Gap[][]) => void demands.push({ name, alternatives });
  const trackOf = (visit: Visit) => tracks[visits.indexOf(visit)];
  const holds = new Map(visits.map((visit) => [visit, { start: visit.arrival, end: visit.arrival + 1 }]));
  const partners = new Map<Visit, Visit>();

  for (const kind of ['turnarounds', 'connections', 'joins', 'splits'] as const) {
    for (const { at, from, to, time = 0, siding } of (railway[kind] ?? []) as Turnaround[]) {
      const [one, other] = [from, to].map(
        (id) =>
          visits.find((visit) => visit.train.id === id && visit.station.name === at && visit.stops) as Visit,
      );
      demand(`the least time of the ${kind}`, [[one.arrival, time, other.arrival + 1]]);
      if (kind === 'connections' || siding) continue;
      if (trackOf(one) !== trackOf(other)) demand(`one track for the ${kind}`);
      holds.set(kind === 'splits' ? other : one, { start: one.arrival, end: other.arrival + 1 });
      if (kind === 'turnarounds')
        holds
          .set(one, { start: one.arrival, end: one.arrival })
          .set(other, { start: one.arrival, end: other.arrival + 1 });
      partners.set(one, other).set(other, one);
    }
  }

  visits.forEach((visit, index) => {
    const { train, position, arrival, station, link } = visit;
    const where = `${train.id} at ${station.name}`;
    if (!visit.tracks.includes(trackOf(visit))) demand(`the track of ${where}`);
    demand(`the dwell of ${where}`, [[arrival, visit.dwell, arrival + 1]]);
    if (position === 0) demand(`the start of ${where}`, [[arrival + 1, 0, arrival]]);
    if (visit.earliest !== undefined) demand(`the departure of ${where}`, [[0, visit.earliest, arrival + 1]]);
    if (link)
      demand(`the running time of ${where}`, [
        [arrival - 1, visit.least, arrival],
        [arrival, -visit.most, arrival - 1],
      ]);

    const first = visits.find(
      (other) => other.train.service === train.service && other.position === position,
    ) as Visit;
    if (train.service.clockFace && first !== visit) {
      if (trackOf(first) !== trackOf(visit)) demand(`the clock-face track of ${where}`);
      for (const side of [0, 1])
        demand(`the clock-face of ${where}`, [
          [first.arrival + side, train.offset, arrival + side],
          [arrival + side, -train.offset, first.arrival + side],
        ]);
    }

    const hold = holds.get(visit)!;
    const clearance = (own: Visit, place = own.station as object) =>
      ruleOf(railway, 'clearance', place, own.train.service)!;
    for (const { station: closedStation, link: closedLink, from, to } of railway.closures ?? []) {
      if (closedStation === station.name)
        demand(`the closure for ${where}`, [[hold.end, clearance(visit) - from, 0]], [[0, to, hold.start]]);
      if (link && closedLink?.includes(link.from) && closedLink.includes(link.to))
        demand(
          `the closure before ${where}`,
          [[arrival, clearance(visit, link) - from, 0]],
          [[0, to, arrival - 1]],
        );
    }

    for (const other of visits.slice(0, index)) {
      if (other.train === train) continue;
      const either = (rule: string, gaps: (first: Visit, second: Visit) => Gap[]) =>
        demand(`${rule} of ${where} and ${other.train.id}`, gaps(other, visit), gaps(visit, other));
      if (other.station === station && trackOf(other) === trackOf(visit) && partners.get(visit) !== other)
        either('the station track', (a, b) => [[holds.get(a)!.end, clearance(a), holds.get(b)!.start]]);
      if (!link || other.link !== link) continue;
      if (other.station === station)
        either('the headway', (a, b) =>
          [-1, 0].map((end) => [
            a.arrival + end,
            ruleOf(railway, 'headway', link, a.train.service)!,
            b.arrival + end,
          ]),
        );
      else if (link.tracks === 1)
        either('the single line', (a, b) => [[a.arrival, clearance(a, link), b.arrival - 1]]);
    }
  });
  return demands;
}

export function brokenBy(times: number[], demands: Demand[]): Demand[] {
  const holds = ([one, gap, other]: Gap) => times[other] >= times[one] + gap;
  return demands.filter(({ alternatives }) => !alternatives.some((gaps) => gaps.every(holds)));
}

/** Weighted tenths of a second, and points of penalty. */
export function costOf(visits: Visit[], tracks: string[], times: number[]): [number, number] {
  const late = ({ due = Infinity, arrival, train }: Visit) =>
    Math.max(0, times[arrival] - due) * Math.round(10 * (train.service.weight ?? 1));
  return [
    visits.reduce((sum, visit) => sum + late(visit), 0),
    visits.filter(({ prefer }, index) => prefer !== undefined && prefer !== tracks[index]).length,
  ];
}

/** Tries every choice of tracks and, for each broken demand, every way to mend it. Nothing if there is no schedule. */
export function leastCost(railway: Railway, visits: Visit[]): [number, number] | undefined {
  let best: [number, number] | undefined;
  const mend = (tracks: string[], demands: Demand[], gaps: Gap[]) => {
    const times = earliestTimes(2 * visits.length + 1, gaps);
    if (!times) return;
    const cost = costOf(visits, tracks, times);
    if (best && (cost[0] - best[0] || cost[1] - best[1]) >= 0) return;
    const [broken] = brokenBy(times, demands);
    if (!broken) best = cost;
    for (const alternative of broken?.alternatives ?? []) mend(tracks, demands, [...gaps, ...alternative]);
  };
  const choose = (tracks: string[]) => {
    if (tracks.length < visits.length) {
      const { train, position, tracks: allowed } = visits[tracks.length];
      const first = visits.findIndex(
        (other) => other.train.service === train.service && other.position === position,
      );
      const choices = train.service.clockFace && first < tracks.length ? [tracks[first]] : allowed;
      for (const track of choices) choose([...tracks, track]);
      return;
    }
    const demands = demandsOf(railway, visits, tracks);
    if (demands.every(({ alternatives }) => alternatives.length > 0))
      mend(
        tracks,
        demands,
        demands.flatMap(({ alternatives }) => (alternatives.length === 1 ? alternatives[0] : [])),
      );
  };
  choose([]);
  return best;
}

function earliestTimes(count: number, gaps: Gap[]): number[] | undefined {
  const times = Array<number>(count).fill(0);
  for (let round = 0; round <= count && times[0] === 0; round++) {
    let moved = false;
    for (const [one, gap, other] of gaps) {
      if (times[other] >= times[one] + gap) continue;
      times[other] = times[one] + gap;
      moved = true;
    }
    if (!moved) return times;
  }
  return undefined;
}
