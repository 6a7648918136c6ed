import { useMemo, type ReactNode } from 'react';
import { ask } from '../api/client.js';
import {
  ChartFileDocument,
  GtfsFileDocument,
  ScheduleFileDocument,
  TableFileDocument,
  TimetableFileDocument,
} from '../api/generated/operations.js';
import { useParam } from '../api/hooks.js';
import { corridorsIn, firstCall, isRailway, lastCall, type Plan, type Train } from '../model/plan.js';
import { Downloads, type Locate } from '../parts/downloads.js';

/** Each direction of the train's corridor, in each format. */
function tablesAlong({ id }: Plan, route: Train): Record<string, Locate> {
  const [out, back] = [`Table to ${lastCall(route).place}`, `Table back to ${firstCall(route).place}`];
  const table =
    (reverse: boolean, format: 'CSV' | 'HTML'): Locate =>
    async () =>
      (await ask(TableFileDocument, { id, train: route.id, reverse, format })).schedule;
  return {
    [`${out}, to print`]: table(false, 'HTML'),
    [`${back}, to print`]: table(true, 'HTML'),
    [`${out}, as CSV`]: table(false, 'CSV'),
    [`${back}, as CSV`]: table(true, 'CSV'),
  };
}

export function PlanDownloads({ plan }: { plan: Plan }): ReactNode {
  const [corridor] = useParam('corridor');
  const route = useMemo(
    () => plan.byId.get(corridor ?? '') ?? corridorsIn(plan).at(0)?.train,
    [plan, corridor],
  );
  const { id, scenario } = plan;
  return (
    <Downloads
      files={{
        'Schedule as Signalbox JSON': async () =>
          (await ask(ScheduleFileDocument, { id, format: 'NATIVE' })).schedule,
        [`Schedule as ${scenario.format} solution`]:
          ['SBB', 'DISPLIB'].includes(scenario.format) &&
          (async () => (await ask(ScheduleFileDocument, { id })).schedule),
        'Timetable as CSV': async () => (await ask(TimetableFileDocument, { id })).schedule,
        'Timetable as GTFS': isRailway(plan) && (async () => (await ask(GtfsFileDocument, { id })).schedule),
        'Chart as SVG': async () => (await ask(ChartFileDocument, { id, train: route?.id })).schedule,
        ...(route && tablesAlong(plan, route)),
      }}
    />
  );
}
