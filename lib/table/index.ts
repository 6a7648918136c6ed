import { choosePlaces, type ChartOptions } from '../chart/choose-places.js';
import { callsOf } from '../check/calls.js';
import { csvText } from '../formats/csv/csv-text.js';
import { refuse } from '../model/findings.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { tablePage } from './html.js';
import { layOut } from './layout.js';

/** The corridor is chosen as a chart's is. */
export interface TableOptions extends ChartOptions {
  /** The corridor's other direction. */
  readonly reverse?: boolean;
  /** `csv` by default. */
  readonly format?: 'csv' | 'html';
}

/** One direction of a corridor as railways publish it: stations down, trains across, in whole minutes. */
export function writeTable(schedule: Schedule, scenario: Scenario, options: TableOptions = {}): string {
  const { reverse, format = 'csv' } = options;
  if (format !== 'csv' && format !== 'html') refuse('format', 'must be "csv" or "html"');
  const trains = callsOf(scenario, schedule);
  const places = [...choosePlaces(trains, options)];
  if (reverse) places.reverse();
  const table = layOut(places, trains, options.places !== undefined);
  if (format === 'html') {
    const corridor = places.length > 1 ? `${places[0]} to ${places.at(-1)}` : places.join();
    return tablePage(table, scenario.name, corridor, scenario.clock);
  }
  return csvText([
    ['Place', 'Event', ...table.trains],
    ...table.rows.map(({ label, event = '', cells }) => [label, event, ...cells]),
  ]);
}
