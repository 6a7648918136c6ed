import { quote, type Findings } from '../../model/findings.js';
import { findBlocks, type Block, type Line } from './blocks.js';
import { findPanels, type Panel } from './panels.js';
import { placeOf, textAt, transposed, type Cell, type Sheet } from './sheet.js';
import type { Entry, Trip } from './trip.js';
import { DOES_NOT_CALL, partOf, PASSES, type Heading } from './words.js';

/** The columns of one train: one, or else one each for its arrivals, departures and tracks. */
interface TrainColumns {
  readonly times: number[];
  track?: number;
}

/** Reads a table with stations down and trains across, or the other way round. */
export function readTrainColumns(sheet: Sheet, errors: Findings, warnings: Findings): Trip[] {
  let blocks = blocksOf(sheet);
  if (!blocks.some(({ block }) => hasStationsDown(block))) {
    const turned = blocksOf(transposed(sheet));
    if (turned.some(({ block }) => block.header.length > 0 && hasStationsDown(block))) blocks = turned;
  }
  return blocks.flatMap(({ panel, block }, index) => {
    const names = nameLine(block.header);
    const about = (heading: Heading, column: number): string =>
      textAt(block.header.find((line) => line.heading === heading)?.row ?? [], column);
    warnOfUnread(block.header, names, warnings);
    const nameless = block.body.find(({ station }) => !station);
    if (nameless) errors.add(placeOf(nameless.cells[0]), 'the station of this time is missing');
    return trainsOf(panel, block).flatMap((train): Trip[] => {
      const [column] = train.times;
      const entries = entriesOf(block.body, train, panel);
      const [name, label, line] = [
        textAt(names?.row ?? [], column),
        about('label', column),
        about('line', column),
      ];
      return entries.length > 0 ? [{ name, label, line, entries, order: 'either', block: index }] : [];
    });
  });
}

function blocksOf(sheet: Sheet): { panel: Panel; block: Block }[] {
  return findPanels(sheet).flatMap((panel) => findBlocks(sheet, panel).map((block) => ({ panel, block })));
}

/** Trains have numbers, and most stations do not. */
function hasStationsDown({ header, body }: Block): boolean {
  const names = nameLine(header)?.cells ?? [];
  return body.some(({ station }) => !/\d/.test(station)) || names.some(({ text }) => /\d/.test(text));
}

/** The row that names the most trains, and of several the one whose heading says so best. */
function nameLine(header: readonly Line[]): Line | undefined {
  const rank = ({ heading }: Line): number =>
    heading === 'train'
      ? 3
      : heading === 'station' || heading === 'stop' || heading === 'km'
        ? 2
        : heading
          ? 0
          : 1;
  const distinct = ({ cells }: Line): number => new Set(cells.map(({ text }) => text)).size;
  const candidates = header.filter((line) => isNoPartLine(line) && line.part !== 'track');
  return candidates.sort((a, b) => rank(a) - rank(b) || distinct(a) - distinct(b)).at(-1);
}

function isNoPartLine({ cells }: Line): boolean {
  return !cells.some(({ text }) => partOf(text) === 'arrival') || !cells.every(({ text }) => partOf(text));
}

function trainsOf(panel: Panel, { header }: Block): TrainColumns[] {
  const trains: TrainColumns[] = [];
  const subheadings = header.find((line) => !isNoPartLine(line))?.row ?? [];
  const isTrack = (column: number): boolean =>
    header.some(({ row }) => partOf(textAt(row, column)) === 'track');
  let sharedTrack: number | undefined;
  for (const column of panel.trains) {
    const last = trains.at(-1);
    const isSecond =
      partOf(textAt(subheadings, column)) === 'departure' &&
      partOf(textAt(subheadings, column - 1)) === 'arrival';
    if (isTrack(column) && last) last.track = column;
    else if (isTrack(column)) sharedTrack = column;
    else if (isSecond && last) last.times.push(column);
    else trains.push({ times: [column], track: sharedTrack });
  }
  return trains;
}

function entriesOf(body: readonly Line[], train: TrainColumns, { km, parts }: Panel): Entry[] {
  const [own] = train.times;
  const [nearest] = parts.toSorted((a, b) => Math.abs(a - own) - Math.abs(b - own));
  const entries: Entry[] = [];
  for (let from = 0, to = 0; from < body.length; from = to) {
    const { station } = body[from];
    while (body[to]?.station === station) to++;
    const lines = body.slice(from, to);
    const filled = (some: readonly Line[], columns: readonly (number | undefined)[]): Cell[] =>
      some.flatMap(({ row }) =>
        columns.flatMap((column = -1) =>
          textAt(row, column) && !DOES_NOT_CALL.test(row[column].text) ? row[column] : [],
        ),
      );
    const timed = lines.filter(({ part }) => part !== 'track');
    timed.sort((a, b) => Number(b.part === 'arrival') - Number(a.part === 'arrival'));
    const cells = filled(timed, train.times);
    if (cells.length === 0) continue;
    const times = cells.filter(({ text }) => !PASSES.test(text));
    const trackLines = lines.filter(({ part }) => part === 'track');
    const [track] = [...filled(trackLines, train.times), ...filled(timed, [train.track])];
    const line = times.length === 1 ? timed.find(({ row }) => row[own] === times[0]) : undefined;
    entries.push({
      station,
      cell: cells[0],
      times,
      only: line && (partOf(textAt(line.row, nearest)) ?? line.part),
      passes: times.length < cells.length,
      track: track?.text,
      km: filled(lines, [km])[0]?.text,
    });
  }
  return entries;
}

function warnOfUnread(header: readonly Line[], names: Line | undefined, warnings: Findings): void {
  const days = /^(days|runs|verkehrstage|jours|giorni|d[ií]as|dagen)\W*$/i;
  for (const line of header) {
    const { station, heading, part, cells } = line;
    const isUnknown =
      !heading &&
      !part &&
      station !== '' &&
      (cells.length > 1 || /^\d/.test(cells[0].text)) &&
      isNoPartLine(line);
    if (line !== names && (isUnknown || days.test(station)))
      warnings.add(
        placeOf(cells[0]),
        `${quote(station)} was not read: ${isUnknown ? 'it has no times' : 'all trains are taken to run on one day'}`,
      );
  }
}
