import { readFileSync } from 'node:fs';
import { readScenario, type ReadOptions } from '../../../lib/formats/index.js';
import { describeFinding, InputError } from '../../../lib/model/input-error.js';
import { railwayOf } from '../../../lib/railway/railway-of.js';

export const LINE = `railway: Line
stations:
  - { name: Ashby, tracks: 2 }
  - name: Carr
    tracks: 2
  - { name: Dale }
links:
  - { from: Ashby, to: Carr, time: 5 min }
  - { from: Carr, to: Dale, time: 2 min }
services:
  - { name: S1, calls: [Ashby, Dale], depart: 6:00 }
  - name: S2
    calls: [Dale, Carr]
    depart: 7:00
`;

export const fromRoot = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
export const EVERY_KEY = fromRoot('test/formats/fixtures/every-key.yaml');

export const railwayIn = (input: string | Uint8Array, options?: ReadOptions) =>
  railwayOf(readScenario(input, options).scenario)!;

/** The line with one more service, from line 15 on. */
export const withService = (keys: string) => `${LINE}  - { name: X, ${keys} }\n`;
export const serviceWith = (keys: string) => railwayIn(withService(keys)).services[2];

/** The whole refusal, with subjects and lines. */
export function errorsIn(text: string, options?: ReadOptions): string[] {
  try {
    readScenario(text, options);
  } catch (error) {
    if (error instanceof InputError) return error.findings.map(describeFinding);
    throw error;
  }
  throw new Error('The input was accepted.');
}
