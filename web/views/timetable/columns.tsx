import { timeText, type Clock } from '../../model/format.js';
import type { Train } from '../../model/plan.js';
import type { Column } from '../../parts/table.js';
import { TrainButton } from '../../parts/train-button.js';

export function trainColumn<Row>(trainOf: (row: Row) => Train): Column<Row> {
  return {
    title: 'Train',
    key: (row) => trainOf(row).name,
    cell: (row) => <TrainButton id={trainOf(row).id} name={trainOf(row).name} />,
  };
}

export function timeColumn<Row>(title: string, clock: Clock, key: (row: Row) => number): Column<Row> {
  return { title, key, isNumber: true, cell: (row) => timeText(key(row), clock) };
}

export function textColumn<Row>(title: string, key: (row: Row) => string): Column<Row> {
  return { title, key, cell: key };
}
