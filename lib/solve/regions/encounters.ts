import { PARAMETERS } from '../parameters.js';
import type { Timetable } from '../timetable/timetable.js';
import { weightOf, type Graph } from './graph.js';

/** How much each two trains have to do with each other, judged by a timetable of their wishes. */
export function encounters(wishes: Timetable): Graph {
  const { nearSeconds, stepsAhead, loose } = PARAMETERS.regions;
  const graph = wishes.paths.map(() => new Map<number, number>());
  const add = (one: number, other: number, weight: number): void => {
    if (one === other || one < 0 || other < 0) return;
    graph[one].set(other, (graph[one].get(other) ?? 0) + weight);
    graph[other].set(one, (graph[other].get(one) ?? 0) + weight);
  };
  for (const list of wishes.occupations) {
    for (const step of stepsAhead) {
      for (let at = step; at < list.length; at++) {
        const [earlier, later] = [list[at - step], list[at]];
        const distance = Math.max(0, wishes.enter[later] - wishes.free[earlier]);
        add(wishes.trainOf(earlier), wishes.trainOf(later), 1 / (1 + distance / nearSeconds));
      }
    }
  }
  const volume = graph.map(weightOf);
  for (const { fromTrain, toTrain } of wishes.problem.connections.links)
    add(fromTrain, toTrain, Math.max(1, loose * Math.min(volume[fromTrain], volume[toTrain])));
  return graph;
}
