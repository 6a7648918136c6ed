import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';
import { displace } from './displace.js';
import type { Placer } from './placer.js';

const CONFLICTS_PER_ATTEMPT = 500;
const FIRST_ALLOWANCE_SECONDS = 300;

/**
 * Keeps what fits of the baseline, and inserts the other trains one at a time into free slots. It gives up at a train that finds none, unless room can be
 * made for it.
 */
export function insertAll(
  placer: Placer,
  isOver: () => boolean,
  makeRoom?: (timetable: Timetable, train: number) => boolean,
): Path[] | undefined {
  const timetable = new Timetable(placer.problem);
  for (const train of placer.allTrains) {
    const planned = placer.plannedPath(train, timetable);
    if (planned) placer.placeIfExempt(timetable, [planned]);
  }
  const limits = placer.alone.map(() => Infinity);
  for (const train of placer.byDeparture()) {
    if (isOver()) return undefined;
    if (timetable.paths[train] || displace(placer, timetable, [train], limits).length === 0) continue;
    if (!makeRoom?.(timetable, train)) return undefined;
  }
  return timetable.paths as Path[];
}

/** Where a train finds no slot, clingo schedules it together with ever more of the trains in its way. */
export function buildFirstSchedule(context: SearchContext): void {
  const paths = insertAll(
    context,
    () => context.board.isOver(),
    (timetable, train) => solveForRoom(context, timetable, train),
  );
  if (paths) context.board.offer(paths);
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
