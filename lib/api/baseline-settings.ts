import { InputError } from '../model/input-error.js';
import { MAX_SECONDS } from '../model/limits.js';
import { withPins } from '../model/pins.js';
import type { ScenarioRecord, SolveSettings } from '../store/stored-types.js';
import type { RequestContext } from './context.js';
import type { SolveStartInput, UserError } from './generated/schema.js';
import { limits } from './limits.js';
import { readSeconds } from './read-seconds.js';
import { notFound, userError } from './user-errors.js';

interface Checked {
  readonly settings?: Pick<SolveSettings, 'baselineId' | 'pinnedTrains' | 'pinBefore'>;
  readonly userErrors: UserError[];
}

const invalid = (field: keyof SolveStartInput, ...messages: string[]): Checked => ({
  userErrors: messages.map((message) => userError('INVALID_ARGUMENT', ['input', field], message)),
});

/** The baseline and pins of `solveStart`, checked now so that the solve does not fail on them later. */
export async function baselineSettings(
  context: RequestContext,
  scenario: ScenarioRecord,
  input: SolveStartInput,
): Promise<Checked> {
  if (input.baselineScheduleId == null) {
    const stray = input.pinnedTrainIds?.length ? 'pinnedTrainIds' : input.pinBefore != null && 'pinBefore';
    return stray ? invalid(stray, `${stray} needs a baselineScheduleId.`) : { userErrors: [] };
  }
  if (input.approximation) return invalid('approximation', 'approximation cannot be used with a baseline.');
  const baseline = await context.find('schedule', input.baselineScheduleId);
  if (!baseline) return { userErrors: [notFound(['input', 'baselineScheduleId'], 'schedule')] };

  // In one spelling, so that an idempotency key sees the same set as the same request.
  const pinnedTrains = input.pinnedTrainIds?.length ? [...new Set(input.pinnedTrainIds)].sort() : undefined;
  let field: keyof SolveStartInput = 'pinBefore';
  try {
    const pinBefore =
      input.pinBefore == null ? undefined : readSeconds(input.pinBefore, field, scenario.clock);
    if (
      pinBefore !== undefined &&
      !(Number.isInteger(pinBefore) && pinBefore >= 0 && pinBefore <= MAX_SECONDS)
    )
      return invalid(field, `pinBefore must be whole seconds from 0 to ${MAX_SECONDS}.`);
    field = 'pinnedTrainIds';
    if (pinnedTrains) {
      if (pinnedTrains.length > scenario.trainCount)
        return invalid(field, 'pinnedTrainIds names more trains than the scenario has.');
      const [body, { schedule }] = await Promise.all([
        context.loadScenario(scenario.id),
        context.loadSchedule(baseline.id),
      ]);
      withPins(body, schedule, { trains: pinnedTrains });
    }
    return { settings: { baselineId: baseline.id, pinnedTrains, pinBefore }, userErrors: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return invalid(
      field,
      ...error.findings.slice(0, limits.findings).map(({ message }) => `${field}: ${message}`),
    );
  }
}
