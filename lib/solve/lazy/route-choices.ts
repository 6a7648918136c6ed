import type { Literal } from '../../asp/literals.js';
import type { Propagator } from '../../asp/propagator.js';
import { appendTo } from '../../preprocess/lists.js';

/** With fewer legs than this, a train's route is chosen leg by leg. */
const LEGS_WORTH_A_SHORTCUT = 3;

/** Walks through literals in order, and starts over when clingo has backtracked. */
class Agenda {
  literals: Literal[] = [];
  private next = 0;
  private backtracksSeen = -1;

  constructor(private readonly propagator: Propagator) {}

  reset(literals: Literal[]): void {
    this.literals = literals;
    this.backtracksSeen = -1;
  }

  /** The first open literal that is not to be passed over, or 0. */
  firstOpen(passOver?: (literal: Literal) => boolean): Literal {
    const { assignment, counters } = this.propagator;
    if (this.backtracksSeen !== counters.backtracks) this.next = 0;
    this.backtracksSeen = counters.backtracks;
    for (; this.next < this.literals.length; this.next++) {
      const literal = this.literals[this.next];
      if (assignment.valueOf(literal) === 0 && !passOver?.(literal)) return literal;
    }
    return 0;
  }
}

/** Which route literal to decide next. Routes follow a guide unless a conflict has ruled that out. */
export class RouteChoices {
  private readonly all: Agenda;
  private readonly guided: Agenda;
  private signs = new Map<Literal, Literal>();
  /** By train: the literals of its guide route, until their shortcut has been made. */
  private routes: Literal[][] = [];
  /** For each shortcut, which chooses a whole route in one decision, the literals that it implies. */
  private readonly shortcuts = new Map<Literal, readonly Literal[]>();

  constructor(
    private readonly propagator: Propagator,
    private readonly legLiterals: readonly Literal[],
    private readonly trainOfLeg: readonly number[],
    private readonly isInvolved: (literal: Literal) => boolean,
  ) {
    this.all = new Agenda(propagator);
    this.guided = new Agenda(propagator);
  }

  steerTowards(isUsed: (leg: number) => boolean): void {
    const byTrain = new Map<number, Literal[]>();
    this.signs = new Map(this.legLiterals.map((literal) => [Math.abs(literal), -literal]));
    this.legLiterals.forEach((literal, leg) => {
      if (!isUsed(leg)) return;
      this.signs.set(Math.abs(literal), literal);
      appendTo(byTrain, this.trainOfLeg[leg], literal);
    });
    this.routes = [...byTrain.values()];
    this.guided.reset(this.routes.flat());
    this.all.reset([...this.guided.literals, ...this.legLiterals]);
  }

  /** Only within `examine`, at the root level. */
  addShortcuts(): void {
    if (this.routes.length === 0) return;
    const { propagator } = this;
    const agenda: Literal[] = [];
    for (const route of this.routes.splice(0)) {
      const open = route.filter((literal) => propagator.assignment.valueOf(literal) === 0);
      if (open.length >= LEGS_WORTH_A_SHORTCUT) {
        const shortcut = propagator.addLiteral();
        for (const literal of open) propagator.addClause([-shortcut, literal]);
        this.shortcuts.set(shortcut, open);
        agenda.push(shortcut);
      }
      agenda.push(...open);
    }
    this.guided.reset(agenda);
  }

  /** The guide's sign for a route literal, or 0 for any other. */
  signOf(literal: Literal): Literal {
    return this.signs.get(Math.abs(literal)) ?? 0;
  }

  /** A choice of the guide that no conflict has touched. */
  untouched(): Literal {
    return this.guided.firstOpen(this.isTouched);
  }

  /** Gives 0 once every route is chosen. */
  anyOpen(): Literal {
    return this.all.firstOpen();
  }

  private readonly isTouched = (literal: Literal): boolean =>
    this.shortcuts.get(literal)?.some(this.isInvolved) ?? this.isInvolved(literal);
}
