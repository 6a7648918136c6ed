import { useEffect, useRef, type ReactNode } from 'react';
import { useParam } from '../api/hooks.js';
import { byName } from '../model/format.js';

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
  const selected = isSelected && rows.findIndex(isSelected);
  useEffect(() => {
    // Not scrollIntoView, which on a phone would move the whole page.
    const [row, box] = [chosen.current, chosen.current?.closest('.table')];
    if (!row || !box) return;
    const top = row.offsetTop - box.scrollTop;
    if (top < row.offsetHeight || top > box.clientHeight - row.offsetHeight)
      box.scrollTop = row.offsetTop - box.clientHeight / 2;
  }, [selected]);

  return (
    <div className="table" role="group" aria-label={label} tabIndex={0}>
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
          {sorted.map((row, index) => (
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
  );
}
