// Builds the command, the library, the client and the solver's worker into dist/. `--no-types` leaves out dist/types.
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { installDependencies, root } from './toolchain.mjs';

process.chdir(root);
installDependencies();
const { build } = await import('esbuild');

const common = {
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  // Names stay, for the sake of stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  write: false,
};

await Promise.all([buildCommandAndLibrary(), buildWorkerAndClient()]);
if (!process.argv.includes('--no-types')) await buildTypes();

/** What both use is in shared.js, dependencies included, because one file loads much faster than a hundred. */
async function buildCommandAndLibrary() {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: { cli: 'lib/cli/main.ts', index: 'lib/index.ts' },
    splitting: true,
    chunkNames: 'shared',
    external: ['clingo-wasm'],
    metafile: true,
    // Bundled CommonJS code requires Node's own modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  });
  for (const { path, text } of outputFiles) {
    const name = basename(path);
    const notices = await licences(Object.keys(metafile.outputs[`dist/${name}`].inputs));
    await replaceFile(path, text + notices, name === 'cli.js' ? 0o755 : undefined);
  }
}

async function buildWorkerAndClient() {
  const entryPoints = { client: 'lib/client/index.ts', worker: 'lib/solve/worker.ts' };
  const { outputFiles } = await build({ ...common, entryPoints, packages: 'external' });
  for (const { path, text } of outputFiles) await replaceFile(path, text);
}

async function buildTypes() {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const output = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: 'lib',
    outDir: 'dist/types',
  };
  // Checking is the job of `npm run typecheck`.
  const program = ts.createProgram(['lib/index.ts', 'lib/client/index.ts'], {
    ...options,
    ...output,
    noCheck: true,
  });
  const declarations = new Map();
  const { diagnostics } = program.emit(undefined, (path, text) => declarations.set(resolve(path), text));
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

  // Most modules are named by no public type. The loop also visits what it adds.
  const reached = new Set(['index.d.ts', 'client/index.d.ts'].map((path) => resolve(output.outDir, path)));
  await rm(output.outDir, { recursive: true, force: true });
  for (const path of reached) {
    const text = declarations.get(path);
    await replaceFile(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) reached.add(resolve(dirname(path), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
}

/** A comment with the licence of each package that the files belong to. */
async function licences(files) {
  const folders = new Set(files.flatMap((file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  let comment = '';
  for (const folder of [...folders].sort()) {
    const licence = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) throw new Error(`${folder} has no licence file, so it cannot be bundled.`);
    const text = `${folder.split('node_modules/').at(-1)}\n\n${await readFile(join(folder, licence), 'utf8')}`;
    comment += `\n${text.trimEnd().replace(/^/gm, '// ')}\n`;
  }
  return comment;
}

/** Renaming means that a running process never loads half a file. */
async function replaceFile(path, text, mode) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(`${path}.${process.pid}`, text, { mode });
  await rename(`${path}.${process.pid}`, path);
}
