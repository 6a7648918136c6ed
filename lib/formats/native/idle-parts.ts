import { quote, type Findings } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';

/** Warns of connections and nodes that were written down, but have no effect. */
export function warnOfIdleParts({ connections, network }: Scenario, warnings: Findings): void {
  connections.forEach(({ minGap, maxGap, sharesTrack, collisionFree }, index) => {
    if (minGap !== undefined || maxGap !== undefined || sharesTrack || collisionFree.length > 0) return;
    warnings.add(`connections[${index}]`, 'the connection demands nothing: give it a "minGap"');
  });
  const touched = new Uint8Array(network.nodes.length);
  for (const { from, to } of network.sections) touched[from] = touched[to] = 1;
  network.nodes.forEach(({ id }, index) => {
    if (!touched[index]) warnings.add(`network.nodes[${index}]`, `no section touches node ${quote(id)}`);
  });
}
