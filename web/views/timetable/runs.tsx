import { useMemo, type ReactNode } from 'react';
import { useParam } from '../../api/hooks.js';
import { counted, figure } from '../../model/format.js';
import { firstCall, lastCall, type Train } from '../../model/plan.js';
import { Delay } from '../../parts/badges.js';
import { Table } from '../../parts/table.js';
import { textColumn, timeColumn, trainColumn } from './columns.js';
import { Frame, type FormProps } from './frame.js';

/** A row for each train, from its start to its end. */
export function RunsTimetable({ plan, choice }: FormProps): ReactNode {
  const [selected] = useParam('train');
  const trains = useMemo(
    () => plan.trains.toSorted((one, other) => firstCall(one).departure - firstCall(other).departure),
    [plan],
  );
  const { clock } = plan.scenario;
  return (
    <Frame plan={plan} controls={choice} title="All trains" count={counted(trains.length, 'train')}>
      <Table<Train>
        label="Timetable"
        rows={trains}
        isSelected={({ id }) => id === selected}
        columns={[
          trainColumn((train) => train),
          timeColumn('Departure', clock, (train) => firstCall(train).departure),
          timeColumn('Arrival', clock, (train) => lastCall(train).arrival),
          {
            title: 'Delay',
            isNumber: true,
            key: ({ delaySeconds }) => delaySeconds,
            cell: ({ delaySeconds }) => <Delay seconds={delaySeconds} />,
          },
          textColumn('From', (train) => firstCall(train).place),
          textColumn('To', (train) => lastCall(train).place),
          {
            title: 'Penalty',
            isNumber: true,
            key: ({ routePenalty }) => routePenalty,
            cell: ({ routePenalty }) => figure(routePenalty),
          },
        ]}
      />
    </Frame>
  );
}
