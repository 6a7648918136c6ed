import { Annealer } from './insertion/annealer.js';
import { firstOrder } from './insertion/first-order.js';
import { PARAMETERS, type Overrides } from './parameters.js';
import { Random } from './random.js';
import { divide } from './regions/divide.js';
import type { Reporter } from './reporter.js';
import type { LazySettings } from './team/messages.js';
import { packPaths } from './timetable/packed-paths.js';
import { keepsBaseline, totalCost } from './timetable/path.js';
import type { Placer } from './timetable/placer.js';

interface Settings {
  readonly seed: number;
  readonly hasTime: () => boolean;
  readonly overrides: Overrides;
}

/** What `lazy` does before any thread starts: a bound from each train alone, a first schedule, and the regions. */
export function open(
  placer: Placer,
  reporter: Reporter,
  { seed, hasTime, overrides }: Settings,
): LazySettings {
  const { alone } = placer;
  const isOver = (): boolean => reporter.ending !== undefined || !hasTime();
  reporter.hear({ lowerBound: alone.length === placer.allTrains.length ? totalCost(alone) : Infinity });
  // Clock-faces need clingo, which only the threads have.
  if (placer.problem.clockFaces.length > 0) return { alone: packPaths(alone), regions: [], overrides };
  const { incumbent } = reporter.state;
  const { formerRuns } = placer.problem;
  const hasStart = incumbent && (!formerRuns.some(Boolean) || keepsBaseline(placer.problem, incumbent));
  if (!isOver() && !hasStart && !overrides.without?.includes('opening'))
    findFirstSchedule(placer, reporter, seed, isOver);
  const regions = isOver()
    ? []
    : divide(placer, placer.costlyCount(reporter.state.incumbent), overrides.regionSizes);
  const bounds = regions.map((trains) => ({
    turns: 0,
    bound: totalCost(trains.map((train) => alone[train])),
  }));
  reporter.hear({ regions: new Map(bounds.entries()) });
  return { alone: packPaths(alone), regions, overrides };
}

/** While that closes the gap fast, the schedule is improved here too: a punctual scenario then needs no thread. */
function findFirstSchedule(placer: Placer, reporter: Reporter, seed: number, isOver: () => boolean): void {
  const { workPerTrain, paying } = PARAMETERS.opening;
  const slice = Math.min(PARAMETERS.opening.slice, workPerTrain * placer.allTrains.length);
  const { lowerBound } = reporter.state;
  const annealer = new Annealer(placer.problem, placer.alone, new Random(~seed));
  const report = (): void => {
    const incumbent = annealer.bestPaths();
    reporter.hear({ incumbent, upperBound: totalCost(incumbent) });
  };
  const order = firstOrder(placer);
  // Pushing hardly ever fails. Inserting anew mostly costs far less delay.
  if (placer.problem.formerRuns.some(Boolean))
    for (const way of ['push', 'reinsert'] as const)
      if (!isOver() && annealer.repair(way, order, isOver)) report();
  if (annealer.cost === Infinity && !annealer.construct(order, isOver)) return;
  report();
  for (let gap = Infinity; annealer.cost - lowerBound < (1 - paying) * gap && !isOver();) {
    const until = annealer.work + slice;
    const shouldPause = (): boolean => annealer.work >= until || annealer.cost <= lowerBound;
    gap = annealer.cost - lowerBound;
    while (!shouldPause()) annealer.advance(shouldPause);
  }
  report();
}
