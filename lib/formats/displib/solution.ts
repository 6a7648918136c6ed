import { checkSchedule } from '../../check/index.js';
import { quote, refuse } from '../../model/findings.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { Scenario } from '../../model/scenario.js';
import type { Run, Schedule } from '../../model/schedule.js';
import { appendTo } from '../../preprocess/lists.js';
import type { ScheduleReports } from '../schedule-reading.js';
import { jsonPieces } from '../text/format-json.js';
import type { JsonObject } from '../text/json.js';
import { Values } from '../values.js';
import { operationOf, sectionId } from './section-id.js';

interface Event {
  readonly time: number;
  readonly operation: number;
  readonly rank: number;
}

/** The order of the events becomes their ranks. */
export function readDisplibSolution(
  solution: JsonObject,
  scenario: Scenario,
  { errors, warnings, violations }: ScheduleReports,
): Schedule {
  const values = new Values(errors);
  const byTrain = new Map<number, Event[]>();
  let previous = { time: -Infinity, rank: 0 };
  values.require(solution, '', 'events');
  values.each(solution, 'events', '', (event, path) => {
    values.require(event, path, 'time', 'train', 'operation');
    const time = values.seconds(event, 'time', path) ?? 0;
    const [train, operation] = ['train', 'operation'].map((key) => values.number(event, key, path) ?? 0);
    // A time before 0 breaks DISPLIB's own rules, and is the checker's to report.
    if (time > MAX_SECONDS) values.beyondLimit(event.time, `${path}.time`);
    else if (!Number.isInteger(time)) values.wrong(time, 'whole seconds', `${path}.time`);
    if (time < previous.time) {
      violations.add({
        rule: 'ordering',
        place: path,
        message: `The event at ${time} stands after one at ${previous.time}.`,
      });
    }
    // Every other rank is left for the end of a train's exit.
    previous = { time, rank: previous.rank + 2 };
    appendTo(byTrain, train, { ...previous, operation });
  });
  const claimed = values.number(solution, 'objective_value', '');
  errors.throwIfAny();

  const runs = [...byTrain]
    .sort(([one], [other]) => one - other)
    .map(([train, events]) => toRun(scenario, train, events));
  const { objective } = checkSchedule(scenario, { runs }).score;
  if (claimed !== undefined && claimed !== objective)
    warnings.add('objective_value', `is ${claimed}, but the events cost ${objective}`);
  return { runs };
}

function toRun({ trains, network }: Scenario, train: number, events: readonly Event[]): Run {
  const own = (trains.find(({ id }) => id === `${train}`)?.sections ?? []).map(
    (section) => network.sections[section],
  );
  const byId = new Map(own.map((section) => [section.id, section]));
  let node: number | undefined;
  const passages = events.map(({ time, operation, rank }, i) => {
    let section = byId.get(sectionId(train, operation, 1));
    for (
      let copy = 2;
      section && section.from !== node && byId.has(sectionId(train, operation, copy));
      copy++
    ) {
      section = byId.get(sectionId(train, operation, copy));
    }
    node = section?.to;
    const next = events.at(i + 1) ?? { time, rank: rank + 1 };
    return {
      section: section?.id ?? sectionId(train, operation, 1),
      entry: time,
      exit: next.time,
      entryRank: rank,
      exitRank: next.rank,
    };
  });
  return { train: `${train}`, passages };
}

export function writeDisplibSolution(schedule: Schedule, scenario: Scenario): string[] {
  const events = schedule.runs.flatMap(({ train, passages }) =>
    passages.map(({ section, entry, entryRank }) => {
      const operation = operationOf(section);
      if (operation === undefined || !section.startsWith(`${train}:`)) {
        refuse(
          '',
          `train ${quote(train)} is not from a DISPLIB problem, so it has no place in a DISPLIB solution`,
        );
      }
      if (entryRank === undefined)
        refuse(
          '',
          'a DISPLIB solution needs the order of simultaneous events, and the schedule has no ranks',
        );
      return { time: entry, train: Number(train), operation, rank: entryRank };
    }),
  );
  events.sort((one, other) => one.time - other.time || one.rank - other.rank);
  return jsonPieces({
    objective_value: checkSchedule(scenario, schedule).score.objective,
    events: events.map(({ time, train, operation }) => ({ time, train, operation })),
  });
}
