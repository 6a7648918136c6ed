import { expect, it } from 'vitest';
import { Clingo } from '../../lib/asp/clingo.js';
import { validate } from '../../lib/index.js';
import { preprocess } from '../../lib/preprocess/preprocess.js';
import { toSchedule } from '../../lib/solve/schedules.js';
import { Board } from '../../lib/solve/search/board.js';
import { SearchContext } from '../../lib/solve/search/context.js';
import { DearTrains } from '../../lib/solve/search/dear-trains.js';
import { Improver } from '../../lib/solve/search/improver.js';
import { Placer } from '../../lib/solve/search/placer.js';
import type { Path } from '../../lib/solve/timetable/path.js';
import { Timetable } from '../../lib/solve/timetable/timetable.js';
import { read } from '../formats/support.js';

it("takes a region's paths although a train in their way finds no free slot", async () => {
  const section = (id: string, resource: string, penalty = 0) => ({
    id,
    from: 'a',
    to: 'b',
    runningTime: 60,
    resources: [resource],
    penalty,
  });
  const scenario = read({
    version: 1,
    network: {
      resources: [{ id: 'one' }, { id: 'two' }],
      sections: [section('1', 'one'), section('1 slowly', 'one', 1), section('2', 'two')],
    },
    trains: [
      { id: 'idle', sections: ['2'] },
      { id: 'bound', sections: ['1 slowly', '2'], nodeTimings: [{ node: 'b', latest: 60 }] },
      { id: 'late', sections: ['1'], nodeTimings: [{ node: 'b', due: 60 }] },
    ],
  });
  const problem = preprocess(scenario, 'lexicographic');
  const board = new Board();
  const context = new SearchContext(problem, new Placer(problem).alone, await Clingo.load(), board, 0);
  const timetable = new Timetable(problem);
  for (const train of context.allTrains) context.insert(timetable, train);
  board.offer(timetable.paths as Path[]);
  const verdict = () => validate(scenario, toSchedule(scenario, problem, board.best!));
  expect(verdict()).toMatchObject({ valid: true, score: { delayMinutes: 1, routePenalty: 1 } });

  const seat = { thread: 0, threads: 1, worker: 0, workers: 1 };
  new Improver(context, new DearTrains(context, [], seat)).graft([context.alone[2]]);
  expect(verdict()).toMatchObject({ valid: true, score: { delayMinutes: 0, routePenalty: 0 } });
});
