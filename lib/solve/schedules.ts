import type { Scenario } from '../model/scenario.js';
import type { Passage, Run, Schedule } from '../model/schedule.js';
import type { Problem } from '../preprocess/problem.js';
import type { Path } from './timetable/path.js';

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
