// A scenario as numbered arrays. Nodes, edges and areas each belong to one train, and a train's are numbered
// consecutively. All of it can be posted to a worker thread.
import type { Closure } from '../model/scenario.js';
import type { Lists } from './lists.js';

/** An edge's entry (`2 * edge`) or exit (`2 * edge + 1`): an event that exists only if the edge is used. */
export type Anchor = number;

/**
 * Each train's routes. Nodes are in topological order and edges are sorted by the node that they leave. Every
 * path from a node with no edge in to a node with no edge out is a route that passes all stops.
 */
export interface RouteGraph {
  readonly trainCount: number;
  /** Train `t` has the nodes from `firstNode[t]` up to `firstNode[t + 1]`, and likewise the edges. */
  readonly firstNode: Int32Array;
  readonly firstEdge: Int32Array;
  /** Node `n` is left by the edges from `firstOut[n]` up to `firstOut[n + 1]`. */
  readonly firstOut: Int32Array;
  readonly edgesIn: Lists;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly trainOf: Int32Array;
  /** The scenario's section. A section has several edges if routes reach it after different stops. */
  readonly section: Int32Array;
  /** Running time plus dwell. */
  readonly duration: Int32Array;
}

/** Hard limits, by anchor. */
export interface TimeBounds {
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  /** By edge: 0 if it lies on no route that keeps the limits. */
  readonly usable: Uint8Array;
}

/** How the objective becomes one whole number, the cost. */
export interface CostScale {
  /** The cost of one unit of delay and of penalty. A unit is the greatest common divisor of its kind. */
  readonly delayCost: number;
  readonly penaltyCost: number;
  /** The cost of changing one train's run of the baseline, or 0 without one. */
  readonly changeCost: number;
  /** The units, in weighted seconds and in the scenario's penalty. */
  readonly secondsPerUnit: number;
  readonly penaltyPerUnit: number;
}

/** An event after `due` costs `weight` for each second, and `step` once. A route has at most one anchor. */
export interface LatenessTerm {
  readonly anchors: readonly Anchor[];
  readonly due: number;
  readonly weight: number;
  readonly step: number;
}

export interface Costs {
  readonly scale: CostScale;
  /** By edge. */
  readonly penalty: Float64Array;
  /** Train `t` has the terms from `firstTerm[t]` up to `firstTerm[t + 1]`. */
  readonly terms: readonly LatenessTerm[];
  readonly firstTerm: Int32Array;
  readonly termsAt: Lists;
}

/** Where both ends are used, the event at `to` comes at least `gap` after the event at `from`. */
export interface Link {
  readonly fromTrain: number;
  readonly toTrain: number;
  readonly from: readonly Anchor[];
  readonly to: readonly Anchor[];
  readonly gap: number;
}

export interface Connections {
  /** A least gap is one link, and a greatest gap is one in the other direction. */
  readonly links: readonly Link[];
  /** Pairs of edges that cannot both be used, since a connection demands a shared track. */
  readonly apart: readonly (readonly [number, number])[];
}

/** An area is a set of one train's edges on one resource that no route leaves and enters again. */
export interface Areas {
  readonly firstArea: Int32Array;
  readonly resource: Int32Array;
  readonly trainOf: Int32Array;
  /** Where trains may follow each other, the area is one edge, with a direction of 1 or -1. Else both are 0. */
  readonly direction: Int8Array;
  readonly headway: Int32Array;
  /** A use is one edge in one area. Edge `e` has the uses from `firstUse[e]` up to `firstUse[e + 1]`. */
  readonly firstUse: Int32Array;
  readonly useArea: Int32Array;
  readonly useEdge: Int32Array;
  readonly useRelease: Int32Array;
  /** By area, in the order of their edges. */
  readonly uses: Lists;
}

/** Where both edges are used, the two areas do not conflict. */
export interface Tie {
  readonly edges: readonly [number, number];
  readonly areas: readonly [number, number];
  /** Whether the exemption passes on through other such ties. */
  readonly chains: boolean;
}

export interface Exemptions {
  /** By area, or -1. Only areas of one group can be exempt from each other. */
  readonly groupOf: Int32Array;
  /** By group. */
  readonly ties: readonly (readonly Tie[])[];
  readonly members: readonly (readonly number[])[];
}

export interface TimedRoute {
  readonly edges: Int32Array;
  /** The entry into each edge, and last the exit. */
  readonly times: Int32Array;
  /** For each time: events of one second happen in the order of their ranks. */
  readonly ranks: Int32Array;
}

/** Two or more trains with the same routes and areas, from the earliest on. That one is their leader. */
export interface ClockFace {
  readonly trains: readonly number[];
  /** How long after the leader each runs. */
  readonly offsets: readonly number[];
}

/** By train. A one-off train is its own leader. */
export interface Folding {
  readonly leaderOf: Int32Array;
  readonly offset: Int32Array;
  /** The trains that a leader stands for, itself first. */
  readonly repeats: readonly (readonly number[])[];
}

export interface Problem {
  readonly graph: RouteGraph;
  readonly bounds: TimeBounds;
  readonly costs: Costs;
  readonly connections: Connections;
  readonly areas: Areas;
  readonly exemptions: Exemptions;
  /** By train: its run of the baseline, if it could keep that with the network to itself. */
  readonly baseline: readonly (TimedRoute | undefined)[];
  /** The same, with the runs whose routes are still there but whose times no longer fit. */
  readonly formerRuns: readonly (TimedRoute | undefined)[];
  /** Only a folded problem's leaders keep these by themselves. Any other search of it is a relaxation. */
  readonly clockFaces: readonly ClockFace[];
  readonly folding?: Folding;
  readonly closures: readonly Closure[];
  readonly instantSwaps: boolean;
  /** By resource of the scenario: whether some edge uses it, and whether another stands in for it. */
  readonly resourceUsed: Uint8Array;
  readonly resourceSubsumed: Uint8Array;
  /** By resource: how many trains it holds at once. Above 1 only in a relaxation that pools tracks. */
  readonly capacity: Int32Array;
}

export function nodeAt(graph: RouteGraph, anchor: Anchor): number {
  return anchor & 1 ? graph.to[anchor >> 1] : graph.from[anchor >> 1];
}

export function nodesOf(graph: RouteGraph, edges: ArrayLike<number>): number[] {
  return [graph.from[edges[0]], ...Array.from(edges, (edge) => graph.to[edge])];
}

export function isStart(graph: RouteGraph, node: number): boolean {
  return graph.edgesIn.start[node] === graph.edgesIn.start[node + 1];
}

export function isEnd(graph: RouteGraph, node: number): boolean {
  return graph.firstOut[node] === graph.firstOut[node + 1];
}

export function latenessCost({ due, weight, step }: LatenessTerm, time: number): number {
  return time > due ? weight * (time - due) + step : 0;
}
