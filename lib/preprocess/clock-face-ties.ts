// Two ways to make code that knows nothing of clock-faces keep them.
import { forEachRepeatedEdge } from './fold.js';
import { isStart, type Link, type Problem, type TimedRoute } from './problem.js';

/** The clock-faces as plain connections, from each leader to its repeats. Given routes, only their times are tied. */
export function withClockFacesTied(problem: Problem, routes?: readonly TimedRoute[]): Problem {
  if (problem.clockFaces.length === 0) return problem;
  const { graph, connections } = problem;
  const links: Link[] = [...connections.links];
  const apart = [...connections.apart];
  const forkOf = (edge: number): number => (isStart(graph, graph.from[edge]) ? -1 : graph.from[edge]);
  forEachRepeatedEdge(problem, (edge, led, offset) => {
    const [leader, train] = [graph.trainOf[led], graph.trainOf[edge]];
    if (routes && !routes[train].edges.includes(edge)) return;
    for (const side of forkOf(edge) < 0 ? [0, 1] : [1]) {
      const [first, second] = [[2 * led + side], [2 * edge + side]];
      links.push({ fromTrain: leader, toTrain: train, from: first, to: second, gap: offset });
      links.push({ fromTrain: train, toTrain: leader, from: second, to: first, gap: -offset });
    }
    if (routes) return;
    for (let other = graph.firstEdge[leader]; other < graph.firstEdge[leader + 1]; other++)
      if (other !== led && forkOf(other) === forkOf(led)) apart.push([other, edge]);
  });
  return { ...problem, connections: { links, apart } };
}

/** The problem in which the trains of clock-faces have no choice but these routes and times, which are by train. */
export function withClockFacesFixed(problem: Problem, routes: readonly (TimedRoute | undefined)[]): Problem {
  if (problem.clockFaces.length === 0) return problem;
  const { graph, bounds } = problem;
  const [earliest, latest, usable] = [bounds.earliest.slice(), bounds.latest.slice(), bounds.usable.slice()];
  for (const train of problem.clockFaces.flatMap(({ trains }) => trains)) {
    const { edges, times } = routes[train] as TimedRoute;
    usable.fill(0, graph.firstEdge[train], graph.firstEdge[train + 1]);
    edges.forEach((edge, i) => {
      usable[edge] = 1;
      for (const side of [0, 1]) earliest[2 * edge + side] = latest[2 * edge + side] = times[i + side];
    });
  }
  return { ...problem, bounds: { earliest, latest, usable } };
}

/** Whether routes, by train, keep every clock-face. */
export function keepClockFaces({ graph, clockFaces }: Problem, routes: readonly TimedRoute[]): boolean {
  return clockFaces.every(({ trains, offsets }) => {
    const patterns = trains.map((train, i) => {
      const { edges, times } = routes[train];
      return `${edges.map((edge) => graph.section[edge])} ${times.map((time) => time - offsets[i])}`;
    });
    return patterns.every((pattern) => pattern === patterns[0]);
  });
}
