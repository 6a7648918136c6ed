import { InputError } from '../model/input-error.js';
import { COST_DECIMALS } from '../model/limits.js';
import type { Objective, Scenario } from '../model/scenario.js';
import { appendTo, groupByKey } from './lists.js';
import type { Anchor, Costs, CostScale, LatenessTerm, RouteGraph } from './problem.js';
import type { AnchoredTiming } from './timings.js';

const PARTS = 10 ** COST_DECIMALS;

/** Scales every cost to a whole number, exactly, so that one sum stands for either objective. */
export function computeCosts(
  scenario: Scenario,
  graph: RouteGraph,
  timings: readonly (readonly AnchoredTiming[])[],
  objective: Objective,
  changeableTrains: number,
): Costs {
  const firstTerm = new Int32Array(graph.trainCount + 1);
  const unscaled: LatenessTerm[] = [];
  timings.forEach((own, train) => {
    for (const term of mergeAlternatives(graph, train, termsOf(own, scenario.delayUnit))) unscaled.push(term);
    firstTerm[train + 1] = unscaled.length;
  });

  const penalty = new Float64Array(graph.section.length);
  let penaltyUnit = 0;
  for (let edge = 0; edge < penalty.length; edge++) {
    const amount = scenario.network.sections[graph.section[edge]].penalty;
    if (amount === 0) continue;
    penalty[edge] = Math.round(amount * PARTS);
    penaltyUnit = gcd(penaltyUnit, penalty[edge]);
  }
  penaltyUnit ||= PARTS;
  const delayUnit = unscaled.reduce((unit, term) => gcd(gcd(unit, term.weight), term.step), 0) || PARTS;
  const shared = gcd(delayUnit, penaltyUnit * scenario.delayUnit);
  // One unit of a criterion outweighs all that the later ones can add up to.
  const penalties = greatestPenalty(graph, penalty) / penaltyUnit + 1;
  const changes = changeableTrains + 1;
  const weighted = objective === 'weighted';
  const scale: CostScale = {
    delayCost: changes * (weighted ? delayUnit / shared : penalties),
    penaltyCost: weighted ? (changes * penaltyUnit * scenario.delayUnit) / shared : 1,
    changeCost: changeableTrains === 0 ? 0 : weighted ? 1 : penalties,
    secondsPerUnit: delayUnit / PARTS,
    penaltyPerUnit: penaltyUnit / PARTS,
  };

  for (let edge = 0; edge < penalty.length; edge++) {
    if (penalty[edge] > 0) penalty[edge] = exact((penalty[edge] / penaltyUnit) * scale.penaltyCost);
  }
  const terms = unscaled.map(({ anchors, due, weight, step }) => ({
    anchors,
    due,
    weight: exact((weight / delayUnit) * scale.delayCost),
    step: exact((step / delayUnit) * scale.delayCost),
  }));
  const termsAt = groupByKey(
    2 * penalty.length,
    terms.flatMap((term) => term.anchors),
    terms.flatMap((term, index) => term.anchors.map(() => index)),
  );
  return { scale, penalty, terms, firstTerm, termsAt };
}

/** What all trains pay if each takes its dearest route. */
function greatestPenalty(
  { trainCount, firstEdge, firstOut, from, to }: RouteGraph,
  penalty: Float64Array,
): number {
  const upTo = new Float64Array(firstOut.length);
  let sum = 0;
  for (let train = 0; train < trainCount; train++) {
    let dearest = 0;
    for (let edge = firstEdge[train]; edge < firstEdge[train + 1]; edge++) {
      upTo[to[edge]] = Math.max(upTo[to[edge]], upTo[from[edge]] + penalty[edge]);
      dearest = Math.max(dearest, upTo[to[edge]]);
    }
    sum += dearest;
  }
  return sum;
}

/** Refuses a cost that a double cannot hold to the last digit. */
export function exact(cost: number): number {
  if (cost <= Number.MAX_SAFE_INTEGER) return cost;
  const message =
    'the costs are too large to be compared exactly: give weights and penalties fewer digits, or smaller values';
  throw new InputError([{ place: '', message }]);
}

/** The greatest cost that is an improvement. Beyond the exact numbers, taking 1 away would change nothing. */
export function limitBelow(cost: number): number {
  return Math.min(cost - 1, Number.MAX_SAFE_INTEGER);
}

function termsOf(timings: readonly AnchoredTiming[], delayUnit: number): LatenessTerm[] {
  const terms: LatenessTerm[] = [];
  for (const { timing, anchors } of timings) {
    const { due, weight = 1, oneOffCost } = timing;
    if (anchors.length === 0) continue;
    if (due !== undefined && weight > 0)
      terms.push({ anchors, due, weight: Math.round(weight * PARTS), step: 0 });
    if (oneOffCost && oneOffCost.amount > 0) {
      const step = exact(Math.round(oneOffCost.amount * PARTS) * delayUnit);
      terms.push({ anchors, due: oneOffCost.from - 1, weight: 0, step });
    }
  }
  return terms;
}

/** Equal terms on alternative tracks become one, whose cost is known before the track is chosen. */
function mergeAlternatives(graph: RouteGraph, train: number, terms: LatenessTerm[]): LatenessTerm[] {
  const alike = new Map<string, LatenessTerm[]>();
  for (const term of terms) appendTo(alike, `${term.due} ${term.weight} ${term.step}`, term);
  if (alike.size === terms.length) return terms;
  return [...alike.values()].flatMap((group) => {
    const anchors = group.flatMap((term) => term.anchors);
    return group.length > 1 && mostOnOneRoute(graph, train, anchors) === 1
      ? [{ ...group[0], anchors }]
      : group;
  });
}

function mostOnOneRoute(graph: RouteGraph, train: number, anchors: readonly Anchor[]): number {
  const { firstEdge, firstNode, from, to } = graph;
  const onEdge = new Int32Array(firstEdge[train + 1] - firstEdge[train]);
  for (const anchor of anchors) onEdge[(anchor >> 1) - firstEdge[train]]++;
  const upTo = new Int32Array(firstNode[train + 1] - firstNode[train]);
  let most = 0;
  onEdge.forEach((count, i) => {
    const edge = firstEdge[train] + i;
    const target = to[edge] - firstNode[train];
    upTo[target] = Math.max(upTo[target], upTo[from[edge] - firstNode[train]] + count);
    most = Math.max(most, upTo[target]);
  });
  return most;
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
