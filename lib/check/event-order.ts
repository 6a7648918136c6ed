/** The demand that one event comes before another. Events are any numbers. */
export type Precedence = readonly [before: number, after: number];

/** Two precedences, of which one must hold. */
export type Choice = readonly [Precedence, Precedence];

/** Whether the events can be put in an order that meets every precedence and one side of every choice. */
export function orderExists(precedences: readonly Precedence[], choices: readonly Choice[]): boolean {
  const order = new PartialOrder();
  return precedences.every((precedence) => order.add(precedence)) && settle(order, choices);
}

/** Choices arise only between trains that each pass a resource in no time at one instant, so they are few. */
function settle(order: PartialOrder, choices: readonly Choice[]): boolean {
  const open = choices.filter((choice) => !choice.some((precedence) => order.implies(precedence)));
  if (open.length === 0) return true;
  const next = open.find((choice) => choice.some((precedence) => order.forbids(precedence))) ?? open[0];
  return next.some((precedence) => {
    if (!order.add(precedence)) return false;
    if (settle(order, open)) return true;
    order.removeLatest(precedence);
    return false;
  });
}

class PartialOrder {
  private readonly successors = new Map<number, number[]>();

  /** Refuses a precedence that would close a cycle. */
  add(precedence: Precedence): boolean {
    if (this.forbids(precedence)) return false;
    const [before, after] = precedence;
    this.successors.set(before, [...(this.successors.get(before) ?? []), after]);
    return true;
  }

  removeLatest([before]: Precedence): void {
    this.successors.get(before)?.pop();
  }

  forbids([before, after]: Precedence): boolean {
    return this.implies([after, before]);
  }

  implies([before, after]: Precedence): boolean {
    const reached = new Set([before]);
    for (const event of reached) {
      if (event === after) return true;
      this.successors.get(event)?.forEach((successor) => reached.add(successor));
    }
    return false;
  }
}
