import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSWRConfig } from 'swr';
import { Link } from 'wouter';
import { useLocationProperty } from 'wouter/use-browser-location';
import { formatDuration } from '../../lib/model/durations.js';
import { useParam } from '../api/hooks.js';
import { hasPlaces, usePlan, useTrains, type Plan } from '../model/plan.js';
import { PendingBar } from '../parts/pending-what-ifs.js';
import { TrainSearch } from '../parts/train-search.js';
import { Empty, When } from '../parts/states.js';
import { WholePlan } from '../parts/whole-plan.js';
import { ChangesTab } from './changes.js';
import { ChartTab } from './chart.js';
import { NetworkTab } from './network.js';
import { PlanDownloads } from './plan-downloads.js';
import { TimetableTab } from './timetable/index.js';
import { TracksTab } from './tracks.js';
import { TrainPanel } from './train-panel.js';
import { ViolationsTab } from './violations.js';
import { WhatIfTab } from './what-if.js';

const TABS = [
  { path: 'chart', title: 'Chart', View: ChartTab },
  {
    path: 'network',
    title: 'Network',
    View: NetworkTab,
    applies: hasPlaces,
  },
  { path: 'tracks', title: 'Tracks', View: TracksTab, applies: hasPlaces },
  { path: 'timetable', title: 'Timetable', View: TimetableTab },
  { path: 'changes', title: 'Changes', View: ChangesTab },
  { path: 'violations', title: 'Violations', View: ViolationsTab, applies: (plan: Plan) => !plan.valid },
  { path: 'what-if', title: 'What if', View: WhatIfTab },
];

interface Props {
  readonly scheduleId: string;
  /** The path that the tabs extend. */
  readonly base: string;
  readonly tab?: string;
}

function Tabs({ plan, scheduleId, base, tab = 'chart' }: Props & { plan: Plan }): ReactNode {
  const search = useLocationProperty(() => location.search);
  const [trainId] = useParam('train');
  const tabs = TABS.filter(({ applies }) => applies?.(plan) ?? true);
  const View = tabs.find(({ path }) => path === tab)?.View;
  const { id } = plan;
  const train = trainId === undefined ? undefined : plan.byId.get(trainId);
  useTrains(plan, trainId !== undefined && !train ? { trainIds: [trainId] } : undefined);
  const view = View ? <View plan={plan} /> : <Empty>This schedule has no such view.</Empty>;

  return (
    <>
      <div className="tabs">
        <nav aria-label="Views">
          {tabs.map(({ path, title }) => (
            <Link
              key={path}
              href={`${base}/${path}${search}`}
              aria-current={path === tab ? 'page' : undefined}
            >
              {title}
            </Link>
          ))}
        </nav>
        {id !== scheduleId && <span className="loading muted">Loading a better schedule…</span>}
        <TrainSearch plan={plan} />
        <PlanDownloads plan={plan} />
      </div>
      {View !== WhatIfTab && <PendingBar plan={plan} />}
      <div className="workspace" data-schedule={id}>
        <div className="view">
          {tab === 'chart' || tab === 'network' ? view : <WholePlan plan={plan}>{view}</WholePlan>}
        </div>
        {train && <TrainPanel plan={plan} train={train} />}
        <p className="unseen" role="status">
          {train &&
            `${train.name} is selected, ${train.delaySeconds > 0 ? `${formatDuration(train.delaySeconds)} late` : 'on time'}.`}
        </p>
      </div>
    </>
  );
}

export function Workspace({ scheduleId, ...rest }: Props): ReactNode {
  // Schedules can come faster than they load, so the next is asked for only when the last has arrived.
  const [loading, setLoading] = useState(scheduleId);
  const loaded = usePlan(loading);
  if (loading !== scheduleId && (loaded.data?.id === loading || loaded.error)) setLoading(scheduleId);

  // A long solve finds hundreds of schedules, and each would stay in the cache.
  const { cache } = useSWRConfig();
  const shown = loaded.data?.id;
  const earlier = useRef(shown);
  useEffect(() => {
    const beaten = earlier.current;
    if (beaten !== undefined && beaten !== shown)
      for (const key of [...cache.keys()]) if (key.includes(beaten)) cache.delete(key);
    earlier.current = shown;
  }, [shown, cache]);
  return (
    <When loaded={loaded} what="the schedule">
      {(plan) => <Tabs plan={plan} scheduleId={scheduleId} {...rest} />}
    </When>
  );
}
