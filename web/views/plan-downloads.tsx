import { type ReactNode } from 'react';
import { ask } from '../api/client.js';
import {
  ChartFileDocument,
  GtfsFileDocument,
  ScheduleFileDocument,
  TableFileDocument,
  TimetableFileDocument,
} from '../api/generated/operations.js';
import { useCorridor } from '../model/corridor.js';
import { isRailway, type Plan } from '../model/plan.js';
import { Downloads, type Locate } from '../parts/downloads.js';

/** Each direction of the corridor, in each format. */
function tablesAlong({ id }: Plan, places: string[]): Record<string, Locate> {
  const [out, back] = [`Table to ${places.at(-1)}`, `Table back to ${places[0]}`];
  const table =
    (reverse: boolean, format: 'CSV' | 'HTML'): Locate =>
    async () =>
      (await ask(TableFileDocument, { id, places, reverse, format })).schedule;
  return {
    [`${out}, to print`]: table(false, 'HTML'),
    [`${back}, to print`]: table(true, 'HTML'),
    [`${out}, as CSV`]: table(false, 'CSV'),
    [`${back}, as CSV`]: table(true, 'CSV'),
  };
}

export function PlanDownloads({ plan }: { plan: Plan }): ReactNode {
  const corridor = useCorridor(plan);
  const places = corridor.places.length > 1 ? [...corridor.places] : undefined;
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
        'Chart as SVG': async () => (await ask(ChartFileDocument, { id, places })).schedule,
        'Every table, to print':
          isRailway(plan) && (async () => (await ask(TableFileDocument, { id, format: 'HTML' })).schedule),
        ...(places && tablesAlong(plan, places)),
      }}
    />
  );
}
