import { quote } from '../findings.js';
import type { Report } from './report.js';
import type { Network, Scenario, Train } from '../scenario.js';

const NONE = -1;
const MAX_NAMED_SECTIONS = 8;

/** Each of the trains must have an acyclic graph, with a route through all of its stops in order. */
export function checkRoutes(scenario: Scenario, trains: readonly number[], report: Report): void {
  const graph = new TrainGraph(scenario.network);
  for (const index of trains) {
    const train = scenario.trains[index];
    graph.load(train);
    const cycle = graph.findCycle(train);
    if (cycle) {
      const names = cycle.slice(0, MAX_NAMED_SECTIONS).map((at) => quote(scenario.network.sections[at].id));
      if (cycle.length > names.length) names.push('…');
      const message = `the sections of train ${quote(train.id)} form a cycle: ${names.join(', ')}`;
      report({ kind: 'train', index }, message);
    } else {
      const missed = graph.findMissedStop(train);
      if (missed !== NONE) {
        const stop = Math.min(missed, train.stops.length - 1);
        report({ kind: 'stop', train: index, index: stop }, describeMiss(train, missed));
      }
    }
    graph.unload(train);
  }
}

function describeMiss({ id, stops }: Train, missed: number): string {
  const start = `no route of train ${quote(id)}`;
  if (missed === 0) return `${start} passes stop ${quote(stops[0].id)} before its other stops`;
  const previous = quote(stops[missed - 1].id);
  if (missed === stops.length) return `${start} ends after stop ${previous} without passing a stop again`;
  return `${start} passes stop ${quote(stops[missed].id)} next after stop ${previous}`;
}

/** One train's sections at a time, in arrays that all trains share. */
class TrainGraph {
  /** By node: the first section that leaves it, how many enter it, and the latest search that reached it. */
  private readonly firstOut: Int32Array;
  private readonly entering: Int32Array;
  private readonly seen: Int32Array;
  /** By section: the next that leaves the same node, and its stop. */
  private readonly nextOut: Int32Array;
  private readonly stopOf: Int32Array;
  private starts: number[] = [];
  private search = 0;

  constructor(private readonly network: Network) {
    this.firstOut = new Int32Array(network.nodes.length).fill(NONE);
    this.entering = new Int32Array(network.nodes.length);
    this.seen = new Int32Array(network.nodes.length);
    this.nextOut = new Int32Array(network.sections.length);
    this.stopOf = new Int32Array(network.sections.length).fill(NONE);
  }

  load({ sections: own, stops }: Train): void {
    const { firstOut, nextOut, entering, stopOf } = this;
    const { sections } = this.network;
    const tails: number[] = [];
    for (let i = 0; i < own.length; i++) {
      const { from, to } = sections[own[i]];
      if (firstOut[from] === NONE) tails.push(from);
      nextOut[own[i]] = firstOut[from];
      firstOut[from] = own[i];
      entering[to]++;
    }
    this.starts = tails.filter((node) => entering[node] === 0);
    for (let stop = 0; stop < stops.length; stop++) {
      const alternatives = stops[stop].sections;
      for (let i = 0; i < alternatives.length; i++) stopOf[alternatives[i]] = stop;
    }
  }

  unload({ sections: own }: Train): void {
    const { sections } = this.network;
    for (let i = 0; i < own.length; i++) {
      this.firstOut[sections[own[i]].from] = this.stopOf[own[i]] = NONE;
      this.entering[sections[own[i]].to] = 0;
    }
  }

  /** Peels the graph from its starts. What remains lies on or behind a cycle. */
  findCycle(train: Train): number[] | undefined {
    const { firstOut, nextOut, entering } = this;
    const { sections } = this.network;
    const ready = this.starts.slice();
    let remaining = train.sections.length;
    for (let i = 0; i < ready.length; i++) {
      for (let section = firstOut[ready[i]]; section !== NONE; section = nextOut[section]) {
        remaining--;
        if (--entering[sections[section].to] === 0) ready.push(sections[section].to);
      }
    }
    return remaining === 0 ? undefined : this.traceCycle(train);
  }

  private traceCycle(train: Train): number[] {
    const { sections } = this.network;
    const remaining = train.sections.filter((section) => this.entering[sections[section].from] > 0);
    const into = new Map(remaining.map((section) => [sections[section].to, section]));
    const walked = new Set<number>();
    let section = remaining[0];
    while (!walked.has(section)) {
      walked.add(section);
      section = into.get(sections[section].from) ?? section;
    }
    const backwards = [...walked];
    return [section, ...backwards.slice(backwards.indexOf(section) + 1).reverse()];
  }

  /** The first stop that no route reaches in its turn, or the number of stops if none can end after them. */
  findMissedStop({ stops, extent }: Train): number {
    if (stops.length === 0) return NONE;
    const { sections } = this.network;
    let reached = extent === 'stops' ? stops[0].sections.map((at) => sections[at].from) : this.starts;
    for (let stop = 0; stop < stops.length; stop++) {
      reached = this.advance(reached, stop);
      if (reached.length === 0) return stop;
    }
    return extent === 'stops' || this.advance(reached, stops.length, true).length > 0 ? NONE : stops.length;
  }

  /** The nodes just behind the stop, or the ends, that can be reached without passing another stop. */
  private advance(nodes: readonly number[], stop: number, toEnd = false): number[] {
    const { firstOut, nextOut, stopOf, seen } = this;
    const { sections } = this.network;
    const search = ++this.search;
    const open = nodes.slice();
    const behind: number[] = [];
    for (let i = 0; i < open.length; i++) {
      const node = open[i];
      if (seen[node] === search) continue;
      seen[node] = search;
      if (toEnd && firstOut[node] === NONE) behind.push(node);
      for (let section = firstOut[node]; section !== NONE; section = nextOut[section]) {
        if (stopOf[section] === NONE) open.push(sections[section].to);
        else if (stopOf[section] === stop) behind.push(sections[section].to);
      }
    }
    return behind;
  }
}
