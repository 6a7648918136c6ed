import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { describeShared, sharedPath } from '../support/shared-data.js';
import {
  crowdedPlatform,
  LOOP,
  readJson,
  signalbox,
  startSignalbox,
  temporaryFolder,
  VALLEY,
} from './signalbox.js';

describe('signalbox solve', () => {
  it('prints the timetable, the late trains and the verdict', () => {
    const { code, stdout } = signalbox(['solve', LOOP]);
    expect(stdout).toMatch(/^Eastbound +west in +08:00:00 +08:05:00$/m);
    expect(stdout).toMatch(/^Eastbound +\+1:30 +\+1:30$/m);
    expect(stdout).toMatch(/\nOPTIMAL: delay 1 min 30 s, route penalty 1\n$/);
    expect(code).toBe(0);
  });

  it('prints one JSON object, for gzipped standard input too', () => {
    expect(
      signalbox(['solve', '-', '--json', '--objective', 'weighted'], gzipSync(fs.readFileSync(LOOP))).json(),
    ).toEqual({
      status: 'OPTIMAL',
      delayMinutes: 1.5,
      approximateDelayMinutes: null,
      routePenalty: 1,
      objective: 2.5,
      bound: { objective: 2.5 },
      gap: 0,
      changedTrains: null,
      conflict: null,
      stopReason: 'PROVEN',
      assessment: null,
      fault: null,
      seconds: expect.any(Number),
      peakMemoryBytes: expect.any(Number),
      statistics: expect.objectContaining({
        readSeconds: expect.any(Number),
        writeSeconds: expect.any(Number),
      }),
      warnings: [],
    });
  });

  it('writes a schedule that validate accepts at the same cost', () => {
    const out = join(temporaryFolder(), 'schedule.json.gz');
    const { status, delayMinutes, routePenalty } = signalbox([
      'solve',
      VALLEY,
      '--out',
      out,
      '--json',
    ]).json();
    expect(status).toBe('OPTIMAL');
    expect(delayMinutes).toBeGreaterThan(0);
    expect(JSON.parse(gunzipSync(fs.readFileSync(out)).toString()).runs).toHaveLength(20);
    expect(signalbox(['validate', VALLEY, out, '--json']).json()).toMatchObject({
      valid: true,
      delayMinutes,
      routePenalty,
    });
  });

  it('leaves standard output to the schedule under --out -', () => {
    const { stderr, json } = signalbox(['solve', LOOP, '--out', '-']);
    expect(json().runs).toHaveLength(2);
    expect(stderr).toContain('OPTIMAL');
  });

  it('exits with 3 and keeps the old file where there is no schedule', () => {
    const folder = temporaryFolder();
    const out = join(folder, 'schedule.json');
    fs.writeFileSync(out, 'old');
    const { code, json } = signalbox(['solve', LOOP, '--max-delay', '10', '--out', out, '--json']);
    expect([code, json()]).toMatchObject([3, { status: 'INFEASIBLE', delayMinutes: null }]);
    expect([fs.readdirSync(folder), fs.readFileSync(out, 'utf8')]).toEqual([['schedule.json'], 'old']);
  });

  it('exits with 4 where the time is up before the search begins', () => {
    const { code, json } = signalbox(['solve', VALLEY, '--time-limit', '0.001', '--json']);
    expect([code, json()]).toMatchObject([4, { status: 'UNKNOWN', stopReason: 'TIME_LIMIT' }]);
  });

  it.skipIf(process.platform === 'win32')('writes through a link, and keeps the mode', () => {
    const folder = temporaryFolder();
    const [file, link] = [join(folder, 'file'), join(folder, 'link')];
    fs.writeFileSync(file, 'old', { mode: 0o600 });
    fs.symlinkSync(file, link);
    signalbox(['solve', LOOP, '--out', link]);
    expect([readJson(file).runs.length, fs.statSync(file).mode & 0o777]).toEqual([2, 0o600]);
  });

  it.skipIf(process.platform === 'win32')('keeps and writes the best schedule on Ctrl-C', async () => {
    const out = join(temporaryFolder(), 'schedule.json');
    const scenario = crowdedPlatform(40);
    const { child, output, code } = startSignalbox(['solve', '-', '--out', out, '--json'], scenario);
    const progress =
      /^\d+ s of 1 min {2}delay( \d+ (h|min|s))+, route penalty 0; gap [\d.]+ %, delay at least( \d+ (h|min|s))+$/m;
    await vi.waitFor(() => expect(output.stderr).toMatch(progress), { timeout: 60_000 });
    child.kill('SIGINT');
    expect(await code).toBe(0);
    expect(JSON.parse(output.stdout)).toMatchObject({ status: 'FEASIBLE', stopReason: 'CANCELLED' });
    expect(signalbox(['validate', '-', out], scenario).code).toBe(0);
  });

  it('shows control characters in names, and does not send them', () => {
    const scenario = readJson(LOOP);
    scenario.trains[0].id = '__proto__';
    scenario.trains[0].name = 'Zürich\u001b[2J\n';
    const { stdout } = signalbox(['solve', '-'], JSON.stringify(scenario));
    expect(stdout).toContain('Zürich\\u001b[2J\\u000a (__proto__)');
    expect(stdout).not.toContain('\u001b');
  });
});

