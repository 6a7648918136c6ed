import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';

const sharedFolder = fileURLToPath(new URL('../../../shared', import.meta.url));

/** A path in ../shared, which holds the published instances that we may not redistribute. */
export function sharedPath(relative: string): string {
  return join(sharedFolder, relative);
}

/** A suite that needs ../shared. Without that folder it is skipped, except in CI, where it fails. */
export function describeShared(title: string, suite: () => void): void {
  if (existsSync(sharedPath('data'))) {
    describe(title, suite);
    return;
  }
  describe(title, () => {
    it('needs the published instances in ../shared', ({ skip }) => {
      if (process.env.CI) throw new Error(`${sharedPath('data')} is missing.`);
      console.warn(`Skipped "${title}": ../shared is absent.`);
      skip();
    });
  });
}
