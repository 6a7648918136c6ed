import { quote, refuse } from '../model/findings.js';
import { MAX_SECONDS, MAX_SECTIONS_PER_TRAIN, MAX_TRAIN_SECTIONS } from '../model/limits.js';
import type { Network, Scenario, Train } from '../model/scenario.js';
import { groupByKey } from './lists.js';
import type { RouteGraph } from './problem.js';

/**
 * Unfolds each train's sections by the number of stops passed so far, and keeps what lies on a whole route.
 * After that no later stage needs to know of stops.
 */
export function buildRouteGraph(scenario: Scenario): RouteGraph {
  const unfolder = new Unfolder(scenario.network);
  const trainCount = scenario.trains.length;
  const firstNode = new Int32Array(trainCount + 1);
  const firstEdge = new Int32Array(trainCount + 1);
  scenario.trains.forEach((train, index) => {
    unfolder.add(train);
    firstNode[index + 1] = unfolder.nodeCount;
    firstEdge[index + 1] = unfolder.from.length;
  });

  const from = new Int32Array(unfolder.from);
  const to = new Int32Array(unfolder.to);
  const trainOf = new Int32Array(from.length);
  for (let train = 0; train < trainCount; train++)
    trainOf.fill(train, firstEdge[train], firstEdge[train + 1]);
  return {
    trainCount,
    firstNode,
    firstEdge,
    firstOut: groupByKey(unfolder.nodeCount, from).start,
    edgesIn: groupByKey(unfolder.nodeCount, to),
    from,
    to,
    trainOf,
    section: new Int32Array(unfolder.section),
    duration: new Int32Array(unfolder.duration),
  };
}

const NONE = -1;
/** Dwells add up, and could pass 32 bits. No route has time for this either. */
const TOO_LONG = MAX_SECONDS + 1;
/** Where stops can be passed in many ways, a section is reached in as many states. */
const MOST_MOVES = 10 * MAX_SECTIONS_PER_TRAIN;

/** A state is a node of the network together with the number of stops passed. */
class Unfolder {
  nodeCount = 0;
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly section: number[] = [];
  readonly duration: number[] = [];

  // By node or section of the network; reset after each train.
  private readonly firstLeaving: Int32Array;
  private readonly entering: Int32Array;
  private readonly firstState: Int32Array;
  private readonly nextLeaving: Int32Array;
  private readonly stopOf: Int32Array;
  private readonly dwell: Float64Array;

  // By state of the current train.
  private passed: number[] = [];
  private nextState: number[] = [];
  private finishes: boolean[] = [];
  /** Triples of state, section and state. */
  private moves: number[] = [];

  constructor(private readonly network: Network) {
    this.firstLeaving = new Int32Array(network.nodes.length).fill(NONE);
    this.entering = new Int32Array(network.nodes.length);
    this.firstState = new Int32Array(network.nodes.length).fill(NONE);
    this.nextLeaving = new Int32Array(network.sections.length);
    this.stopOf = new Int32Array(network.sections.length).fill(NONE);
    this.dwell = new Float64Array(network.sections.length);
  }

  add(train: Train): void {
    this.load(train);
    this.explore(train);
    this.keepWholeRoutes();
    for (const section of train.sections) {
      const { from, to } = this.network.sections[section];
      this.firstLeaving[from] = this.firstState[from] = this.firstState[to] = this.stopOf[section] = NONE;
      this.dwell[section] = 0;
    }
  }

  private load(train: Train): void {
    for (let i = train.sections.length - 1; i >= 0; i--) {
      const section = train.sections[i];
      const { from, to } = this.network.sections[section];
      this.nextLeaving[section] = this.firstLeaving[from];
      this.firstLeaving[from] = section;
      this.entering[to]++;
    }
    train.stops.forEach((stop, index) => {
      for (const section of stop.sections) {
        this.stopOf[section] = index;
        this.dwell[section] += stop.dwell;
      }
    });
    for (const { section, dwell } of train.sectionTimings) this.dwell[section] += dwell;
    this.passed = [];
    this.nextState = [];
    this.finishes = [];
    this.moves = [];
  }

  private explore(train: Train): void {
    const { sections } = this.network;
    const { firstLeaving, nextLeaving, entering, stopOf } = this;
    const byStops = train.extent === 'stops';
    const stopCount = train.stops.length;
    const ready: number[] = [];
    for (const section of train.sections) {
      const { from } = sections[section];
      if (entering[from] === 0 && firstLeaving[from] === section) ready.push(from);
      if (byStops ? stopOf[section] === 0 : entering[from] === 0) this.stateAt(from, 0);
    }
    for (const node of ready) {
      if (this.moves.length > 3 * MOST_MOVES || this.from.length > MAX_TRAIN_SECTIONS) refuseUnfolding(train);
      for (let state = this.firstState[node]; state !== NONE; state = this.nextState[state]) {
        const passed = this.passed[state];
        this.finishes[state] = passed === stopCount && (byStops || firstLeaving[node] === NONE);
        if (this.finishes[state]) continue;
        for (let section = firstLeaving[node]; section !== NONE; section = nextLeaving[section]) {
          const stop = stopOf[section];
          if (stop === NONE ? byStops && passed === 0 : stop !== passed) continue;
          this.moves.push(
            state,
            section,
            this.stateAt(sections[section].to, stop === NONE ? passed : stop + 1),
          );
        }
      }
      for (let section = firstLeaving[node]; section !== NONE; section = nextLeaving[section]) {
        if (--entering[sections[section].to] === 0) ready.push(sections[section].to);
      }
    }
  }

  private stateAt(node: number, passed: number): number {
    let state = this.firstState[node];
    while (state !== NONE && this.passed[state] !== passed) state = this.nextState[state];
    if (state !== NONE) return state;
    this.nextState.push(this.firstState[node]);
    this.finishes.push(false);
    return (this.firstState[node] = this.passed.push(passed) - 1);
  }

  private keepWholeRoutes(): void {
    const { moves, finishes } = this;
    for (let i = moves.length - 3; i >= 0; i -= 3) finishes[moves[i]] ||= finishes[moves[i + 2]];
    const nodeOf: number[] = new Array<number>(finishes.length).fill(NONE);
    for (let i = 0; i < moves.length; i += 3) {
      if (finishes[moves[i + 2]] && nodeOf[moves[i]] === NONE) nodeOf[moves[i]] = this.nodeCount++;
    }
    for (let i = 0; i < moves.length; i += 3) {
      const section = moves[i + 1];
      const target = moves[i + 2];
      if (!finishes[target]) continue;
      if (nodeOf[target] === NONE) nodeOf[target] = this.nodeCount++;
      this.from.push(nodeOf[moves[i]]);
      this.to.push(nodeOf[target]);
      this.section.push(section);
      this.duration.push(
        Math.min(this.network.sections[section].runningTime + this.dwell[section], TOO_LONG),
      );
    }
  }
}

function refuseUnfolding({ id }: Train): never {
  refuse(
    '',
    `train ${quote(id)} reaches its sections after too many different stops: give its stops fewer alternatives`,
  );
}
