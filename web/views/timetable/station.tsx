import { useMemo, type ReactNode } from 'react';
import { useParam } from '../../api/hooks.js';
import { counted, type Clock } from '../../model/format.js';
import { busiestPlace, firstCall, isRailway, lastCall, placesIn } from '../../model/plan.js';
import { delayAt, useStationCalls, type StationCall } from '../../model/station-calls.js';
import { Delay } from '../../parts/badges.js';
import { Choice } from '../../parts/fields.js';
import { Empty, When } from '../../parts/states.js';
import { Table, type Column } from '../../parts/table.js';
import { textColumn, timeColumn, trainColumn } from './columns.js';
import { Frame, type FormProps } from './frame.js';

const STOPS_NAMED = 4;

function stopsColumn(title: string, side: 'before' | 'after'): Column<StationCall> {
  return {
    title,
    cell({ train, index }) {
      const between = side === 'after' ? train.calls.slice(index + 1, -1) : train.calls.slice(1, index);
      const places = between.filter(({ stops }) => stops).map(({ place }) => place);
      const rest = places.length - STOPS_NAMED;
      return (
        <span className="muted">{`${places.slice(0, STOPS_NAMED).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`}</span>
      );
    },
  };
}

const origin = textColumn<StationCall>('From', ({ train }) => firstCall(train).place);
const destination = textColumn<StationCall>('To', ({ train }) => lastCall(train).place);

function delayColumn(event: Board['event']): Column<StationCall> {
  return {
    title: 'Delay here',
    isNumber: true,
    key: (call) => delayAt(call, event) ?? -1,
    cell(call) {
      const seconds = delayAt(call, event);
      // With nothing due, "on time" would hide a train that is late all along its way.
      return seconds === undefined ? <span className="muted">no due time</span> : <Delay seconds={seconds} />;
    },
  };
}

interface Board {
  readonly name: string;
  readonly title: string;
  readonly holds: (call: StationCall) => boolean;
  readonly event: 'arrival' | 'departure';
  readonly timeTitle: string;
  readonly end: Column<StationCall>;
  readonly more: Column<StationCall>;
}

const BOARDS: readonly Board[] = [
  {
    name: 'departures',
    title: 'Departures',
    holds: ({ stops, train, index }) => stops && (index === 0 || index < train.calls.length - 1),
    event: 'departure',
    timeTitle: 'Departure',
    end: destination,
    more: stopsColumn('Stops at', 'after'),
  },
  {
    name: 'arrivals',
    title: 'Arrivals',
    holds: ({ stops, index }) => stops && index > 0,
    event: 'arrival',
    timeTitle: 'Arrival',
    end: origin,
    more: stopsColumn('Stopped at', 'before'),
  },
  {
    name: 'passing',
    title: 'Passing trains',
    holds: ({ stops }) => !stops,
    event: 'departure',
    timeTitle: 'Passes',
    end: destination,
    more: origin,
  },
];

function columnsOf(
  { event, timeTitle, end, more }: Board,
  clock: Clock,
  trackTitle: string,
): Column<StationCall>[] {
  return [
    timeColumn(timeTitle, clock, (call) => call[event]),
    trainColumn(({ train }) => train),
    textColumn(trackTitle, ({ track }) => track ?? ''),
    delayColumn(event),
    end,
    more,
  ];
}

/** The trains that leave one place, arrive there, or pass it without stopping. */
export function StationTimetable({ plan, choice }: FormProps): ReactNode {
  const [selected] = useParam('train');
  const [chosenPlace, setPlace] = useParam('place');
  const [chosenBoard, setBoard] = useParam('board');
  const places = useMemo(() => placesIn(plan), [plan]);
  const place = useMemo(() => chosenPlace ?? busiestPlace(plan) ?? places[0], [chosenPlace, plan, places]);
  const loaded = useStationCalls(plan, place);
  const calls = loaded.data ?? [];
  const board =
    BOARDS.find(({ name }) => name === chosenBoard) ??
    BOARDS.find(({ holds }) => calls.some(holds)) ??
    BOARDS[0];
  const rows = calls.filter(board.holds).sort((one, other) => one[board.event] - other[board.event]);
  const trackTitle = isRailway(plan) && board.name !== 'passing' ? 'Platform' : 'Track';

  const controls = (
    <>
      {choice}
      <Choice
        label="Place"
        value={place}
        options={(places.includes(place) ? places : [place, ...places]).map((own) => [own, own])}
        onChange={({ target }) => setPlace(target.value)}
      />
      <div className="kinds" role="radiogroup" aria-label="Trains">
        {BOARDS.map(({ name, title, holds }) => (
          <label key={name}>
            <input type="radio" name="board" checked={name === board.name} onChange={() => setBoard(name)} />
            {title} ({calls.filter(holds).length})
          </label>
        ))}
      </div>
    </>
  );
  return (
    <Frame
      plan={plan}
      controls={controls}
      title={`${board.title} at ${place}`}
      count={counted(rows.length, 'train')}
    >
      <When loaded={loaded} what="the calls">
        {() =>
          rows.length === 0 ? (
            <Empty>There are no {board.title.toLowerCase()} here.</Empty>
          ) : (
            <Table
              label={board.title}
              rows={rows}
              isSelected={({ train }) => train.id === selected}
              columns={columnsOf(board, plan.scenario.clock, trackTitle)}
            />
          )
        }
      </When>
    </Frame>
  );
}
