import { stringify } from 'csv-stringify/sync';
import { callsOf } from '../../check/calls.js';
import { formatTime } from '../../model/clock.js';
import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';

const HEADER = ['Train', 'Name', 'Place', 'Stop', 'Arrival', 'Departure', 'Delay (s)', 'Track'];

/** The schedule as CSV, with a row for each call. */
export function writeTimetable(schedule: Schedule, scenario: Scenario): string {
  const { clock } = scenario;
  const rows = callsOf(scenario, schedule).flatMap(({ id, name, calls }) =>
    calls.map(({ place, stops, stop, arrival, departure, delaySeconds, track }) => [
      id,
      name,
      place,
      stops ? (stop ?? place) : '',
      formatTime(arrival, clock),
      formatTime(departure, clock),
      delaySeconds,
      track ?? '',
    ]),
  );
  return stringify([HEADER, ...rows], {
    // Without the mark, Excel does not take the file for UTF-8.
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    // Some spreadsheets also split at these, which would let a formula begin in the middle of a name.
    quoted_match: /[;\t\r\n]/,
  });
}
