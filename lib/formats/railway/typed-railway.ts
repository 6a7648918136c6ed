import { Findings } from '../../model/findings.js';
import type { Finding } from '../../model/input-error.js';
import type { Railway } from '../../model/railway.js';
import type { Scenario } from '../../model/scenario.js';
import { compileRailway } from '../../railway/compile.js';
import { locate, locatingErrors, type Source } from '../locate.js';
import { subjectInRailway } from './subjects.js';

/** As `readScenario`, for a railway that a program holds: times and durations are seconds. Throws `InputError`. */
export function scenarioFromRailway(railway: Railway): { scenario: Scenario; warnings: Finding[] } {
  const warnings = new Findings();
  const source: Source = { subjectAt: (path) => subjectInRailway(railway, path), linesAt: () => [] };
  const scenario = locatingErrors(source, () => compileRailway(railway, warnings));
  return { scenario, warnings: locate(warnings.list(), source) };
}
