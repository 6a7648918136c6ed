import { callsOf } from '../check/calls.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { choosePlaces, type ChartOptions } from './choose-places.js';
import { drawChart } from './svg.js';

export type { ChartOptions } from './choose-places.js';

/** The schedule as a time-distance chart in SVG. */
export function writeChart(schedule: Schedule, scenario: Scenario, options: ChartOptions = {}): string {
  const trains = callsOf(scenario, schedule);
  return drawChart(scenario, trains, choosePlaces(trains, options));
}
