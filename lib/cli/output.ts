import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { refuse } from '../model/findings.js';
import { fileError } from './failure.js';
import { STANDARD_STREAM } from './input.js';

/** Fails now, before any long work, if `writeOutput` would fail later or replace an input. Leaves nothing behind. */
export function checkOut(path: string, inputs: Readonly<Record<string, string>> = {}): void {
  if (path === STANDARD_STREAM) return;
  for (const [kind, input] of Object.entries(inputs))
    if (isSameFile(path, input)) refuse('--out', `would overwrite the ${kind} ${input}`);
  if (path === '') refuse('--out', 'needs a file name');
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[\\/]$/.test(path)) refuse(path, 'cannot write: it is a folder');
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (existing && !existing.isFile()) return;
    const draft = draftBeside(existing ? fs.realpathSync(path) : path);
    fs.writeFileSync(draft, '', { flag: 'wx' });
    fs.rmSync(draft);
  } catch (error) {
    throw fileError(path, 'write', error);
  }
}

function isSameFile(one: string, other: string): boolean {
  if (other === STANDARD_STREAM) return false;
  if (!fs.existsSync(one) || !fs.existsSync(other) || !fs.statSync(one).isFile()) return false;
  return fs.statSync(other).isFile() && fs.realpathSync(one) === fs.realpathSync(other);
}

/** A file is replaced whole or not at all. A name that ends in `.gz` gets compressed content. */
export function writeOutput(path: string, text: string | readonly string[] | Uint8Array): void {
  const bytes =
    text instanceof Uint8Array ? text : Buffer.concat([text].flat().map((piece) => Buffer.from(piece)));
  if (path === STANDARD_STREAM) {
    process.stdout.write(bytes);
    return;
  }
  const content = /\.gz$/i.test(path) ? gzipSync(bytes) : bytes;
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    // Renaming onto a device or a pipe would replace it.
    if (existing && !existing.isFile()) fs.writeFileSync(path, content);
    else replaceFile(existing ? fs.realpathSync(path) : path, content, existing?.mode);
  } catch (error) {
    throw fileError(path, 'write', error);
  }
}

function replaceFile(path: string, content: Uint8Array, mode: number | undefined): void {
  const draft = draftBeside(path);
  try {
    fs.writeFileSync(draft, content, { flag: 'wx', mode, flush: true });
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function draftBeside(path: string): string {
  return join(dirname(path), `.signalbox-${randomUUID()}.tmp`);
}
