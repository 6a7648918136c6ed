import { writeChart, type ChartOptions } from '../chart/index.js';
import { writeTimetable } from '../formats/csv/write-timetable.js';
import type { ScheduleRecord } from '../store/stored-types.js';
import type { RequestContext } from './context.js';
import { urlFor } from './downloads.js';
import { limits } from './limits.js';

export function timetableUrl(context: RequestContext, { id, scenarioId }: ScheduleRecord): Promise<string> {
  return urlFor(context, {
    identity: [id, 'csv'],
    name: `${id}.csv`,
    contentType: 'text/csv; charset=utf-8',
    async write() {
      const [{ schedule }, scenario] = await Promise.all([
        context.loadSchedule(id),
        context.loadScenario(scenarioId),
      ]);
      return writeTimetable(schedule, scenario);
    },
  });
}

export async function chartUrl(
  context: RequestContext,
  { id, scenarioId }: ScheduleRecord,
  options: ChartOptions,
): Promise<string> {
  const { name } = await context.get('scenario', scenarioId);
  return urlFor(context, {
    identity: [id, 'svg', name, JSON.stringify(options)],
    name: `${id}.svg`,
    contentType: 'image/svg+xml',
    async write() {
      const [{ schedule }, scenario] = await Promise.all([
        context.loadSchedule(id),
        context.loadScenario(scenarioId),
      ]);
      // Each corridor is a file of its own, so one query must not ask for many of a large schedule.
      context.spend(limits.storeReadCost * schedule.runs.length);
      return writeChart(schedule, { ...scenario, name }, options);
    },
  });
}
