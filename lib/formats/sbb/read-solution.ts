import { quote, type Findings } from '../../model/findings.js';
import type { Scenario, Train } from '../../model/scenario.js';
import type { Passage, Run, Schedule } from '../../model/schedule.js';
import { IdIndex, plainForm } from '../id-index.js';
import type { FormatViolation, FormatViolations, ScheduleReports } from '../schedule-reading.js';
import type { JsonObject } from '../text/json.js';
import { pathTo, Values } from '../values.js';
import { sortByNumber } from './context.js';
import type { Keys } from './keys.js';
import { markersOf, routeOf } from './labels.js';
import { keysOfSolution } from './submission.js';

/** The rules that concern only what SBB's format repeats, with their numbers in the challenge. */
const SBB_RULES = { 'instance-hash': 1, ordering: 3, 'route-labels': 4, 'requirement-labels': 6 } as const;

/** `path` is the solution's own, where it stands in a list. */
export function readSbbSolution(
  solution: JsonObject,
  scenario: Scenario,
  { errors, violations }: ScheduleReports,
  path = '',
): Schedule {
  return new SolutionReader(scenario, keysOfSolution(solution), violations, errors).read(solution, path);
}

class SolutionReader {
  private readonly values: Values;
  private readonly trainIndex: IdIndex;
  private readonly sectionIndex: IdIndex;

  constructor(
    private readonly scenario: Scenario,
    private readonly keys: Keys,
    private readonly violations: FormatViolations,
    errors: Findings,
  ) {
    this.values = new Values(errors, scenario.clock);
    this.trainIndex = new IdIndex('train', scenario.trains);
    this.sectionIndex = new IdIndex('section', scenario.network.sections);
  }

  read(solution: JsonObject, path: string): Schedule {
    const { values, keys } = this;
    this.checkHash(solution, path);
    const runs: Run[] = [];
    values.require(solution, path, keys.solution.runs);
    values.each(solution, keys.solution.runs, path, (run, place) => runs.push(this.readRun(run, place)));
    return { runs };
  }

  private checkHash(solution: JsonObject, path: string): void {
    const { origin, name } = this.scenario;
    const key = this.keys.solution;
    const hash = this.values.number(solution, key.hash, path);
    if (origin.hash === undefined || hash === origin.hash) return;
    const label = solution[key.label];
    const named = typeof label === 'string' ? `${quote(label)} with ` : '';
    const message =
      hash === undefined
        ? `the solution does not state its instance's hash, ${origin.hash}`
        : `the solution was made for another problem: ${named}hash ${hash}, not ${quote(name)} with hash ${origin.hash}`;
    this.violate('instance-hash', pathTo(path, key.hash), message);
  }

  private readRun(run: JsonObject, path: string): Run {
    const { values, keys } = this;
    values.require(run, path, keys.run.train, keys.run.passages);
    const id = values.id(run, keys.run.train, path) ?? '';
    const train: Train | undefined = this.scenario.trains[this.trainIndex.find(id)];
    const markers = train && markersOf(this.scenario, train);

    const numbered: { number: number; path: string; passage: Passage }[] = [];
    let isNumbered = true;
    values.each(run, keys.run.passages, path, (source, place) => {
      const number = values.number(source, keys.passage.number, place) ?? NaN;
      if (!Number.isInteger(number) || number < 1) {
        this.violate('ordering', place, `"${keys.passage.number}" must be a whole number from 1 up`);
      }
      isNumbered &&= !Number.isNaN(number);
      numbered.push({ number, path: place, passage: this.readPassage(source, place, markers) });
    });
    if (isNumbered) sortByNumber(numbered, (place, message) => this.violate('ordering', place, message));
    return { train: train?.id ?? id, passages: numbered.map(({ passage }) => passage) };
  }

  private readPassage(source: JsonObject, path: string, markers: Map<string, string> | undefined): Passage {
    const { values, scenario } = this;
    const key = this.keys.passage;
    values.require(source, path, key.section, key.entry, key.exit);
    const id = values.id(source, key.section, path) ?? '';
    const section = scenario.network.sections[this.sectionIndex.find(id)];

    const checkLabel = (rule: FormatViolation['rule'], field: string, expected: string | undefined): void => {
      const found = source[field] === '' ? undefined : values.id(source, field, path);
      if (found === expected || (found && expected && plainForm(found) === plainForm(expected))) return;
      const [wanted, given] = [expected, found].map((label) => (label === undefined ? 'null' : quote(label)));
      this.violate(rule, pathTo(path, field), `expected ${wanted} for section ${quote(id)}, found ${given}`);
    };
    // An unknown train or section is the checker's to report.
    if (section && markers) {
      const route = routeOf(scenario, section.id);
      if (route !== undefined) checkLabel('route-labels', key.route, route);
      if (section.routePath !== undefined) checkLabel('route-labels', key.path, section.routePath);
      checkLabel('requirement-labels', key.marker, markers.get(section.id));
    }
    return {
      section: section?.id ?? id,
      entry: values.time(source, key.entry, path) ?? 0,
      exit: values.time(source, key.exit, path) ?? 0,
    };
  }

  private violate(rule: FormatViolation['rule'], place: string, message: string): void {
    this.violations.add({ rule, sbbRule: SBB_RULES[rule], place, message });
  }
}
