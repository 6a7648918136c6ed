import type { Call } from '../model/calls.js';
import { formatTime } from '../model/clock.js';
import type { Column } from './columns.js';

export const PASSES = '|';
export const OTHER_ROUTE = '~';

/** A published timetable as text: each row has a cell for each train. */
export interface Table {
  /** Such as "Ashby to Carr". */
  readonly corridor: string;
  readonly trains: readonly string[];
  readonly rows: readonly Row[];
}

export interface Row {
  readonly label: string;
  /** Missing in a row about the trains, such as their names. */
  readonly event?: 'arr' | 'dep';
  readonly cells: readonly string[];
}

/** What a train shows at one place. A mark stands for both times. */
interface Cell {
  readonly arr?: string;
  readonly dep?: string;
  readonly mark?: string;
}

/** Unless `showsEveryPlace`, it leaves out the places between the ends that are only signals or junctions. */
export function layOut(
  places: readonly string[],
  columns: readonly Column[],
  showsEveryPlace: boolean,
): Table {
  const last = places.length - 1;
  const spans = columns.map(({ calls }) => [Math.min(...calls.keys()), Math.max(...calls.keys())]);
  const times = places.flatMap((place, position) => {
    const isShown =
      showsEveryPlace ||
      position === 0 ||
      position === last ||
      columns.some(({ calls }) => isStation(calls.get(position)));
    if (!isShown) return [];
    const cells = columns.map((column, at): Cell => {
      const call = column.calls.get(position);
      if (!call) return spans[at][0] < position && position < spans[at][1] ? { mark: OTHER_ROUTE } : {};
      if (!call.stops) return { mark: PASSES };
      const [begins, ends] = [
        position === spans[at][0] && (position === 0 || !originOf(column)),
        position === spans[at][1] && (position === last || !destinationOf(column)),
      ];
      // A train that stays at one place shows both.
      return cellOf(call, !begins || ends, !ends || begins);
    });
    return rowsAt(place, cells, position === last);
  });
  const about = (label: string, textOf: (column: Column) => string): Row[] => {
    const cells = columns.map(textOf);
    return cells.some(Boolean) ? [{ label, cells }] : [];
  };
  return {
    corridor: places.length > 1 ? `${places[0]} to ${places[last]}` : places.join(),
    trains: columns.map(({ train }) => train.id),
    rows: [
      ...about('Name', ({ train: { id, name } }) => (name === id ? '' : name)),
      // A repeat's id begins with the name of its line.
      ...about('Line', ({ train: { id, line = id } }) => (`${id} `.startsWith(`${line} `) ? '' : line)),
      ...about('Category', ({ train }) => train.category ?? ''),
      ...about('From', originOf),
      ...times,
      ...about('To', destinationOf),
    ],
  };
}

function isStation(call: Call | undefined): boolean {
  return (
    call !== undefined && (call.stops || (call.track ?? call.dueArrival ?? call.dueDeparture) !== undefined)
  );
}

/** Where the train begins, if that is not where its column does. */
function originOf({ train, calls }: Column): string {
  const [first] = calls.values();
  return first.place === train.calls[0].place ? '' : train.calls[0].place;
}

function destinationOf({ train, calls }: Column): string {
  const { place } = train.calls[train.calls.length - 1];
  return [...calls.values()].at(-1)?.place === place ? '' : place;
}

/** Departures round down and arrivals up. Where they would cross, the departure holds: nobody must miss the train. */
function cellOf({ arrival, departure }: Call, arrives: boolean, departs: boolean): Cell {
  const leaves = Math.floor(departure / 60);
  const comes = Math.min(Math.ceil(arrival / 60), departs ? leaves : Infinity);
  const text = (minutes: number): string => formatTime(60 * minutes, {}).slice(0, -3);
  return { arr: arrives ? text(comes) : undefined, dep: departs ? text(leaves) : undefined };
}

/** Arrivals have a row only where the departures would not say it all. */
function rowsAt(label: string, cells: readonly Cell[], isLast: boolean): Row[] {
  const row = (event: 'arr' | 'dep'): Row => ({
    label,
    event,
    cells: cells.map((cell) => cell.mark ?? cell[event] ?? ''),
  });
  if (!cells.some(({ arr, dep }) => arr !== undefined && arr !== dep))
    return [row(isLast && !cells.some(({ dep }) => dep) ? 'arr' : 'dep')];
  return cells.some(({ dep }) => dep) ? [row('arr'), row('dep')] : [row('arr')];
}
