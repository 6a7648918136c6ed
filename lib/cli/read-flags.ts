import type { Command } from 'commander';
import { SELECTION_KEYS, type Selection } from '../formats/read-options.js';
import { commaList } from './option-values.js';

/** Of every command that reads a scenario. */
export interface ReadFlags extends Selection {
  readonly corrections?: string;
  /** Whether the command has a use of its own for `date`, which then has an effect on any file. */
  readonly usesDate?: boolean;
}

export function addReadFlags(command: Command): void {
  command
    .optionsGroup('How to read the file:')
    .option(
      '--date <day>',
      'GTFS: the service day, as YYYY-MM-DD; by default the busiest. Netzgrafik: its weekday',
    )
    .option('--routes <list>', 'GTFS: these routes, by id or name, with commas between', commaList)
    .option('--agency <name>', 'GTFS: this agency, by id or name')
    .option(
      '--hours <span>',
      'such as 6:00-22:00. GTFS: the trains under way then. Netzgrafik: those that set out',
    )
    .option('--corrections <file>', 'GTFS, Netzgrafik or a table: the real tracks, headways and links');
}

/** A reader names an option as the library spells it, but the user typed a flag. */
export function readFlagAt(place: string): string | undefined {
  return SELECTION_KEYS.some((key) => key === place) ? `--${place}` : undefined;
}
