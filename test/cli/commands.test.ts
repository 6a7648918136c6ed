import { copyFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LOOP, readJson, root, signalbox, temporaryFolder } from './signalbox.js';

describe('signalbox validate', () => {
  it('lists the violations and exits with 1', () => {
    const { code, stdout } = signalbox(['validate', LOOP, '-'], JSON.stringify({ version: 1, runs: [] }));
    expect(stdout.split('\n')).toEqual([
      'one-run-a-train: Train Eastbound has no run.',
      'one-run-a-train: Train Westbound has no run.',
      'INVALID: 2 violations',
      '',
    ]);
    expect(code).toBe(1);
  });
});

describe('signalbox stats', () => {
  it('counts in words and in JSON', () => {
    expect(signalbox(['stats', LOOP]).stdout).toMatch(/^Resource uses +8$/m);
    expect(signalbox(['stats', LOOP, '--json']).json()).toMatchObject({
      trains: 2,
      resources: 4,
      subsumedResources: 0,
      resourceUses: 8,
      resourceAreas: 8,
    });
  });
});

describe('signalbox convert', () => {
  it.each(['native', 'facts'])('writes %s with the same optimum', (format) => {
    const out = join(temporaryFolder(), 'converted');
    expect(signalbox(['convert', LOOP, '--to', format, '--out', out])).toMatchObject({ code: 0, stdout: '' });
    expect(signalbox(['solve', out, '--json']).json()).toMatchObject({ delayMinutes: 1.5, routePenalty: 1 });
  });
});

describe('usage', () => {
  it('gives help and the version', () => {
    expect(signalbox(['solve', '--help'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('--time-limit'),
    });
    expect(signalbox(['--version']).stdout).toBe(`${readJson(join(root, 'package.json')).version}\n`);
  });

  it.each([
    [[], 'Usage: signalbox'],
    [['slove'], 'Did you mean solve?'],
    [['solve'], "missing required argument 'file'"],
    [['solve', LOOP, '--time-limit', '5m'], 'Give a number of seconds above 0'],
    [['solve', LOOP, '--threads', '0'], 'Give a whole number from 1'],
    [['solve', LOOP, '--objective', 'best'], 'Allowed choices are lexicographic, weighted'],
    [['solve', LOOP, '--approximation', 'cubic'], 'Allowed choices are binary, linear'],
    [['solve', 'absent.json', '--approximation', 'linear'], '--approximation: needs --method grounded'],
    [['solve', LOOP, '--extras', 'none'], '--extras: needs --method grounded'],
    [['solve', LOOP, '--extras', 'hs,none'], 'Give some of hs,ol1,ol2,ac'],
    [['solve', LOOP, '--extras', ''], 'Give some of hs,ol1,ol2,ac'],
    [['solve', LOOP, '--out', '-', '--json'], 'cannot share standard output'],
    [['solve', 'absent.json'], 'error: absent.json: cannot read: no such file or directory'],
    [['solve', root], 'cannot read: it is a folder'],
    [['solve', 'absent.json', '--out', 'absent/out.json'], 'absent/out.json: cannot write: no such file'],
    [['solve', LOOP, '--out', root], 'cannot write: it is a folder'],
    [['validate', '-', '-'], 'only one of the files'],
    [['validate', LOOP, LOOP], `${LOOP}: this file is a scenario`],
    [['convert', LOOP], "required option '--to <format>'"],
    [['stats', '-'], 'error: standard input: '],
  ])('refuses bad input with exit code 2 and no stack (%#)', (args, message) => {
    const { code, stdout, stderr } = signalbox(args, '{"version": ');
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect([code, stdout]).toEqual([2, '']);
  });

  it('refuses a file that is too large without reading it', () => {
    const file = join(temporaryFolder(), 'huge.json');
    writeFileSync(file, '');
    truncateSync(file, 3 * 2 ** 30);
    expect(signalbox(['stats', file])).toMatchObject({
      code: 2,
      stderr: `error: ${file}: the file is larger than 500 MiB\n`,
    });
    rmSync(file);
  });

  it('finds a train whose accent is typed in the other Unicode form', () => {
    const file = join(temporaryFolder(), 'scenario.json');
    const [saved, typed] = ['NFD', 'NFC'].map((form) => 'Zürich'.normalize(form));
    writeFileSync(file, JSON.stringify(readJson(LOOP)).replace('Eastbound', saved));
    const schedule = signalbox(['solve', file, '--out', '-']).stdout;
    expect(signalbox(['explain', file, '-', '--train', typed], schedule).stdout).toContain(`Train ${saved}`);
    expect(signalbox(['solve', file, '--baseline', '-', '--pin', typed], schedule).code).toBe(0);
    expect(signalbox(['change', file, '--cancel', typed]).json().trains).toHaveLength(1);
  });

  it('does not write a schedule over its scenario', () => {
    const file = join(temporaryFolder(), 'scenario.json');
    copyFileSync(LOOP, file);
    expect(signalbox(['solve', file, '--out', file]).code).toBe(2);
    expect(readJson(file)).toEqual(readJson(LOOP));
  });
});