describe('signalbox solve --method grounded', () => {
  const grounded = ['solve', LOOP, '--method', 'grounded', '--max-delay', '900'];

  it.each(['none', 'ol2', 'hs,ol1,ol2,ac'])('proves the exact optimum with --extras %s', (extras) => {
    expect(signalbox([...grounded, '--extras', extras, '--json']).json()).toMatchObject({
      status: 'OPTIMAL',
      delayMinutes: 1.5,
      approximateDelayMinutes: null,
    });
  });

  it.each(['binary', 'linear'])('gives both delays and claims no optimum with --approximation %s', (kind) => {
    const { code, json } = signalbox([...grounded, '--approximation', kind, '--json']);
    expect([code, json()]).toMatchObject([
      0,
      { status: 'FEASIBLE', stopReason: 'APPROXIMATED', approximateDelayMinutes: expect.closeTo(1 / 60) },
    ]);
    expect(json().delayMinutes).toBeGreaterThanOrEqual(1.5);
  });

  it('words the end of an approximation as no time limit', () => {
    const { stdout } = signalbox([...grounded, '--approximation', 'linear']);
    expect(stdout.split('\n').slice(-4, -1)).toEqual([
      expect.stringMatching(/^FEASIBLE: delay \d+ (h|min|s)/),
      'The approximation counts a delay of 1 s.',
      expect.stringMatching(/^No schedule is better under the approximation\. .*delay at least 1 s\.$/),
    ]);
  });
});

describe('output to a pipe', () => {
  const large = crowdedPlatform(5000);

  it('arrives whole', () => {
    expect(signalbox(['convert', '-', '--to', 'native'], large).json().trains).toHaveLength(5000);
  });

  it('ends quietly when the reader leaves', async () => {
    const { child, output, code } = startSignalbox(['convert', '-', '--to', 'native'], large);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([await code, output.stderr]).toEqual([0, '']);
  });
});

describeShared('the command on published files', () => {
  it("solves the paper's example", () => {
    expect(signalbox(['solve', sharedPath('paper/example.lp'), '--json']).json()).toMatchObject({
      status: 'OPTIMAL',
      delayMinutes: 6,
      routePenalty: 0,
    });
  });

  it('refuses to ground the largest instance, and names the flag that would shrink it', () => {
    const { code, stdout, stderr } = signalbox([
      'solve',
      sharedPath('data/sbb/07.json.gz'),
      '--method',
      'grounded',
    ]);
    expect(stderr).toMatch(/^error: --method: grounded would ground .* --max-delay/m);
    expect([code, stdout]).toEqual([2, '']);
  });

  it('answers an SBB instance that was converted to native with a native schedule', () => {
    const instance = sharedPath('data/sbb/01.json.gz');
    const converted = signalbox(['convert', instance, '--to', 'native']).stdout;
    const { stdout, json } = signalbox(['solve', '-', '--out', '-'], converted);
    expect(json().runs).toHaveLength(4);
    expect(signalbox(['validate', instance, '-'], stdout).code).toBe(0);
  });

  it("answers an SBB instance with an SBB solution, and minds that format's hash", () => {
    const instance = sharedPath('data/sbb/01.json.gz');
    const solution = signalbox(['solve', instance, '--out', '-']).json();
    expect(solution.train_runs).toHaveLength(4);
    expect(signalbox(['validate', instance, '-'], JSON.stringify(solution)).code).toBe(0);

    const foreign = JSON.stringify({ ...solution, problem_instance_hash: 1 });
    const { code, json } = signalbox(['validate', instance, '-', '--json'], foreign);
    expect([code, json()]).toMatchObject([1, { valid: false, violations: [{ sbbRule: 1 }] }]);
  });
});
