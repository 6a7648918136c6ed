import { quote } from '../findings.js';
import type { Report } from './report.js';
import type { Scenario } from '../scenario.js';

/** A headway is kept at the ends of one section, so a train cannot keep the resource beyond them. */
export function checkFollowing(scenario: Scenario, trains: readonly number[], report: Report): void {
  const { sections, resources } = scenario.network;
  if (!sections.some(({ uses }) => uses.some((use) => use.following))) return;
  const checked = new Set<readonly number[]>();
  for (const index of trains) {
    const train = scenario.trains[index];
    if (checked.has(train.sections)) continue;
    checked.add(train.sections);
    const leaving = new Map<number, number[]>();
    for (const at of train.sections)
      leaving.set(sections[at].from, [...(leaving.get(sections[at].from) ?? []), at]);
    for (const at of train.sections) {
      const first = sections[at];
      for (const next of leaving.get(first.to) ?? []) {
        const second = sections[next];
        const kept = first.uses.find(({ resource, following }) =>
          second.uses.some((use) => use.resource === resource && (following ?? use.following)),
        );
        if (!kept || kept.resource < 0) continue;
        report(
          { kind: 'train', index },
          `train ${quote(train.id)} keeps resource ${quote(resources[kept.resource].id)} from section ` +
            `${quote(first.id)} to section ${quote(second.id)}, but trains may follow each other on it: ` +
            `give each section its own resource`,
        );
      }
    }
  }
}
