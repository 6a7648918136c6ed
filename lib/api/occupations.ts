import { releaseTimeOf } from '../check/holds.js';
import type { Resource } from '../model/scenario.js';
import { traceOf } from './trace.js';
import type { OccupationView, RunView } from './views.js';

/** The blocking times of a resource, earliest first. Passages in a row that use it make one. */
export function occupationsOf(resource: Resource, runs: readonly RunView[]): OccupationView[] {
  const occupations: OccupationView[] = [];
  for (const run of runs) {
    const { network, passages, sections } = traceOf(run);
    let holding = false;
    passages.forEach(({ entry, exit }, at) => {
      const use = sections[at]?.uses.find((use) => network.resources[use.resource] === resource);
      if (use) {
        const before = holding ? occupations.pop() : undefined;
        // An earlier section's release time may outlast a later one's.
        const free = Math.max(exit + releaseTimeOf(use, network), before?.free ?? -Infinity);
        occupations.push({ run, entry: before?.entry ?? entry, exit, free });
      }
      holding = use !== undefined;
    });
  }
  return occupations.sort((one, other) => one.entry - other.entry);
}
