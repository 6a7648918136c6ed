import { totalCost, type Path } from '../timetable/path.js';
import type { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';
import { displace } from './displace.js';
import type { Placer } from './placer.js';

const CONFLICTS_PER_ATTEMPT = 500;
const FIRST_ALLOWANCE_SECONDS = 300;

/**
 * Completes a timetable: keeps what fits of the baseline, and inserts the other trains one at a time into free
 * slots. It gives up at a train that finds none, unless room can be made for it.
 */
export function insertAll(
  placer: Placer,
  timetable: Timetable,
  trains: readonly number[],
  isOver: () => boolean,
  makeRoom?: (train: number) => boolean,
): Path[] | undefined {
  for (const train of trains) {
    const planned = !timetable.paths[train] && placer.plannedPath(train, timetable);
    if (planned) placer.placeIfExempt(timetable, [planned]);
  }
  for (const train of placer.byDeparture(trains)) {
    if (timetable.paths[train]) continue;
    if (isOver()) return undefined;
    if (displace(placer, timetable, [train]).length > 0 && !makeRoom?.(train)) return undefined;
  }
  return trains.map((train) => timetable.paths[train] as Path);
}

/** The same, but where a train finds no slot, clingo schedules it together with ever more of those in its way. */
export function findSchedule(
  context: SearchContext,
  timetable: Timetable,
  trains: readonly number[],
  isOver: () => boolean,
): Path[] | undefined {
  return insertAll(context, timetable, trains, isOver, (train) => solveForRoom(context, timetable, train));
}

function solveForRoom(context: SearchContext, timetable: Timetable, train: number): boolean {
  const { delayCost, secondsPerUnit } = context.problem.costs.scale;
  const trains = new Set([
    train,
    ...context.bounds.partnersOf(train).filter((other) => timetable.paths[other]),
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
