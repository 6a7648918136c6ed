import { limitBelow } from '../../preprocess/costs.js';
import { withPooledTracks } from '../../preprocess/pools.js';
import type { Problem } from '../../preprocess/problem.js';
import type { PartSolver } from '../lazy/part-solver.js';
import { PARAMETERS } from '../parameters.js';
import type { Payoff, Strategy } from '../search/strategy.js';
import { recosted, totalCost, type Path } from '../timetable/path.js';
import { nextTrialLimit } from '../trial-limit.js';
import type { Services } from './services.js';

/** The one-off trains in groups, by time, and what each group is proven to cost together with the clock-faces. */
interface Round {
  readonly solver: PartSolver;
  readonly groups: readonly (readonly number[])[];
  readonly floors: number[];
  next: number;
}

/**
 * A bound for many one-off trains beside a few clock-faces, which windows could count only once. Each of `n` groups
 * of one-off trains is solved with all clock-faces, and bears one `n`th of their cost. Each round has larger groups.
 */
export class CostSharing implements Strategy {
  readonly name = 'costSharing';
  private round?: Round;
  private groupSize = 1;
  private reached = 0;

  constructor(
    private readonly services: Services,
    private readonly claim: number,
  ) {}

  share(): number {
    const { oneOffs, repeating, context } = this.services;
    const isExact = context.state.upperBound * oneOffs.length <= Number.MAX_SAFE_INTEGER;
    return isExact && repeating.length < oneOffs.length && this.groupSize < oneOffs.length ? this.claim : 0;
  }

  slice(): number {
    return PARAMETERS.clockFaces.work * this.groupSize;
  }

  run(): Payoff {
    const round = (this.round ??= this.nextRound());
    const { floors, groups } = round;
    floors[round.next] = this.floorOf(round.solver, groups[round.next]);
    const progress = floors[round.next] / groups.length;
    const bound = Math.floor(floors.reduce((sum, floor) => sum + floor) / groups.length);
    this.services.context.state.raiseBound(bound);
    const gain = Math.max(0, bound - this.reached);
    this.reached += gain;
    if (++round.next === groups.length) [this.round, this.groupSize] = [undefined, 2 * this.groupSize];
    return { gain, progress: gain > 0 ? 0 : progress / 2 };
  }

  private nextRound(): Round {
    const { oneOffs, context } = this.services;
    const count = Math.min(PARAMETERS.clockFaces.mostGroups, Math.ceil(oneOffs.length / this.groupSize));
    this.groupSize = Math.ceil(oneOffs.length / count);
    const edge = (group: number): number => Math.floor((group * oneOffs.length) / count);
    const groups = Array.from({ length: count }, (_, group) => oneOffs.slice(edge(group), edge(group + 1)));
    const solver = context.solverFor(withPooledTracks(weighted(context.problem, oneOffs, count)));
    return { solver, groups, floors: groups.map(() => 0), next: 0 };
  }

  private floorOf(solver: PartSolver, group: readonly number[]): number {
    const { empty, state } = this.services.context;
    const trains = [...this.services.repeating, ...group];
    const known = totalCost(
      recosted(
        solver.problem,
        trains.map((train) => (state.incumbent as readonly Path[])[train]),
      ),
    );
    let [floor, trials] = [0, 0];
    const { paths, proven } = solver.solve(
      { trains, fixed: empty, others: 'absent', guide: empty, looksAhead: true },
      {
        limit: limitBelow(known),
        enough: 0,
        maxConflicts: Infinity,
        maxWork: () => PARAMETERS.clockFaces.groupPatience * this.slice(),
        trialLimit: (reached) =>
          nextTrialLimit(solver.problem, (floor = Math.max(floor, reached)), 0, ++trials),
      },
    );
    return proven ? (paths ? totalCost(paths) : known) : floor;
  }
}

/** Costs stay whole numbers if the one-off trains count so many times more, and not the clock-faces less. */
function weighted(problem: Problem, oneOffs: readonly number[], factor: number): Problem {
  const { graph, costs } = problem;
  const [terms, penalty] = [[...costs.terms], costs.penalty.slice()];
  for (const train of oneOffs) {
    for (let at = costs.firstTerm[train]; at < costs.firstTerm[train + 1]; at++)
      terms[at] = { ...terms[at], weight: factor * terms[at].weight, step: factor * terms[at].step };
    for (let edge = graph.firstEdge[train]; edge < graph.firstEdge[train + 1]; edge++)
      penalty[edge] *= factor;
  }
  return { ...problem, costs: { ...costs, terms, penalty } };
}
