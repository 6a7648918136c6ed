import { areaAt } from '../../preprocess/areas.js';
import { NONE } from '../order-graph/layout.js';
import type { OrderGraph } from '../order-graph/order-graph.js';
import { PARAMETERS } from '../parameters.js';
import type { Random } from '../random.js';
import type { Inserter } from './inserter.js';
import { Pieces } from './pieces.js';
import type { Pushing } from './way-search.js';

/** How far back a chain of causes is followed. */
const MOST_CAUSES = 300;
/** So many trains are drawn at most to find a costly one. */
const MOST_DRAWS = 50;

/** The moves of the local search: cut a few trains that meet, and insert them again. */
export class Moves {
  private readonly graph: OrderGraph;
  private readonly pieces: Pieces;

  constructor(
    private readonly inserter: Inserter,
    private readonly random: Random,
  ) {
    this.graph = inserter.graph;
    this.pieces = new Pieces(inserter, random);
  }

  /** One move around one of the trains. Returns whether it kept the cost within the limit. If not, it is undone. */
  make(trains: readonly number[], limit: number): boolean {
    const { graph, inserter, random } = this;
    const mark = graph.journal.mark();
    const isCritical = random.next() < PARAMETERS.moves.critical;
    let train = random.pick(trains);
    for (let draws = 0; isCritical && !inserter.isCostly(train) && draws < MOST_DRAWS; draws++)
      train = random.pick(trains);
    const restores = graph.problem.baseline[train] && !graph.keeps[train] && random.next() < 0.5;
    inserter.orderCheck.first = inserter.orderCheck.second = NONE;
    const isMade = restores ? this.restore(train, limit) : this.reinsert(train, isCritical, limit);
    if (!isMade) graph.journal.undoTo(mark);
    return isMade;
  }

  /** Gives a train its run of the baseline back. */
  private restore(train: number, limit: number): boolean {
    const { inserter } = this;
    inserter.cut(train, inserter.lastFixed[train], NONE);
    return inserter.propagation.run() && inserter.insert(train, this.drawPushing(1, true), limit);
  }

  private reinsert(train: number, isCritical: boolean, limit: number): boolean {
    const { graph, inserter, random } = this;
    const { chosen } = this.pieces;
    const wait = isCritical ? this.criticalWait(train) : NONE;
    if (wait === NONE) this.pieces.choose(random.pick(graph.eventsOf(train)), NONE);
    else this.pieces.choose(wait, this.awaitedBy(wait));
    for (const piece of chosen) inserter.cut(piece.train, piece.from, piece.to);
    if (!inserter.propagation.run()) return false;
    const salt = random.next() < PARAMETERS.moves.exact ? 0 : (random.next() * 2 ** 30) | 1;
    while (chosen.length > 0) {
      const [next] = chosen.splice(this.nextPiece(), 1);
      let reserved = 0;
      for (const piece of chosen) reserved += inserter.costOfFilling(piece.train);
      if (!inserter.insert(next.train, this.drawPushing(salt, false), limit - reserved)) return false;
    }
    return true;
  }

  /** Any of them, but an arriving train before the one that it becomes. */
  private nextPiece(): number {
    const { chosen } = this.pieces;
    const at = Math.floor(this.random.next() * chosen.length);
    const previous = this.inserter.turnarounds.previous[chosen[at].train];
    const arriving = chosen.findIndex(({ train }) => previous.includes(train));
    return arriving < 0 ? at : arriving;
  }

  private drawPushing(salt: number, asPlanned: boolean): Pushing {
    const { random } = this;
    const { push, pushPrice, spread } = PARAMETERS.insertion;
    const seconds = Math.ceil(random.around(push, spread) * this.inserter.outlook.unit);
    return { seconds, price: random.around(pushPrice, spread), salt, asPlanned };
  }

  /** An event that waits for another train, among those that make this one late. `NONE` if there is none. */
  private criticalWait(train: number): number {
    const { graph, random } = this;
    let [late, chosen, sum] = [NONE, NONE, 0];
    for (let event = graph.start[train]; event !== NONE; event = graph.after(event)) {
      const cost = graph.costAt(event, graph.time[event]);
      if (cost > 0 && random.next() * (sum += cost) < cost) late = event;
    }
    for (
      let event = late, steps = 0, seen = 0;
      event !== NONE && steps < MOST_CAUSES;
      event = graph.cause[event], steps++
    )
      if (graph.via[event] !== NONE && graph.out[event] !== NONE && random.next() * ++seen < 1)
        chosen = event;
    return chosen;
  }

  /** The event of one of the trains that it has let go first. Now and then, the move must then reverse that order. */
  private awaitedBy(wait: number): number {
    const { graph, random } = this;
    const { orders, layout } = graph;
    const { areas } = graph.problem;
    if (graph.via[wait] < 0) return graph.cause[wait];
    // Half the time it is the last of them, whatever their number.
    const ready = random.next() < 0.5 ? Infinity : graph.readyTime(wait);
    let holder = graph.via[wait];
    for (
      let other = holder, seen = 0;
      other < layout.firstEnd && orders.freeAt(other) > ready;
      other = orders.previous[other]
    )
      if (random.next() * ++seen < 1) holder = other;
    if (random.next() < PARAMETERS.moves.forced) {
      const resource =
        holder < layout.areaCount
          ? areas.resource[holder]
          : layout.closures[holder - layout.areaCount].resource;
      const entered = areaAt(areas, graph.out[wait], resource);
      this.inserter.orderCheck.first = entered === NONE ? areaAt(areas, graph.into[wait], resource) : entered;
      this.inserter.orderCheck.second = holder;
    }
    return orders.entry[holder];
  }
}
