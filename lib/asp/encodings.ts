import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder that holds `encodings/` and `dist/`, wherever this code was bundled to. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'encodings', 'bridge.lua'))) {
    if (dirname(folder) === folder)
      throw new Error('The folder encodings/ is missing from this installation.');
    folder = dirname(folder);
  }
  return folder;
}

const texts = new Map<string, string>();

export function readEncoding(name: string): string {
  const text = texts.get(name) ?? readFileSync(join(packageRoot(), 'encodings', name), 'utf8');
  texts.set(name, text);
  return text;
}
