import { TRUE, type Assignment, type Literal } from '../../asp/literals.js';
import { ALWAYS } from '../legs.js';
import type { Part, Workspace } from './part.js';

/** A party's literal is decided first, before it is known which trains will be met, so they are rationed. */
const MOST_SPARE_PARTIES = 48;

/** The placed trains outside a part, and the literals on which they stay. */
export class Outsiders {
  /** By party. Empty where no train may yield. */
  literals: Literal[] = [];
  private readonly partyCount: number = 0;
  /** Each partner of a connection is a party by itself. These come first. */
  private readonly partnerCount: number = 0;
  private readonly parties = new Map<number, number>();

  constructor(
    private readonly workspace: Workspace,
    private readonly part: Part,
    private readonly assignment: Assignment,
  ) {
    if (part.others !== 'yield') return;
    for (const partner of part.trains.flatMap((train) => workspace.bounds.partnersOf(train))) {
      if (this.has(partner) && !this.parties.has(partner)) this.parties.set(partner, this.parties.size);
    }
    this.partnerCount = this.parties.size;
    this.partyCount = this.partnerCount + Math.min(MOST_SPARE_PARTIES, 4 + 2 * part.trains.length);
  }

  /** The facts of encodings/yielding.lp. */
  facts(): string {
    const { bounds, legs, problem } = this.workspace;
    const facts = [`party(0..${this.partyCount - 1}).`];
    for (const [own, other] of this.part.trains.flatMap((train) => bounds.apart[train])) {
      const train = problem.graph.trainOf[other];
      if (
        !this.has(train) ||
        !this.part.fixed.used[other] ||
        !bounds.usable[own] ||
        legs.legOf[own] === ALWAYS
      )
        continue;
      facts.push(`blocks(${this.partyOf(train)},${legs.legOf[own]}).`);
    }
    return facts.join('\n');
  }

  has(train: number): boolean {
    return !this.workspace.inPart[train] && this.part.fixed.paths[train] !== undefined;
  }

  /** True for a closure (-1) and for a train of the part. */
  staysLiteral(train: number): Literal {
    return this.partyCount > 0 && train >= 0 && this.has(train) ? this.literals[this.partyOf(train)] : TRUE;
  }

  stays(train: number): boolean {
    return this.assignment.valueOf(this.staysLiteral(train)) > 0;
  }

  /** Whether an edge outside the part counts as used, for exemptions. In a relaxation an absent train grants all. */
  grantsExemption(edge: number): boolean {
    const train = this.workspace.problem.graph.trainOf[edge];
    return this.has(train) && this.stays(train)
      ? this.part.fixed.used[edge] === 1
      : this.part.others !== 'stay';
  }

  private partyOf(train: number): number {
    const { partnerCount, partyCount } = this;
    const party =
      this.parties.get(train) ??
      partnerCount + ((this.parties.size - partnerCount) % (partyCount - partnerCount));
    this.parties.set(train, party);
    return party;
  }
}
