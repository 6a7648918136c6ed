import { formatTime } from '../../model/clock.js';
import { Findings } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import type { Passage, Schedule } from '../../model/schedule.js';
import { spellingIn } from '../id-index.js';
import { Values } from '../values.js';
import { checkShape } from './check-shape.js';
import { scheduleSchema, type ScheduleDocument } from './schedule-schema.js';
import { NATIVE_VERSION } from './schema-parts.js';

/** Reads a native document, which may be anything: its shape is checked here. Throws `InputError`. */
export function scheduleFromDocument(input: unknown, scenario: Scenario): Schedule {
  const errors = new Findings();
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
  }));
  errors.throwIfAny();
  return { runs };
}

export function scheduleToDocument(schedule: Schedule, { name, clock }: Scenario): ScheduleDocument {
  return {
    version: NATIVE_VERSION,
    scenario: name,
    runs: schedule.runs.map(({ train, passages }) => ({
      train,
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
