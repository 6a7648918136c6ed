import { checkSchedule } from '../../check/index.js';
import { formatTime } from '../../model/clock.js';
import { quote } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import type { Passage, Schedule } from '../../model/schedule.js';
import { plainForm, spellingIn } from '../id-index.js';
import type { ScheduleReports } from '../schedule-reading.js';
import { Values } from '../values.js';
import { checkShape } from './check-shape.js';
import { UNNAMED } from './read-scenario.js';
import { scheduleSchema, type ScheduleDocument } from './schedule-schema.js';
import { NATIVE_VERSION } from './schema-parts.js';

export function readNativeSchedule(
  input: unknown,
  scenario: Scenario,
  { errors, warnings }: ScheduleReports,
): Schedule {
  const document = checkShape(scheduleSchema(), input, errors);
  const values = new Values(errors, scenario.clock);
  const trainId = spellingIn(scenario.trains);
  const sectionId = spellingIn(scenario.network.sections);
  const runs = document.runs.map((run, at) => ({
    train: trainId(values.id(run, 'train', `runs[${at}]`) ?? ''),
    passages: run.passages.map((passage, index): Passage => {
      const path = `runs[${at}].passages[${index}]`;
      return {
        section: sectionId(values.id(passage, 'section', path) ?? ''),
        entry: values.time(passage, 'entry', path) ?? 0,
        exit: values.time(passage, 'exit', path) ?? 0,
        entryRank: values.number(passage, 'entryRank', path),
        exitRank: values.number(passage, 'exitRank', path),
      };
    }),
    ...(run.leavesClockFace && { leavesClockFace: true }),
  }));
  const stated = String(document.scenario ?? UNNAMED);
  // A scenario may have been renamed, so another name is worth a word only if the schedule does not suit it.
  if (errors.count === 0 && namesDiffer(stated, scenario.name) && !checkSchedule(scenario, { runs }).valid) {
    warnings.add(
      'scenario',
      `the schedule was made for another problem: ${quote(stated)}, not ${quote(scenario.name)}`,
    );
  }
  return { runs };
}

function namesDiffer(one: string, other: string): boolean {
  return one !== UNNAMED && other !== UNNAMED && plainForm(one) !== plainForm(other);
}

export function scheduleToDocument(schedule: Schedule, { name, clock }: Scenario): ScheduleDocument {
  return {
    version: NATIVE_VERSION,
    scenario: name,
    runs: schedule.runs.map(({ train, passages, leavesClockFace }) => ({
      train,
      ...(leavesClockFace && { leavesClockFace }),
      passages: passages.map(({ section, entry, exit, entryRank, exitRank }) => ({
        section,
        entry: formatTime(entry, clock),
        exit: formatTime(exit, clock),
        entryRank,
        exitRank,
      })),
    })),
  };
}
