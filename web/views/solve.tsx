import { useState, type ReactNode } from 'react';
import useSWR from 'swr';
import { Link } from 'wouter';
import { formatDuration } from '../../lib/model/durations.js';
import { ask, call, found } from '../api/client.js';
import {
  SolveDeleteDocument,
  SolveDocument,
  SolveRenameDocument,
  type SolveQuery,
} from '../api/generated/operations.js';
import { useAction } from '../api/hooks.js';
import { delayText, elapsedText, figure } from '../model/format.js';
import { isUnfinished, SolveBadge } from '../parts/badges.js';
import { Figures } from '../parts/figures.js';
import { Manage } from '../parts/manage.js';
import { ProgressPlot } from '../parts/progress-plot.js';
import { Empty, Failed, Warnings, When } from '../parts/states.js';
import { KeepSearching } from './keep-searching.js';
import { Workspace } from './workspace.js';

type Solve = NonNullable<SolveQuery['solve']>;

const pollInterval = (solve: Solve | undefined): number => (!solve || isUnfinished(solve) ? 400 : 0);

function NoSchedule({ solve }: { solve: Solve }): ReactNode {
  const { conflict, baseline, status } = solve;
  if (isUnfinished(solve))
    return (
      <p className="state loading">
        {solve.state === 'QUEUED' ? 'Waiting for a worker…' : 'Searching for a first schedule…'}
      </p>
    );
  const back = baseline ? (
    <Link href={`/schedules/${baseline.id}/what-if`}>Try another change.</Link>
  ) : (
    <Link href={`/scenarios/${solve.scenario.id}`}>Solve with other settings.</Link>
  );
  if (status !== 'INFEASIBLE') return <Empty>This solve has no schedule. {back}</Empty>;
  return (
    <section className="card narrow">
      <h2>No schedule exists</h2>
      {conflict && (
        <>
          <p>
            These cannot hold together
            {conflict.minimal ? '. Without any one of them, the others can.' : '. Some may play no part.'}
          </p>
          <ul className="reasons">
            {conflict.members.nodes.map(({ message }, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
          {conflict.relaxation && <p className="notice">{conflict.relaxation.message}</p>}
        </>
      )}
      <p>{back}</p>
    </section>
  );
}

function ManageSolve({ solve }: { solve: Solve }): ReactNode {
  const { id, scenario, schedule } = solve;
  return (
    <Manage
      kind="solve"
      name={solve.name}
      rename={(name) => ask(SolveRenameDocument, { id, name })}
      remove={() => ask(SolveDeleteDocument, { id }).then(() => `/scenarios/${scenario.id}`)}
    >
      <p>
        {isUnfinished(solve) && 'It is ended first. '}Its progress goes, with the schedules that it has
        beaten.
        {schedule && ' Its best schedule stays with the scenario.'}
      </p>
    </Manage>
  );
}

export function SolveView({ id, tab }: { id: string; tab?: string }): ReactNode {
  // A needless poll would keep the gateway that has the schedule, whose next request another must then load anew.
  const [isOver, setOver] = useState(false);
  const loaded = useSWR<Solve, Error>(
    ['solve', id],
    async () => found((await ask(SolveDocument, { id })).solve, 'solve'),
    { refreshInterval: isOver ? 0 : pollInterval, dedupingInterval: 0 },
  );
  if (isOver !== (loaded.data !== undefined && pollInterval(loaded.data) === 0)) setOver(!isOver);
  const cancel = useAction(async () => {
    await call((client) => client.cancelSolve(id));
    await loaded.mutate();
  });
  return (
    <When loaded={loaded} what="the solve">
      {(solve) => (
        <>
          <title>{`${solve.scenario.name} · Signalbox`}</title>
          <div className="heading strip">
            <div className="name">
              <h1>
                <Link href={`/scenarios/${solve.scenario.id}`}>{solve.scenario.name}</Link>
              </h1>
              <p className="muted">
                <span role="status">
                  <SolveBadge solve={solve} />
                </span>{' '}
                {solve.name && <strong>{solve.name} </strong>}
                {solve.scenario.change}
              </p>
            </div>
            {isUnfinished(solve) && (
              <button disabled={cancel.isBusy} onClick={() => cancel.run()}>
                Cancel solve
              </button>
            )}
            <Figures
              items={{
                'Weighted delay': delayText(solve.schedule?.delayMinutes),
                Penalty: figure(solve.schedule?.routePenalty),
                Changed:
                  solve.baseline || solve.changedTrains !== null ? figure(solve.changedTrains) : undefined,
                Gap: solve.gap === null ? '–' : `${figure(solve.gap * 100)}%`,
                Time: `${elapsedText(solve.elapsedSeconds)} of ${formatDuration(solve.options.timeLimitSeconds)}`,
              }}
            />
            {(isUnfinished(solve) || solve.schedule) && <ProgressPlot solve={solve} />}
            <ManageSolve solve={solve} />
          </div>
          <KeepSearching solve={solve} />
          <Warnings />
          <Failed error={cancel.error} title="The solve was not cancelled" />
          <Failed
            error={solve.failure ? new Error(solve.failure.message) : undefined}
            title="The solve failed"
          />
          {solve.schedule ? (
            <Workspace scheduleId={solve.schedule.id} base={`/solves/${id}`} tab={tab} />
          ) : (
            <NoSchedule solve={solve} />
          )}
        </>
      )}
    </When>
  );
}
