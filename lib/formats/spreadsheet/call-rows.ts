import { groupBy } from '../../model/group-by.js';
import { quote, type Findings } from '../../model/findings.js';
import { placeOf, textAt, type Cell, type Sheet } from './sheet.js';
import type { Entry, Trip } from './trip.js';
import { DOES_NOT_CALL, headingOf, PASSES, saysStop, type Heading } from './words.js';
import { writtenTime } from './written-time.js';

type Row = readonly Cell[];
type Columns = Partial<Record<Heading, number>>;

export interface Header {
  readonly row: number;
  readonly columns: Columns;
}

const MAX_TITLE_ROWS = 100;
/** Such a column may only count the rows, so it names the trains only if no other does. */
const COUNTER = /^(n[or°º]?|id|number|nummer|num[eé]ro)\.?$/i;
const EVENTS = ['arrival', 'departure'] as const;
export const TIME_HEADINGS = [...EVENTS, 'time'] as const;

/** The first row that names a train, a station and a time, or else two of them. */
export function findHeader(sheet: Sheet): Header | undefined {
  const headers = sheet.slice(0, MAX_TITLE_ROWS).flatMap((cells, row) => {
    const columns = columnsOf(cells);
    const isTimes = columns.station === undefined && cells.some(({ text }) => writtenTime(text));
    return isTimes ? [] : { row, columns };
  });
  return (
    headers.find((header) => lacking(header).length === 0) ?? headers.find((one) => lacking(one).length === 1)
  );
}

export function lacking({ columns }: Header): string[] {
  return [
    ...(columns.train === undefined ? ['"Train"'] : []),
    ...(columns.station === undefined ? ['"Station"'] : []),
    ...(TIME_HEADINGS.some((heading) => heading in columns) ? [] : ['"Arrival" or "Departure"']),
  ];
}

function columnsOf(row: Row): Columns {
  const columns: Columns = {};
  for (const { text, column } of row.toSorted(
    (a, b) => Number(COUNTER.test(a.text)) - Number(COUNTER.test(b.text)),
  )) {
    const heading = headingOf(text);
    if (heading) columns[heading] ??= column;
  }
  const { stop, ...others } = columns;
  const train = columns.train ?? columns.label ?? columns.line;
  return columns.station === undefined ? { ...others, train, station: stop } : { ...columns, train };
}

/** Reads a table with a row for each call. */
export function readCallRows(sheet: Sheet, header: Header, errors: Findings, warnings: Findings): Trip[] {
  const { columns } = header;
  warnOfUnread(sheet[header.row], columns, warnings);
  const rows = callRowsOf(sheet, header);
  const passes = passReader(rows, sheet[header.row], columns, errors);
  const runs = new Map<string, Row[][]>();
  let name = '';
  rows.forEach((row, i) => {
    const own = textAt(row, columns.train);
    name = own || name;
    if (!name)
      return errors.add(placeOf({ row: row[0].row, column: columns.train ?? 0 }), 'the train is missing');
    const earlier = runs.get(name) ?? [];
    const run = earlier.at(-1);
    const isNamedAgain = own !== '' && i > 0 && textAt(rows[i - 1], columns.train) === '';
    if (!run || isNamedAgain || beginsAnew(run, row, columns)) earlier.push([row]);
    else run.push(row);
    runs.set(name, earlier);
  });
  const positions = new Map(rows.map((row, position) => [row, position]));
  return [...runs].flatMap(([name, ofName]) =>
    ofName.map((run): Trip => {
      const isTogether =
        (positions.get(run[run.length - 1]) ?? 0) - (positions.get(run[0]) ?? 0) < run.length;
      run.sort((a, b) => Number(textAt(a, columns.sequence)) - Number(textAt(b, columns.sequence)));
      return {
        name,
        label: textAt(run[0], columns.label),
        line: textAt(run[0], columns.line),
        entries: entriesOf(run, columns, passes, errors),
        order: columns.sequence !== undefined ? 'travel' : isTogether ? 'either' : 'none',
      };
    }),
  );
}

