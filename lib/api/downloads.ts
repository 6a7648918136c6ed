import { writeChart, type ChartOptions } from '../chart/index.js';
import { writeTimetable } from '../formats/csv/write-timetable.js';
import { writeGtfs } from '../formats/gtfs/write/index.js';
import { writeScenario, writeSchedule } from '../formats/index.js';
import { InputError } from '../model/input-error.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import type { ScenarioRecord, ScheduleRecord } from '../store/stored-types.js';
import type { ExportFile } from '../store/transfers.js';
import { writeTable, type TableOptions } from '../table/index.js';
import type { RequestContext } from './context.js';
import { fromEnum } from './enums.js';
import { badInput } from './errors.js';
import type { ScenarioFormat, ScheduleFormat } from './generated/schema.js';
import { limits } from './limits.js';

const CONTENT_TYPES = {
  csv: 'text/csv; charset=utf-8',
  'table.csv': 'text/csv; charset=utf-8',
  'table.html': 'text/html; charset=utf-8',
  svg: 'image/svg+xml',
} as const;

const SCENARIO_FILES = {
  native: { ending: 'json', contentType: 'application/json' },
  facts: { ending: 'lp', contentType: 'text/plain; charset=utf-8' },
  railway: { ending: 'yaml', contentType: 'application/yaml' },
} as const;

function urlFor(context: RequestContext, file: ExportFile): Promise<string> {
  return context.once(`export ${JSON.stringify(file.identity)}`, async () => {
    try {
      return await context.withFile(() => context.service.store.transfers.exportUrl(file));
    } catch (error) {
      throw error instanceof InputError ? badInput(error.message) : error;
    }
  });
}

export function scenarioUrl(
  context: RequestContext,
  { id, name }: ScenarioRecord,
  wanted: ScenarioFormat,
): Promise<string> {
  const format = fromEnum(wanted);
  if (format === 'sbb' || format === 'displib')
    throw badInput('A scenario is written as NATIVE, FACTS or RAILWAY.');
  const { ending, contentType } = SCENARIO_FILES[format];
  return urlFor(context, {
    identity: [id, format, name],
    name: `${id}.${ending}`,
    contentType,
    async write() {
      const scenario = await context.loadScenario(id);
      context.spendOnScenario(scenario);
      return context.compute(() => writeScenario({ ...scenario, name }, format));
    },
  });
}

export function scheduleUrl(
  context: RequestContext,
  record: ScheduleRecord,
  wanted?: ScheduleFormat | null,
): Promise<string> {
  const { id } = record;
  const format = wanted ? fromEnum(wanted) : undefined;
  return urlFor(context, {
    identity: [id, format ?? 'own'],
    name: format ? `${id}.${format}.json` : `${id}.json`,
    contentType: 'application/json',
    async write() {
      const { schedule, scenario } = await context.loadWithScenario(record);
      context.spendOnSearch(schedule.runs);
      return context.compute(() => writeSchedule(schedule, scenario, format));
    },
  });
}

export function timetableUrl(context: RequestContext, record: ScheduleRecord): Promise<string> {
  const { id } = record;
  return urlFor(context, {
    identity: [id, 'csv'],
    name: `${id}.csv`,
    contentType: CONTENT_TYPES.csv,
    async write() {
      const { schedule, scenario } = await context.loadWithScenario(record);
      context.spendOnSearch(schedule.runs);
      return context.compute(() => writeTimetable(schedule, scenario));
    },
  });
}

export async function gtfsUrl(
  context: RequestContext,
  record: ScheduleRecord,
  date?: string,
): Promise<string> {
  const { id, scenarioId } = record;
  const { name } = await context.get('scenario', scenarioId);
  return urlFor(context, {
    identity: [id, 'gtfs', name, JSON.stringify({ date })],
    name: `${id}.gtfs.zip`,
    contentType: 'application/zip',
    async write() {
      const { schedule, scenario } = await context.loadWithScenario(record);
      spendOnFile(context, schedule);
      return Buffer.from(context.compute(() => writeGtfs(schedule, { ...scenario, name }, { date })).zip);
    },
  });
}

export function chartUrl(
  context: RequestContext,
  record: ScheduleRecord,
  options: ChartOptions,
): Promise<string> {
  return corridorUrl(context, record, 'svg', options, writeChart);
}

export function tableUrl(
  context: RequestContext,
  record: ScheduleRecord,
  options: TableOptions,
): Promise<string> {
  return corridorUrl(context, record, `table.${options.format ?? 'csv'}`, options, writeTable);
}

async function corridorUrl<Options>(
  context: RequestContext,
  record: ScheduleRecord,
  ending: Exclude<keyof typeof CONTENT_TYPES, 'csv'>,
  options: Options,
  write: (schedule: Schedule, scenario: Scenario, options: Options) => string,
): Promise<string> {
  const { id, scenarioId } = record;
  const { name } = await context.get('scenario', scenarioId);
  return urlFor(context, {
    identity: [id, ending, name, JSON.stringify(options)],
    name: `${id}.${ending}`,
    contentType: CONTENT_TYPES[ending],
    async write() {
      const { schedule, scenario } = await context.loadWithScenario(record);
      spendOnFile(context, schedule);
      return context.compute(() => write(schedule, { ...scenario, name }, options));
    },
  });
}

/** Each corridor or date is a file of its own, so one query must not ask for many of a large schedule. */
function spendOnFile(context: RequestContext, { runs }: Schedule): void {
  context.spend(Math.min(limits.storeReadCost * runs.length, limits.stepCost));
}
