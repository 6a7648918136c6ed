import { quote, refuse } from '../../model/findings.js';
import type { PlainEdge } from './plain-graph.js';
import type { Predicate } from './fact-table.js';
import { MAX_INTEGER, stringTerm } from './terms.js';

/** The paper's way to say that a connection has no greatest gap. */
export const NO_BOUND = Symbol('#inf');

/** A string is always written in quotes, so that no user's text becomes program text. */
type Argument = number | string | Pick<PlainEdge, 'from' | 'to'> | typeof NO_BOUND;

export class FactWriter {
  private readonly lines: string[] = [];

  constructor(header: string) {
    this.lines.push(header);
  }

  add(name: Predicate, ...args: Argument[]): void {
    this.lines.push(`${name}(${args.map((arg) => write(name, arg)).join(',')}).`);
  }

  paragraph(): void {
    this.lines.push('');
  }

  toString(): string {
    return `${this.lines.join('\n')}\n`;
  }
}

function write(name: Predicate, arg: Argument): string {
  if (arg === NO_BOUND) return '#inf';
  if (typeof arg === 'object') return `(${arg.from.name},${arg.to.name})`;
  if (typeof arg === 'string') {
    if (/[\0\r]/.test(arg))
      refuse('', `the fact format cannot express the control character in ${quote(arg)}`);
    return stringTerm(arg).text;
  }
  if (Math.abs(arg) > MAX_INTEGER) {
    refuse(
      '',
      `the fact format cannot express a cost of ${arg} in ${name}: scaled to whole numbers, it passes 32 bits`,
    );
  }
  return Number.isInteger(arg) ? String(arg) : `"${arg}"`;
}
