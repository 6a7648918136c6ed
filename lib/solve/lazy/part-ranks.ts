import type { Literal } from '../../asp/literals.js';
import { isExempt, mayBeExempt } from '../../preprocess/exemptions.js';
import { mayFollow } from '../../preprocess/following.js';
import { appendTo } from '../../preprocess/lists.js';
import { nodesOf } from '../../preprocess/problem.js';
import type { Path } from '../timetable/path.js';
import type { Orders } from './orders.js';
import type { Workspace } from './part.js';
import type { PartTiming } from './part-timing.js';

/** An event that must come before another within one second, and the true literals that say so. */
interface Precedence {
  readonly node: number;
  readonly literals: readonly Literal[];
}

export type Ranking =
  { readonly ranks: ReadonlyMap<number, number> } | { readonly cycle: readonly Literal[] };

/**
 * Ranks the events of a folded part's solution, by node, or gives literals that together allow no ranks. The
 * difference graph cannot, since a cycle of its variables need not be one of trains that exist.
 */
export function rankRepeats(
  workspace: Workspace,
  timing: PartTiming,
  orders: Orders,
  paths: readonly Path[],
): Ranking {
  const before = precedencesOf(workspace, timing, orders, paths);
  const ranks = new Map<number, number>();
  const trail: Precedence[] = [];
  const cycleFrom = (step: Precedence): Literal[] | undefined => {
    if (ranks.has(step.node)) return undefined;
    const seen = trail.findIndex(({ node }) => node === step.node);
    if (seen >= 0) return [...trail.slice(seen + 1), step].flatMap(({ literals }) => literals);
    trail.push(step);
    let rank = 0;
    for (const earlier of before.get(step.node) ?? []) {
      const cycle = cycleFrom(earlier);
      if (cycle) return cycle;
      rank = Math.max(rank, (ranks.get(earlier.node) ?? 0) + 1);
    }
    trail.pop();
    ranks.set(step.node, rank);
    return undefined;
  };
  for (const node of before.keys()) {
    const cycle = cycleFrom({ node, literals: [] });
    if (cycle) return { cycle };
  }
  return { ranks };
}

function precedencesOf(
  { problem, bounds, inPart }: Workspace,
  timing: PartTiming,
  orders: Orders,
  paths: readonly Path[],
): Map<number, Precedence[]> {
  const { graph, areas, exemptions } = problem;
  const before = new Map<number, Precedence[]>();
  const entries: { use: number; key: string }[] = [];
  const exits = new Map<string, number[]>();
  for (const { edges, times } of paths) {
    const nodes = nodesOf(graph, edges);
    edges.forEach((edge, i) => {
      if (times[i] === times[i + 1])
        appendTo(before, nodes[i + 1], { node: nodes[i], literals: [timing.literalOf(edge)] });
      for (let use = areas.firstUse[edge]; use < areas.firstUse[edge + 1]; use++) {
        const resource = areas.resource[areas.useArea[use]];
        entries.push({ use, key: `${resource} ${times[i]}` });
        if (areas.useRelease[use] === 0) appendTo(exits, `${resource} ${times[i + 1]}`, use);
      }
    });
  }
  const grants = (edge: number): boolean => !inPart[graph.trainOf[edge]] || timing.isUsed(edge);
  const withheld = (area: number): Literal[] =>
    exemptions.ties[exemptions.groupOf[area]]
      .flatMap((tie) => tie.edges)
      .flatMap((edge) => (grants(edge) || !bounds.usable[edge] ? [] : -timing.literalOf(edge)));
  for (const { use, key } of entries) {
    for (const freeing of exits.get(key) ?? []) {
      const [first, second] = [areas.useArea[freeing], areas.useArea[use]];
      const order = orders.trueLiteralFor(first, second);
      if (!order || areas.trainOf[first] === areas.trainOf[second]) continue;
      if (mayFollow(areas, first, second) || isExempt(exemptions, first, second, grants)) continue;
      const [left, entered] = [areas.useEdge[freeing], areas.useEdge[use]];
      const literals = [order, timing.literalOf(left), timing.literalOf(entered)];
      if (mayBeExempt(exemptions, first, second)) literals.push(...withheld(first));
      appendTo(before, graph.from[entered], { node: graph.to[left], literals });
    }
  }
  return before;
}
