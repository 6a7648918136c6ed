import type { Clingo, GroundProgram } from '../../asp/clingo.js';
import { readEncoding } from '../../asp/encodings.js';
import { byArgument, type Literal } from '../../asp/literals.js';
import { Propagator, type Theory } from '../../asp/propagator.js';
import { stateTheoryAtoms } from '../../asp/theory-atoms.js';
import { limitBelow } from '../../preprocess/costs.js';
import { computeHeights } from '../../preprocess/heights.js';
import type { Problem } from '../../preprocess/problem.js';
import { ALWAYS, Legs } from '../legs.js';
import type { SharedState } from '../search/shared-state.js';
import { readPath, totalCost } from '../timetable/path.js';
import { nextTrialLimit } from '../trial-limit.js';
import { approximateCost } from './approximate-cost.js';
import { groundedFacts } from './facts.js';
import type { GroundedSettings } from './settings.js';

export interface GroundedJob {
  readonly problem: Problem;
  readonly settings: GroundedSettings;
  readonly state: SharedState;
  readonly thread: number;
  readonly seed: number;
}

/** The paper's method. The first thread works up from the lower bound, and the others down from above. */
export function searchGrounded(clingo: Clingo, job: GroundedJob): Record<string, number> {
  const { graph, bounds, connections } = job.problem;
  const legs = new Legs(graph, bounds.usable);
  const routable =
    Array.from({ length: graph.trainCount }, (_, train) => legs.add(train)).every(Boolean) &&
    connections.apart.every(([one, other]) => legs.keepApart(one, other));
  if (!routable) {
    job.state.raiseBound(Infinity);
    return {};
  }
  job.problem.baseline.forEach((planned, train) => planned && legs.plan(train, planned.edges));
  const propagator = new Propagator((own) => new GroundedTheory(job, legs, own));
  clingo.solve(propagator);
  if (!propagator.stopped) job.state.raiseBound(propagator.cost.limit + 1);
  const { decisions, conflicts } = propagator.counters;
  return { decisions, conflicts };
}

function encodingFiles({ approximation, extras }: GroundedSettings): string[] {
  const delay = approximation === 'linear' ? ['binary', 'linear'] : [approximation ?? 'exact'];
  const optional = new Set(extras.includes('ol2') ? ['ol1', ...extras] : extras);
  const own = [
    'theory',
    'times',
    'conflicts',
    'connections',
    'costs',
    'baseline-times',
    ...delay.map((name) => `delay-${name}`),
    ...optional,
  ];
  return ['routing.lp', 'baseline.lp', ...own.map((name) => `grounded/${name}.lp`)];
}

class GroundedTheory implements Theory {
  readonly signatures = ['use/1'];
  readonly program: string;
  readonly options: readonly string[];
  private readonly heights: Int32Array;
  private legLiterals: Literal[] = [];
  private variables = new Map<string, number>();
  private trials = 0;

  constructor(
    private readonly job: GroundedJob,
    private readonly legs: Legs,
    private readonly propagator: Propagator,
  ) {
    this.heights = computeHeights(job.problem);
    this.program =
      encodingFiles(job.settings).map(readEncoding).join('\n') +
      groundedFacts(job.problem, legs, this.heights);
    const heuristic = job.settings.extras.includes('hs') ? 'Domain' : 'Vsids';
    this.options = [
      `--heuristic=${heuristic},92`,
      '--restarts=L,100',
      '--save-progress=20',
      `--seed=${job.seed >>> 1}`,
    ];
    if (job.thread > 1 || job.seed % 2) this.options = [...this.options, '--sign-def=rnd'];
    this.followBoard();
  }

  init({ atoms: [uses], theoryAtoms }: GroundProgram): readonly Literal[] {
    const { instantSwaps, costs } = this.job.problem;
    const unitCosts = {
      delay: costs.scale.delayCost,
      penalty: costs.scale.penaltyCost,
      change: costs.scale.changeCost,
    };
    this.variables = stateTheoryAtoms(theoryAtoms, this.propagator.graph, this.propagator.cost, {
      ordersInstants: !instantSwaps,
      unitCosts,
    });
    this.legLiterals = byArgument(uses, this.legs.firstEdges.length);
    return this.legLiterals;
  }

  examine(total: boolean): boolean {
    return total;
  }

  decide(fallback: Literal): Literal {
    return fallback;
  }

  trialLimit(floor: number): number | undefined {
    this.job.state.raiseBound(floor);
    if (this.job.thread > 0) return undefined;
    return this.trials++ === 0 ? floor : nextTrialLimit(this.job.problem, floor, 0, this.trials);
  }

  accept(): number {
    const { problem, state } = this.job;
    const { graph, assignment } = this.propagator;
    const ranks = problem.instantSwaps ? undefined : graph.rankInstants();
    const isUsed = (edge: number): boolean => {
      const leg = this.legs.legOf[edge];
      return (
        problem.bounds.usable[edge] === 1 && (leg === ALWAYS || assignment.valueOf(this.legLiterals[leg]) > 0)
      );
    };
    const paths = Array.from({ length: problem.graph.trainCount }, (_, train) => {
      const variableOf = (node: number): number =>
        this.variables.get(`(${train},${this.heights[node]})`) as number;
      return readPath(
        problem,
        train,
        isUsed,
        (node) => graph.lower.value[variableOf(node)],
        (node) => ranks?.[variableOf(node)] ?? 0,
      );
    });
    // A model may pay for thresholds that its times do not reach, or for a change that it does not make.
    const { approximation } = this.job.settings;
    const cost = approximation ? approximateCost(problem, paths, approximation) : totalCost(paths);
    state.offer(paths, cost);
    return limitBelow(cost);
  }

  shouldStop(): boolean {
    this.followBoard();
    return this.job.state.isOver();
  }

  private followBoard(): void {
    this.job.state.refresh();
    this.propagator.cost.limit = Math.min(this.propagator.cost.limit, this.job.state.upperBound - 1);
  }
}
