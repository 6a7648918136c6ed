import type { Objective, Scenario } from '../model/scenario.js';
import type { Schedule, Score } from '../model/schedule.js';
import type { CostScale, Problem } from '../preprocess/problem.js';
import type { Bound } from './types.js';

/** A schedule's figures from the checker, and its cost in the search. */
export interface Rated {
  readonly score: Score;
  readonly changedTrains: number;
  readonly cost: number;
}

/** How far a search has come by its own count, which takes no check of its schedule. */
export interface Tally {
  readonly best?: Bound;
  readonly bound: Bound;
  readonly gap?: number;
}

type Figures = { -readonly [Name in keyof Bound]: number };

interface Criterion {
  readonly name: keyof Bound;
  /** The cost of one step. It exceeds all that later criteria add up to. */
  readonly cost: number;
  readonly valueOf: (steps: number) => number;
}

/** Translates between the search's one cost and the criteria that it stands for. */
export class Criteria {
  private readonly scale: CostScale;
  private readonly criteria: readonly Criterion[];
  /** The runs of the baseline that no longer fit. They change in every schedule, so the search leaves them out. */
  private readonly mustChange: number;

  constructor(scenario: Scenario, problem: Problem, objective: Objective, baseline?: Schedule) {
    const { delayCost, changeCost, secondsPerUnit, penaltyPerUnit } = (this.scale = problem.costs.scale);
    const planned = new Set(baseline?.runs.map((run) => run.train));
    const changeable = problem.baseline.filter(Boolean).length;
    this.mustChange = scenario.trains.filter((train) => planned.has(train.id)).length - changeable;
    const changes: Criterion[] = baseline
      ? [{ name: 'changedTrains', cost: changeCost || Infinity, valueOf: (steps) => steps + this.mustChange }]
      : [];
    const sumCost = changeable + 1;
    this.criteria =
      objective === 'weighted'
        ? [
            {
              name: 'objective',
              cost: sumCost,
              valueOf: (steps) => (((steps * sumCost) / delayCost) * secondsPerUnit) / scenario.delayUnit,
            },
            ...changes,
          ]
        : [
            { name: 'delayMinutes', cost: delayCost, valueOf: (steps) => (steps * secondsPerUnit) / 60 },
            ...changes,
            { name: 'routePenalty', cost: 1, valueOf: (steps) => steps * penaltyPerUnit },
          ];
  }

  costOf(score: Score, changedTrains: number): number {
    const { delayCost, changeCost, secondsPerUnit } = this.scale;
    return (
      ((60 * score.delayMinutes) / secondsPerUnit) * delayCost +
      (changedTrains - this.mustChange) * changeCost +
      this.penaltyCostOf(score)
    );
  }

  /** The delay within a cost, with no baseline. */
  delayMinutesOf(cost: number, score: Score): number {
    return (((cost - this.penaltyCostOf(score)) / this.scale.delayCost) * this.scale.secondsPerUnit) / 60;
  }

  /** A proven criterion gets the checker's own figure, so that bound and score are equal to the last digit. */
  describe(least: number, found?: Rated): Omit<Tally, 'best'> {
    const figures = found && { ...found.score, changedTrains: found.changedTrains };
    return this.boundBeside(least, found?.cost, figures);
  }

  tally(least: number, bestCost?: number): Tally {
    if (bestCost === undefined) return this.boundBeside(least);
    const best: Figures = {};
    let rest = bestCost;
    for (const { name, cost, valueOf } of this.criteria) {
      best[name] = valueOf(Math.floor(rest / cost));
      rest %= cost;
    }
    return { best, ...this.boundBeside(least, bestCost, best) };
  }

  private boundBeside(least: number, bestCost = Infinity, best?: Bound): Omit<Tally, 'best'> {
    const bound: Figures = {};
    if (least === Infinity) return { bound };
    let rest = bestCost;
    for (const { name, cost, valueOf } of this.criteria) {
      const steps = Math.floor(least / cost);
      const figure = best?.[name];
      if (figure === undefined) return { bound: { [name]: valueOf(steps) } };
      if (steps < Math.floor(rest / cost))
        return { bound: { ...bound, [name]: valueOf(steps) }, gap: 1 - valueOf(steps) / figure };
      bound[name] = figure;
      least %= cost;
      rest %= cost;
    }
    return { bound, gap: 0 };
  }

  private penaltyCostOf({ routePenalty }: Score): number {
    return Math.round(routePenalty / this.scale.penaltyPerUnit) * this.scale.penaltyCost;
  }
}
