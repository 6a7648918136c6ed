// Reads the ground atoms of encodings/grounded/theory.lp, as clingo prints them.
import type { CostSum } from './cost-sum.js';
import { ZERO, type DifferenceGraph } from './difference-graph.js';

export interface TheorySettings {
  /** Whether `&diff` also orders the events of one instant. */
  readonly ordersInstants: boolean;
  /** The cost of one unit of each kind. */
  readonly unitCosts: Readonly<Record<'delay' | 'penalty' | 'change', number>>;
}

const ATOM = /^(-?\d+) &(\w+)(?:\((\w+)\))?\{(.*)\}(?:<=(.*))?$/;

/** Adds the atoms' constraints and costs, and returns the variables by their terms, such as `(3,7)`. */
export function stateTheoryAtoms(
  lines: readonly string[],
  graph: DifferenceGraph,
  cost: CostSum,
  { ordersInstants, unitCosts }: TheorySettings,
): Map<string, number> {
  const variables = new Map([['0', ZERO]]);
  const variableOf = (term: string): number => {
    const variable = variables.get(term) ?? graph.addVariable();
    variables.set(term, variable);
    return variable;
  };
  for (const line of lines) {
    const [, literal, name, kind, element, bound] = ATOM.exec(line) ?? [];
    if (name === 'diff') {
      const [tail, head] = splitOutside(element.slice(1, -1), '-').map(variableOf);
      graph.addArc(tail, head, 0 - evaluate(bound), Number(literal), ordersInstants && !kind);
    } else if (name === 'delay') {
      const [term, ...numbers] = splitOutside(element, ',');
      const [due, weight, step] = numbers.map(evaluate);
      cost.addLateness(variableOf(term), due, weight * unitCosts.delay, step * unitCosts.delay);
    } else if (name === 'charge' && (kind === 'delay' || kind === 'penalty' || kind === 'change')) {
      cost.addCharge(Number(literal), evaluate(splitOutside(element, ',')[0]) * unitCosts[kind]);
    } else throw new Error(`Unknown theory atom: ${line}`);
  }
  return variables;
}

/** Splits at each separator that is in no brackets. */
function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0, depth = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')') depth--;
    else if (text[at] === separator && depth === 0) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** clingo does no arithmetic in theory terms, and prints each operation in brackets. */
function evaluate(term: string): number {
  if (!term.startsWith('(')) {
    if (!/^\d*$/.test(term)) throw new Error(`Not a number in a theory atom: ${term}`);
    return Number(term);
  }
  const inner = term.slice(1, -1);
  const sum = splitOutside(inner, '+');
  if (sum.length === 2) return evaluate(sum[0]) + evaluate(sum[1]);
  const [minuend, subtrahend = ''] = splitOutside(inner, '-');
  return evaluate(minuend) - evaluate(subtrahend);
}
