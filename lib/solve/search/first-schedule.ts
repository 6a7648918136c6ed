import type { Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';

const FIRST_MARGIN = 30;
const CONFLICTS_PER_ATTEMPT = 300;

/**
 * Inserts the trains one at a time into free slots. Where a train finds none, clingo schedules it together
 * with ever more of the trains around it. Gives up if that outgrows its budget.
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
  const trains = new Set([train]);
  for (let margin = 0; !context.board.isOver(); margin = Math.max(FIRST_MARGIN, 2 * margin)) {
    const size = trains.size;
    const paths = [...trains].map((own) => timetable.paths[own] ?? context.alone[own]);
    for (const other of context.clashingTrains(timetable, paths, margin)) trains.add(other);
    for (const { train: own } of margin > 0 ? paths : []) {
      for (const partner of context.workspace.bounds.partnersOf(own))
        if (timetable.paths[partner]) trains.add(partner);
    }
    if (trains.size === size && margin > 2 ** 20) return false;
    if (trains.size === size && margin > 0) continue;
    const { paths: found } = context.solvePart(
      { trains: [...trains], fixed: timetable, relaxed: false, guide: timetable },
      { limit: Infinity, enough: Infinity, maxConflicts: CONFLICTS_PER_ATTEMPT },
    );
    if (found && context.placeIfExempt(timetable, found)) return true;
  }
  return false;
}
