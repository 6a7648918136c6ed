import { quote, refuse } from '../model/findings.js';
import type { Scenario } from '../model/scenario.js';
import { appendTo } from './lists.js';
import type { ClockFace, RouteGraph } from './problem.js';

/** A train that is the only one of its clock-face is tied to nothing, and is left out. */
export function findClockFaces({ trains }: Scenario, { firstEdge, section }: RouteGraph): ClockFace[] {
  const byName = new Map<string, number[]>();
  trains.forEach(({ repeat }, train) => repeat && appendTo(byName, repeat.clockFace, train));
  const offsetOf = (train: number): number => trains[train].repeat?.offset ?? 0;
  const routesOf = (train: number): string => section.subarray(firstEdge[train], firstEdge[train + 1]).join();
  return [...byName].flatMap(([name, repeats]) => {
    if (repeats.length < 2) return [];
    const [leader] = repeats.sort((one, other) => offsetOf(one) - offsetOf(other));
    const routes = routesOf(leader);
    if (repeats.some((train) => routesOf(train) !== routes))
      refuse('', `the trains of the clock-face ${quote(name)} do not have the same routes`);
    return { trains: repeats, offsets: repeats.map((train) => offsetOf(train) - offsetOf(leader)) };
  });
}

type LabelOf = (edge: number, resource: number) => number;

/** Labels that tell two edges apart in all trains of a clock-face or in none, so that their areas are alike. */
export function labelsAlike(clockFaces: readonly ClockFace[], graph: RouteGraph, labelOf: LabelOf): LabelOf {
  const { firstEdge, trainOf } = graph;
  const repeatsOf = new Map(
    clockFaces.flatMap(({ trains }) => trains.map((train) => [train, trains] as const)),
  );
  const numbers = new Map<string, number>();
  return (edge, resource) => {
    const position = edge - firstEdge[trainOf[edge]];
    const labels = repeatsOf
      .get(trainOf[edge])
      ?.map((train) => labelOf(firstEdge[train] + position, resource));
    if (!labels) return labelOf(edge, resource);
    const key = labels.join();
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
}
