import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';

const CONFLICTS_PER_ATTEMPT = 500;
const FIRST_ALLOWANCE_SECONDS = +(process.env.ALLOW ?? 300);

/**
 * Inserts the trains one at a time into free slots. Where a train finds none, clingo schedules it together
 * with ever more of the trains in its way. Gives up if that outgrows its budget.
 */
export function buildFirstSchedule(context: SearchContext): void {
  const { board } = context;
  const timetable = new Timetable(context.problem);
  for (const train of context.insertionOrder()) {
    if (board.isOver()) return;
    if (!timetable.paths[train] && !context.insert(timetable, train) && !makeRoom(context, timetable, train))
      return;
  }
  board.offer(timetable.paths as Path[]);
}

function makeRoom(context: SearchContext, timetable: Timetable, train: number): boolean {
  const { delayCost, secondsPerUnit } = context.problem.costs.scale;
  const trains = new Set([
    train,
    ...context.workspace.bounds.partnersOf(train).filter((other) => timetable.paths[other]),
  ]);
  // With no limit a train would wait for hours rather than ask another to yield.
  let seconds = FIRST_ALLOWANCE_SECONDS;
  for (;;) {
    const cost = totalCost([...trains].map((own) => timetable.paths[own] ?? context.alone[own]));
    const limit = cost + Math.ceil(seconds / secondsPerUnit) * delayCost;
    const { paths, proven } = context.solvePart(
      { trains: [...trains], fixed: timetable, others: 'yield', guide: timetable },
      { limit, enough: limit, maxConflicts: CONFLICTS_PER_ATTEMPT },
    );
    if (paths) {
      const size = trains.size;
      const left = context.force(timetable, paths);
      for (const other of left) trains.add(other);
      if (left.length === 0 || trains.size === size) return left.length === 0;
    } else if (seconds < Infinity) seconds = seconds > 1e6 ? Infinity : 8 * seconds;
    else {
      if (proven) context.board.raiseBound(Infinity);
      return false;
    }
  }
}
