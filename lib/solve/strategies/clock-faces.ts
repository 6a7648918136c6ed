import { keepClockFaces } from '../../preprocess/clock-face-ties.js';
import { withJustInTimeStarts } from '../../preprocess/just-in-time.js';
import { CostSharing } from '../clock-face/cost-sharing.js';
import { foldedContext } from '../clock-face/folded-context.js';
import { Neighbourhoods } from '../clock-face/neighbourhoods.js';
import { OneOffAnnealing } from '../clock-face/one-off-annealing.js';
import { serviceSequence } from '../clock-face/sequence.js';
import { ServiceInsertion } from '../clock-face/service-insertion.js';
import { ServiceProof } from '../clock-face/service-proof.js';
import { Services } from '../clock-face/services.js';
import { PARAMETERS } from '../parameters.js';
import { SearchContext } from '../search/context.js';
import { runStrategies } from '../search/scheduler.js';
import type { Strategy } from '../search/strategy.js';
import { roleOf, type ThreadId } from '../search/thread-id.js';
import { VariantState } from '../search/variant-state.js';
import { totalCost } from '../timetable/path.js';
import { byTime } from '../windows/sequences.js';
import { wholeProof } from './proofs.js';
import { Windows } from './windows.js';

/** One thread's search of a problem with clock-faces. Returns its counters. */
export function searchClockFaces(context: SearchContext, id: ThreadId): Record<string, number> {
  const { state, thread } = context;
  const shares = PARAMETERS.clockFaces.shares[roleOf(id)];
  const folded = foldedContext(context);
  if (folded.alone.length < folded.allTrains.length) {
    state.raiseBound(Infinity);
    return {};
  }
  const services = new Services(folded);
  folded.state.raiseBound(totalCost(services.all.map((service) => folded.alone[service])));
  const oneOffShare = services.oneOffs.length / services.all.length;
  const annealing = new OneOffAnnealing(context, shares.annealing * oneOffShare);
  const strategies = [
    ...within(folded, [
      new ServiceInsertion(services, annealing),
      new Neighbourhoods(services, shares.neighbourhoods),
      new ServiceProof(services, shares.proof),
      new CostSharing(services, shares.windows),
      new Windows('serviceWindows', 1, folded, () => serviceSequence(services), shares.windows),
    ]),
    annealing,
    ...(oneOffShare > 0.5 ? relaxedStrategies(context, shares.relaxed) : []),
  ].filter(({ name }) => !thread.overrides.without?.includes(name));
  return { ...runStrategies(context, strategies), ...thread.counters };
}

/** Among many one-off trains, the problem without its clock-faces gives a good bound. */
function relaxedStrategies({ thread, problem, alone, state }: SearchContext, claim: number): Strategy[] {
  const relaxed = new SearchContext(
    thread,
    withJustInTimeStarts(problem),
    alone,
    new VariantState(
      state,
      (paths) => paths,
      (paths) => (keepClockFaces(problem, paths) ? paths : undefined),
    ),
  );
  const strategies = [
    wholeProof(relaxed, 0, claim),
    new Windows('timeWindows', 0, relaxed, () => byTime(relaxed, []), claim),
  ];
  // A proof that is near would claim the thread, but this one ends nothing unless the clock-faces cost nothing.
  const greatestShare = (): number =>
    state.incumbent && relaxed.state.upperBound > state.lowerBound ? claim : 0;
  return within(relaxed, strategies, greatestShare);
}

/** Strategies of a variant, whose state must catch up with the real one that the scheduler watches. */
function within(
  { state }: SearchContext,
  strategies: readonly Strategy[],
  greatestShare = (): number => Infinity,
): Strategy[] {
  return strategies.map((strategy) => ({
    name: strategy.name,
    share: () => {
      state.refresh();
      return Math.min(strategy.share(), greatestShare());
    },
    slice: () => strategy.slice(),
    run: () => strategy.run(),
    bound: strategy.bound?.bind(strategy),
  }));
}
