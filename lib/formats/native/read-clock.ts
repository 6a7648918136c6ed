import { quote, type Findings } from '../../model/findings.js';
import type { Clock } from '../../model/scenario.js';
import { inferClock, isDate, normalOffset } from '../time.js';
import type { ScenarioDocument } from './scenario-schema.js';

/** The clock that the document states, completed from its timestamps. */
export function readClock(document: ScenarioDocument, errors: Findings): Clock {
  let date = document.date?.trim();
  if (date !== undefined && !isDate(date)) {
    errors.add('date', `${quote(date)} is not a date: write YYYY-MM-DD`);
    date = undefined;
  }
  const statedOffset = document.utcOffset?.trim();
  const offset = statedOffset && normalOffset(statedOffset);
  if (statedOffset !== undefined && !offset) {
    errors.add('utcOffset', `${quote(statedOffset)} is not an offset: write +01:00 or Z`);
  }
  const clock = inferClock(timesOf(document), { date, offset: offset || undefined });
  if (offset && clock.date === undefined && document.date == null)
    errors.add('utcOffset', 'an offset needs a "date"');
  return clock;
}

function timesOf({ trains, closures }: ScenarioDocument): unknown[] {
  const timings = trains.flatMap(({ stops, sectionTimings, nodeTimings }) => [
    ...[...(stops ?? []), ...(sectionTimings ?? [])].flatMap(({ entry, exit }) => [entry, exit]),
    ...(nodeTimings ?? []),
  ]);
  return [
    ...timings.flatMap((timing) =>
      timing ? [timing.earliest, timing.due, timing.latest, timing.oneOffCost?.from] : [],
    ),
    ...(closures ?? []).flatMap(({ from, to }) => [from, to]),
  ];
}
