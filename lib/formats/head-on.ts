import { releaseTimeOf, usesResource } from '../check/holds.js';
import { quote, type Findings } from '../model/findings.js';
import type { PlaceOf } from '../model/invariants/report.js';
import type { Network, Scenario, Section } from '../model/scenario.js';
import { computeConnections, placeConnections } from '../preprocess/connections.js';
import { DisjointSets } from '../preprocess/disjoint-sets.js';
import { appendTo, listAt } from '../preprocess/lists.js';
import type { RouteGraph, TimeBounds } from '../preprocess/problem.js';
import { buildRouteGraph } from '../preprocess/route-graph.js';
import { computeTimeBounds } from '../preprocess/time-bounds.js';
import { anchorTimings, edgesOfSections } from '../preprocess/timings.js';

/** A warning is not worth a long wait, and a file that has the trap shows it early. */
const MAX_COMPARISONS = 1_000_000;

/** The step from one section to the next, with the trains that have both. */
interface Move {
  readonly left: number;
  readonly entered: number;
  readonly trains: number[];
}

interface Swap {
  readonly trains: readonly [number, number];
  readonly resources: readonly [number, number];
}

/**
 * With instant swaps and no release times, two trains may each take the resource that the other frees at that instant,
 * and so pass through each other. One warning serves, since the cure is the same everywhere.
 */
export function warnOfHeadOn(scenario: Scenario, placeOf: PlaceOf, warnings: Findings): void {
  const swap = scenario.instantSwaps ? findSwap(scenario) : undefined;
  if (!swap) return;
  const trains = swap.trains.map((train) => quote(scenario.trains[train].id)).join(' and ');
  const resources = swap.resources.map((at) => quote(scenario.network.resources[at].id)).join(' and ');
  const cure =
    scenario.origin.format === 'native'
      ? 'set "instantSwaps": false, or give such resources a "releaseTime"'
      : 'give such resources a release time';
  warnings.add(
    placeOf({ kind: 'train', index: Math.max(...swap.trains) }),
    `trains ${trains} can pass through each other, by swapping resources ${resources} at one instant: ${cure}`,
  );
}

function findSwap(scenario: Scenario): Swap | undefined {
  const { network } = scenario;
  /** By the resource that is freed at once, and the one that is taken. */
  const seen = new Map<string, Move[]>();
  let meetings: Meetings | undefined;
  let comparisons = 0;
  for (const move of movesWithoutRelease(scenario)) {
    const [left, entered] = [network.sections[move.left], network.sections[move.entered]];
    for (const use of left.uses) {
      const freed = use.resource;
      if (releaseTimeOf(use, network) > 0 || usesResource(entered, freed)) continue;
      for (const { resource: taken } of entered.uses) {
        if (++comparisons > MAX_COMPARISONS) return undefined;
        appendTo(seen, `${freed} ${taken}`, move);
        for (const opposite of seen.get(`${taken} ${freed}`) ?? []) {
          comparisons++;
          if (!canCross(network, move, opposite) || !canCross(network, opposite, move)) continue;
          meetings ??= new Meetings(scenario);
          for (const one of opposite.trains) {
            const other = move.trains.find((train) => meetings?.canMeet(one, opposite, train, move));
            if (other !== undefined) return { trains: [one, other], resources: [taken, freed] };
            if ((comparisons += move.trains.length) > MAX_COMPARISONS) return undefined;
          }
        }
      }
    }
  }
  return undefined;
}

/** The moves between sections that each hold a resource which may be free at once. Most large files have few. */
function movesWithoutRelease({ network, trains }: Scenario): Iterable<Move> {
  const { sections, resources } = network;
  const isInstant = resources.map(({ releaseTime }) => releaseTime === 0);
  for (const { uses } of sections)
    for (let i = 0; i < uses.length; i++) if (uses[i].releaseTime === 0) isInstant[uses[i].resource] = true;
  if (isInstant.filter(Boolean).length < 2) return [];
  const counts = sections.map(({ uses }) => uses.some(({ resource }) => isInstant[resource]));

  const moves = new Map<number, Move>();
  trains.forEach((train, index) => {
    const own = train.sections.filter((section) => counts[section]);
    const leaving = new Map<number, number[]>();
    for (const section of own) appendTo(leaving, sections[section].from, section);
    for (const left of own) {
      for (const entered of leaving.get(sections[left].to) ?? []) {
        if (moves.size > MAX_COMPARISONS) return;
        const key = left * sections.length + entered;
        const move = moves.get(key) ?? { left, entered, trains: [] };
        moves.set(key, move);
        move.trains.push(index);
      }
    }
  });
  return moves.values();
}

/** Whether the other train can be where it is before and after the instant, for all that the first holds. */
function canCross(network: Network, one: Move, other: Move): boolean {
  const [left, entered, otherLeft, otherEntered] = [one.left, one.entered, other.left, other.entered].map(
    (at) => network.sections[at],
  );
  const areApart = (first: Section, second: Section): boolean =>
    !first.uses.some(({ resource }) => usesResource(second, resource));
  return (
    areApart(left, otherLeft) &&
    areApart(entered, otherEntered) &&
    left.uses.every((use) => releaseTimeOf(use, network) === 0 || !usesResource(otherEntered, use.resource))
  );
}

/** Whether routes and hard limits let two trains make their moves at one instant. */
class Meetings {
  private readonly graph: RouteGraph;
  private readonly bounds: TimeBounds;
  /** Trains that are one vehicle, or are meant to be on one track together. */
  private readonly joined = new DisjointSets();

  constructor(scenario: Scenario) {
    const graph = (this.graph = buildRouteGraph(scenario));
    const timings = scenario.trains.map((_, train) => anchorTimings(scenario, graph, train));
    const { links } = computeConnections(scenario, graph, placeConnections(scenario, graph));
    this.bounds = computeTimeBounds(scenario, graph, timings, links);
    for (const { from, to, sharesTrack, collisionFree } of scenario.connections)
      if (sharesTrack || collisionFree.length > 0) this.joined.join(from.train, to.train);
    // A train that begins only when another has ended never meets it.
    for (const { fromTrain, toTrain, from, to, gap } of links) {
      const ends = from.every(
        (at) => at % 2 === 1 && graph.firstOut[graph.to[at >> 1]] === graph.firstOut[graph.to[at >> 1] + 1],
      );
      const begins = to.every(
        (at) => at % 2 === 0 && listAt(graph.edgesIn, graph.from[at >> 1]).length === 0,
      );
      if (gap >= 0 && ends && begins) this.joined.join(fromTrain, toTrain);
    }
  }

  canMeet(one: number, move: Move, other: number, otherMove: Move): boolean {
    if (this.joined.find(one) === this.joined.find(other)) return false;
    const others = this.windowsOf(other, otherMove);
    return this.windowsOf(one, move).some(([from, to]) =>
      others.some(([start, end]) => Math.max(from, start) <= Math.min(to, end)),
    );
  }

  private windowsOf(train: number, { left, entered }: Move): [earliest: number, latest: number][] {
    const {
      graph,
      bounds: { earliest, latest, usable },
    } = this;
    const [firsts, seconds] = [left, entered].map((section) =>
      edgesOfSections(graph, train, [section]).filter((edge) => usable[edge]),
    );
    return firsts.flatMap((first) =>
      seconds
        .filter((second) => graph.from[second] === graph.to[first])
        .map((second): [number, number] => [
          Math.max(earliest[2 * first + 1], earliest[2 * second]),
          Math.min(latest[2 * first + 1], latest[2 * second]),
        ]),
    );
  }
}
