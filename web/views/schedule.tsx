import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ask } from '../api/client.js';
import { ScheduleDeleteDocument, ScheduleRenameDocument } from '../api/generated/operations.js';
import { delayText, figure } from '../model/format.js';
import { usePlan } from '../model/plan.js';
import { Badge } from '../parts/badges.js';
import { Figures } from '../parts/figures.js';
import { Manage } from '../parts/manage.js';
import { Warnings, When } from '../parts/states.js';
import { Workspace } from './workspace.js';

export function ScheduleView({ id, tab }: { id: string; tab?: string }): ReactNode {
  return (
    <When loaded={usePlan(id)} what="the schedule">
      {({ scenario, name, valid, solve, delayMinutes, routePenalty, all }) => (
        <>
          <title>{`${scenario.name} · Signalbox`}</title>
          <div className="heading strip">
            <div className="name">
              <h1>
                <Link href={`/scenarios/${scenario.id}`}>{scenario.name}</Link>
              </h1>
              <p className="muted">
                <Badge kind={valid ? 'VALID' : 'INVALID'} /> {name ?? scenario.change}{' '}
                {solve && <Link href={`/solves/${solve.id}`}>Its solve</Link>}
              </p>
            </div>
            <Figures
              items={{
                Trains: figure(all.totalCount),
                'Weighted delay': delayText(delayMinutes),
                Penalty: figure(routePenalty),
              }}
            />
            <Manage
              kind="schedule"
              name={name}
              rename={(newName) => ask(ScheduleRenameDocument, { id, name: newName })}
              remove={() => ask(ScheduleDeleteDocument, { id }).then(() => `/scenarios/${scenario.id}`)}
            >
              <p>
                Its runs go, and re-plans that began from it can no longer list their changes. The scenario
                stays
                {solve && ', and so does the solve, without this schedule'}.
              </p>
            </Manage>
          </div>
          <Warnings />
          <Workspace scheduleId={id} base={`/schedules/${id}`} tab={tab} />
        </>
      )}
    </When>
  );
}
