import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readScenario } from '../../lib/formats/index.js';
import { describeFinding, InputError } from '../../lib/model/input-error.js';

/** The whole refusal, a finding a line. Subjects and lines have tests of their own. */
export function refusal(action: () => unknown): string[] {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError)
      return error.findings.map(({ place, message }) => describeFinding({ place, message }));
    throw error;
  }
  throw new Error('The input was accepted.');
}

export const fixturePath = (name: string) => fileURLToPath(new URL(`fixtures/${name}.json`, import.meta.url));
export const fixture = (name: string) => JSON.parse(readFileSync(fixturePath(name), 'utf8'));

function asInput(input: object | string): Uint8Array | string {
  return typeof input === 'string' || input instanceof Uint8Array ? input : JSON.stringify(input);
}

export const read = (input: object | string) => readScenario(asInput(input)).scenario;
export const errorsOf = (input: object | string) => refusal(() => read(input));
export const warningsOf = (input: object | string) =>
  readScenario(asInput(input)).warnings.map(describeFinding);
