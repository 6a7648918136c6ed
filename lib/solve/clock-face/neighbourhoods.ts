import { limitBelow } from '../../preprocess/costs.js';
import { PARAMETERS } from '../parameters.js';
import { usualSlice, type Payoff, type Strategy } from '../search/strategy.js';
import { isSamePath, totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { Services } from './services.js';

/**
 * Works down from the incumbent. clingo solves a costly service and a few around it anew, while the next ones keep
 * their routes and orders. A neighbourhood grows while clingo can exhaust it, and shrinks while it cannot.
 */
export class Neighbourhoods implements Strategy {
  readonly name = 'neighbourhoods';
  private readonly timetable: Timetable;
  private size = PARAMETERS.clockFaces.freed;
  private work = PARAMETERS.clockFaces.work;
  private slices = 0;

  constructor(
    private readonly services: Services,
    private readonly claim: number,
  ) {
    this.timetable = new Timetable(services.context.problem);
  }

  share(): number {
    return this.services.context.state.incumbent ? this.claim : 0;
  }

  slice(): number {
    return Math.max(this.work, usualSlice(this.slices));
  }

  run(): Payoff {
    const { context } = this.services;
    const { state } = context;
    const [until, before] = [context.work + usualSlice(this.slices++), state.upperBound];
    while (context.work < until && !state.isOver()) this.improve(state.incumbent as readonly Path[]);
    return { gain: before - state.upperBound };
  }

  private improve(incumbent: readonly Path[]): void {
    const { services, timetable } = this;
    const { alone, thread, state } = services.context;
    const { adaptation, patience, work } = PARAMETERS.clockFaces;
    timetable.placeAll(incumbent.filter((path) => !isSamePath(path, timetable.paths[path.train])));
    const excess = services.all.map((service) =>
      Math.sqrt(Math.max(0, incumbent[service].cost - alone[service].cost)),
    );
    const seed = services.all[thread.random.weighted(excess)];
    const free = services.around(timetable, [seed], Math.round(thread.random.around(this.size, 1.5)));
    const kept = services.keptAround(timetable, free);
    const costIn = (paths: readonly Path[]): number =>
      totalCost([...free, ...kept].map((service) => paths[service]));
    const { paths, proven } = services.solveAmong(timetable, free, kept, {
      limit: limitBelow(costIn(incumbent)),
      enough: costIn(alone),
      maxConflicts: Infinity,
      maxWork: () => this.work,
    });
    this.size = Math.max(
      1,
      Math.min(services.all.length, proven ? this.size * adaptation : this.size / adaptation),
    );
    this.work = paths ? Math.max(work, this.work / patience ** 5) : this.work * patience;
    if (!paths) return;
    timetable.placeAll(paths);
    state.offer(timetable.paths as Path[]);
  }
}
