import type { ReactNode } from 'react';
import useSWR from 'swr';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { startSolve, upload } from '../api/actions.js';
import { ask, found } from '../api/client.js';
import {
  ScenarioDocument,
  ScenarioFileDocument,
  ScheduleImportDocument,
  type Objective,
} from '../api/generated/operations.js';
import { useAction } from '../api/hooks.js';
import { delayText, figure, storedText } from '../model/format.js';
import { PublishedCheck } from '../network/published-check.js';
import { Badge, isUnfinished } from '../parts/badges.js';
import { Downloads } from '../parts/downloads.js';
import { DropZone } from '../parts/drop-zone.js';
import { Choice, Field, submitting, TimeLimit, type Values } from '../parts/fields.js';
import { Figures } from '../parts/figures.js';
import { History } from '../parts/history.js';
import { SolveTable } from '../parts/solve-table.js';
import { Empty, Failed, Warnings, When } from '../parts/states.js';
import { Table } from '../parts/table.js';
import { ManageScenario } from './manage-scenario.js';
import { ScenarioNetwork } from './scenario-network.js';

const OBJECTIVES = [
  ['LEXICOGRAPHIC', 'Least delay, then route penalty'],
  ['WEIGHTED', 'Least sum of delay and penalty'],
] as const;

export function ScenarioView({ id }: { id: string }): ReactNode {
  const loaded = useSWR(
    ['scenario', id],
    async () => found((await ask(ScenarioDocument, { id })).scenario, 'scenario'),
    {
      refreshInterval: (scenario) => (scenario?.solves.nodes.some(isUnfinished) ? 2000 : 0),
      dedupingInterval: 0,
    },
  );
  const solve = useAction(async ({ objective, limit, maxDelay }: Values) => {
    const maxDelaySeconds = maxDelay === undefined ? undefined : Number(maxDelay);
    navigate(
      await startSolve({
        scenarioId: id,
        objective: objective as Objective,
        timeLimitSeconds: Number(limit),
        maxDelaySeconds,
      }),
    );
  });
  const importSchedule = async (file: File): Promise<void> => {
    const input = { scenarioId: id, name: file.name.slice(0, 200), uploadId: await upload(file) };
    const { schedule, warnings } = (await ask(ScheduleImportDocument, { input })).scheduleImport;
    navigate(`/schedules/${found(schedule, 'schedule').id}`, { state: { warnings } });
  };

  return (
    <When loaded={loaded} what="the scenario">
      {({
        name,
        format,
        change,
        parent,
        history,
        objective,
        trains,
        connections,
        closures,
        network,
        solves,
        schedules,
      }) => (
        <div className="sheet">
          <title>{`${name} · Signalbox`}</title>
          <div className="heading">
            <div className="name">
              <h1>{name}</h1>
              <p className="muted">
                {change ?? 'Scenario'}{' '}
                {parent && <Link href={`/scenarios/${parent.id}`}>Before this change</Link>}
              </p>
            </div>
            <Figures
              items={{
                Trains: figure(trains.totalCount),
                ...(network.stations.totalCount > 0
                  ? { Stations: figure(network.stations.totalCount), Links: figure(network.links.totalCount) }
                  : {
                      Sections: figure(network.sections.totalCount),
                      Resources: figure(network.resources.totalCount),
                    }),
                Connections: figure(connections.totalCount),
                Closures: figure(closures.totalCount),
              }}
            />
            <ManageScenario id={id} name={name} />
            <Downloads
              files={{
                'Railway file':
                  format === 'RAILWAY' &&
                  (async () => (await ask(ScenarioFileDocument, { id, format })).scenario),
                'Scenario as Signalbox JSON': async () =>
                  (await ask(ScenarioFileDocument, { id, format: 'NATIVE' })).scenario,
                'Scenario as ASP facts': async () =>
                  (await ask(ScenarioFileDocument, { id, format: 'FACTS' })).scenario,
              }}
            />
          </div>
          <Warnings />
          {format === 'RAILWAY' && <PublishedCheck scenarioId={id} />}
          <div className="columns">
            <form className="card" onSubmit={submitting(solve.run)}>
              <h2>Solve</h2>
              <div className="fields">
                <Choice label="Objective" name="objective" defaultValue={objective} options={OBJECTIVES} />
                <TimeLimit />
                <Field label="Delay limit (s)" name="maxDelay" type="number" min={0} placeholder="none" />
              </div>
              <button className="primary" disabled={solve.isBusy}>
                Solve
              </button>
              <Failed error={solve.error} title="The solve was not started" />
            </form>
            <section className="card">
              <h2>Check a schedule</h2>
              <DropZone
                title="Drop a schedule here, or choose a file"
                hint="Its violations are shown on the chart"
                read={importSchedule}
              />
            </section>
            {format === 'RAILWAY' && <ScenarioNetwork id={id} />}
            <section className="card">
              <h2>Solves</h2>
              <SolveTable solves={solves.nodes} />
            </section>
            <section className="card">
              <h2>Schedules</h2>
              {schedules.nodes.length === 0 ? (
                <Empty>No schedule yet.</Empty>
              ) : (
                <Table
                  label="Schedules"
                  rows={schedules.nodes}
                  columns={[
                    {
                      title: 'Schedule',
                      cell: (row) => <Link href={`/schedules/${row.id}`}>{row.name ?? 'Open'}</Link>,
                    },
                    { title: 'Check', cell: ({ valid }) => <Badge kind={valid ? 'VALID' : 'INVALID'} /> },
                    {
                      title: 'Weighted delay',
                      isNumber: true,
                      cell: ({ delayMinutes }) => delayText(delayMinutes),
                    },
                    { title: 'Penalty', isNumber: true, cell: ({ routePenalty }) => figure(routePenalty) },
                    { title: 'Stored', isNumber: true, cell: ({ createdAt }) => storedText(createdAt) },
                  ]}
                />
              )}
            </section>
          </div>
          <History id={id} history={history} />
        </div>
      )}
    </When>
  );
}
