import { quote, refuse, type Findings } from '../../model/findings.js';
import { grouped, MAX_TRAINS } from '../../model/limits.js';
import { functionTerm, MAX_INTEGER, numberTerm, stringTerm, type Fact, type Term } from './terms.js';
import { Tokens } from './tokens.js';

const MAX_DEPTH = 32;
/** The export writes about as many at its own limit. */
const MAX_FACTS = 10_000_000;
const MAX_SHARED_TERMS = 4_000_000;
/** What pools and intervals may add to a file, in terms and in characters. A few bytes could ask for billions. */
const MAX_EXPANDED_TERMS = 1_000_000;
const MAX_EXPANDED_TEXT = 50_000_000;
const NAME = /^_*[a-z]/;
const RULE_TOKENS = new Set([':-', ':~', '{', '&', ':', '|', ';', 'not']);
const NO_RULES = 'a rule is not allowed: the file may hold only facts';

/** Ends the reading of one statement. */
class BadStatement extends Error {}

/** The ground facts of a text, with pools and intervals spelt out. Nothing in the text is ever run. */
export function parseFacts(text: string, errors: Findings): Fact[] {
  // Parsing so many takes half a minute, and nearly every fact ends like this.
  let count = 0;
  for (let at = text.indexOf(').'); at >= 0; at = text.indexOf(').', at + 2)) checkFactCount(++count);
  return new Parser(new Tokens(text)).parse(errors);
}

function checkFactCount(count: number): void {
  if (count > MAX_FACTS) refuse('', `the file has more than ${grouped(MAX_FACTS)} facts`);
}

/** Each method for a term returns all the terms that it stands for. */
class Parser {
  private expandedTerms = 0;
  private expandedText = 0;
  private trains = 0;
  /** A large file names each term many times, and a copy for each would fill the memory. */
  private readonly known = new Map<string, Term>();

  constructor(private readonly tokens: Tokens) {}

  parse(errors: Findings): Fact[] {
    const { tokens } = this;
    const facts: Fact[] = [];
    while (tokens.current !== '') {
      const { line, current } = tokens;
      try {
        this.statement(facts);
      } catch (error) {
        if (!(error instanceof BadStatement)) throw error;
        // What follows is in another language.
        if (current === '#script') {
          errors.add(`line ${line}`, error.message);
          break;
        }
        errors.add(
          `line ${line}`,
          this.skipStatement() && !current.startsWith('#') ? NO_RULES : error.message,
        );
      }
    }
    return facts;
  }

  /** Returns whether the rest of the statement shows it to be a rule. */
  private skipStatement(): boolean {
    let isRule = false;
    for (let token = this.tokens.next(); token !== '.' && token !== ''; token = this.tokens.next()) {
      isRule ||= token === ':-' || token === '{';
    }
    return isRule;
  }

