import { quote, type Findings } from '../../model/findings.js';
import { InputError } from '../../model/input-error.js';
import type { Clock } from '../../model/scenario.js';
import { didYouMean } from '../../model/suggest.js';
import { appendTo } from '../../preprocess/lists.js';
import { parseDuration } from '../duration.js';
import { plainForm } from '../id-index.js';
import { parseTime } from '../time.js';
import type { Fact } from './terms.js';

/** The predicates that we know, with their numbers of arguments. */
const ARITIES = {
  tl: 1,
  edge: 3,
  m: 2,
  w: 3,
  e: 3,
  l: 3,
  start: 2,
  end: 2,
  resource: 2,
  b: 2,
  connection: 9,
  free: 6,
  potlate: 4,
  penalty: 2,
  // Results of preprocessing: accepted, and not used.
  ra: 4,
  e_ra: 4,
  l_ra: 4,
  set: 2,
  // Our own, for what the paper's format lacks.
  scenario_name: 1,
  clock_date: 1,
  clock_offset: 1,
  objective: 1,
  delay_unit: 1,
  penalty_scale: 1,
  due: 4,
  one_off_cost: 4,
  shares_track: 1,
  place: 2,
  section: 2,
} as const;

export type Predicate = keyof typeof ARITIES;

/** A file's facts by predicate, with readers for their arguments that report what is wrong. */
export class FactTable {
  private readonly byName = new Map<string, Fact[]>();

  constructor(
    facts: readonly Fact[],
    readonly errors: Findings,
    readonly warnings: Findings,
  ) {
    const unknown = new Set<string>();
    for (const fact of facts) {
      const { name, args } = fact;
      if (!Object.hasOwn(ARITIES, name)) {
        if (unknown.size === unknown.add(name).size) continue;
        this.warn(fact, `facts named ${quote(name)} are ignored${didYouMean(name, Object.keys(ARITIES))}`);
      } else if (args.length !== ARITIES[name as Predicate]) {
        this.fail(fact, `${name} takes ${ARITIES[name as Predicate]} arguments, not ${args.length}`);
      } else appendTo(this.byName, name, fact);
    }
  }

  /** A program is a set: a fact that stands twice counts once. */
  all(name: Predicate): Fact[] {
    const seen = new Set<string>();
    return (this.byName.get(name) ?? []).filter(
      (fact) => seen.size < seen.add(keyOf(fact, fact.args.length)).size,
    );
  }

  /** For a predicate whose last argument is a function of the others. A second value is reported. */
  unique(name: Predicate): Fact[] {
    const first = new Map<string, Fact>();
    for (const fact of this.byName.get(name) ?? []) {
      const key = keyOf(fact, -1);
      const other = first.get(key);
      if (!other) first.set(key, fact);
      else if (other.args.at(-1)?.text !== fact.args.at(-1)?.text) {
        this.fail(fact, `${describeFact(fact)} contradicts ${describeFact(other)} in line ${other.line}`);
      }
    }
    return [...first.values()];
  }

  integer(fact: Fact, position: number): number {
    const term = fact.args[position];
    if (term.kind === 'number') return term.value;
    if (term.kind === 'string' && /^-?\d+$/.test(term.value)) return Number(term.value) + 0;
    this.fail(fact, `argument ${position + 1} of ${describeFact(fact)} must be a whole number`);
    return 0;
  }

  /** Seconds, or in quotes any form that JSON may have. */
  time(fact: Fact, position: number, clock: Clock): number {
    return this.seconds(fact, position, (text) => parseTime(text, clock));
  }

  duration(fact: Fact, position: number): number {
    return this.seconds(fact, position, parseDuration);
  }

  /** clingo has no fractions, so one stands in quotes. */
  decimal(fact: Fact, position: number): number {
    const term = fact.args[position];
    return term.kind === 'string' && /^\d+\.\d+$/.test(term.value)
      ? Number(term.value)
      : this.integer(fact, position);
  }

  private seconds(fact: Fact, position: number, parse: (text: string) => number): number {
    const term = fact.args[position];
    if (term.kind !== 'string') return this.integer(fact, position);
    try {
      return parse(term.value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fail(fact, `argument ${position + 1} of ${describeFact(fact)}: ${error.message}`);
      return 0;
    }
  }

  fail(fact: Fact, message: string): void {
    this.errors.add(`line ${fact.line}`, message);
  }

  warn(fact: Fact, message: string): void {
    this.warnings.add(`line ${fact.line}`, message);
  }
}

function argumentsOf({ args }: Fact, end: number): string {
  return args
    .slice(0, end)
    .map(({ text }) => text)
    .join(',');
}

/** Equal for facts whose first arguments differ only in their Unicode form. */
function keyOf(fact: Fact, end: number): string {
  return plainForm(argumentsOf(fact, end));
}

/** `#inf` and `#sup` both mean that there is no bound. */
export function isUnbounded(fact: Fact, position: number): boolean {
  return fact.args[position].kind === 'unbounded';
}

export function describeFact(fact: Fact): string {
  return `${fact.name}(${argumentsOf(fact, fact.args.length)})`;
}
