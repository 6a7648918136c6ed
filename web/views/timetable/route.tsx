import { useMemo, useState, type ReactNode } from 'react';
import { blocksOf, keyOf, TRAINS_ACROSS, type Block } from '../../../lib/table/blocks.js';
import type { Column } from '../../../lib/table/columns.js';
import { layOut } from '../../../lib/table/layout.js';
import { useParam } from '../../api/hooks.js';
import { useCorridor } from '../../model/corridor.js';
import { counted } from '../../model/format.js';
import { isRailway } from '../../model/plan.js';
import { tableRoutes } from '../../model/table-routes.js';
import { Choice } from '../../parts/fields.js';
import { usePrinting } from '../../parts/printing.js';
import { Empty } from '../../parts/states.js';
import { TrainButton } from '../../parts/train-button.js';
import { Frame, type FormProps } from './frame.js';

/** A browser takes seconds to lay out many more. */
const TRAINS_ON_SCREEN = 150;

function BlockTable({
  block,
  title,
  columns,
}: {
  block: Block;
  title: string;
  columns: readonly Column[];
}): ReactNode {
  const [selected] = useParam('train');
  const trains = block.trains.map((_, at) => columns[block.start + at].train);
  const classOf = (at: number): string | undefined => (trains[at].id === selected ? 'selected' : undefined);
  return (
    <table>
      <caption>{title}</caption>
      <thead>
        <tr>
          <th scope="row" colSpan={2}>
            Train
          </th>
          {trains.map(({ id, name }, at) => (
            <th key={at} scope="col" className={classOf(at)}>
              <TrainButton id={id} name={name} />
            </th>
          ))}
        </tr>
      </thead>
      {block.groups.map((rows, index) => (
        <tbody key={index}>
          {rows.map(({ label, event, cells }, line) => (
            <tr key={line} className={event ?? 'about'}>
              {line === 0 && (
                <th scope="rowgroup" rowSpan={rows.length} colSpan={event ? 1 : 2}>
                  {label}
                </th>
              )}
              {event && <th scope="row">{event}</th>}
              {cells.map((cell, at) => (
                <td key={at} className={classOf(at)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}

/** The table that railways publish: stations down, trains across. */
export function RouteTimetable({ plan, choice }: FormProps): ReactNode {
  const [chosen, choose] = useParam('route');
  const [turned, turn] = useState(0);
  const { places } = useCorridor(plan);
  const routes = useMemo(() => tableRoutes(plan, places), [plan, places]);
  const route = routes.find(({ key }) => key === chosen) ?? routes[0];
  const columns = useMemo(() => route.columns(), [route]);
  const table = useMemo(() => {
    // The heads show names, which are what a planner knows, so ids need no row.
    const named = columns.map(({ train, calls }) => ({ train: { ...train, id: train.name }, calls }));
    return layOut(route.places, named, isRailway(plan));
  }, [route, columns, plan]);
  const isPrinting = usePrinting();
  const blocks = blocksOf(table, isPrinting ? TRAINS_ACROSS : TRAINS_ON_SCREEN);
  const shown = Math.min(turned, blocks.length - 1);

  const controls = (
    <>
      {choice}
      <Choice
        label="Route"
        value={route.key}
        options={routes.map(({ key, title }) => [key, title])}
        onChange={({ target }) => {
          turn(0);
          choose(target.value);
        }}
      />
      {blocks.length > 1 && (
        <Choice
          label="Trains"
          value={shown}
          options={blocks.map(({ start, trains }, at) => [
            String(at),
            `${start + 1} to ${start + trains.length}`,
          ])}
          onChange={({ target }) => turn(target.selectedIndex)}
        />
      )}
    </>
  );
  return (
    <Frame plan={plan} controls={controls} count={counted(columns.length, 'train')}>
      <p className="key muted">{keyOf([table], plan.scenario.clock.date ?? undefined)}</p>
      {blocks.length === 0 ? (
        <Empty>No train stops on this route.</Empty>
      ) : (
        <div className="table published" role="group" aria-label="Stations by trains" tabIndex={0}>
          {(isPrinting ? blocks : [blocks[shown]]).map((block) => (
            <BlockTable key={block.start} block={block} title={table.corridor} columns={columns} />
          ))}
        </div>
      )}
    </Frame>
  );
}
