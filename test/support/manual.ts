import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, temporaryFolder } from '../cli/signalbox.js';

/** `npx signalbox` is the built command, and never reaches a registry. */
const PRELUDE = `set -euo pipefail
signalbox() { "$SIGNALBOX_NODE" "$SIGNALBOX_COMMAND" "$@"; }
npx() { [ "$1" = signalbox ] && "$@"; }
`;

/** The fenced blocks of one language on a page, such as `docs/replanning.md`. */
export function blocksOf(page: string, language: string): string[] {
  const fences = readFileSync(join(root, page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms);
  return [...fences].filter((fence) => fence[1] === language).map((fence) => fence[2]);
}

/** Runs a page's `sh` blocks in turn, in one empty folder with the examples. Throws at the first that fails. */
export function runShellBlocks(page: string, wanted: (block: string) => boolean = () => true) {
  const folder = temporaryFolder();
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  const env = {
    ...process.env,
    SIGNALBOX_NODE: process.execPath,
    SIGNALBOX_COMMAND: join(root, 'dist/cli.js'),
  };
  const outputs = blocksOf(page, 'sh')
    .filter(wanted)
    .map((block) => {
      const { status, stdout, stderr } = spawnSync('bash', ['-c', PRELUDE + block], {
        cwd: folder,
        env,
        encoding: 'utf8',
      });
      if (status !== 0) throw new Error(`${page}: exit code ${status} from\n${block}\n${stdout}${stderr}`);
      return stdout;
    });
  return { folder, outputs };
}
