import { keepClockFaces, withClockFacesFixed } from '../../preprocess/clock-face-ties.js';
import { withJustInTimeStarts } from '../../preprocess/just-in-time.js';
import { Annealer } from '../insertion/annealer.js';
import type { SearchContext } from '../search/context.js';
import { usualSlice, type Payoff, type Strategy } from '../search/strategy.js';
import { isSamePath, recosted, type Path } from '../timetable/path.js';

/** Holds the clock-faces as they are, and inserts or anneals the one-off trains among them. */
export class OneOffAnnealing implements Strategy {
  readonly name = 'annealing';
  private readonly repeats: readonly number[];
  private annealer?: Annealer;
  /** The schedule whose clock-faces the annealer holds. */
  private held: readonly Path[] = [];
  private earlierWork = 0;
  private slices = 0;
  /** The last incumbent whose orders the annealer could not time. */
  private refused?: readonly Path[];

  /** The context is that of the problem itself, not folded. */
  constructor(
    private readonly context: SearchContext,
    private readonly claim: number,
  ) {
    this.repeats = context.problem.clockFaces.flatMap(({ trains }) => trains);
    context.thread.meters.push(() => this.earlierWork + (this.annealer?.work ?? 0));
  }

  share(): number {
    const { incumbent } = this.context.state;
    return incumbent && incumbent !== this.refused ? this.claim : 0;
  }

  slice(): number {
    return usualSlice(this.slices);
  }

  /** Takes paths, by train, for the clock-faces at least, and offers a schedule if the other trains fit in. */
  complete(placed: readonly (Path | undefined)[]): void {
    const { context } = this;
    const paths = recosted(
      context.problem,
      context.alone.map((path) => placed[path.train] ?? path),
    );
    const annealer = this.hold(paths);
    const order = new Set([...context.byDeparture(this.repeats), ...context.byDeparture()]);
    if (annealer.construct([...order], () => context.state.isOver())) this.offer(annealer);
  }

  run(): Payoff {
    const { state } = this.context;
    const incumbent = state.incumbent as readonly Path[];
    const { upperBound } = state;
    let { annealer } = this;
    if (!annealer || annealer.cost > upperBound) {
      const isHeld = this.repeats.every((train) => isSamePath(incumbent[train], this.held[train]));
      if (!annealer?.isBetweenRounds || !isHeld) annealer = this.hold(incumbent);
      if (!annealer.load(incumbent)) {
        this.refused = incumbent;
        return { gain: 0 };
      }
    }
    const running = annealer;
    const until = running.work + usualSlice(this.slices++);
    const shouldPause = (): boolean =>
      running.work >= until || running.cost <= state.lowerBound || state.isOver();
    while (!shouldPause()) running.advance(shouldPause);
    if (running.cost < upperBound) this.offer(running);
    return { gain: upperBound - state.upperBound };
  }

  private hold(paths: readonly Path[]): Annealer {
    const { problem, alone, thread } = this.context;
    const least = [...alone];
    for (const train of this.repeats) least[train] = paths[train];
    this.held = paths;
    this.earlierWork += (this.annealer?.work ?? 0) + problem.graph.from.length / 1000;
    return (this.annealer = new Annealer(
      withClockFacesFixed(withJustInTimeStarts(problem), paths),
      least,
      thread.random,
    ));
  }

  private offer(annealer: Annealer): void {
    const { problem, state } = this.context;
    const paths = annealer.bestPaths();
    if (keepClockFaces(problem, paths)) state.offer(paths);
  }
}
