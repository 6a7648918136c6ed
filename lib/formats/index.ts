import { constants } from 'node:buffer';
import { Errors, Findings, refuse } from '../model/findings.js';
import { InputError, type Finding } from '../model/input-error.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { compileRailway } from '../railway/compile.js';
import { deriveRailway, type Timetable } from '../railway/derive/index.js';
import { readDisplibProblem } from './displib/read-problem.js';
import { readDisplibSolution, writeDisplibSolution } from './displib/solution.js';
import { readFacts } from './facts/read-facts.js';
import { writeFacts } from './facts/write-facts.js';
import { unpackFeed, type FeedFiles } from './gtfs/files.js';
import { readFeedTimetable } from './gtfs/read-feed.js';
import { jsonSource, locate, locatingErrors, type Source } from './locate.js';
import { scenarioFromDocument, UNNAMED } from './native/read-scenario.js';
import { readNativeSchedule, scheduleToDocument } from './native/schedule.js';
import { scenarioToDocument } from './native/write-scenario.js';
import { readNetzgrafik } from './netzgrafik/index.js';
import { describeOtherProblem } from './other-problem.js';
import { warnOfMidnightInSchedule } from './past-midnight.js';
import { CORRECTIONS_PLACE, correctedRailway } from './railway/read-corrections.js';
import { readRailway } from './railway/read-railway.js';
import { writeRailwayOf } from './railway/write-railway.js';
import { checkSelection, warnOfIdleOptions, type ReadOptions } from './read-options.js';
import { recognise, type Content } from './recognise.js';
import { readSbbScenario } from './sbb/read-scenario.js';
import { readSbbSolution } from './sbb/read-solution.js';
import { chooseSolution } from './sbb/submission.js';
import { writeSbbSolution } from './sbb/write-solution.js';
import { FormatViolations, type FormatViolation, type ScheduleReports } from './schedule-reading.js';
import { readTableTimetable } from './spreadsheet/index.js';
import { decode } from './text/decode.js';
import { jsonPieces } from './text/format-json.js';

export { formatTime } from '../model/clock.js';
export { parseTime } from './time.js';
export { asViolation } from './schedule-reading.js';
export type { FeedFiles, FormatViolation, ReadOptions };

/** The formats that can be written. */
export type ScenarioFormat = 'native' | 'facts' | 'railway';
export type ScheduleFormat = 'native' | 'sbb' | 'displib';

/** Reads a scenario in any format. A GTFS feed may also be given as its files. Throws `InputError`. */
export function readScenario(
  file: Uint8Array | string | FeedFiles,
  options: ReadOptions = {},
): { scenario: Scenario; warnings: Finding[] } {
  checkSelection(options);
  const warnings = new Findings();
  const input = file instanceof Uint8Array ? unpackFeed(file) : file;
  if (typeof input !== 'string' && !(input instanceof Uint8Array)) {
    return fromTimetable(readFeedTimetable(input, options, warnings), options, warnings);
  }
  const content = readContent(input, warnings);
  if (content.holds === 'schedule')
    refuse('', 'this file is a schedule, but a scenario (the problem) is needed here');
  warnOfIdleOptions(options, content.format, warnings);
  if (options.corrections !== undefined && content.format !== 'table' && content.format !== 'Netzgrafik')
    refuse(
      CORRECTIONS_PLACE,
      'only a GTFS feed, a Netzgrafik file or a table takes corrections: edit this file itself',
    );
  const name = options.name ?? UNNAMED;
  if (content.format === 'facts')
    return { scenario: readFacts(content.text, name, warnings), warnings: warnings.list() };
  if (content.format === 'railway') return readRailway(content.text, options.readTable, warnings);
  if (content.format === 'table')
    return fromTimetable(readTableTimetable(content.text, name, warnings), options, warnings);
  if (content.format === 'Netzgrafik') {
    const [source, doubts] = [sourceOf(input, content.document), new Findings()];
    const timetable = locatingErrors(source, () =>
      readNetzgrafik(content.document, { ...options, name }, { summary: warnings, doubts }),
    );
    const read = fromTimetable(timetable, options, warnings);
    return { ...read, warnings: [...read.warnings, ...locate(doubts.list(), source)] };
  }
  const { format, document } = content;
  return locatingErrors(sourceOf(input, document), () => {
    if (format === 'native') {
      const read = scenarioFromDocument(document, { name });
      return { scenario: read.scenario, warnings: [...warnings.list(), ...read.warnings] };
    }
    const scenario = (format === 'sbb' ? readSbbScenario : readDisplibProblem)(document, name, warnings);
    return { scenario, warnings: warnings.list() };
  });
}

