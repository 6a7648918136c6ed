import { useState, type ReactNode } from 'react';
import useSWRInfinite from 'swr/infinite';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { startSolve, upload } from '../api/actions.js';
import { ask, found, type Page, type Problem } from '../api/client.js';
import {
  ScenarioImportDocument,
  ScenariosDocument,
  SolvesDocument,
  type ScenarioImportInput,
} from '../api/generated/operations.js';
import { useAction } from '../api/hooks.js';
import { TEMPLATES } from '../editor/templates.js';
import { zippedFeed } from '../model/feed-folder.js';
import { storedText } from '../model/format.js';
import { DropZone } from '../parts/drop-zone.js';
import { FeedFields, selectionOf, type FeedChoice } from '../parts/feed-fields.js';
import { SolveTable } from '../parts/solve-table.js';
import { Empty, Failed, When } from '../parts/states.js';
import { Table } from '../parts/table.js';
import '../styles/start.css';

const EXAMPLES = [
  {
    name: 'Moorland line',
    about: 'A day of clock-face services, from a railway file',
    load: () => import('../../examples/moorland.yaml?raw'),
  },
  {
    name: 'Valley line',
    about: 'Single track, a junction and connections',
    load: () => import('../../examples/valley-line.json?raw'),
  },
  {
    name: 'Passing loop',
    about: 'Two trains, of which one must wait',
    load: () => import('../../examples/passing-loop.json?raw'),
  },
];

async function importScenario(input: ScenarioImportInput): Promise<{ id: string; warnings: Problem[] }> {
  const { scenario, warnings } = (await ask(ScenarioImportDocument, { input })).scenarioImport;
  return { id: found(scenario, 'scenario').id, warnings };
}

async function importFile(file: File, choice: FeedChoice): Promise<void> {
  // A table and a Netzgrafik file have no name within them.
  const isDrawing = (await file.slice(0, 1000).text()).includes('"betriebspunktName"');
  const name = (isDrawing ? /^(.{1,200})\.json$/i : /^(.{1,200})\.(csv|tsv|txt)(\.gz)?$/i).exec(
    file.name,
  )?.[1];
  const { id, warnings } = await importScenario({
    name,
    ...(await selectionOf(choice)),
    uploadId: await upload(file),
  });
  navigate(`/scenarios/${id}`, { state: { warnings } });
}

interface ListProps<Item> {
  readonly title: string;
  readonly load: (after: string | null) => Promise<Page<Item>>;
  readonly children: (items: Item[]) => ReactNode;
}

function List<Item>({ title, load, children }: ListProps<Item>): ReactNode {
  const pages = useSWRInfinite<Page<Item>, Error>(
    (_, last: Page<Item> | null) =>
      last && !last.pageInfo.hasNextPage ? null : [title, last?.pageInfo.endCursor ?? null],
    ([, after]: [string, string | null]) => load(after),
    { refreshInterval: 5000, dedupingInterval: 0 },
  );
  return (
    <section className="card">
      <h2>{title}</h2>
      <When loaded={pages} what={`the ${title.toLowerCase()}`}>
        {(loaded) => children(loaded.flatMap(({ nodes }) => nodes))}
      </When>
      {pages.data?.at(-1)?.pageInfo.hasNextPage && (
        <button onClick={() => pages.setSize(pages.size + 1)}>Show older</button>
      )}
    </section>
  );
}

export function StartView(): ReactNode {
  const [choice, setChoice] = useState<FeedChoice>({});
  const example = useAction(async ({ load }: (typeof EXAMPLES)[number]) => {
    const { id } = await importScenario({ text: (await load()).default });
    navigate(await startSolve({ scenarioId: id }));
  });
  return (
    <div className="sheet">
      <title>Signalbox</title>
      <h1>Plan a timetable</h1>
      <section className="card">
        <h2>Write a railway</h2>
        <p className="muted">
          Say which stations, links and services it has. The network is drawn as you type, and one key finds
          the timetable with the least delay.
        </p>
        <div className="templates">
          {TEMPLATES.map(({ id, name, about }) => (
            <Link key={id} href={`/editor/${id}`}>
              <strong>{name}</strong>
              <small>{about}</small>
            </Link>
          ))}
          <Link href="/editor">
            <strong>Empty text</strong>
            <small>Start from nothing, or paste a railway file</small>
          </Link>
        </div>
      </section>
      <div className="columns">
        <section className="card">
          <h2>Import</h2>
          <DropZone
            title="Drop a railway or a timetable here, or choose a file"
            hint="A railway file (YAML), a timetable as CSV, GTFS (a zip or a folder), Netzgrafik, Signalbox JSON, SBB, DISPLIB or ASP facts; plain or gzipped"
            read={(file) => importFile(file, choice)}
            combine={zippedFeed}
          />
          <FeedFields choice={choice} onChange={setChoice} />
        </section>
        <section className="card" aria-busy={example.isBusy}>
          <h2>Solve an example</h2>
          <div className="examples">
            {EXAMPLES.map((one) => (
              <button key={one.name} disabled={example.isBusy} onClick={() => example.run(one)}>
                <strong>{one.name}</strong>
                <span className="muted">{one.about}</span>
              </button>
            ))}
          </div>
          <Failed error={example.error} />
        </section>
        <List title="Scenarios" load={async (after) => (await ask(ScenariosDocument, { after })).scenarios}>
          {(scenarios) =>
            scenarios.length === 0 ? (
              <Empty>No scenario yet. Write a railway, drop a file, or try an example.</Empty>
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
                  { title: 'Format', cell: ({ format }) => format },
                  { title: 'Stored', isNumber: true, cell: ({ createdAt }) => storedText(createdAt) },
                ]}
              />
            )
          }
        </List>
        <List title="Solves" load={async (after) => (await ask(SolvesDocument, { after })).solves}>
          {(solves) => <SolveTable solves={solves} />}
        </List>
      </div>
    </div>
  );
}
