import type { Timetable } from '../timetable/timetable.js';
import { weightOf, type Graph } from './graph.js';

/** Two trains that follow each other at this distance count half as much as two that clash. */
const NEAR_SECONDS = 1800;
/** A delay is passed on from train to train, so a train also counts as meeting these later ones. */
const STEPS_AHEAD = [1, 3, 9];
/** A connection counts as this share of a train's other encounters, and at least as one clash. */
const CONNECTION_SHARE = 0.05;

/** How much each two trains have to do with each other, judged by a timetable of their wishes. */
export function encounters(wishes: Timetable): Graph {
  const graph = wishes.paths.map(() => new Map<number, number>());
  const add = (one: number, other: number, weight: number): void => {
    if (one === other || one < 0 || other < 0) return;
    graph[one].set(other, (graph[one].get(other) ?? 0) + weight);
    graph[other].set(one, (graph[other].get(one) ?? 0) + weight);
  };
  for (const list of wishes.occupations) {
    for (const step of STEPS_AHEAD) {
      for (let at = step; at < list.length; at++) {
        const [earlier, later] = [list[at - step], list[at]];
        const distance = Math.max(0, wishes.enter[later] - wishes.free[earlier]);
        add(wishes.trainOf(earlier), wishes.trainOf(later), 1 / (1 + distance / NEAR_SECONDS));
      }
    }
  }
  const volume = graph.map(weightOf);
  for (const { fromTrain, toTrain } of wishes.problem.connections.links)
    add(fromTrain, toTrain, Math.max(1, CONNECTION_SHARE * Math.min(volume[fromTrain], volume[toTrain])));
  return graph;
}
