import { callsOf } from '../../check/calls.js';
import { formatTime } from '../../model/clock.js';
import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import { csvText } from './csv-text.js';

const HEADER = ['Train', 'Name', 'Place', 'Stop', 'Arrival', 'Departure', 'Delay (s)', 'Track'];

/** The schedule as CSV, with a row for each call. */
export function writeTimetable(schedule: Schedule, scenario: Scenario): string {
  const { clock } = scenario;
  const rows = callsOf(scenario, schedule).flatMap(({ id, name, calls }) =>
    calls.map(({ place, stops, stop, arrival, departure, delaySeconds, track }) => [
      id,
      name,
      place,
      stops ? (!scenario.traffic && stop) || place : '',
      formatTime(arrival, clock),
      formatTime(departure, clock),
      delaySeconds,
      track ?? '',
    ]),
  );
  return csvText([HEADER, ...rows]);
}
