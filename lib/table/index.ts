import { choosePlaces, type ChartOptions } from '../chart/choose-places.js';
import { callsOf } from '../check/calls.js';
import { csvText } from '../formats/csv/csv-text.js';
import { refuse } from '../model/findings.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { columnsOf } from './columns.js';
import { tablePage } from './html.js';
import { layOut, type Table } from './layout.js';
import { wholeRuns } from './whole-runs.js';

/** The corridor is chosen as a chart's is. Where nothing is chosen, a railway has a table for each of its routes. */
export interface TableOptions extends ChartOptions {
  /** The corridor's other direction. */
  readonly reverse?: boolean;
  /** `csv` by default. */
  readonly format?: 'csv' | 'html';
}

/** A timetable as railways publish it: stations down, trains across, in whole minutes. */
export function writeTable(schedule: Schedule, scenario: Scenario, options: TableOptions = {}): string {
  const { format = 'csv' } = options;
  if (format !== 'csv' && format !== 'html') refuse('format', 'must be "csv" or "html"');
  const tables = tablesOf(schedule, scenario, options);
  if (format === 'html') return tablePage(tables, scenario.name, scenario.clock);
  return csvText(
    tables.flatMap(({ trains, rows }, at) => [
      ...(at > 0 ? [[]] : []),
      ['Place', 'Event', ...trains],
      ...rows.map(({ label, event = '', cells }) => [label, event, ...cells]),
    ]),
  );
}

function tablesOf(schedule: Schedule, scenario: Scenario, options: TableOptions): Table[] {
  const trains = callsOf(scenario, schedule);
  const isChosen = options.train !== undefined || options.places !== undefined || options.reverse;
  const all = scenario.traffic && !isChosen ? wholeRuns(trains) : [];
  if (all.length > 0) return all.map(({ places, columns }) => layOut(places, columns, true));
  const places = [...choosePlaces(trains, options)];
  if (options.reverse) places.reverse();
  return [layOut(places, columnsOf(places, trains), options.places !== undefined)];
}
