// How a path stands to the paths of a timetable.
import { isExempt, mayBeExempt } from '../../preprocess/exemptions.js';
import { mayFollow, reachOf } from '../../preprocess/following.js';
import { nodeAt, type Anchor } from '../../preprocess/problem.js';
import type { Path } from './path.js';
import { UNUSED, type Timetable } from './timetable.js';
import type { TrainBounds } from './train-bounds.js';
import { Vacancy } from './vacancy.js';

/**
 * The other placed trains that come closer than `margin` seconds to the path's occupations, each with its
 * least distance. A negative distance is an overlap.
 */
export function trainsNear(
  timetable: Timetable,
  path: Path,
  margin: number,
  found = new Map<number, number>(),
): Map<number, number> {
  const { areas, exemptions } = timetable.problem;
  const { enter, free } = timetable;
  for (let i = 0; i < path.edges.length; i++) {
    const edge = path.edges[i];
    for (let use = areas.firstUse[edge]; use < areas.firstUse[edge + 1]; use++) {
      const area = areas.useArea[use];
      const list = timetable.occupations[areas.resource[area]];
      const from = path.times[i];
      const to = path.times[i + 1] + areas.useRelease[use];
      const until = path.times[i + 1] + reachOf(areas, use) + margin;
      for (let at = timetable.firstNotOver(areas.resource[area], from - margin); at < list.length; at++) {
        const other = list[at];
        if (enter[other] >= until) break;
        const train = timetable.trainOf(other);
        if (train < 0 || train === path.train || mayBeExempt(exemptions, area, other)) continue;
        const distance = mayFollow(areas, area, other)
          ? timetable.headwayMargin(area, from, path.times[i + 1], other)
          : Math.max(enter[other] - to, from - free[other]);
        if (distance < (found.get(train) ?? margin)) found.set(train, distance);
      }
    }
  }
  return found;
}

/** Whether a closure or another train is in the path's way. Any exemption that is possible is taken for granted. */
export function isBlocked(timetable: Timetable, { edges, times }: Path): boolean {
  const vacancy = new Vacancy();
  return edges.some((edge, i) => {
    const { leaveFrom, leaveBy } = vacancy.find(timetable, edge, times[i], times[i + 1]);
    return times[i + 1] < leaveFrom || times[i + 1] > leaveBy;
  });
}

/** The placed trains with which the path would break a connection. Its own train may be among them. */
export function brokenPartners(timetable: Timetable, bounds: TrainBounds, path: Path): number[] {
  const { graph } = timetable.problem;
  const timeAt = (train: number, anchors: readonly Anchor[]): number => {
    for (const anchor of anchors) {
      if (train !== path.train && timetable.used[anchor >> 1]) return timetable.time[nodeAt(graph, anchor)];
      const position = train === path.train ? path.edges.indexOf(anchor >> 1) : -1;
      if (position >= 0) return path.times[position + (anchor & 1)];
    }
    return NaN;
  };
  const broken: number[] = [];
  for (const { fromTrain, toTrain, from, to, gap } of bounds.links[path.train]) {
    if (timeAt(toTrain, to) < timeAt(fromTrain, from) + gap)
      broken.push(fromTrain === path.train ? toTrain : fromTrain);
  }
  for (const [own, other] of bounds.apart[path.train]) {
    const train = graph.trainOf[other];
    if (path.edges.includes(own) && timeAt(train, [2 * other]) >= 0) broken.push(train);
  }
  return broken;
}

/**
 * Among the areas whose exemptions the train has a part in: the trains of every group in which two placed
 * areas meet although they are not exempt.
 */
export function brokenExemptions(timetable: Timetable, train: number): number[] {
  const { areas, exemptions, instantSwaps } = timetable.problem;
  if (exemptions.ties.length === 0) return [];
  const { enter, exit, free } = timetable;
  const reach = instantSwaps ? 0 : 1;
  const isUsed = (edge: number): boolean => timetable.used[edge] === 1;
  const clash = (one: number, other: number): boolean =>
    areas.trainOf[one] < areas.trainOf[other] &&
    (mayFollow(areas, one, other)
      ? timetable.headwayMargin(one, enter[one], exit[one], other) < 0
      : enter[one] < free[other] + reach && enter[other] < free[one] + reach) &&
    !isExempt(exemptions, one, other, isUsed);

  const groups = new Set(exemptions.groupOf.subarray(areas.firstArea[train], areas.firstArea[train + 1]));
  groups.delete(-1);
  return [...groups].flatMap((group) => {
    const members = exemptions.members[group];
    const placed = members.filter((area) => enter[area] !== UNUSED);
    return placed.some((one) => placed.some((other) => clash(one, other)))
      ? members.map((area) => areas.trainOf[area])
      : [];
  });
}
