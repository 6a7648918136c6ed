// Bundles the command, the library and the solver's worker into dist/.
import { existsSync } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { build } from 'esbuild';

const entryPoints = Object.fromEntries(
  Object.entries({ cli: 'lib/cli/main.ts', index: 'lib/index.ts', worker: 'lib/solve/worker.ts' }).filter(
    ([, file]) => existsSync(file),
  ),
);

const { outputFiles } = await build({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  write: false,
});

// Renaming means that a running process never loads half a file.
for (const { path, contents } of outputFiles) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(`${path}.${process.pid}`, contents, { mode: 0o755 });
  await rename(`${path}.${process.pid}`, path);
}
