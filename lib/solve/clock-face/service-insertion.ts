import { limitBelow } from '../../preprocess/costs.js';
import { repeatsOf } from '../../preprocess/fold.js';
import { PARAMETERS } from '../parameters.js';
import { usualSlice, type Payoff, type Strategy } from '../search/strategy.js';
import { makePath, totalCost, type Path } from '../timetable/path.js';
import { Timetable } from '../timetable/timetable.js';
import type { OneOffAnnealing } from './one-off-annealing.js';
import type { Services } from './services.js';

/**
 * Makes the first schedule service by service. Where one does not fit, ever more of those around it are solved
 * with it, until it does, or until they are proven to have no schedule even with the network to themselves.
 */
export class ServiceInsertion implements Strategy {
  readonly name = 'serviceInsertion';
  private readonly timetable: Timetable;
  private failures = 0;
  private hasTriedOneOffs = false;

  constructor(
    private readonly services: Services,
    private readonly oneOffs: OneOffAnnealing,
  ) {
    this.timetable = new Timetable(services.context.problem);
  }

  share(): number {
    return this.services.context.state.incumbent ? 0 : 1;
  }

  slice(): number {
    return usualSlice(0);
  }

  run(): Payoff {
    const { services, timetable } = this;
    const next = services.all.find((service) => !timetable.paths[service]);
    if (next === undefined) services.context.state.offer(timetable.paths as Path[]);
    else if (!this.hasTriedOneOffs && next === services.oneOffs[0]) {
      this.hasTriedOneOffs = true;
      this.improveClockFaces();
      this.oneOffs.complete(timetable.paths);
    } else this.failures = this.insert(this.withMates(next)) ? 0 : this.failures + 1;
    return { gain: 0 };
  }

  private improveClockFaces(): void {
    const { services, timetable } = this;
    const { paths } = services.solveAmong(timetable, services.repeating, [], {
      limit: limitBelow(timetable.cost),
      enough: 0,
      maxConflicts: Infinity,
      maxWork: () => PARAMETERS.clockFaces.workBeforeOneOffs,
    });
    if (paths) timetable.placeAll(paths);
  }

  private withMates(service: number): number[] {
    const group = new Set([service]);
    for (const member of group)
      for (const mate of this.services.matesOf(member))
        if (!this.timetable.paths[mate] && group.size < PARAMETERS.clockFaces.inserted * 2 ** this.failures)
          group.add(mate);
    return [...group];
  }

  private insert(group: readonly number[]): boolean {
    const { services, timetable, failures } = this;
    const { workToFit, workToImprove } = PARAMETERS.clockFaces;
    const count = group.length * 2 ** failures;
    const free = count > 2 * services.all.length ? services.all : services.around(timetable, group, count);
    const kept = services.keptAround(timetable, free);
    let maxWork = workToFit * 2 ** (failures / 2);
    const effort = { limit: Infinity, enough: 0, maxConflicts: Infinity, maxWork: () => maxWork };
    const { paths } = services.solveAmong(timetable, free, kept, {
      ...effort,
      limit: this.limitFor([...free, ...kept]),
      onPaths: () => (maxWork = workToImprove * free.length),
    });
    if (paths) timetable.placeAll(paths);
    else {
      const alone = services.solveAlone(free, { ...effort, enough: Infinity });
      if (alone.proven && !alone.paths) services.context.state.raiseBound(Infinity);
    }
    return paths !== undefined;
  }

  /**
   * A service always fits after the last train of the day, which is the worst place of all. So the first attempts
   * allow only what it would cost to run the new ones somewhat late.
   */
  private limitFor(part: readonly number[]): number {
    const { problem, alone } = this.services.context;
    const late = PARAMETERS.clockFaces.lateSeconds.at(this.failures);
    if (late === undefined) return Infinity;
    const lateCost = ({ edges, times, ranks }: Path): number =>
      makePath(
        problem,
        edges,
        times.map((time) => time + late),
        ranks,
      ).cost;
    const { paths } = this.timetable;
    return part.reduce(
      (sum, service) =>
        sum +
        (paths[service]
          ? totalCost(repeatsOf(problem, service).map((train) => paths[train]))
          : lateCost(alone[service]) + problem.costs.scale.delayCost),
      0,
    );
  }
}
