import { Heap } from '../../asp/heap.js';
import { appendTo } from '../../preprocess/lists.js';
import type { Problem } from '../../preprocess/problem.js';
import type { Path } from '../timetable/path.js';

/** A train in the queue for one resource. If it enters at time t, it costs at least `weight * t + offset`. */
interface Job {
  readonly train: number;
  readonly ready: number;
  /** For how long after its entry no other can enter, at least. */
  readonly seconds: number;
  readonly weight: number;
  readonly offset: number;
}

/** Trains that keep a resource busy without a break, and what that costs them above their best alone. */
interface Queue {
  readonly jobs: readonly Job[];
  readonly excess: number;
}

/**
 * What the trains cost at least through having to take busy resources in turn. Orders between pairs cannot show
 * this: clingo would try every permutation. Queues that share no train add up.
 *
 * Each due time is either left out, or counted as if an early train earned its weight. Either is sound, and the
 * incumbent tells which is the closer.
 */
export function queueBound(
  problem: Problem,
  trains: readonly number[],
  alone: readonly Path[],
  incumbent: readonly Path[],
): number {
  const byResource = new Map<number, Job[]>();
  for (const train of trains) {
    const delay = (incumbent[train].times.at(-1) as number) - (alone[train].times.at(-1) as number);
    for (const [resource, job] of jobsOf(problem, train, delay)) appendTo(byResource, resource, job);
  }
  const queuesOf = (jobs: readonly Job[]): Queue[] =>
    busyPeriods(jobs)
      .map((own) => ({
        jobs: own,
        excess: own.reduce((sum, { train }) => sum - alone[train].cost, leastCostInTurn(own)),
      }))
      .filter(({ excess }) => excess > 0);
  const byExcess = (one: Queue, other: Queue): number => one.excess - other.excess;

  const open = [...byResource.values()].flatMap(queuesOf).sort(byExcess);
  const counted = new Set<number>();
  let bound = trains.reduce((sum, train) => sum + alone[train].cost, 0);
  for (let queue = open.pop(); queue; queue = open.pop()) {
    const left = queue.jobs.filter(({ train }) => !counted.has(train));
    if (left.length < queue.jobs.length) {
      for (const rest of queuesOf(left))
        open.splice(open.findLastIndex((other) => byExcess(other, rest) <= 0) + 1, 0, rest);
      continue;
    }
    bound += queue.excess;
    for (const { train } of left) counted.add(train);
  }
  return bound;
}

/** By resource. Only a train with one route has any. It counts the due times that this delay would miss. */
function jobsOf(problem: Problem, train: number, delay: number): Map<number, Job> {
  const { graph, bounds, costs, areas, exemptions, capacity } = problem;
  const jobs = new Map<number, Job>();
  let [weight, offset, next] = [0, 0, -1];
  const addTerms = (anchor: number): void => {
    for (let i = costs.termsAt.start[anchor]; i < costs.termsAt.start[anchor + 1]; i++) {
      const term = costs.terms[costs.termsAt.items[i]];
      if (bounds.earliest[anchor] + delay >= term.due)
        [weight, offset] = [weight + term.weight, offset - term.weight * term.due];
    }
  };
  for (let edge = graph.firstEdge[train + 1] - 1; edge >= graph.firstEdge[train]; edge--) {
    if (!bounds.usable[edge]) continue;
    if (next >= 0 && graph.to[edge] !== graph.from[next]) return new Map();
    next = edge;
    addTerms(2 * edge + 1);
    offset += weight * graph.duration[edge];
    addTerms(2 * edge);
    for (let use = areas.firstUse[edge]; use < areas.firstUse[edge + 1]; use++) {
      const area = areas.useArea[use];
      const seconds = Math.min(graph.duration[edge] + areas.useRelease[use], areas.headway[area] || Infinity);
      if (weight > 0 && seconds > 0 && exemptions.groupOf[area] < 0 && capacity[areas.resource[area]] === 1)
        jobs.set(areas.resource[area], { train, ready: bounds.earliest[2 * edge], seconds, weight, offset });
    }
  }
  return jobs;
}

function busyPeriods(jobs: readonly Job[]): Job[][] {
  const periods: Job[][] = [];
  let free = -1;
  for (const job of jobs.toSorted((one, other) => one.ready - other.ready)) {
    if (job.ready >= free) periods.push([]);
    periods[periods.length - 1].push(job);
    free = Math.max(free, job.ready) + job.seconds;
  }
  return periods.filter((period) => period.length > 1);
}

/**
 * Goemans's bound: if jobs could be interrupted, serving the greatest weight for each second first would give the
 * least sum of mean busy times. It is exact where all are ready at once. The jobs are one busy period, in order.
 */
function leastCostInTurn(jobs: readonly Job[]): number {
  const left = jobs.map(({ seconds }) => seconds);
  const waiting = new Heap();
  let [cost, size, now] = [0, 0, jobs[0].ready];
  for (let next = 0; next < jobs.length || waiting.size > 0;) {
    for (; next < jobs.length && jobs[next].ready <= now; next++)
      waiting.push(next, -jobs[next].weight / jobs[next].seconds);
    const key = waiting.leastKey;
    const at = waiting.pop();
    const { weight, seconds, offset } = jobs[at];
    const served = Math.min(left[at], (jobs[next]?.ready ?? Infinity) - now);
    const part = (weight * served * (now + served / 2)) / seconds;
    [cost, size, now] = [cost + part, size + part, now + served];
    if ((left[at] -= served) > 0) waiting.push(at, key);
    else [cost, size] = [cost + offset - (weight * seconds) / 2, size + Math.abs(offset)];
  }
  // Rounding must not lift the bound.
  return Math.ceil(cost - 1e-12 * size);
}
