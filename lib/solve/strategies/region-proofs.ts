import { PARAMETERS } from '../parameters.js';
import { ProofTables } from '../proof/proof-tables.js';
import { Prover } from '../proof/prover.js';
import type { SearchContext } from '../search/context.js';
import type { RegionState } from '../search/knowledge.js';
import type { Payoff, Strategy } from '../search/strategy.js';
import { numberOf, threadCount, type ThreadId } from '../search/thread-id.js';
import { totalCost } from '../timetable/path.js';

/** Another thread's region counts as having had so many turns more, once that thread has begun it. */
const HEAD_START = 1.5;

/**
 * Proves regions with the network to themselves. Nobody hands out work: a thread takes the open region that has
 * had the fewest turns, its own first. So it takes over one that has fallen behind, whose thread may be dead.
 */
export class RegionProofs implements Strategy {
  readonly name = 'regions';
  private readonly order: readonly number[];
  private readonly provers = new Map<number, Prover>();
  private tables?: ProofTables;

  constructor(
    private readonly context: SearchContext,
    private readonly regions: readonly (readonly number[])[],
    id: ThreadId,
    private readonly claim: number,
  ) {
    const count = threadCount(id);
    const distanceTo = (region: number): number => (region + count - numberOf(id)) % count;
    const all = [...regions.keys()];
    // Their owners come to these last.
    const others = all
      .filter((region) => distanceTo(region) > 0)
      .sort(
        (one, other) =>
          Math.floor(other / count) - Math.floor(one / count) || distanceTo(one) - distanceTo(other),
      );
    this.order = [...all.filter((region) => distanceTo(region) === 0), ...others];
  }

  /** Where few trains are late, most regions are proven in their first turn, so those come before all else. */
  share(): number {
    const { context } = this;
    const { firstTurn, nearProof } = PARAMETERS.shares;
    const region = this.nextRegion();
    if (region === undefined) return 0;
    if (!context.isPunctual(context.state.incumbent)) return this.claim;
    return this.turnsOf(region) === 0 ? firstTurn : nearProof;
  }

  slice(): number {
    return PARAMETERS.proof.firstTurn * 2 ** this.turnsOf(this.nextRegion() ?? 0);
  }

  bound(): number {
    return this.context.state.regionsBound;
  }

  run(): Payoff {
    const { context } = this;
    const { state } = context;
    const [region, work] = [this.nextRegion() as number, this.slice()];
    const note = (heard: Partial<RegionState>): void =>
      state.noteRegions([[region, { turns: 0, bound: 0, ...heard }]]);
    note({ turns: this.turnsOf(region) + 1 });
    const prover =
      this.provers.get(region) ??
      new Prover(context, (this.tables ??= new ProofTables(context)), {
        trains: this.regions[region],
        onBound: (bound) => note({ bound }),
        isMoot: () => {
          state.refresh();
          return state.regions.get(region)?.proof !== undefined;
        },
      });
    this.provers.set(region, prover);
    const payoff = prover.advance(work);
    if (prover.proof) note({ bound: totalCost(prover.proof.paths), proof: prover.proof });
    return payoff;
  }

  private nextRegion(): number | undefined {
    const open = this.order.filter((region) => this.isOpen(region));
    const ranks = open.map(
      (region) =>
        this.turnsOf(region) + (this.turnsOf(region) > 0 && !this.provers.has(region) ? HEAD_START : 0),
    );
    return open[ranks.indexOf(Math.min(...ranks))];
  }

  private turnsOf(region: number): number {
    return this.context.state.regions.get(region)?.turns ?? 0;
  }

  private isOpen(region: number): boolean {
    return !this.context.state.regions.get(region)?.proof && !this.provers.get(region)?.isDone;
  }
}
