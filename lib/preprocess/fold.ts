import { MAX_SECONDS } from '../model/limits.js';
import { withJustInTimeStarts } from './just-in-time.js';
import { groupByKey } from './lists.js';
import type {
  Anchor,
  Connections,
  Costs,
  Folding,
  LatenessTerm,
  Link,
  Problem,
  TimeBounds,
} from './problem.js';
import { tightenTrain } from './time-bounds.js';

/**
 * The problem in which the first train of each clock-face, its leader, has the limits, costs and connections of
 * all. The others keep only their areas and their runs of the baseline. Trains start just in time.
 */
export function fold(problem: Problem): Problem {
  const { graph, areas } = problem;
  const folding = foldingOf(problem);
  const duration = graph.duration.slice();
  forEachRepeatedEdge(problem, (edge, led) => (duration[led] = Math.max(duration[led], duration[edge])));
  forEachRepeatedEdge(problem, (edge, led) => (duration[edge] = duration[led]));
  const alike = { ...problem, graph: { ...graph, duration } };
  return {
    ...alike,
    folding,
    bounds: foldBounds(alike),
    costs: foldCosts(problem, folding),
    connections: foldConnections(problem, folding),
    // With a release time everywhere, no resource changes hands at one instant.
    instantSwaps: problem.instantSwaps || !areas.useRelease.includes(0),
  };
}

/** The trains that one stands for, itself first. */
export function repeatsOf({ folding }: Problem, train: number): readonly number[] {
  return folding?.repeats[train] ?? [train];
}

/** How long after its leader a train runs. */
export function offsetOf({ folding }: Problem, train: number): number {
  return folding ? folding.offset[train] : 0;
}

export function leaderOf({ folding }: Problem, train: number): number {
  return folding ? folding.leaderOf[train] : train;
}

function foldingOf({ graph, clockFaces }: Problem): Folding {
  const leaderOf = Int32Array.from({ length: graph.trainCount }, (_, train) => train);
  const offset = new Int32Array(graph.trainCount);
  const repeats = Array.from(leaderOf, (train): readonly number[] => [train]);
  for (const { trains, offsets } of clockFaces) {
    trains.forEach((train, i) => {
      [leaderOf[train], offset[train], repeats[train]] = [trains[0], offsets[i], i === 0 ? trains : []];
    });
  }
  return { leaderOf, offset, repeats };
}

/** Visits each edge of the trains that follow a leader, with the leader's edge. */
export function forEachRepeatedEdge(
  { graph: { firstEdge }, clockFaces }: Problem,
  visit: (edge: number, led: number, offset: number) => void,
): void {
  for (const { trains, offsets } of clockFaces)
    for (let i = 1; i < trains.length; i++)
      for (let edge = firstEdge[trains[i]]; edge < firstEdge[trains[i] + 1]; edge++)
        visit(edge, edge - firstEdge[trains[i]] + firstEdge[trains[0]], offsets[i]);
}

function foldBounds(problem: Problem): TimeBounds {
  const { graph, bounds, clockFaces } = problem;
  const tied = {
    earliest: bounds.earliest.slice(),
    latest: bounds.latest.slice(),
    usable: bounds.usable.slice(),
  };
  const { earliest, latest, usable } = tied;
  forEachRepeatedEdge(problem, (edge, led, offset) => {
    usable[led] &= usable[edge];
    for (const side of [0, 1]) {
      earliest[2 * led + side] = Math.max(earliest[2 * led + side], earliest[2 * edge + side] - offset);
      latest[2 * led + side] = Math.min(latest[2 * led + side], latest[2 * edge + side] - offset);
    }
  });
  for (const { trains } of clockFaces) tightenTrain(graph, tied, trains[0]);
  forEachRepeatedEdge(problem, (edge, led, offset) => {
    usable[edge] = usable[led];
    for (const side of [0, 1]) {
      earliest[2 * edge + side] = Math.min(earliest[2 * led + side] + offset, MAX_SECONDS + 1);
      latest[2 * edge + side] = latest[2 * led + side] + offset;
    }
  });
  // A start is put off only as far as it is free for every repeat.
  const started = withJustInTimeStarts({ ...problem, bounds: tied }).bounds;
  forEachRepeatedEdge(problem, (edge, led, offset) => {
    if (usable[edge])
      started.earliest[2 * led] = Math.min(started.earliest[2 * led], started.earliest[2 * edge] - offset);
  });
  return started;
}

function ledEdge({ graph: { firstEdge, trainOf } }: Problem, { leaderOf }: Folding, edge: number): number {
  return edge - firstEdge[trainOf[edge]] + firstEdge[leaderOf[trainOf[edge]]];
}

function ledAnchors(problem: Problem, folding: Folding, anchors: readonly Anchor[]): Anchor[] {
  return anchors.map((anchor) => 2 * ledEdge(problem, folding, anchor >> 1) + (anchor & 1));
}

function foldCosts(problem: Problem, folding: Folding): Costs {
  const { costs } = problem;
  const penalty = costs.penalty.slice();
  forEachRepeatedEdge(problem, (edge, led) => {
    penalty[led] += penalty[edge];
    penalty[edge] = 0;
  });
  const terms: LatenessTerm[] = [];
  const firstTerm = new Int32Array(costs.firstTerm.length);
  folding.repeats.forEach((repeats, leader) => {
    const merged = new Map<string, LatenessTerm>();
    for (const train of repeats) {
      for (const term of costs.terms.slice(costs.firstTerm[train], costs.firstTerm[train + 1])) {
        const [anchors, due] = [ledAnchors(problem, folding, term.anchors), term.due - folding.offset[train]];
        const key = `${anchors} ${due}`;
        const { weight = 0, step = 0 } = merged.get(key) ?? {};
        merged.set(key, { anchors, due, weight: weight + term.weight, step: step + term.step });
      }
    }
    for (const term of merged.values()) terms.push(term);
    firstTerm[leader + 1] = terms.length;
  });
  const termsAt = groupByKey(
    2 * penalty.length,
    terms.flatMap((term) => term.anchors),
    terms.flatMap((term, index) => term.anchors.map(() => index)),
  );
  return { scale: costs.scale, penalty, terms, firstTerm, termsAt };
}

function foldConnections(problem: Problem, folding: Folding): Connections {
  const { leaderOf, offset } = folding;
  const links = new Map<string, Link>();
  for (const link of problem.connections.links) {
    const [from, to] = [link.from, link.to].map((anchors) => ledAnchors(problem, folding, anchors));
    const key = `${from} ${to}`;
    const gap = Math.max(
      link.gap + offset[link.fromTrain] - offset[link.toTrain],
      links.get(key)?.gap ?? -Infinity,
    );
    links.set(key, { fromTrain: leaderOf[link.fromTrain], toTrain: leaderOf[link.toTrain], from, to, gap });
  }
  const apart = new Map<string, readonly [number, number]>();
  for (const [one, other] of problem.connections.apart) {
    const pair = [ledEdge(problem, folding, one), ledEdge(problem, folding, other)] as const;
    apart.set(pair.join(), pair);
  }
  return { links: [...links.values()], apart: [...apart.values()] };
}
