import { Annealer } from '../insertion/annealer.js';
import type { SearchContext } from '../search/context.js';
import { usualSlice, type Payoff, type Strategy } from '../search/strategy.js';
import type { Path } from '../timetable/path.js';

/** Works down from the incumbent by cutting trains and inserting them again. Without one, it tries to make one. */
export class Annealing implements Strategy {
  readonly name = 'annealing';
  private made?: Annealer;
  private slices = 0;
  /** The last incumbent whose orders the annealer could not time. */
  private refused?: readonly Path[];

  constructor(
    private readonly context: SearchContext,
    private readonly claim: number,
  ) {
    context.thread.meters.push(() => this.made?.work ?? 0);
  }

  share(): number {
    const isStuck =
      this.refused && this.refused === this.context.state.incumbent && this.annealer.cost === Infinity;
    return isStuck ? 0 : this.claim;
  }

  slice(): number {
    return usualSlice(this.slices);
  }

  run(): Payoff {
    const { annealer } = this;
    const { state } = this.context;
    const until = annealer.work + this.slice();
    this.slices++;
    if (!state.incumbent) return this.construct();
    const shouldPause = (): boolean =>
      annealer.work >= until || annealer.cost <= state.lowerBound || state.isOver();
    let gain = 0;
    do {
      const { incumbent, upperBound } = state;
      const isBehind = annealer.isBetweenRounds && upperBound < annealer.cost && incumbent !== this.refused;
      if (isBehind && !annealer.load(incumbent)) this.refused = incumbent;
      const before = annealer.cost;
      if (before === Infinity) break;
      annealer.advance(shouldPause);
      gain += before - annealer.cost;
    } while (!shouldPause());
    if (annealer.cost < state.upperBound) state.offer(annealer.bestPaths());
    return { gain };
  }

  /** Each attempt shuffles the order of insertion more. */
  private construct(): Payoff {
    const { annealer, context } = this;
    const { state, thread } = context;
    const disorder = 2 * this.slices;
    const keyed = context
      .byDeparture()
      .map((train, position) => ({ train, key: position + disorder * thread.random.next() }));
    const trains = keyed.sort((one, other) => one.key - other.key).map(({ train }) => train);
    if (annealer.construct(trains, () => state.isOver())) state.offer(annealer.bestPaths());
    return { gain: 0 };
  }

  private get annealer(): Annealer {
    const { problem, alone, thread } = this.context;
    return (this.made ??= new Annealer(problem, alone, thread.random));
  }
}