  private statement(facts: Fact[]): void {
    const { tokens } = this;
    const { line, current: name } = tokens;
    if (/^#./.test(name)) throw new BadStatement(`${name} is not allowed: the file may hold only facts`);
    if (RULE_TOKENS.has(name)) throw new BadStatement(NO_RULES);
    if (!NAME.test(name)) this.unexpected('a fact');
    tokens.next();
    const argumentLists = tokens.accept('(') ? this.pool(1).map(({ args }) => args) : [[]];
    if (RULE_TOKENS.has(tokens.current)) throw new BadStatement(NO_RULES);
    if (!tokens.accept('.')) this.unexpected('"." after the fact');
    for (const args of argumentLists) facts.push({ name, args: args.map(this.shared), line });
    checkFactCount(facts.length);
    if (name === 'tl' && (this.trains += argumentLists.length) > MAX_TRAINS)
      refuse(`line ${line}`, `the file names more than ${grouped(MAX_TRAINS)} trains`);
  }

  private readonly shared = (term: Term): Term => {
    const known = this.known.get(term.text);
    if (!known && this.known.size < MAX_SHARED_TERMS) this.known.set(term.text, term);
    return known ?? term;
  };

  /** What stands in parentheses, up to the closing one: argument lists with ";" between them. */
  private pool(depth: number): { args: Term[]; endsInComma: boolean }[] {
    if (depth > MAX_DEPTH) throw new BadStatement(`terms are nested more than ${MAX_DEPTH} deep`);
    const { tokens } = this;
    const result: { args: Term[]; endsInComma: boolean }[] = [];
    do {
      let lists: Term[][] = [[]];
      let endsInComma = false;
      while (tokens.current !== ')' && tokens.current !== ';') {
        lists = this.extend(lists, this.interval(depth));
        endsInComma = tokens.accept(',');
        if (!endsInComma) break;
      }
      for (const args of lists) result.push({ args, endsInComma });
    } while (tokens.accept(';'));
    if (!tokens.accept(')')) this.unexpected('"," or ")"');
    return result;
  }

  private extend(lists: Term[][], choices: readonly Term[]): Term[][] {
    if (choices.length === 1) {
      if (lists.length > 1) this.spend(lists.length - 1, (lists.length - 1) * choices[0].text.length);
      for (const list of lists) list.push(choices[0]);
      return lists;
    }
    return lists.flatMap((list) =>
      choices.map((choice) => {
        const longer = [...list, choice];
        this.spend(
          longer.length,
          longer.reduce((sum, { text }) => sum + text.length, 0),
        );
        return longer;
      }),
    );
  }

  private interval(depth: number): Term[] {
    const lows = this.term(depth);
    if (!this.tokens.accept('..')) return lows;
    const highs = this.term(depth);
    const [low, high] = [lows[0], highs[0]];
    if (lows.length !== 1 || highs.length !== 1 || low.kind !== 'number' || high.kind !== 'number') {
      throw new BadStatement('an interval needs a whole number at each end');
    }
    if (high.value < low.value) throw new BadStatement(`the interval ${low.text}..${high.text} is empty`);
    const length = high.value - low.value + 1;
    this.spend(length, 0);
    return Array.from({ length }, (_, step) => numberTerm(low.value + step));
  }

  private term(depth: number): Term[] {
    const { tokens } = this;
    const token = tokens.current;
    if (token === '-' || /^\d/.test(token)) return [this.number()];
    if (token.length > 1 && token.startsWith('"')) return [stringTerm(unescape(tokens.next()))];
    if (/^#(inf|infimum|sup|supremum)$/.test(token))
      return [{ kind: 'unbounded', text: tokens.next().slice(0, 4) }];
    if (tokens.accept('(')) {
      return this.pool(depth + 1).map(({ args, endsInComma }) =>
        args.length === 1 && !endsInComma ? args[0] : functionTerm('', args),
      );
    }
    if (NAME.test(token)) {
      tokens.next();
      if (!tokens.accept('(')) return [functionTerm(token, [])];
      return this.pool(depth + 1).map(({ args }) => functionTerm(token, args));
    }
    if (/^[A-Z_]/.test(token)) {
      throw new BadStatement(
        `${token} is a variable: begin a name in lower case, or put it in double quotes`,
      );
    }
    return this.unexpected('a term');
  }

  private number(): Term {
    const { tokens } = this;
    const sign = tokens.accept('-') ? -1 : 1;
    if (!/^\d/.test(tokens.current)) this.unexpected('a number after "-"');
    if (/^0\d/.test(tokens.current))
      throw new BadStatement(
        `${tokens.current} begins with 0: put a name in double quotes, and write a time as "8:05" or in seconds`,
      );
    const value = Number(tokens.next());
    if (value > MAX_INTEGER) throw new BadStatement(`a number may be at most ${MAX_INTEGER}`);
    if (tokens.current === '.') {
      tokens.next();
      throw new BadStatement('a number in a fact must be whole, and followed by "," or ")"');
    }
    return numberTerm(sign * value);
  }

  private spend(terms: number, characters: number): void {
    this.expandedTerms += terms;
    this.expandedText += characters;
    if (this.expandedTerms <= MAX_EXPANDED_TERMS && this.expandedText <= MAX_EXPANDED_TEXT) return;
    refuse(`line ${this.tokens.line}`, 'the pools and intervals stand for too many facts');
  }

  private unexpected(expected: string): never {
    const token = this.tokens.current;
    let found = token === '' ? 'the end of the file' : quote(token);
    if (token === '"') found = 'a quotation mark that is not closed on its line';
    else if (/^[-+*/]$/.test(token))
      found += '; arithmetic is not read, and a name with this sign needs double quotes';
    else if (token === ':') found += '; a time or a name with this sign needs double quotes';
    else if (token > '\u007f') found += '; a name with this character needs straight double quotes';
    throw new BadStatement(`expected ${expected}, found ${found}`);
  }
}

function unescape(literal: string): string {
  return literal.slice(1, -1).replace(/\\(.)/g, (escape, char: string) => {
    if (!'"\\n'.includes(char)) throw new BadStatement(`unknown escape ${escape} in a quoted name`);
    return char === 'n' ? '\n' : char;
  });
}
