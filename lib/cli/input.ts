import { readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { readScenario, readSchedule } from '../formats/index.js';
import { InputError, type Finding } from '../model/input-error.js';
import type { Scenario } from '../model/scenario.js';
import { fileError } from './failure.js';
import { printWarnings } from './terminal.js';

/** In place of a path: standard input or output. */
export const STANDARD_STREAM = '-';

export function loadScenario(path: string): Promise<ReturnType<typeof readScenario>> {
  const name = path === STANDARD_STREAM ? undefined : parse(path.replace(/\.gz$/i, '')).name;
  return load(path, (bytes) => readScenario(bytes, { name }));
}

export function loadSchedule(path: string, scenario: Scenario): Promise<ReturnType<typeof readSchedule>> {
  return load(path, (bytes) => readSchedule(bytes, scenario));
}

/** Prints the warnings, and puts the file's name before each error. */
async function load<Result extends { readonly warnings: readonly Finding[] }>(
  path: string,
  read: (bytes: Uint8Array) => Result,
): Promise<Result> {
  const file = path === STANDARD_STREAM ? 'standard input' : path;
  const bytes = await readBytes(path).catch((error: unknown) => {
    throw fileError(file, 'read', error);
  });
  try {
    const result = read(bytes);
    printWarnings(file, result.warnings);
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.findings.map(({ place, message }) => ({ place: place ? `${file}: ${place}` : file, message })),
    );
  }
}

async function readBytes(path: string): Promise<Uint8Array> {
  return path === STANDARD_STREAM ? buffer(process.stdin) : readFileSync(path);
}
