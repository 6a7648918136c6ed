import { quote } from '../findings.js';
import type { Report, Subject } from './report.js';
import type { Network, Scenario } from '../scenario.js';

export function checkNetworkIds({ nodes, sections }: Network, report: Report): void {
  checkUnique(nodes, (index) => ({ kind: 'node', index }), report);
  checkUnique(sections, (index) => ({ kind: 'section', index }), report);
}

export function checkIds({ network, trains, connections }: Scenario, report: Report): void {
  checkUnique(network.resources, (index) => ({ kind: 'resource', index }), report);
  checkUnique(trains, (index) => ({ kind: 'train', index }), report);
  checkUnique(connections, (index) => ({ kind: 'connection', index }), report);
  trains.forEach(({ stops }, train) =>
    checkUnique(stops, (index) => ({ kind: 'stop', train, index }), report),
  );
}

function checkUnique(
  items: readonly { readonly id: string }[],
  subjectAt: (index: number) => Subject,
  report: Report,
): void {
  const seen = new Set<string>();
  for (let index = 0; index < items.length; index++) {
    const { id } = items[index];
    if (id && seen.has(id))
      report(subjectAt(index), `another ${subjectAt(index).kind} has the id ${quote(id)}`);
    seen.add(id);
  }
}
