import { trainsNear } from '../timetable/clashes.js';
import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { SearchContext } from './context.js';

const CONFLICTS_PER_STEP = 300;
const MARGIN = 300;

/** Works down from the best schedule: frees a dear train and those near it, and solves that part exactly. */
export class Improver {
  private readonly timetable: Timetable;
  private size = 4;

  constructor(private readonly context: SearchContext) {
    this.timetable = new Timetable(context.problem);
  }

  step(): void {
    const { context, timetable } = this;
    const { board, alone, random } = context;
    board.refresh();
    if (!board.best) return;
    if (board.bestCost < totalCost(timetable.paths)) timetable.placeAll(board.best);
    const paths = timetable.paths as Path[];
    const seed = random.weighted(paths.map((path) => Math.sqrt(path.cost - alone[path.train].cost)));
    const near = trainsNear(timetable, paths[seed], MARGIN, trainsNear(timetable, alone[seed], MARGIN));
    for (const partner of context.bounds.partnersOf(seed)) near.set(partner, 0);
    const ranked = [...near].map(([train, distance]) => ({
      train,
      key: Math.max(distance, 0) + 120 * random.next(),
    }));
    const others = ranked.sort((one, other) => one.key - other.key).slice(0, Math.round(this.size));
    const trains = [seed, ...others.map(({ train }) => train)];
    const result = context.solvePart(
      { trains, fixed: timetable, others: 'stay', guide: timetable },
      {
        limit: totalCost(trains.map((train) => paths[train])) - 1,
        enough: 0,
        maxConflicts: CONFLICTS_PER_STEP,
      },
    );
    if (result.paths && context.placeIfExempt(timetable, result.paths)) board.offer(paths);
    else this.size = Math.min(40, Math.max(2, this.size * (result.proven ? 1.05 : 0.9)));
  }
}
