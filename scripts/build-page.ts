// Builds the web page into dist/web/, unless it was built from the same sources.
import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const SOURCES = [
  'web/**/*.*',
  'lib/chart/*.ts',
  'lib/client/*.ts',
  'lib/model/{clock,durations,group-by}.ts',
  'lib/table/*.ts',
  'examples/*.{json,yaml}',
  'schemas/railway.schema.json',
  'package-lock.json',
  'scripts/build-page.ts',
];
const FOLDER = 'dist/web';
const STAMP = 'dist/web.sha256';

const hash = createHash('sha256');
for (const path of globSync(SOURCES).sort()) hash.update(path).update(readFileSync(path));
const digest = hash.digest('hex');

const isCurrent =
  existsSync(STAMP) && existsSync(`${FOLDER}/index.html`) && readFileSync(STAMP, 'utf8') === digest;
if (!isCurrent) await buildPage();

async function buildPage(): Promise<void> {
  // Under a test runner this is "test", for which Vite would bundle React's development build.
  process.env.NODE_ENV = 'production';
  const [{ build }, { default: react }] = await Promise.all([import('vite'), import('@vitejs/plugin-react')]);
  const result = await build({
    root: 'web',
    configFile: false,
    logLevel: 'warn',
    plugins: [react()],
    build: { write: false, assetsInlineLimit: 0, license: { fileName: 'assets/licences.txt' } },
  });
  const files = [result].flat().flatMap((one) => ('output' in one ? one.output : []));

  // Renaming, and the page after its assets, means that a running stack never serves half a build.
  for (const file of files.toSorted((one, other) => one.fileName.localeCompare(other.fileName, 'en'))) {
    const path = join(FOLDER, file.fileName);
    const draft = `dist/web.${process.pid}`;
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, file.type === 'chunk' ? file.code : file.source);
    await rename(draft, path);
  }
  for (const name of await readdir(`${FOLDER}/assets`)) {
    if (!files.some(({ fileName }) => fileName === `assets/${name}`))
      await rm(`${FOLDER}/assets/${name}`, { force: true });
  }
  await writeFile(STAMP, digest);
}
