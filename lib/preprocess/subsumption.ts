import type { Scenario } from '../model/scenario.js';
import type { SectionUses } from './section-uses.js';

/**
 * A resource is subsumed if another is held on each of its sections, for at least as long. One with a closure
 * is never dropped, and one with an exemption stands in for no other. One on which trains may follow each
 * other does neither. Of equal resources the first stays.
 */
export function findSubsumed(
  scenario: Scenario,
  uses: SectionUses,
  exempting: ReadonlySet<number>,
): Uint8Array {
  const { first, resource, release, direction } = uses;
  const count = scenario.network.resources.length;
  const covers: (number[] | undefined)[] = new Array<undefined>(count).fill(undefined);
  for (const closure of scenario.closures) covers[closure.resource] = [];
  const shared = new Set(exempting);
  for (let use = 0; use < direction.length; use++) {
    if (direction[use] === 0) continue;
    covers[resource[use]] = [];
    shared.add(resource[use]);
  }

  const seenOn = new Int32Array(count).fill(-1);
  const releaseHere = new Int32Array(count);
  for (let section = 0; section + 1 < first.length; section++) {
    const start = first[section];
    const end = first[section + 1];
    for (let use = start; use < end; use++) {
      seenOn[resource[use]] = section;
      releaseHere[resource[use]] = release[use];
    }
    for (let use = start; use < end; use++) {
      const own = resource[use];
      const candidates =
        covers[own] ?? (covers[own] = othersAmong(resource.subarray(start, end), own, shared));
      for (let i = candidates.length - 1; i >= 0; i--) {
        const other = candidates[i];
        if (seenOn[other] !== section || releaseHere[other] < release[use]) candidates.splice(i, 1);
      }
    }
  }
  return Uint8Array.from(covers, (candidates, own) =>
    candidates?.some((other) => other < own || !covers[other]?.includes(own)) ? 1 : 0,
  );
}

function othersAmong(resources: Int32Array, own: number, shared: ReadonlySet<number>): number[] {
  return Array.from(resources).filter((other) => other !== own && !shared.has(other));
}
