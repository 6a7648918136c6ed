import { textAt, transposed, type Cell, type Sheet } from './sheet.js';
import { DOES_NOT_CALL, headingOf, partOf, PASSES } from './words.js';
import { isSurelyTime, writtenTime } from './written-time.js';

/** A column of stations, and the columns that go with it. Panels stand side by side. */
export interface Panel {
  readonly station: number;
  /** Those that say `arr`, `dep` or `track`. */
  readonly parts: readonly number[];
  readonly km?: number;
  readonly trains: readonly number[];
}

type Role = 'station' | 'parts' | 'km' | 'train' | 'none';

export function isMark(text: string): boolean {
  return PASSES.test(text) || DOES_NOT_CALL.test(text);
}

/** Tells the columns apart by what they hold in the rows that have times. */
export function findPanels(sheet: Sheet): Panel[] {
  const sure = sheet.map((row) => row.some(({ text }) => isSurelyTime(text)));
  const isTimed =
    sure.filter(Boolean).length > 1 ? sure : sheet.map((row) => row.some(({ text }) => writtenTime(text)));
  const columns = transposed(sheet);
  const bodies = columns.map((cells) => cells.filter(({ text }, row) => text && isTimed[row]));
  const firstTimed = isTimed.indexOf(true);
  const isHeaded = sheet.slice(0, firstTimed).some((row) => row.filter(({ text }) => text).length > 1);
  const hasColons = bodies.some((cells) => cells.some(({ text }) => /^\d+:\d\d/.test(text)));
  const roles = columns.map((cells, column) =>
    roleOf(
      cells,
      bodies[column],
      isHeaded && !cells.slice(0, firstTimed).some(({ text }) => text),
      hasColons,
    ),
  );
  const worth = (column: number): number =>
    new Set(bodies[column].map(({ text }) => text)).size +
    (columns[column].some(({ text }) => headingOf(text) === 'station') ? 0.5 : 0);

  const stations: number[] = [];
  let hasTrains = true;
  roles.forEach((role, column) => {
    if (role === 'train') hasTrains = true;
    if (role !== 'station') return;
    // Of two columns of text with no train between them, one has codes, remarks or another language's `arr`,
    // or closes the panel before.
    if (hasTrains) stations.push(column);
    else if (worth(column) >= worth(stations[stations.length - 1])) stations[stations.length - 1] = column;
    hasTrains = false;
  });
  const starts = stations.map((station, i) => (i === 0 ? 0 : roles.lastIndexOf('train', station) + 1));
  return stations
    .map((station, i): Panel => {
      const own = roles.slice(starts[i], starts[i + 1]);
      const having = (role: Role): number[] => own.flatMap((it, at) => (it === role ? starts[i] + at : []));
      return { station, parts: having('parts'), km: having('km')[0], trains: having('train') };
    })
    .filter(({ trains }) => trains.length > 0);
}

function roleOf(
  column: readonly Cell[],
  body: readonly Cell[],
  lacksHeading: boolean,
  hasColons: boolean,
): Role {
  const first = headingOf(column.find(({ text }) => headingOf(text))?.text ?? '');
  const count = (test: (text: string) => unknown): number => body.filter(({ text }) => test(text)).length;
  const isWord = (text: string): boolean => !writtenTime(text) && !isMark(text);
  // Stations may be called "A" to "D".
  const hasLetters = count((text) => /^[A-Z]$/.test(text) && isWord(text) && !partOf(text)) > 0;
  const [times, marks, parts] = [count(writtenTime), count(isMark), hasLetters ? 0 : count(partOf)];
  const words = count(isWord) - parts;
  if (first === 'km' && times >= words) return 'km';
  if (first === 'track' && parts <= 1 && count(isSurelyTime) === 0) return 'train';
  if (parts > times && parts >= words) return 'parts';
  if (words > 1 && words > times + marks) return 'station';
  if (times === 0) return words > 0 && !lacksHeading && first !== 'remark' ? 'train' : 'none';
  if (count((text) => /^\d+([.,]\d+)?$/.test(text)) < body.length) return 'train';
  if (first === 'remark' && count(isSurelyTime) === 0) return 'none';
  const isFromZero = [0, body.length - 1].some((at) => /^0([.,]0+)?$/.test(textAt(body, at)));
  if (column.some(({ text }) => /^miles$/i.test(text))) return 'none';
  // Any two of these tell kilometres from times such as 6.05.
  return [isFromZero, lacksHeading, hasColons].filter(Boolean).length > 1 ? 'km' : 'train';
}
