import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { startSolve, upload } from '../api/actions.js';
import { ask, found, type Problem } from '../api/client.js';
import { ScenarioImportDocument, type ScenarioImportInput } from '../api/generated/operations.js';
import { useAction } from '../api/hooks.js';
import { TEMPLATES } from '../editor/templates.js';
import { zippedFeed } from '../model/feed-folder.js';
import { DropZone } from '../parts/drop-zone.js';
import { FeedFields, selectionOf, type FeedChoice } from '../parts/feed-fields.js';
import { Failed } from '../parts/states.js';
import '../styles/start.css';
import { ScenarioList, SolveList } from './stored-lists.js';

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
  const { id, warnings } = await importScenario({
    defaultName:
      file.name
        .replace(/(\.\w+)?(\.gz)?$/i, '')
        .slice(0, 200)
        .trim() || undefined,
    ...(await selectionOf(choice)),
    uploadId: await upload(file),
  });
  navigate(`/scenarios/${id}`, { state: { warnings } });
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
        <ScenarioList />
        <SolveList />
      </div>
    </div>
  );
}
