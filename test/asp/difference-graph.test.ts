import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DifferenceGraph } from '../../lib/asp/difference-graph.js';
import { Nogood, TRUE } from '../../lib/asp/literals.js';
import { greatestValues, leastValues } from './bellman-ford.js';

const VARIABLES = 6;
const variable = fc.integer({ min: 0, max: VARIABLES });
const limit = fc.tuple(fc.integer({ min: -5, max: 5 }), fc.integer({ min: 5, max: 60 }));
const arc = fc.record({ tail: variable, head: variable, weight: fc.integer({ min: -20, max: 12 }) });

describe('the difference graph', () => {
  it('agrees with Bellman-Ford as literals come and go, and explains each conflict', () => {
    let conflicts = 0;
    const property = fc.property(
      fc.array(limit, { minLength: VARIABLES, maxLength: VARIABLES }),
      fc.array(arc, { maxLength: 5 }),
      fc.array(fc.array(arc, { minLength: 1, maxLength: 2 }), { minLength: 12, maxLength: 12 }),
      fc.array(fc.integer({ min: -3, max: 11 }), { minLength: 30, maxLength: 30 }),
      (limits, fixed, optional, steps) => {
        const graph = new DifferenceGraph();
        const nogood = new Nogood();
        for (const [least, greatest] of limits) graph.addVariable(least, greatest);
        for (const { tail, head, weight } of fixed) graph.addArc(tail, head, weight, TRUE);
        optional.forEach((arcs, i) => arcs.forEach((a) => graph.addArc(a.tail, a.head, a.weight, i + 2)));
        const arcsUnder = (literals: number[]) => [...fixed, ...literals.flatMap((own) => optional[own - 2])];
        const started = graph.start(nogood);
        expect(started).toBe(leastValues(limits, fixed) !== undefined);
        if (!started) return;

        const trail = [];
        for (const step of steps) {
          const literals = trail.map((entry) => entry.literal);
          if (step < 0) {
            const [oldest] = trail.splice(step);
            if (oldest) graph.undoTo(oldest.mark);
          } else if (!literals.includes(step + 2)) {
            const mark = graph.mark();
            nogood.clear();
            const consistent = graph.assume(step + 2, nogood);
            expect(consistent).toBe(leastValues(limits, arcsUnder([...literals, step + 2])) !== undefined);
            if (consistent) trail.push({ literal: step + 2, mark });
            else {
              conflicts++;
              expect([...literals, step + 2]).toEqual(expect.arrayContaining(nogood.literals));
              expect(leastValues(limits, arcsUnder(nogood.literals))).toBeUndefined();
              graph.undoTo(mark);
            }
          }
          const active = arcsUnder(trail.map((entry) => entry.literal));
          expect(graph.lower.value).toEqual(leastValues(limits, active));
          expect(graph.upper.value.map((value) => 0 - value)).toEqual(greatestValues(limits, active));
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
    expect(conflicts).toBeGreaterThan(500);
  });

  it('explains a bound only as far back as it takes', () => {
    const graph = new DifferenceGraph();
    const nogood = new Nogood();
    const [a, b] = [graph.addVariable(10), graph.addVariable(0)];
    graph.addArc(0, a, 50, 2);
    graph.addArc(a, b, 5, 3);
    graph.start(nogood);
    graph.assume(2, nogood);
    graph.assume(3, nogood);
    graph.lower.explain(b, 15, nogood);
    expect(nogood.literals).toEqual([3]);
    graph.lower.explain(b, 16, nogood);
    expect(nogood.literals).toEqual([3, 2]);
  });

  it.each([
    { orders: false, consistent: true },
    { orders: true, consistent: false },
  ])('refuses a cycle of length zero only among ordering arcs ($orders)', ({ orders, consistent }) => {
    const graph = new DifferenceGraph();
    const nogood = new Nogood();
    const [a, b, c] = [graph.addVariable(0), graph.addVariable(0), graph.addVariable(0)];
    graph.addArc(a, b, 0, TRUE, true);
    graph.addArc(b, c, 0, 2, true);
    graph.addArc(c, a, 0, 3, orders);
    graph.start(nogood);
    graph.assume(2, nogood);
    expect([...graph.rankInstants()]).toEqual([0, 0, 1, 2]);
    expect(graph.assume(3, nogood)).toBe(consistent);
    expect(nogood.literals).toEqual(consistent ? [] : [3, 2]);
  });
});
