import { Findings, quote } from '../../model/findings.js';
import type { Finding } from '../../model/input-error.js';
import type { Subject } from '../../model/invariants-report.js';
import type { Scenario } from '../../model/scenario.js';
import { DisjointSets } from '../../preprocess/disjoint-sets.js';
import { warnOfMidnight } from '../past-midnight.js';

/** What is legal, but is more often a slip. */
export function findSurprises(scenario: Scenario, placeOf: (subject: Subject) => string): Finding[] {
  const warnings = new Findings();
  warnOfMidnight(scenario, placeOf, warnings);
  scenario.connections.forEach(({ minGap, maxGap, sharesTrack, collisionFree }, index) => {
    if (minGap !== undefined || maxGap !== undefined || sharesTrack || collisionFree.length > 0) return;
    warnings.add(
      placeOf({ kind: 'connection', index }),
      'the connection demands nothing: give it a "minGap"',
    );
  });
  const { nodes, sections } = scenario.network;
  const touched = new Uint8Array(nodes.length);
  for (const { from, to } of sections) touched[from] = touched[to] = 1;
  nodes.forEach(({ id }, index) => {
    if (!touched[index])
      warnings.add(placeOf({ kind: 'node', index }), `no section touches node ${quote(id)}`);
  });
  scenario.trains.forEach((train, index) => {
    const loose = train.extent === 'graph' ? findLooseSection(scenario, train.sections) : undefined;
    if (loose === undefined) return;
    const message =
      `section ${quote(sections[loose].id)} is not joined to section ${quote(sections[train.sections[0]].id)}, ` +
      `so train ${quote(train.id)} uses only one of them; is a node misspelt?`;
    warnings.add(placeOf({ kind: 'train', index }), message);
  });
  return warnings.list();
}

/** Nodes need no declaring, so a misspelt one silently cuts a route in two. */
function findLooseSection({ network }: Scenario, own: readonly number[]): number | undefined {
  const joined = new DisjointSets();
  for (const section of own) joined.join(network.sections[section].from, network.sections[section].to);
  const first = joined.find(network.sections[own[0]].from);
  return own.find((section) => joined.find(network.sections[section].from) !== first);
}
