import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useParam } from '../api/hooks.js';
import { byName, figure } from '../model/format.js';
import { usePrinting } from './printing.js';

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  /** Makes the column sortable. */
  readonly key?: (row: Row) => string | number;
  readonly isNumber?: boolean;
}

interface Props<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly isSelected?: (row: Row) => boolean;
}

/** A browser takes seconds to lay out the ten thousand trains of a country. */
const PAGE_ROWS = 500;

function compare(one: string | number, other: string | number): number {
  return typeof one === 'number' && typeof other === 'number'
    ? one - other
    : byName(String(one), String(other));
}

export function Table<Row>({ label, columns, rows, isSelected }: Props<Row>): ReactNode {
  const [sort = '', setSort] = useParam('sort');
  const sign = sort.startsWith('-') ? -1 : 1;
  const sorter = columns.find(({ title, key }) => key && title === sort.replace(/^-/, ''));
  const key = sorter?.key;
  const sorted = key ? rows.toSorted((one, other) => sign * compare(key(one), key(other))) : rows;
  const chosen = useRef<HTMLTableRowElement>(null);
  const selected = isSelected ? sorted.findIndex(isSelected) : -1;
  // A page that was turned to holds until the order, the rows or the selection changes.
  const state = [sort, rows.length, selected].join();
  const [turned, setTurned] = useState<{ state: string; first: number }>();
  const first =
    turned?.state === state ? turned.first : PAGE_ROWS * Math.floor(Math.max(selected, 0) / PAGE_ROWS);
  const last = Math.min(first + PAGE_ROWS, rows.length);
  const shown = usePrinting() ? sorted : sorted.slice(first, last);
  const box = useRef<HTMLDivElement>(null);
  const turn = (by: number): void => {
    setTurned({ state, first: first + by });
    box.current?.scrollTo({ top: 0 });
  };
  useEffect(() => {
    // Not scrollIntoView, which on a phone would move the whole page.
    const [row, frame] = [chosen.current, box.current];
    if (!row || !frame) return;
    const top = row.offsetTop - frame.scrollTop;
    if (top < row.offsetHeight || top > frame.clientHeight - row.offsetHeight)
      frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
  }, [selected]);

  return (
    <>
      <div className="table" ref={box} role="group" aria-label={label} tabIndex={0}>
        <table aria-label={label}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th
                  key={column.title}
                  scope="col"
                  className={column.isNumber ? 'number' : undefined}
                  aria-sort={column === sorter ? (sign > 0 ? 'ascending' : 'descending') : undefined}
                >
                  {column.key ? (
                    <button
                      className="plain"
                      onClick={() => setSort(sort === column.title ? `-${column.title}` : column.title)}
                    >
                      {column.title}
                    </button>
                  ) : (
                    column.title
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, index) => (
              <tr key={index} {...(isSelected?.(row) && { className: 'selected', ref: chosen })}>
                {columns.map(({ title, cell, isNumber }) => (
                  <td key={title} className={isNumber ? 'number' : undefined}>
                    {cell(row)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > PAGE_ROWS && (
        <div className="toolbar">
          <button disabled={first === 0} onClick={() => turn(-PAGE_ROWS)}>
            Previous
          </button>
          <button disabled={last === rows.length} onClick={() => turn(PAGE_ROWS)}>
            Next
          </button>
          <span className="muted" role="status">
            Rows {figure(first + 1)} to {figure(last)} of {figure(rows.length)}
          </span>
        </div>
      )}
    </>
  );
}
