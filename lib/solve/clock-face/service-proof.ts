import { limitBelow } from '../../preprocess/costs.js';
import { PARAMETERS } from '../parameters.js';
import type { Payoff, Strategy } from '../search/strategy.js';
import { totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { Services } from './services.js';

/** Gives clingo all services at once, to beat the incumbent or prove it. Each turn is twice as long as the last. */
export class ServiceProof implements Strategy {
  readonly name = 'serviceProof';
  private turns = 0;

  constructor(
    private readonly services: Services,
    private readonly claim: number,
  ) {}

  share(): number {
    const { state, parts, allTrains } = this.services.context;
    return state.incumbent && parts.hasRoomFor(allTrains) ? this.claim : 0;
  }

  slice(): number {
    return PARAMETERS.clockFaces.work * 2 ** this.turns;
  }

  run(): Payoff {
    const { state, problem } = this.services.context;
    const [before, work] = [state.upperBound, this.slice()];
    this.turns++;
    const guide = new Timetable(problem);
    guide.placeAll(state.incumbent as readonly Path[]);
    const { paths, proven } = this.services.solveAlone(
      this.services.all,
      {
        limit: limitBelow(before),
        enough: state.lowerBound,
        maxConflicts: Infinity,
        maxWork: () => work,
        onPaths: (found) => state.offer(found.toSorted((one, other) => one.train - other.train)),
      },
      guide,
    );
    if (proven) state.raiseBound(paths ? totalCost(paths) : limitBelow(before) + 1);
    return { gain: before - state.upperBound };
  }
}