function fromTimetable(
  timetable: Timetable,
  { corrections }: ReadOptions,
  warnings: Findings,
): { scenario: Scenario; warnings: Finding[] } {
  const railway =
    corrections === undefined
      ? deriveRailway(timetable, warnings)
      : correctedRailway(timetable, corrections, warnings);
  return { scenario: compileRailway(railway, warnings), warnings: warnings.list() };
}

/**
 * Reads a schedule in any format. Throws `InputError` only for what cannot be read. `violations` are broken
 * rules that only the file's format has, at most 100 for each, and `truncated` says whether there are more. All
 * other rules are the checker's.
 */
export function readSchedule(
  input: Uint8Array | string,
  scenario: Scenario,
): { schedule: Schedule; warnings: Finding[]; violations: FormatViolation[]; truncated: boolean } {
  const warnings = new Findings();
  const content = readContent(input, warnings);
  if (content.format === 'table')
    refuse('', 'this file is a table (CSV), but a schedule is needed here: "solve --out" writes one');
  if (content.holds === 'scenario')
    refuse('', 'this file is a scenario (a problem), but a schedule is needed here');
  const source = sourceOf(input, content.document);
  const [errors, violations] = [new Errors(), new FormatViolations()];
  const schedule = locatingErrors(source, () =>
    readRuns(content, scenario, { errors, warnings, violations }),
  );

  const otherProblem = describeOtherProblem(schedule, scenario);
  if (errors.count > 0) {
    // Times on another problem's clock fail by the thousand, and would hide the cause.
    const cause = violations.kept.find(({ rule }) => rule === 'instance-hash')?.message ?? otherProblem;
    throw new InputError([
      ...(cause ? [{ place: '', message: cause }] : []),
      ...locate(errors.list(), source),
    ]);
  }
  if (otherProblem) warnings.add('', otherProblem);
  warnOfMidnightInSchedule(schedule, scenario.clock, warnings);
  return {
    schedule,
    warnings: warnings.list(),
    violations: locate(violations.kept, source),
    truncated: violations.truncated,
  };
}

function readRuns(
  content: Extract<Content, { holds: 'schedule' }>,
  scenario: Scenario,
  reports: ScheduleReports,
): Schedule {
  if (content.format === 'submission') {
    const { solution, path } = chooseSolution(content.document, scenario);
    return readSbbSolution(solution, scenario, reports, path);
  }
  const readers = { native: readNativeSchedule, sbb: readSbbSolution, displib: readDisplibSolution };
  return readers[content.format](content.document, scenario, reports);
}

function sourceOf(input: Uint8Array | string, document: unknown): Source {
  return jsonSource(document, () => decode(input, new Findings()));
}

/** A doubtful encoding may be the cause of bad syntax, so it is reported with it. */
function readContent(input: Uint8Array | string, warnings: Findings): Content {
  const text = decode(input, warnings);
  try {
    return recognise(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError([...error.findings, ...warnings.list()]) : error;
  }
}

/** Throws `InputError` for a scenario that the format cannot express. */
export function writeScenario(scenario: Scenario, format: ScenarioFormat): string {
  if (format === 'railway') return writeRailwayOf(scenario);
  return format === 'facts' ? writeFacts(scenario) : jsonPieces(scenarioToDocument(scenario)).join('');
}

function solutionFormatOf({ origin }: Scenario): ScheduleFormat {
  return origin.format === 'facts' ? 'native' : origin.format;
}

/** Writes the scenario's own solution format, unless another is named. */
export function writeSchedule(
  schedule: Schedule,
  scenario: Scenario,
  format: ScheduleFormat = solutionFormatOf(scenario),
): string {
  const pieces = writeScheduleInPieces(schedule, scenario, format);
  if (pieces.reduce((length, piece) => length + piece.length, 0) > constants.MAX_STRING_LENGTH)
    refuse('', `as ${format}, the schedule is longer than the 512 MiB that a text can have`);
  return pieces.join('');
}

/** The same text, for a file, which can be longer than a string. */
export function writeScheduleInPieces(
  schedule: Schedule,
  scenario: Scenario,
  format: ScheduleFormat = solutionFormatOf(scenario),
): string[] {
  if (format === 'displib') return writeDisplibSolution(schedule, scenario);
  return format === 'sbb'
    ? writeSbbSolution(schedule, scenario)
    : jsonPieces(scheduleToDocument(schedule, scenario));
}