/** Leaves out empty rows, the header where it is repeated, and titles and footnotes, which have no time. */
function callRowsOf(sheet: Sheet, { row: headerRow, columns }: Header): Row[] {
  const hasTime = (row: Row): boolean => timeCells(row, columns).some(({ text }) => /\d/.test(text));
  const rows = sheet.slice(headerRow + 1);
  const last = rows.findLastIndex((row, i) => {
    const cells = timeCells(row, columns);
    const goesOn = ['', textAt(rows[i - 1] ?? [], columns.train)].includes(textAt(row, columns.train));
    return (
      cells.some(({ text }) => writtenTime(text)) ||
      (goesOn && cells.length > 0 && textAt(row, columns.station))
    );
  });
  return rows.slice(0, last + 1).filter((row) => {
    const station = textAt(row, columns.station);
    if (hasTime(row)) return true;
    if (station === '' || station === textAt(sheet[headerRow], columns.station)) return false;
    return columns.station !== 0 || row.filter(({ text }) => text).length > 1;
  });
}

function timeCells(row: Row, columns: Columns): Cell[] {
  return [columns.arrival, columns.time, columns.departure].flatMap((column) => {
    const text = textAt(row, column);
    return column === undefined || text === '' || DOES_NOT_CALL.test(text) ? [] : [row[column]];
  });
}

/** A name may serve several trains: one ends with only an arrival, and the next begins with only a departure. */
function beginsAnew(run: readonly Row[], row: Row, columns: Columns): boolean {
  const hasOnly = (cells: Row, column: number | undefined): boolean =>
    timeCells(cells, columns).every((cell) => cell.column === column) && textAt(cells, column) !== '';
  const last = run[run.length - 1];
  if (columns.sequence !== undefined || run.length < 2 || !hasOnly(run[0], columns.departure)) return false;
  if (!hasOnly(last, columns.arrival) || !hasOnly(row, columns.departure)) return false;
  const station = textAt(row, columns.station);
  const isSameStation = station === textAt(last, columns.station);
  if (!isSameStation) return run.some((cells) => textAt(cells, columns.station) === station);
  // Some tables have a row for the arrival and another for the departure at every stop.
  return run.some((cells) => timeCells(cells, columns).length > 1);
}

function entriesOf(
  run: readonly Row[],
  columns: Columns,
  passes: (row: Row) => boolean,
  errors: Findings,
): Entry[] {
  return run.flatMap((row): Entry[] => {
    const station = textAt(row, columns.station);
    const cell = { text: station, row: row[0].row, column: columns.station ?? 0 };
    if (!station) errors.add(placeOf(cell), 'the station is missing');
    const cells = timeCells(row, columns);
    const times = cells.filter(({ text }) => !PASSES.test(text));
    const isPass = times.length < cells.length || passes(row);
    if (times.length === 0 && !isPass) {
      const isSkipped = TIME_HEADINGS.some((heading) => textAt(row, columns[heading]));
      if (!isSkipped)
        errors.add(placeOf(cell), `${quote(station)} has no time: give one, or "|" where the train passes`);
      return [];
    }
    const [track, km] = [textAt(row, columns.track), textAt(row, columns.km)];
    const only = EVENTS.find((event) => times.length === 1 && times[0].column === columns[event]);
    return [{ station, cell, times, only, passes: isPass, track, km }];
  });
}

/** An empty cell means the opposite of what the column's other cells say. */
function passReader(
  rows: readonly Row[],
  header: Row,
  columns: Columns,
  errors: Findings,
): (row: Row) => boolean {
  const heading = columns.stop === undefined ? 'pass' : 'stop';
  const column = columns[heading];
  if (column === undefined) return () => false;
  // Our own export has the stop's id there, which may be any text.
  const holdsIds =
    textAt(header, columns.station) === 'Place' && header.some(({ text }) => text === 'Delay (s)');
  if (holdsIds) return (row) => textAt(row, column) === '';
  const filled = rows.filter((row) => textAt(row, column) !== '');
  const stops = (row: Row): boolean | undefined =>
    row[column].text === textAt(row, columns.station) || saysStop(row[column].text, heading);
  const answers = groupBy(filled, stops);
  for (const row of answers.get(undefined) ?? [])
    errors.add(
      placeOf(row[column]),
      `${quote(row[column].text)} does not say whether the train stops: write "stop" or "pass"`,
    );
  const isEmptyPass = answers.has(true) && !answers.has(false);
  return (row) => (textAt(row, column) === '' ? isEmptyPass : stops(row) === false);
}

function warnOfUnread(header: Row, columns: Columns, warnings: Findings): void {
  const read = new Set(Object.values(columns));
  const unread = header.filter(
    ({ text, column }) => text && !read.has(column) && headingOf(text) !== 'remark',
  );
  if (unread.length > 0) {
    const names = unread.slice(0, 10).map(({ text }) => quote(text));
    warnings.add(`row ${unread[0].row + 1}`, `these columns were not read: ${names.join(', ')}`);
  }
}
