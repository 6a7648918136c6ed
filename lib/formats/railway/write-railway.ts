import { refuse } from '../../model/findings.js';
import type { Railway } from '../../model/railway.js';
import type { Scenario } from '../../model/scenario.js';
import { railwayOf } from '../../railway/railway-of.js';
import { differsFromItsRailway } from './differs.js';
import { railwayToDocument } from './write-document.js';
import { writeYaml } from './write-yaml.js';

const DERIVED = `# "derived: yes" marks figures that were worked out so that a timetable fits: the fewest tracks, and
# times that its trains keep. They are no facts. Correct what you know, and remove the mark.
`;
export const CHANGES_LEFT_OUT =
  'changes that a railway cannot say, such as a late train, are not in the railway file';

/** Throws `InputError` for a scenario that did not come from a railway. */
export function writeRailwayOf(scenario: Scenario): string {
  const railway = railwayOf(scenario);
  if (!railway)
    refuse(
      '',
      'the scenario was not made from stations, links and services, so it has no railway file; "signalbox init" starts one',
    );
  return (differsFromItsRailway(scenario) ? `# Note: ${CHANGES_LEFT_OUT}.\n` : '') + writeRailway(railway);
}

export function writeRailway(railway: Railway): string {
  const isDerived = [...railway.stations, ...railway.links].some(({ derived }) => derived);
  return (isDerived ? DERIVED : '') + writeYaml(railwayToDocument(railway));
}
