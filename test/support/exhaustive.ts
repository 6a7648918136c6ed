// A second opinion on the optimum of small scenarios, which shares no logic with the solver or the checker.
// It tries every combination of routes, and both orders of every clash that the earliest times show.
import { checkSchedule } from '../../lib/check/index.js';
import type { Objective, Scenario } from '../../lib/model/scenario.js';
import type { Schedule, Score } from '../../lib/model/schedule.js';
import { allRoutes, routedProblem, type Arc, type RoutedProblem } from './routed-problem.js';

const MILLION = 1_000_000;

/** In millionths: weighted seconds, and units of penalty. */
interface Cost {
  readonly delay: number;
  readonly penalty: number;
}

/** The score of a best schedule, or undefined where there is none. */
export function exhaustiveOptimum(scenario: Scenario, objective: Objective): Score | undefined {
  return exhaustiveSearch(scenario, objective)?.score;
}

/** A best schedule. Under the weighted objective, others may split the same total differently. */
export function exhaustiveSearch(
  scenario: Scenario,
  objective: Objective,
): { schedule: Schedule; score: Score } | undefined {
  let best: { schedule: Schedule; cost: Cost } | undefined;

  const beatsBest = (cost: Cost): boolean => {
    if (!best) return true;
    const [delay, penalty] = [cost.delay - best.cost.delay, cost.penalty - best.cost.penalty];
    return (objective === 'weighted' ? delay + penalty * scenario.delayUnit : delay || penalty) < 0;
  };

  const search = (problem: RoutedProblem, orderArcs: Arc[], limitArcs: Arc[]): void => {
    const times = leastSolution(problem.eventCount, [...orderArcs, ...limitArcs]);
    if (!times) return;
    // More arcs only raise times, and costs never fall as times rise.
    const cost = costOf(scenario, problem, times);
    if (!beatsBest(cost)) return;
    // Without instant swaps, each event is ranked after all that it must follow. A cycle has no ranks.
    const rankArcs = scenario.instantSwaps ? [] : orderArcs.map((arc) => ({ ...arc, gap: 1 }));
    const ranks = leastSolution(problem.eventCount, rankArcs);
    if (!ranks) return;

    const holds = ({ from, to, gap }: Arc, betweenTrains: boolean): boolean => {
      const ranked = betweenTrains && !scenario.instantSwaps && times[from] === times[to];
      return times[to] >= times[from] + gap && (!ranked || ranks[from] < ranks[to]);
    };
    const clash = problem.eitherOr.find(
      (pair) => !pair.sides.some((arcs) => arcs.every((arc) => holds(arc, pair.betweenTrains))),
    );
    if (!clash) best = { schedule: scheduleOf(scenario, problem, times, ranks), cost };
    else if (clash.betweenTrains)
      for (const arcs of clash.sides) search(problem, [...orderArcs, ...arcs], limitArcs);
    else for (const arcs of clash.sides) search(problem, orderArcs, [...limitArcs, ...arcs]);
  };

  for (const routes of combinations(scenario.trains.map((train) => allRoutes(scenario, train)))) {
    const problem = routedProblem(scenario, routes);
    if (problem) search(problem, problem.runArcs, problem.limitArcs);
  }
  return best && { schedule: best.schedule, score: confirmedScore(scenario, best.schedule, best.cost) };
}

function combinations<Item>(lists: Item[][]): Item[][] {
  return lists.reduce<Item[][]>(
    (all, list) => all.flatMap((some) => list.map((item) => [...some, item])),
    [[]],
  );
}

/** Bellman-Ford: the least values from 0 up that meet every arc and leave event 0 at 0, if there are any. */
function leastSolution(eventCount: number, arcs: Arc[]): number[] | undefined {
  const values = new Array<number>(eventCount).fill(0);
  for (let round = 0; round <= eventCount && values[0] === 0; round++) {
    let changed = false;
    for (const { from, to, gap } of arcs) {
      if (values[to] >= values[from] + gap) continue;
      values[to] = values[from] + gap;
      changed = true;
    }
    if (!changed) return values;
  }
  return undefined;
}

function costOf(scenario: Scenario, problem: RoutedProblem, times: number[]): Cost {
  let delay = 0;
  for (const { event, timing } of problem.timings) {
    const { due = Infinity, weight = 1, oneOffCost } = timing;
    delay += Math.round(weight * MILLION) * Math.max(0, times[event] - due);
    if (oneOffCost && times[event] >= oneOffCost.from) {
      delay += Math.round(oneOffCost.amount * MILLION) * scenario.delayUnit;
    }
  }
  let penalty = 0;
  for (const step of problem.steps)
    penalty += Math.round(scenario.network.sections[step.section].penalty * MILLION);
  return { delay, penalty };
}

function scheduleOf(scenario: Scenario, problem: RoutedProblem, times: number[], ranks: number[]): Schedule {
  const runs = scenario.trains.map(({ id }, train) => ({
    train: id,
    passages: problem.steps
      .filter((step) => step.train === train)
      .map(({ section, entry, exit }) => ({
        section: scenario.network.sections[section].id,
        entry: times[entry],
        exit: times[exit],
        ...(!scenario.instantSwaps && { entryRank: ranks[entry], exitRank: ranks[exit] }),
      })),
  }));
  return { runs };
}

function confirmedScore(scenario: Scenario, schedule: Schedule, cost: Cost): Score {
  const { valid, violations, score } = checkSchedule(scenario, schedule);
  if (!valid)
    throw new Error(`The checker rejects the optimum of ${scenario.name}: ${violations[0].message}`);
  if (score.delayMinutes !== cost.delay / (60 * MILLION) || score.routePenalty !== cost.penalty / MILLION) {
    throw new Error(`The checker scores the optimum of ${scenario.name} differently.`);
  }
  return score;
}
