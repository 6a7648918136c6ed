import { ZERO } from '../../asp/difference-graph.js';
import { FALSE, type Literal } from '../../asp/literals.js';
import type { Propagator } from '../../asp/propagator.js';
import { offsetOf, repeatsOf } from '../../preprocess/fold.js';
import { nodesOf } from '../../preprocess/problem.js';
import type { Part, Workspace } from './part.js';

/** Fixes the times of a train that keeps its run, and charges for one that does not. Returns the `keeps` literals. */
export function stateBaseline(
  { problem, variableOf }: Workspace,
  part: Part,
  { graph, cost }: Propagator,
  keepsAtoms: Int32Array,
): Literal[] {
  const literals = new Map<number, Literal>();
  for (let i = 0; i < keepsAtoms.length; i += 2) literals.set(keepsAtoms[i + 1], keepsAtoms[i]);
  const { firstNode } = problem.graph;
  for (const [position, leader] of part.trains.entries()) {
    for (const train of repeatsOf(problem, leader)) {
      const planned = problem.baseline[train];
      if (!planned) continue;
      const keeps = literals.get(train) ?? FALSE;
      const variables = nodesOf(problem.graph, planned.edges).map(
        (node) => variableOf[node - firstNode[train] + firstNode[leader]],
      );
      const times = planned.times.map((time) => time - offsetOf(problem, train));
      cost.group = position;
      cost.addCharge(-keeps, problem.costs.scale.changeCost);
      // In these orders no bound has to be passed on along the train.
      for (let i = variables.length - 1; i >= 0; i--) graph.addArc(ZERO, variables[i], times[i], keeps);
      variables.forEach((variable, i) => graph.addArc(variable, ZERO, 0 - times[i], keeps));
    }
  }
  return [...literals.values()];
}
