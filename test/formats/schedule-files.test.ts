import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../lib/check/index.js';
import { readSchedule, writeSchedule } from '../../lib/formats/index.js';
import { signalbox } from '../cli/signalbox.js';
import { zip } from './archives.js';
import { nativeSample } from './samples.js';
import { errorsOf, fixture, fixturePath, read, refusal } from './support.js';

describe("a submission, which is a list of SBB's solutions", () => {
  const scenario = read(fixture('sbb-list'));
  const [own] = fixture('sbb-list.submission');
  const other = { problem_instance_label: 'two', problem_instance_hash: 2, train_runs: 'unreadable' };
  const twin = { ...other, problem_instance_hash: 1 };
  const runs = [{ train: '1', passages: [{ section: '1#1', entry: 28_800, exit: 28_860 }] }];
  const readList = (list: unknown[]) => readSchedule(JSON.stringify(list), scenario);

  it.each([
    ['alone', [own]],
    ['among others', [other, null, own]],
    ['by its label, where instances share a hash', [twin, own]],
    [
      'with its hash in quotes, under another label',
      [other, { ...own, problem_instance_hash: '1', problem_instance_label: 'x' }],
    ],
  ])('gives the solution %s', (_, list) => {
    expect(readList(list)).toEqual({ schedule: { runs }, violations: [], warnings: [], truncated: false });
  });

  it('is read from a zip, and by the command', () => {
    const zipped = zip({ 'submission.json': JSON.stringify([other, own]) });
    expect(signalbox(['validate', fixturePath('sbb-list'), '-', '--json'], zipped).json()).toMatchObject({
      valid: true,
    });
  });

  it('gives the solution by its label for a scenario with no hash', () => {
    const native = read(nativeSample());
    const schedule = { runs: [{ train: 'IC1', passages: [{ section: 'halt', entry: 1, exit: 2 }] }] };
    const list = [other, JSON.parse(writeSchedule(schedule, native, 'sbb'))];
    expect(readSchedule(JSON.stringify(list), native).schedule).toEqual(schedule);
  });

  it.each([
    [[other], 'the list has no solution for "one" with hash 1, only for "two" with hash 2'],
    [[own, other, own], 'the list has 2 solutions for "one" with hash 1, at [0], [2]: keep one'],
    [[own, 7], '[1]: expected a solution, found 7'],
    [[other, { ...own, train_runs: 7 }], '[1].train_runs: expected a list, found 7'],
  ])('is refused with the cause (%#)', (list, message) => {
    expect(refusal(() => readList(list))).toEqual([message]);
  });

  it('is no scenario', () => {
    expect(errorsOf([own])).toEqual(['this file is a schedule, but a scenario (the problem) is needed here']);
  });
});

describe('a time beyond our limit', () => {
  const limit =
    "expected a time from 0 to 100000000 seconds, which is Signalbox's limit, found 1099511627776";
  const far = 2 ** 40;
  const schedule = { runs: [{ train: '1', passages: [{ section: '1#1', entry: 28_800, exit: far }] }] };
  const [sbb] = fixture('sbb-list.submission');
  sbb.train_runs[0].train_run_sections[0].exit_time = far;

  it.each([
    ['displib-far-exit', fixture('displib-far-exit.solution'), 'events[1].time'],
    ['sbb-list', sbb, 'train_runs[0].train_run_sections[0].exit_time'],
    ['sbb-list', { version: 1, ...schedule }, 'runs[0].passages[0].exit'],
  ])('is refused as ours (%#)', (name, solution, place) => {
    expect(refusal(() => readSchedule(JSON.stringify(solution), read(fixture(name))))).toEqual([
      `${place}: ${limit}`,
    ]);
  });

  it('is named as ours by the checker too', () => {
    expect(checkSchedule(read(fixture('sbb-list')), schedule).violations).toMatchObject([
      { rule: 'latest', message: expect.stringContaining("after Signalbox's limit") },
    ]);
  });
});

describe("violations of a format's rules", () => {
  it('are all listed up to 100 a rule', () => {
    const files = ['truncated-flag', 'truncated-flag.solution'].map(fixturePath);
    const { violations, truncated } = signalbox(['validate', ...files, '--json']).json();
    expect([violations.length, truncated]).toEqual([60, false]);
  });

  it.each([
    [100, false],
    [101, true],
  ])('say whether there are more, with %d', (count, truncated) => {
    const events = Array.from({ length: count + 1 }, (_, at) => ({
      time: count - at,
      train: at,
      operation: 0,
    }));
    const found = readSchedule(JSON.stringify({ events }), read(fixture('displib-far-exit')));
    expect([found.violations.length, found.truncated]).toEqual([100, truncated]);
  });

  it('set the flag of the command', () => {
    const solution = fixture('truncated-flag.solution');
    const [run] = solution.train_runs;
    const text = JSON.stringify({ ...solution, train_runs: [run, run] });
    expect(signalbox(['validate', fixturePath('truncated-flag'), '-', '--json'], text).json().truncated).toBe(
      true,
    );
  });
});

it('counts the faults of syntax in facts that it does not list', () => {
  expect(errorsOf('a :- b.\n'.repeat(60)).at(-1)).toBe('and 10 more');
});
