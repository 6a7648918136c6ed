import { writeScenario, writeSchedule } from '../formats/index.js';
import { InputError } from '../model/input-error.js';
import type { ScenarioRecord, ScheduleRecord } from '../store/stored-types.js';
import type { ExportFile } from '../store/transfers.js';
import type { RequestContext } from './context.js';
import { badInput } from './errors.js';
import type { ScenarioFormat, ScheduleFormat } from './generated/schema.js';
import { fromEnum } from './enums.js';

export function urlFor(context: RequestContext, file: ExportFile): Promise<string> {
  return context.once(`export ${JSON.stringify(file.identity)}`, async () => {
    try {
      return await context.service.store.transfers.exportUrl(file);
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
  if (format !== 'native' && format !== 'facts') throw badInput('A scenario is written as NATIVE or FACTS.');
  return urlFor(context, {
    identity: [id, format, name],
    name: format === 'facts' ? `${id}.lp` : `${id}.json`,
    contentType: format === 'facts' ? 'text/plain; charset=utf-8' : 'application/json',
    write: async () => writeScenario({ ...(await context.loadScenario(id)), name }, format),
  });
}

export function scheduleUrl(
  context: RequestContext,
  { id, scenarioId }: ScheduleRecord,
  wanted?: ScheduleFormat | null,
): Promise<string> {
  const format = wanted ? fromEnum(wanted) : undefined;
  return urlFor(context, {
    identity: [id, format ?? 'own'],
    name: format ? `${id}.${format}.json` : `${id}.json`,
    contentType: 'application/json',
    async write() {
      const [{ schedule }, scenario] = await Promise.all([
        context.loadSchedule(id),
        context.loadScenario(scenarioId),
      ]);
      return writeSchedule(schedule, scenario, format);
    },
  });
}
