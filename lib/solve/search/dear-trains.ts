import type { Path } from '../timetable/path.js';
import type { SearchContext } from './context.js';
import type { Seat } from './seat.js';

/** The weights are worked out anew after one pick for so many trains, so a pick costs the same at any size. */
const TRAINS_PER_PICK = 500;
/** Fewer trains are too closely knit to be shared out. Workers then differ only by their seeds. */
const TRAINS_PER_SLICE = 40;
/** After so many picks with no gain, half are from anywhere: the worker of another slice may be gone. */
const PICKS_TO_STRAY = 100;

/**
 * Picks the trains around which to improve: the likelier, the more they cost above their region's proof, or
 * else above their best alone. Workers hear of each other only after seconds, so each keeps to its own slice of
 * the regions and the day.
 */
export class DearTrains {
  private readonly order: readonly number[];
  private readonly slices: number;
  /** By position in the order: the weights up to there. */
  private readonly weightUpTo: Float64Array;
  private picks = 0;
  private picksWithoutGain = 0;

  constructor(
    private readonly context: SearchContext,
    regions: readonly (readonly number[])[],
    private readonly seat: Seat,
  ) {
    this.order = (regions.length > 0 ? regions : [context.allTrains]).flatMap((own) =>
      context.byDeparture(own),
    );
    this.slices = Math.min(seat.workers, Math.ceil(this.order.length / TRAINS_PER_SLICE));
    this.weightUpTo = new Float64Array(this.order.length);
  }

  pick(paths: readonly Path[]): Path {
    const { order, slices, weightUpTo } = this;
    const { random } = this.context;
    if (this.picks++ % Math.ceil(order.length / TRAINS_PER_PICK) === 0) this.weigh(paths);
    const strays = slices === 1 || 2 * random.next() < Math.min(1, this.picksWithoutGain++ / PICKS_TO_STRAY);
    const share = strays ? random.next() : ((this.seat.worker % slices) + random.next()) / slices;
    const weight = share * weightUpTo[order.length - 1];
    let low = 0;
    for (let high = order.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (weightUpTo[middle] <= weight) low = middle + 1;
      else high = middle;
    }
    return paths[order[low]];
  }

  noteGain(): void {
    this.picksWithoutGain = 0;
  }

  private weigh(paths: readonly Path[]): void {
    const { alone, board } = this.context;
    const least = alone.map((path) => path.cost);
    for (const { proof } of board.regions.values())
      for (const path of proof?.paths ?? []) least[path.train] = path.cost;
    let sum = 0;
    this.order.forEach((train, at) => {
      this.weightUpTo[at] = sum += Math.sqrt(Math.max(0, paths[train].cost - least[train]));
    });
  }
}
