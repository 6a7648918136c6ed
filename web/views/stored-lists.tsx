import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ask } from '../api/client.js';
import { ScenariosDocument, SolvesDocument, type SolveState } from '../api/generated/operations.js';
import { useParam } from '../api/hooks.js';
import { usePages, type Pages } from '../api/pages.js';
import { counted, storedText } from '../model/format.js';
import { Choice, Field } from '../parts/fields.js';
import { SolveTable } from '../parts/solve-table.js';
import { Empty, When } from '../parts/states.js';
import { Table } from '../parts/table.js';

const REFRESH_MILLISECONDS = 5000;

const STATES: readonly { value: string; text: string; states?: SolveState[] }[] = [
  { value: '', text: 'All' },
  { value: 'unfinished', text: 'Queued or running', states: ['QUEUED', 'RUNNING'] },
  { value: 'completed', text: 'Completed', states: ['COMPLETED'] },
  { value: 'cancelled', text: 'Cancelled', states: ['CANCELLED'] },
  { value: 'failed', text: 'Failed', states: ['FAILED'] },
];

interface ListProps<Item> {
  readonly title: string;
  readonly filter: ReactNode;
  readonly pages: Pages<Item>;
  readonly children: (items: Item[]) => ReactNode;
}

function List<Item>({ title, filter, pages, children }: ListProps<Item>): ReactNode {
  return (
    <section className="card">
      <header>
        <h2>{title}</h2>
        {filter}
      </header>
      <When loaded={pages} what={`the ${title.toLowerCase()}`}>
        {children}
      </When>
      {pages.more && <button onClick={pages.more}>Show older</button>}
    </section>
  );
}

/** The newest version of each scenario. The others are in its history. */
export function ScenarioList(): ReactNode {
  const [name, setName] = useParam('name');
  const pages = usePages(
    ['scenarios', name],
    async (after) => (await ask(ScenariosDocument, { after, name })).scenarios,
    REFRESH_MILLISECONDS,
  );
  const filter = (
    <Field
      label="Name contains"
      type="search"
      maxLength={200}
      defaultValue={name}
      onChange={({ target }) => setName(target.value.trim() || undefined)}
    />
  );
  return (
    <List title="Scenarios" filter={filter} pages={pages}>
      {(scenarios) =>
        scenarios.length === 0 ? (
          <Empty>
            {name
              ? 'No scenario has such a name.'
              : 'No scenario yet. Write a railway, drop a file, or try an example.'}
          </Empty>
        ) : (
          <Table
            label="Scenarios"
            rows={scenarios}
            columns={[
              {
                title: 'Scenario',
                cell: ({ id, name, change }) => (
                  <>
                    <Link href={`/scenarios/${id}`}>{name}</Link>
                    <small>{change}</small>
                  </>
                ),
              },
              { title: 'History', cell: ({ history }) => counted(history.totalCount, 'version') },
              { title: 'Format', cell: ({ format }) => format },
              { title: 'Stored', isNumber: true, cell: ({ createdAt }) => storedText(createdAt) },
            ]}
          />
        )
      }
    </List>
  );
}

export function SolveList(): ReactNode {
  const [chosen, choose] = useParam('state');
  const { value, states } = STATES.find((one) => one.value === chosen) ?? STATES[0];
  const pages = usePages(
    ['solves', value],
    async (after) => (await ask(SolvesDocument, { after, states })).solves,
    REFRESH_MILLISECONDS,
  );
  const filter = (
    <Choice
      label="State"
      value={value}
      options={STATES.map((one) => [one.value, one.text])}
      onChange={({ target }) => choose(target.value || undefined)}
    />
  );
  return (
    <List title="Solves" filter={filter} pages={pages}>
      {(solves) =>
        states && solves.length === 0 ? (
          <Empty>No solve is in this state.</Empty>
        ) : (
          <SolveTable solves={solves} />
        )
      }
    </List>
  );
}
