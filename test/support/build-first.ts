import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The solver's worker and the command run from dist/, so the tests need a current build. */
export function setup(): void {
  const script = fileURLToPath(new URL('../../scripts/build.mjs', import.meta.url));
  execFileSync(process.execPath, [script, '--no-types'], { stdio: 'inherit' });
}
