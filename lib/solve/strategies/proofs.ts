import type { Costs } from '../../preprocess/problem.js';
import { PARAMETERS } from '../parameters.js';
import { ProofTables } from '../proof/proof-tables.js';
import { Prover } from '../proof/prover.js';
import { SearchContext } from '../search/context.js';
import type { Proof } from '../search/knowledge.js';
import type { Strategy } from '../search/strategy.js';
import { VariantState } from '../search/variant-state.js';
import { recosted, type Path } from '../timetable/path.js';

/** Proves the whole problem. It starts from the proofs of the regions, and so has only their clashes to mend. */
export function wholeProof(context: SearchContext, regionCount: number, claim: number): Strategy {
  const proofs = (): Proof[] =>
    Array.from({ length: regionCount }, (_, region) => context.state.regions.get(region)?.proof ?? []).flat();
  const share = (): number => {
    if (claim === 0 || proofs().length < regionCount) return 0;
    return context.isPunctual(context.state.incumbent) ? PARAMETERS.shares.nearProof : claim;
  };
  return proofStrategy('proof', share, () => proverOfAll(context, proofs()));
}

/**
 * In re-planning, proves with trains changed for free. The fewest changes for one group can take longer to prove
 * than the least delay of all, which comes first.
 */
export function leastDelayProof(context: SearchContext, claim: number): Strategy {
  const { costs } = context.problem;
  const share = (): number => (costs.scale.changeCost > 0 ? claim : 0);
  return proofStrategy('leastDelay', share, () =>
    proverOfAll(withCosts(context, { ...costs, scale: { ...costs.scale, changeCost: 0 } })),
  );
}

/** Where insertion finds no schedule: with no costs, the first that clingo finds ends the proof. */
export function anyScheduleProof(context: SearchContext, claim: number): Strategy {
  const { costs } = context.problem;
  const free = (): Costs => ({
    scale: { ...costs.scale, changeCost: 0 },
    penalty: new Float64Array(costs.penalty.length),
    terms: [],
    firstTerm: new Int32Array(costs.firstTerm.length),
    termsAt: { start: new Int32Array(costs.termsAt.start.length), items: new Int32Array(0) },
  });
  return proofStrategy(
    'anySchedule',
    () => (context.state.incumbent ? 0 : claim),
    () => proverOfAll(withCosts(context, free())),
  );
}

function proofStrategy(name: string, share: () => number, begin: () => Prover): Strategy {
  let prover: Prover | undefined;
  // clingo forgets what it has learnt when a turn ends, so each is longer than the last.
  let turns = 0;
  const slice = (): number => PARAMETERS.proof.firstTurn * 2 ** turns;
  return {
    name,
    share: () => (prover?.isDone ? 0 : share()),
    slice,
    run: () => {
      const payoff = (prover ??= begin()).advance(slice());
      turns++;
      return payoff;
    },
    bound: () => prover?.bound ?? 0,
  };
}

function proverOfAll(context: SearchContext, proofs: readonly Proof[] = []): Prover {
  const { state, allTrains } = context;
  const onPaths = (paths: readonly Path[]): void =>
    state.offer(paths.toSorted((one, other) => one.train - other.train));
  return new Prover(
    context,
    new ProofTables(context),
    { trains: allTrains, onBound: (bound) => state.raiseBound(bound), onPaths },
    proofs,
  );
}

/** A context for lower costs, whose bounds therefore hold for the real ones. */
function withCosts({ thread, problem, state }: SearchContext, costs: Costs): SearchContext {
  const variant = { ...problem, costs };
  return new SearchContext(
    thread,
    variant,
    undefined,
    new VariantState(
      state,
      (paths) => recosted(variant, paths),
      (paths) => recosted(problem, paths),
    ),
  );
}
