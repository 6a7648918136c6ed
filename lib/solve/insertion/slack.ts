import type { OrderGraph } from '../order-graph/order-graph.js';
import type { Successors } from '../order-graph/successors.js';
import { PARAMETERS } from '../parameters.js';

const MOST_STEPS = 200;

/** How far events can be pushed before some train gets dearer. It looks only a few trains ahead. */
export class Slack {
  /** By event: its slack, where `knownIn` is the present `round`. */
  private readonly seconds: Int32Array;
  private readonly knownIn: Float64Array;
  private round = 0;
  private enough = 0;

  constructor(
    private readonly graph: OrderGraph,
    private readonly successors: Successors,
  ) {
    this.seconds = new Int32Array(graph.time.length);
    this.knownIn = new Float64Array(graph.time.length);
  }

  /** To be called once the graph has changed. No slack will be reported above `enough`. */
  readonly reset = (enough: number): void => {
    this.round++;
    this.enough = enough;
  };

  readonly of = (event: number, hops = PARAMETERS.insertion.slackHops, steps = MOST_STEPS): number => {
    if (this.knownIn[event] === this.round) return this.seconds[event];
    const { graph, successors } = this;
    const { trainOfEvent } = graph.layout;
    const own = Math.min(graph.due[event], graph.latest[event]) - Math.floor(graph.time[event]);
    let slack = Math.max(0, Math.min(this.enough, own));
    this.knownIn[event] = this.round;
    this.seconds[event] = slack;
    if (slack === 0 || steps === 0) return slack;
    const first = successors.size;
    successors.addAllOf(event);
    for (let i = first, end = successors.size; i < end; i++) {
      const next = successors.event[i];
      const room = Math.floor(graph.time[next]) - Math.floor(successors.notBefore[i]);
      const hopsLeft = trainOfEvent[next] === trainOfEvent[event] ? hops : hops - 1;
      if (room < slack && hopsLeft >= 0) slack = Math.min(slack, room + this.of(next, hopsLeft, steps - 1));
    }
    successors.size = first;
    return (this.seconds[event] = slack);
  };
}
