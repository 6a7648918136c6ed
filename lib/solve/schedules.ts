// Between the solver's paths and the model's schedules.
import type { Scenario } from '../model/scenario.js';
import type { Passage, Run, Schedule } from '../model/schedule.js';
import { isEnd, isStart, type Problem } from '../preprocess/problem.js';
import { makePath, type Path } from './timetable/path.js';

export function toSchedule(scenario: Scenario, problem: Problem, paths: readonly Path[]): Schedule {
  const { sections } = scenario.network;
  const runs = paths.map(({ train, edges, times, ranks }): Run => {
    const passages: Passage[] = [];
    for (let i = 0; i < edges.length; i++) {
      const passage = {
        section: sections[problem.graph.section[edges[i]]].id,
        entry: times[i],
        exit: times[i + 1],
      };
      passages.push(
        scenario.instantSwaps ? passage : { ...passage, entryRank: ranks[i], exitRank: ranks[i + 1] },
      );
    }
    return { train: scenario.trains[train].id, passages };
  });
  return { runs };
}

/** Renumbers a schedule's ranks from 0, since they may be any numbers. */
export function denseRanks({ runs }: Schedule): (rank?: number) => number {
  const ranks = new Set<number>();
  for (const { passages } of runs)
    for (const { entryRank = 0, exitRank = 0 } of passages) ranks.add(entryRank).add(exitRank);
  const positions = new Map(
    [...ranks].sort((one, other) => one - other).map((rank, position) => [rank, position]),
  );
  return (rank = 0) => positions.get(rank) ?? 0;
}

/** The run as a path, if it is an unbroken route of the train at whole seconds. */
export function toPath(
  scenario: Scenario,
  problem: Problem,
  train: number,
  { passages }: Run,
  rankOf: (rank?: number) => number,
): Path | undefined {
  const { graph } = problem;
  const last = passages.at(-1);
  if (!last || passages.some((passage, i) => i > 0 && passage.entry !== passages[i - 1].exit))
    return undefined;
  const times = [...passages.map((passage) => passage.entry), last.exit];
  const ranks = [...passages.map((passage) => rankOf(passage.entryRank)), rankOf(last.exitRank)];
  const edges: number[] = [];
  for (
    let edge = graph.firstEdge[train];
    edge < graph.firstEdge[train + 1] && edges.length < passages.length;
    edge++
  ) {
    const follows =
      edges.length === 0
        ? isStart(graph, graph.from[edge])
        : graph.from[edge] === graph.to[edges[edges.length - 1]];
    if (follows && scenario.network.sections[graph.section[edge]].id === passages[edges.length].section)
      edges.push(edge);
  }
  const whole = edges.length === passages.length && isEnd(graph, graph.to[edges[edges.length - 1]]);
  return whole && times.every(Number.isInteger) ? makePath(problem, edges, times, ranks) : undefined;
}
