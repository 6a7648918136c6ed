import { COST_DECIMALS } from '../../model/limits.js';
import type { Scenario } from '../../model/scenario.js';
import type { FactWriter } from './fact-writer.js';
import type { PlainGraph, PlainNode } from './plain-graph.js';

/** The paper's linear approximation. It stops after an hour, since a limit of a day would take 480 steps. */
export const THRESHOLD_STEP = 180;
const LAST_THRESHOLD = 3600;

/** The least power of ten that makes all the values whole. */
export function scaleFor(values: readonly number[]): number {
  const distinct = [...new Set(values)];
  let decimals = 0;
  while (decimals < COST_DECIMALS && distinct.some((value) => Number(value.toFixed(decimals)) !== value))
    decimals++;
  return 10 ** decimals;
}

/** What one weighted second of delay costs in `potlate`. */
export function delayScale(graph: PlainGraph): number {
  const timings = graph.nodes.flat().flatMap((node) => node.timings);
  return scaleFor(timings.flatMap(({ weight = 1, oneOffCost }) => [weight, oneOffCost?.amount ?? 0]));
}

/** Writes a node's costs twice: exactly for us, and as thresholds for the paper's encoding. */
export class DelayWriter {
  private readonly scale: number;

  constructor(
    private readonly out: FactWriter,
    private readonly scenario: Scenario,
    graph: PlainGraph,
  ) {
    this.scale = delayScale(graph);
  }

  write(train: string, { name, latest, timings }: PlainNode): void {
    // Equal facts would count once, so costs at one time are summed.
    const [weights, amounts, thresholds] = [new Sums(), new Sums(), new Sums()];
    for (const { due, weight = 1, oneOffCost } of timings) {
      if (due !== undefined) weights.add(due, Math.round(weight * this.scale));
      if (oneOffCost) amounts.add(oneOffCost.from, Math.round(oneOffCost.amount * this.scale));
    }
    for (const [due, weight] of weights) {
      this.out.add('due', train, name, due, weight / this.scale);
      let previous = 0;
      for (
        let delay = 1;
        delay <= Math.min(LAST_THRESHOLD, latest - due);
        delay += THRESHOLD_STEP - (delay % THRESHOLD_STEP)
      ) {
        thresholds.add(due + delay, weight * (delay - previous));
        previous = delay;
      }
    }
    for (const [from, amount] of amounts) {
      this.out.add('one_off_cost', train, name, from, amount / this.scale);
      if (from <= latest) thresholds.add(from, amount * this.scenario.delayUnit);
    }
    for (const [time, cost] of thresholds) this.out.add('potlate', train, name, time, cost);
  }
}

/** Costs by time. A cost of 0 leaves no entry. */
class Sums extends Map<number, number> {
  add(time: number, cost: number): void {
    if (cost > 0) this.set(time, (this.get(time) ?? 0) + cost);
  }
}
