import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { writeScenario, type Scenario } from '../lib/index.js';

const scratch = mkdtempSync(join(tmpdir(), 'signalbox-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const CHALLENGE = ['01', '02', '03', '04', '05', '06', '07', '08'].map((name) => `sbb/${name}`);
export const OTHER_EDITIONS = ['03-german', '07-shared-routes', '08-shared-routes'].map(
  (name) => `sbb/other-editions/${name}`,
);
export const EDITION_2019 = ['ts', 'tse', 'tl1', 'tl1e', 'tl1ei'].map((name) => `sbb-2019/${name}`);

export function dataPath(relative: string): string {
  return fileURLToPath(new URL(`../../shared/data/${relative}`, import.meta.url));
}

/** A path in a folder that lasts as long as the benchmark. */
export function scratchPath(name: string): string {
  return join(scratch, name);
}

export function scratchFile(name: string, content: string | Uint8Array): string {
  writeFileSync(scratchPath(name), content);
  return scratchPath(name);
}

export function scenarioFile(name: string, scenario: Scenario): string {
  return scratchFile(name, writeScenario(scenario, 'native'));
}

export function readInstance(instance: string): Buffer {
  return gunzipSync(readFileSync(dataPath(`${instance}.json.gz`)));
}

export function unzipped(instance: string): string {
  return scratchFile(`${basename(instance)}.json`, readInstance(instance));
}
