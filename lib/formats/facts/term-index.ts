import { plainForm, UNKNOWN } from '../id-index.js';
import type { Fact, Term } from './terms.js';

/** Numbers the terms that name one kind of thing, and remembers the fact that brought each in. */
export class TermIndex {
  readonly terms: Term[] = [];
  readonly facts: Fact[] = [];
  private readonly positions = new Map<string, number>();

  add(term: Term, fact: Fact): number {
    const known = this.find(term);
    if (known !== UNKNOWN) return known;
    this.positions.set(plainForm(term.text), this.terms.length);
    this.facts.push(fact);
    return this.terms.push(term) - 1;
  }

  find(term: Term): number {
    return this.positions.get(plainForm(term.text)) ?? UNKNOWN;
  }

  /** A quoted name loses its quotes, unless it would then be another term's name, as `"a"` is beside `a`. */
  idAt(position: number): string {
    const term = this.terms[position];
    const isFree = term.kind === 'string' && term.value !== '' && !this.positions.has(plainForm(term.value));
    return isFree ? term.value : term.text;
  }
}

export function textOf(term: Term): string {
  return term.kind === 'string' ? term.value : term.text;
}
