import { Findings } from '../../model/findings.js';
import { InputError } from '../../model/input-error.js';
import type { Scenario } from '../../model/scenario.js';
import { compileRailway } from '../../railway/compile.js';
import { addWithNetwork } from '../add-scenario.js';
import type { MutationResolvers, UserError } from '../generated/schema.js';
import { placeInInput, railwayFromInput } from '../read-railway.js';
import { checkText, presentFindings, refusal, stepsOf } from '../user-errors.js';

export const railwayCreate: MutationResolvers['railwayCreate'] = async (_, { input }, context) => {
  const faults = checkText(['input', 'name'], input.name);
  if (faults.length > 0) return refusal(...faults);

  const warnings = new Findings();
  let compiled: Scenario;
  try {
    compiled = context.compute(() => compileRailway(railwayFromInput(input), warnings));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const findings = error.findings.map(({ place, message }) => ({
      place: placeInInput(place, input),
      message,
    }));
    return refusal(
      ...presentFindings(findings).map((finding): UserError => ({
        ...finding,
        code: 'INVALID_ARGUMENT',
        path: ['input', ...stepsOf(finding.place ?? '')],
      })),
    );
  }

  const scenario = await addWithNetwork(context.service.store, compiled);
  context.forgetReads();
  return { scenario, warnings: presentFindings(warnings.list()), userErrors: [] };
};
