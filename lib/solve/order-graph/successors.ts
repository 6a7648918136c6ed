import { NONE } from './layout.js';
import { CUT, type OrderGraph } from './order-graph.js';

/** A stack of the arcs that leave events: each an event, and the time before which that cannot be. */
export class Successors {
  size = 0;
  event = new Int32Array(64);
  notBefore = new Float64Array(64);

  constructor(private readonly graph: OrderGraph) {}

  /** Adds the next event of the train, those that wait for a resource that it leaves or follow it there, and its connections. */
  readonly addAllOf = (event: number): void => {
    const { graph } = this;
    const { orders, layout, routes } = graph;
    const { areas } = graph.problem;
    const time = graph.time[event];
    const into = graph.into[event];
    const out = graph.out[event];
    if (out >= 0) {
      this.add(routes.to[out], afterRunning(time, routes.duration[out]));
      if (layout.hasHeadway[out]) this.addFollowers(out, event);
      if (layout.hasLinks[out]) this.addLinks(2 * out, time);
    } else if (out === CUT && graph.after(event) !== NONE)
      this.add(graph.after(event), afterRunning(time, graph.cutSeconds[layout.trainOfEvent[event]]));
    if (into < 0) return;
    if (layout.hasLinks[into]) this.addLinks(2 * into + 1, time);
    for (let use = areas.firstUse[into]; use < areas.firstUse[into + 1]; use++) {
      const area = areas.useArea[use];
      if (orders.exit[area] !== event && !layout.hasMixedReleases[area]) continue;
      const free = orders.afterRelease(time, areas.useRelease[use]);
      for (
        let other = orders.nextWaiting(area, area);
        other !== NONE;
        other = orders.nextWaiting(area, other)
      )
        if (orders.follows(area, other)) this.add(orders.exit[other], orders.afterHeadway(area, event));
        else this.add(orders.entry[other], free);
    }
  };

  private readonly addFollowers = (edge: number, entry: number): void => {
    const { orders } = this.graph;
    const { firstUse, useArea } = this.graph.problem.areas;
    for (let use = firstUse[edge]; use < firstUse[edge + 1]; use++) {
      const area = useArea[use];
      for (
        let other = orders.nextWaiting(area, area);
        other !== NONE;
        other = orders.nextWaiting(area, other)
      )
        if (orders.follows(area, other)) this.add(orders.entry[other], orders.afterHeadway(area, entry));
    }
  };

  private readonly addLinks = (anchor: number, time: number): void => {
    const { graph } = this;
    const { start, items } = graph.layout.linksFrom;
    for (let i = start[anchor]; i < start[anchor + 1]; i++) {
      const { to, gap } = graph.problem.connections.links[items[i]];
      const event = graph.eventAt(to);
      if (event !== NONE) this.add(event, Math.floor(time) + gap);
    }
  };

  private readonly add = (event: number, notBefore: number): void => {
    if (this.size === this.event.length) this.grow();
    this.event[this.size] = event;
    this.notBefore[this.size++] = notBefore;
  };

  private readonly grow = (): void => {
    const { event, notBefore } = this;
    (this.event = new Int32Array(2 * this.size)).set(event);
    (this.notBefore = new Float64Array(2 * this.size)).set(notBefore);
  };
}

/** A rank counts only within its second. */
export function afterRunning(time: number, seconds: number): number {
  return seconds > 0 ? Math.floor(time) + seconds : time;
}
