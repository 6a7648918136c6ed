import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { Clingo } from '../../lib/asp/clingo.js';
import { Propagator, type Theory } from '../../lib/asp/propagator.js';
import { leastValues } from './bellman-ford.js';

let clingo: Clingo;
beforeAll(async () => {
  clingo = await Clingo.load();
});

function run(program: string, overrides: (propagator: Propagator) => Partial<Theory> = () => ({})) {
  const costs: number[] = [];
  const propagator = new Propagator((own) => ({
    program,
    signatures: ['on/1'],
    options: [],
    init: () => [],
    examine: (total) => total,
    accept: (cost) => costs[costs.push(cost) - 1] - 1,
    decide: (fallback) => fallback,
    shouldStop: () => false,
    ...overrides(own),
  }));
  clingo.solve(propagator);
  return { costs, stopped: propagator.stopped };
}

describe('clingo modulo difference logic', () => {
  it('finds the least cost that trying every assignment finds', () => {
    const variable = fc.integer({ min: 1, max: 4 });
    const small = fc.integer({ min: 0, max: 9 });
    const arc = fc.record({ tail: variable, head: variable, weight: fc.integer({ min: -8, max: 9 }) });
    const choice = fc.record({ ifOn: arc, ifOff: arc, charge: small });
    const term = fc.record({ variable, due: small, weight: small, step: small });
    const limits = Array.from({ length: 4 }, (): [number, number] => [0, 25]);
    const outcomes = new Set<boolean>();
    const property = fc.property(
      fc.array(choice, { minLength: 7, maxLength: 7 }),
      fc.array(term, { minLength: 1, maxLength: 5 }),
      fc.option(small, { nil: undefined }),
      (choices, terms, trialStep) => {
        let least = Infinity;
        for (let bits = 0; bits < 2 ** choices.length; bits++) {
          const isOn = (i: number) => (bits >> i) & 1;
          const values = leastValues(
            limits,
            choices.map(({ ifOn, ifOff }, i) => (isOn(i) ? ifOn : ifOff)),
          );
          if (!values || !(isOn(0) || isOn(1))) continue;
          let cost = choices.reduce((sum, { charge }, i) => sum + isOn(i) * charge, 0);
          for (const { variable, due, weight, step } of terms) {
            if (values[variable] > due) cost += weight * (values[variable] - due) + step;
          }
          least = Math.min(least, cost);
        }
        const { costs } = run('{ on(0..6) }. :- not on(0), not on(1).', ({ graph, cost }) => ({
          trialLimit: (floor) => {
            expect(floor).toBeLessThanOrEqual(least);
            return trialStep === undefined || floor > 200 ? undefined : floor + trialStep;
          },
          init: ({ atoms: [rows] }) => {
            for (const [from, to] of limits) graph.addVariable(from, to);
            for (let i = 0; i < rows.length; i += 2) {
              const { ifOn, ifOff, charge } = choices[rows[i + 1]];
              graph.addArc(ifOn.tail, ifOn.head, ifOn.weight, rows[i]);
              graph.addArc(ifOff.tail, ifOff.head, ifOff.weight, -rows[i]);
              cost.addCharge(rows[i], charge);
            }
            for (const { variable, due, weight, step } of terms)
              cost.addLateness(variable, due, weight, step);
            return [];
          },
        }));
        outcomes.add(least < Infinity);
        expect(costs.at(-1) ?? Infinity).toBe(least);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
    expect(outcomes.size).toBe(2);
  });

  it('says that it was stopped, so that the end is no proof', () => {
    const pigeons = '1 { in(P,1..11) } 1 :- P = 1..12. :- 2 { in(P,H) }, H = 1..11. on(P*12+H) :- in(P,H).';
    const outcome = run(pigeons, () => ({
      init: ({ atoms: [rows] }) => [...rows].filter((_, i) => i % 2 === 0),
      shouldStop: () => true,
    }));
    expect(outcome).toEqual({ costs: [], stopped: true });
  });

  it('takes a program of several megabytes', () => {
    const facts = Array.from({ length: 200_000 }, (_, i) => `padding(${i}).`).join('\n');
    expect(run(facts).costs).toEqual([0]);
  });

  it('throws what a callback throws, and still works afterwards', () => {
    const examine = () => {
      throw new Error('broken theory');
    };
    expect(() => run('{ on(1) }.', () => ({ examine }))).toThrow('broken theory');
    expect(run('{ on(1) }.').costs).toEqual([0]);
  });

  it('throws a syntax error with its place', async () => {
    expect(() => run('on(1')).toThrow(/2:1-2: error: syntax error/);
    clingo = await Clingo.load();
  });
});
