import { Findings } from '../model/findings.js';
import type { Finding } from '../model/input-error.js';
import type { Scenario } from '../model/scenario.js';
import { readSbbScenario } from './sbb/read-scenario.js';
import { decode } from './text/decode.js';
import { parseJson, type JsonObject } from './text/json.js';

export { formatTime, parseTime } from './time.js';

export function readScenario(
  input: Uint8Array | string,
  options: { name?: string } = {},
): { scenario: Scenario; warnings: Finding[] } {
  const warnings = new Findings();
  const document = parseJson(decode(input, warnings)) as JsonObject;
  const scenario = readSbbScenario(document, options.name ?? 'scenario', warnings);
  return { scenario, warnings: warnings.list() };
}
