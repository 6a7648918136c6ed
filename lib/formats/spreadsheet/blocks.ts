import { isMark, type Panel } from './panels.js';
import { textAt, type Cell, type Sheet } from './sheet.js';
import { headingOf, partOf, splitLabel, type Heading, type Part } from './words.js';
import { isSurelyTime, writtenTime } from './written-time.js';

/** One direction, usually: some rows about the trains, then the stations. Blocks stand one below the other. */
export interface Block {
  readonly header: readonly Line[];
  readonly body: Line[];
}

/** A row, as far as it lies in one panel. */
export interface Line {
  readonly row: readonly Cell[];
  /** Taken from above where the row has none. */
  readonly station: string;
  readonly heading?: Heading;
  readonly part?: Part;
  /** What the trains' columns hold. */
  readonly cells: readonly Cell[];
  readonly followsGap: boolean;
}

const NEAR_MINUTES = 180;
const MISTYPED_TIME = /^\w{1,2}[:.;]\w{1,3}$|^#+$/;

export function findBlocks(sheet: Sheet, panel: Panel): Block[] {
  const lines = linesOf(sheet, panel);
  const blocks: Block[] = [];
  let waiting: Line[] = [];
  let station = '';
  lines.forEach((line, i) => {
    const block = blocks.at(-1);
    const above = waiting.length === 0 && !line.followsGap ? block?.body.findLast(isNoTrack) : undefined;
    if (line.cells.length === 0) station = line.station || station;
    else if (line.part === 'track') {
      if (waiting.length === 0 && block) block.body.push({ ...line, station: line.station || station });
      else waiting.push(line);
    } else if (hasTimes(line, above, lines.slice(i + 1, i + 4).find(isNoTrack), waiting)) {
      station = line.station || station;
      if (!block || waiting.some((it) => namesTrains(it, block, station))) {
        const tracks = waiting.filter(({ part }) => part === 'track');
        blocks.push({ header: waiting, body: tracks.map((track) => ({ ...track, station })) });
      } else for (const faulty of waiting) if (faulty.station && !faulty.heading) block.body.push(faulty);
      blocks[blocks.length - 1].body.push({ ...line, station });
      waiting = [];
    } else waiting.push(line);
  });
  // Right below the last times, figures are faulty times and no footnote.
  const isFaulty = ({ station: name, heading, cells, followsGap }: Line): boolean =>
    name !== '' && !heading && !followsGap && cells.every(({ text }) => /^\d.{0,11}$/.test(text));
  blocks.at(-1)?.body.push(...waiting.slice(0, 1).filter(isFaulty));
  return blocks;
}

function isNoTrack({ part, cells }: Line): boolean {
  return part !== 'track' && cells.length > 0;
}

function linesOf(sheet: Sheet, panel: Panel): Line[] {
  let followsGap = true;
  return sheet.flatMap((row): Line[] => {
    const label = textAt(row, panel.station);
    const beside = panel.parts.map((column) => textAt(row, column));
    const cells = panel.trains.flatMap((column) => (textAt(row, column) ? row[column] : []));
    const stated = beside.map(partOf).find(Boolean);
    // A station may be called "A" or "D".
    const alone = stated || /^[A-Z]$/.test(label) ? undefined : partOf(label);
    const { station, part = stated ?? alone } =
      stated || alone ? { station: alone ? '' : label } : splitLabel(label);
    const named = /^[A-Z]$/.test(label)
      ? undefined
      : [label, ...beside, textAt(row, panel.km)].map(headingOf).find(Boolean);
    const line = { row, station, part, heading: part ? undefined : named, cells, followsGap };
    followsGap = cells.length === 0 && !part;
    return cells.length > 0 || label ? [line] : [];
  });
}

/** Numbers such as `605` may be times or trains. They are times where the station's neighbour has times near them. */
function hasTimes(
  line: Line,
  above: Line | undefined,
  below: Line | undefined,
  header: readonly Line[],
): boolean {
  const { station, heading, part, cells } = line;
  const texts = cells.map(({ text }) => text).filter((text) => !isMark(text));
  if (part || texts.filter(isSurelyTime).length * 2 > texts.length) return true;
  // The town of Zug has the name of a German train.
  const isTown = station === 'Zug' && (above !== undefined || header.some((it) => it.heading === 'train'));
  if (heading && !isTown) return false;
  if (texts.length === 0) return station !== '' || above !== undefined;
  if (station && above && texts.some((text) => isSurelyTime(text) || MISTYPED_TIME.test(text))) return true;
  if (!texts.some(writtenTime)) return false;
  return isNear(line, above) || (station !== '' && header.length > 0 && !above && isNear(line, below));
}

function isNear({ row, cells }: Line, other: Line | undefined): boolean {
  const filled = new Set(cells);
  const gaps = row.flatMap((cell, column) => {
    const beside = filled.has(cell) && other ? minutesOf(textAt(other.row, column)) : [];
    const all = minutesOf(cell.text).flatMap((own) =>
      beside.map((minutes) => Math.abs(own - minutes) % 1440),
    );
    return all.length > 0 ? Math.min(...all.map((gap) => Math.min(gap, 1440 - gap))) : [];
  });
  return other !== undefined && gaps.filter((gap) => gap <= NEAR_MINUTES).length * 2 >= gaps.length;
}

/** Roughly, each time of day that a cell could be. */
function minutesOf(text: string): number[] {
  const { clock, number } = writtenTime(text) ?? {};
  if (!number) return clock ? [clock.hours * 60 + clock.seconds / 60] : [];
  const value = Number(number.whole);
  if (number.decimals) return [value * 60, Number(`0.${number.decimals}`) * 1440];
  return number.whole.length > 2 ? [Math.floor(value / 100) * 60 + (value % 100)] : [value, value * 60];
}

/** A row with an unknown label may be a station with faulty times, unless the stations begin again below it. */
function namesTrains({ station, heading, cells, followsGap }: Line, { body }: Block, next: string): boolean {
  if (heading) return heading !== 'remark';
  if (followsGap || body.some((line) => line.station === next)) return true;
  return station === '' && cells.some(({ text }) => /\d/.test(text));
}
