import { areaWindows } from '../../preprocess/possible-conflicts.js';
import { nodesOf, type Anchor, type Problem } from '../../preprocess/problem.js';
import { ALWAYS, type Legs } from '../legs.js';
import { THRESHOLD_SPACING } from './settings.js';

/** The facts of encodings/grounded/. They hold integers only, so no user's text becomes program text. */
export function groundedFacts(problem: Problem, legs: Legs, heights: Int32Array): string {
  const { graph, bounds, areas, costs } = problem;
  const facts = [`touching(${problem.instantSwaps ? 0 : 1}).`, `spacing(${THRESHOLD_SPACING}).`];
  const fact = (name: string, ...terms: (number | string)[]): void =>
    void facts.push(`${name}(${terms.join()}).`);
  const at = (anchor: Anchor): string => `${anchor >> 1},${anchor & 1 ? 'exit' : 'entry'}`;
  const usable = (anchors: readonly Anchor[]): Anchor[] =>
    anchors.filter((anchor) => bounds.usable[anchor >> 1]);

  heights.forEach((height, node) => height >= 0 && fact('height', node, height));
  for (let edge = 0; edge < graph.from.length; edge++) {
    if (!bounds.usable[edge]) continue;
    fact('edge', edge, graph.trainOf[edge], graph.from[edge], graph.to[edge]);
    fact('duration', edge, graph.duration[edge]);
    if (legs.legOf[edge] === ALWAYS) fact('always', edge);
    else fact('onLeg', edge, legs.legOf[edge]);
    for (const anchor of [2 * edge, 2 * edge + 1]) {
      fact('earliest', at(anchor), bounds.earliest[anchor]);
      fact('latest', at(anchor), bounds.latest[anchor]);
    }
    for (let use = areas.firstUse[edge]; use < areas.firstUse[edge + 1]; use++) {
      fact('holds', edge, areas.useArea[use], areas.useRelease[use]);
    }
    if (costs.penalty[edge] > 0) fact('penalty', edge, costs.penalty[edge] / costs.scale.penaltyCost);
  }
  areaWindows(problem).forEach(
    ({ train, resource, from, to }, area) => to >= 0 && fact('area', area, train, resource, from, to),
  );
  areas.direction.forEach(
    (direction, area) => direction !== 0 && fact('direction', area, direction, areas.headway[area]),
  );
  problem.closures.forEach(({ resource, from, to }, closure) => fact('closure', closure, resource, from, to));

  problem.baseline.forEach((planned, train) => {
    if (planned)
      nodesOf(graph, planned.edges).forEach((node, i) => fact('plannedTime', train, node, planned.times[i]));
  });
  costs.terms.forEach(({ anchors, due, weight, step }, term) => {
    if (usable(anchors).length === 0) return;
    fact('due', term, due, weight / costs.scale.delayCost, step / costs.scale.delayCost);
    for (const anchor of usable(anchors)) fact('dueAt', term, at(anchor));
  });
  problem.connections.links.forEach(({ from, to, gap }, link) => {
    fact('link', link, gap);
    for (const anchor of usable(from)) fact('linkEnd', link, 'first', at(anchor));
    for (const anchor of usable(to)) fact('linkEnd', link, 'second', at(anchor));
  });
  for (const tie of problem.exemptions.ties.flat())
    fact(tie.chains ? 'shares' : 'collisionFree', ...tie.areas, ...tie.edges);
  return [...legs.facts, ...facts].join('\n');
}
