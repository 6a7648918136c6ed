import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));

describe('the linter', () => {
  const eslint = new ESLint({ cwd: root });
  const brokenRules = async (filePath: string, text: string) =>
    (await eslint.lintText(text, { filePath }))[0].messages.map(({ ruleId }) => ruleId);

  it.each([
    ['lib/model/a.ts', '../check/index.js'],
    ['lib/check/rules/a.ts', '../../preprocess/problem.js'],
    ['lib/check/a.ts', '../solve/types.js'],
    ['lib/check/a.ts', '../../lib/solve/types.js'],
    ['lib/preprocess/a.ts', '../check/index.js'],
    ['lib/formats/a.ts', '../index.js'],
    ['lib/store/a.ts', '../jobs/service.js'],
    ['lib/index.ts', './api/limits.js'],
    ['lib/unlisted/a.ts', '../model/scenario.js'],
    ['lib/api/a.ts', '../../functions/gateway.js'],
    ['lib/chart/a.ts', '../../web/model/format.js'],
    ['lib/plan/a.ts', '../../bench/data.js'],
    ['lib/jobs/a.ts', '../../scripts/local/client.js'],
    ['lib/cli/a.ts', '../../test/support/dice.js'],
    ['functions/a.ts', '../lib/store/store.js'],
    ['lib/solve/timetable/a.ts', '../lazy/part.js'],
    ['lib/solve/lazy/a.ts', '../search/board.js'],
    ['lib/solve/lazy/a.ts', '../grounded/settings.js'],
    ['lib/solve/grounded/a.ts', '../lazy/part.js'],
    ['lib/solve/search/a.ts', '../regions/divide.js'],
    ['lib/solve/search/a.ts', '../../check/index.js'],
    ['lib/solve/regions/a.ts', '../team/team.js'],
    ['lib/solve/team/a.ts', '../solve.js'],
    ['web/model/a.ts', '../parts/table.js'],
    ['web/views/a.tsx', '../../lib/chart/svg.js'],
  ])('keeps %s from importing %s', async (file, source) => {
    expect(await brokenRules(file, `import '${source}';`)).toEqual(['signalbox/import-direction']);
  });

  it.each([
    "export * from 'PATH';",
    "export type { A } from 'PATH';",
    "export type A = import('PATH').A;",
    "await import('PATH');",
  ])('sees the direction of %s', async (text) => {
    const from = (source: string) => brokenRules('lib/check/a.ts', text.replace('PATH', source));
    expect(await from('../model/scenario.js')).toEqual([]);
    expect(await from('../solve/types.js')).toEqual(['signalbox/import-direction']);
  });

  it('keeps AWS out of the library', async () => {
    expect(await brokenRules('lib/plan/a.ts', "import '@aws-sdk/client-s3';")).toEqual([
      'no-restricted-imports',
    ]);
  });
});

it('has no cycle of imports between hand-written files', () => {
  const imports = new Map<string, string[]>();
  const stem = (path: string) => path.replace(/\.(tsx?|m?js)$/, '');
  for (const folder of ['lib', 'functions', 'web', 'bench', 'scripts']) {
    for (const name of readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })) {
      const file = join(folder, name);
      if (stem(file) === file || file.includes('generated')) continue;
      const { importedFiles } = ts.preProcessFile(readFileSync(join(root, file), 'utf8'));
      const own = importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
      imports.set(
        stem(file),
        own.map(({ fileName }) => stem(join(dirname(file), fileName))),
      );
    }
  }
  expect(imports.get(join('lib', 'index'))).toContain(join('lib', 'formats', 'index'));

  const done = new Set<string>();
  const cyclesFrom = (file: string, trail: string[]): string[][] => {
    if (trail.includes(file)) return [[...trail.slice(trail.indexOf(file)), file]];
    if (done.has(file)) return [];
    done.add(file);
    return (imports.get(file) ?? []).flatMap((next) => cyclesFrom(next, [...trail, file]));
  };
  expect([...imports.keys()].flatMap((file) => cyclesFrom(file, []))).toEqual([]);
});
