/** The open steps of a shortest-path search. Frontiers on a railway are small, so a sorted list serves. */
export class Frontier<Step extends { readonly cost: number }> {
  /** The cheapest comes last, and among equals the oldest. */
  private readonly steps: Step[] = [];

  add(step: Step): void {
    let [low, high] = [0, this.steps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.steps[middle].cost > step.cost) low = middle + 1;
      else high = middle;
    }
    this.steps.splice(low, 0, step);
  }

  /** Takes the steps out in order of cost, those added meanwhile included. */
  *drain(): Generator<Step> {
    for (let step = this.steps.pop(); step; step = this.steps.pop()) yield step;
  }
}

/** The steps that led to this one, from the first. */
export function trail<Step extends { readonly previous?: Step }>(last: Step): Step[] {
  const steps: Step[] = [];
  for (let step: Step | undefined = last; step; step = step.previous) steps.push(step);
  return steps.reverse();
}
