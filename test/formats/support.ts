import { readScenario } from '../../lib/formats/index.js';
import { describeFinding, InputError } from '../../lib/model/input-error.js';

/** The whole refusal, a finding a line. */
export function refusal(action: () => unknown): string[] {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.findings.map(describeFinding);
    throw error;
  }
  throw new Error('The input was accepted.');
}

function asInput(input: object | string): Uint8Array | string {
  return typeof input === 'string' || input instanceof Uint8Array ? input : JSON.stringify(input);
}

export const read = (input: object | string) => readScenario(asInput(input)).scenario;
export const errorsOf = (input: object | string) => refusal(() => read(input));
export const warningsOf = (input: object | string) =>
  readScenario(asInput(input)).warnings.map(describeFinding);
