import { useMemo, type ReactNode } from 'react';
import type { Call } from '../../lib/model/calls.js';
import { useParam } from '../api/hooks.js';
import { counted, figure, timeText } from '../model/format.js';
import { firstCall, lastCall, placesIn, type Plan, type Train } from '../model/plan.js';
import { Delay } from '../parts/badges.js';
import { Choice } from '../parts/fields.js';
import { Empty } from '../parts/states.js';
import { Table, type Column } from '../parts/table.js';
import { TrainButton } from '../parts/train-button.js';

/** Of a whole run, or of its call at the chosen place. */
type Row = Pick<Call, 'arrival' | 'departure' | 'delaySeconds'> & Partial<Call> & { readonly train: Train };

function rowsOf({ trains }: Plan, place: string | undefined): Row[] {
  const rows = trains.flatMap((train) =>
    place === undefined
      ? {
          train,
          departure: firstCall(train).departure,
          arrival: lastCall(train).arrival,
          delaySeconds: train.delaySeconds,
        }
      : train.calls.filter((call) => call.place === place).map((call) => ({ ...call, train })),
  );
  return rows.sort((one, other) => one.departure - other.departure);
}

export function TimetableTab({ plan }: { plan: Plan }): ReactNode {
  const [selected] = useParam('train');
  const [place, setPlace] = useParam('place');
  const places = useMemo(() => placesIn(plan), [plan]);
  const rows = useMemo(() => rowsOf(plan, place), [plan, place]);
  const { clock } = plan.scenario;
  const time = (title: string, key: (row: Row) => number): Column<Row> => ({
    title,
    key,
    isNumber: true,
    cell: (row) => timeText(key(row), clock),
  });
  const text = (title: string, key: (row: Row) => string): Column<Row> => ({ title, key, cell: key });
  const times = [time('Departure', (row) => row.departure), time('Arrival', (row) => row.arrival)];

  return (
    <>
      <div className="toolbar">
        <Choice
          label="Place"
          value={place ?? ''}
          options={[['', 'Whole runs'], ...places.map((own) => [own, own] as const)]}
          onChange={({ target }) => setPlace(target.value || undefined)}
        />
        <span className="muted">
          {counted(rows.length, place === undefined ? 'train' : 'call')}
          {clock.date && ` on ${clock.date}`}
          {clock.offset && `, UTC${clock.offset.replace('Z', '')}`}
        </span>
      </div>
      {rows.length === 0 ? (
        <Empty>No train runs here.</Empty>
      ) : (
        <Table
          label="Timetable"
          rows={rows}
          isSelected={({ train }) => train.id === selected}
          columns={[
            {
              title: 'Train',
              key: ({ train }) => train.name,
              cell: ({ train }) => <TrainButton id={train.id} name={train.name} />,
            },
            ...(place === undefined ? times : times.toReversed()),
            {
              title: 'Delay',
              isNumber: true,
              key: ({ delaySeconds }) => delaySeconds,
              cell: ({ delaySeconds }) => <Delay seconds={delaySeconds} />,
            },
            ...(place === undefined
              ? []
              : [
                  text('Track', ({ track }) => track ?? ''),
                  text('Call', ({ stops }) => (stops ? 'stops' : 'passes')),
                ]),
            text('From', ({ train }) => firstCall(train).place),
            text('To', ({ train }) => lastCall(train).place),
            {
              title: 'Penalty',
              isNumber: true,
              key: ({ train }) => train.routePenalty,
              cell: ({ train }) => figure(train.routePenalty),
            },
          ]}
        />
      )}
    </>
  );
}
