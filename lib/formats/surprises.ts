import { quote, type Findings } from '../model/findings.js';
import type { PlaceOf } from '../model/invariants/report.js';
import type { Scenario } from '../model/scenario.js';
import { DisjointSets } from '../preprocess/disjoint-sets.js';
import { warnOfHeadOn } from './head-on.js';
import { plainForm } from './id-index.js';
import { warnOfMidnight } from './past-midnight.js';

/** Warns of what is legal, but is more often a slip. */
export function warnOfSurprises(scenario: Scenario, placeOf: PlaceOf, warnings: Findings): void {
  warnOfMidnight(scenario, placeOf, warnings);
  warnOfLookalikes(scenario.network.resources, 'resource', placeOf, warnings);
  warnOfLookalikes(scenario.trains, 'train', placeOf, warnings);
  warnOfBrokenRoutes(scenario, placeOf, warnings);
  warnOfHeadOn(scenario, placeOf, warnings);
}

function warnOfLookalikes(
  items: readonly { readonly id: string }[],
  kind: 'resource' | 'train',
  placeOf: PlaceOf,
  warnings: Findings,
): void {
  const seen = new Set<string>();
  items.forEach(({ id }, index) => {
    if (seen.size < seen.add(plainForm(id)).size) return;
    warnings.add(
      placeOf({ kind, index }),
      `${quote(id)} differs from another ${kind} only in its spaces or Unicode form, and counts as a ${kind} of its own`,
    );
  });
}

/** Nodes need no declaring, so a misspelt one silently cuts a route in two. */
function warnOfBrokenRoutes({ network, trains }: Scenario, placeOf: PlaceOf, warnings: Findings): void {
  const { sections } = network;
  trains.forEach(({ id, extent, sections: own }, index) => {
    if (extent !== 'graph') return;
    const joined = new DisjointSets();
    for (const section of own) joined.join(sections[section].from, sections[section].to);
    const first = sections[own[0]];
    const loose = own.find((section) => joined.find(sections[section].from) !== joined.find(first.from));
    if (loose === undefined) return;
    warnings.add(
      placeOf({ kind: 'train', index }),
      `section ${quote(sections[loose].id)} is not joined to section ${quote(first.id)}, ` +
        `so train ${quote(id)} uses only one of them; is a node misspelt?`,
    );
  });
}
