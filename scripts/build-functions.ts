// Bundles each Lambda, and the solver's search thread, into one file in dist/functions/, after the solver's worker
// and the web page.
import { execFileSync } from 'node:child_process';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { build } from 'esbuild';

execFileSync(process.execPath, ['scripts/build.mjs', '--no-types'], { stdio: 'inherit' });
execFileSync(process.execPath, ['scripts/build-page.ts'], { stdio: 'inherit' });

const { outputFiles } = await build({
  entryPoints: [
    'functions/gateway.ts',
    'functions/solver.ts',
    'functions/search.ts',
    'functions/watcher.ts',
    'functions/page.ts',
  ],
  outdir: 'dist/functions',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  external: ['clingo-wasm'],
  loader: { '.graphql': 'text' },
  platform: 'node',
  format: 'esm',
  target: 'node24',
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
  write: false,
});

// Renaming means that another stack in this checkout never loads half a file.
for (const { path, contents } of outputFiles) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(`${path}.${process.pid}`, contents);
  await rename(`${path}.${process.pid}`, path);
}
