import { createReadStream, readFileSync, statSync } from 'node:fs';
import { dirname, parse, resolve } from 'node:path';
import { readScenario, readSchedule } from '../formats/index.js';
import { CORRECTIONS_PLACE } from '../formats/railway/read-corrections.js';
import { MAX_INPUT_BYTES } from '../formats/text/unpack.js';
import { refuse } from '../model/findings.js';
import type { Finding } from '../model/input-error.js';
import type { Scenario } from '../model/scenario.js';
import { fileError, relocated } from './failure.js';
import { feedInFolder } from './folder.js';
import { readFlagAt, type ReadFlags } from './read-flags.js';
import { printWarnings } from './terminal.js';

/** In place of a path: standard input or output. */
export const STANDARD_STREAM = '-';

export function checkStandardInput(...paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === STANDARD_STREAM).length > 1)
    refuse('', 'only one of the files can come from standard input');
}

export async function loadScenario(
  path: string,
  { date, routes, agency, hours, corrections, usesDate }: ReadFlags,
): Promise<ReturnType<typeof readScenario>> {
  checkStandardInput(path, corrections);
  const name =
    path === STANDARD_STREAM ? undefined : parse(resolve(path).replace(/(\.(gz|zip|tar|tgz))+$/i, '')).name;
  const options = {
    name,
    date,
    routes,
    agency,
    hours,
    corrections: corrections === undefined ? undefined : await loadCorrections(corrections),
    readTable: (table: string) => readBeside(path, table),
  };
  const read = async (): Promise<ReturnType<typeof readScenario>> => {
    const isFolder = path !== STANDARD_STREAM && statSync(path).isDirectory();
    const { scenario, warnings } = readScenario(
      isFolder ? feedInFolder(path) : await readBytes(path),
      options,
    );
    return { scenario, warnings: warnings.filter(({ place }) => !usesDate || place !== 'date') };
  };
  return load(path, read, corrections);
}

async function loadCorrections(path: string): Promise<Uint8Array> {
  return (await load(path, async () => ({ bytes: await readBytes(path), warnings: [] }))).bytes;
}

/** A file that another names. Standard input is taken to lie in the working folder. */
function readBeside(path: string, name: string): Uint8Array {
  if (name.includes('\0')) refuse('', 'cannot read: no file has such a name');
  const file = resolve(dirname(path), name.replaceAll('\\', '/'));
  try {
    const stats = statSync(file);
    if (!stats.isFile()) refuse('', 'cannot read: it is not a plain file');
    return stats.size > MAX_INPUT_BYTES ? tooLarge() : readFileSync(file);
  } catch (error) {
    throw fileError('', 'read', error);
  }
}

export function loadSchedule(path: string, scenario: Scenario): Promise<ReturnType<typeof readSchedule>> {
  return load(path, async () => readSchedule(await readBytes(path), scenario));
}

/** Prints the warnings, and puts the file's name before each error. */
async function load<Result extends { readonly warnings: readonly Finding[] }>(
  path: string,
  read: () => Promise<Result>,
  corrections?: string,
): Promise<Result> {
  const file = labelOf(path);
  const isCorrection = (place: string): boolean => corrections !== undefined && place === CORRECTIONS_PLACE;
  const correctionsFile = labelOf(corrections ?? '');
  try {
    const result = await read();
    const placed = result.warnings.map((warning) => ({
      ...warning,
      place: readFlagAt(warning.place) ?? warning.place,
    }));
    printWarnings(
      file,
      placed.filter(({ place }) => !isCorrection(place)),
    );
    printWarnings(
      correctionsFile,
      placed.flatMap(({ place, message }) => (isCorrection(place) ? { place: '', message } : [])),
    );
    return result;
  } catch (error) {
    throw fileError(
      file,
      'read',
      relocated(error, (place) =>
        isCorrection(place) ? correctionsFile : (readFlagAt(place) ?? (place ? `${file}: ${place}` : file)),
      ),
    );
  }
}

function labelOf(path: string): string {
  return path === STANDARD_STREAM ? 'standard input' : path;
}

/** Reads no more than the formats could accept, since a device or a pipe may never end. */
async function readBytes(path: string): Promise<Uint8Array> {
  const stats = path === STANDARD_STREAM ? undefined : statSync(path);
  if (stats?.isFile()) return stats.size > MAX_INPUT_BYTES ? tooLarge() : readFileSync(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (stats ? createReadStream(path) : process.stdin) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_INPUT_BYTES) tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

function tooLarge(): never {
  refuse('', `the file is larger than ${MAX_INPUT_BYTES / 2 ** 20} MiB`);
}
