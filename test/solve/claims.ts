// Holds what a solve claims against an optimum that was found another way. Undefined means infeasible.
import { expect } from 'vitest';
import {
  solve,
  validate,
  type Objective,
  type Scenario,
  type Score,
  type SolveOptions,
  type SolveProgress,
  type SolveResult,
} from '../../lib/index.js';
import { solve as search, type InnerOptions } from '../../lib/solve/solve.js';

/** Far below the least difference between two costs, and far above rounding. */
const TOLERANCE = 1e-7;

/** With `inner`, the solver is called below the library, which does not offer those options. */
export type Options = SolveOptions & { readonly objective: Objective; readonly inner?: InnerOptions };

/** The result, and the progress reports with the result last. A fault in the solver names the options. */
async function watchedSolve(scenario: Scenario, options: Options): Promise<[SolveResult, SolveProgress[]]> {
  const reports: SolveProgress[] = [];
  try {
    const watched = { ...options, onProgress: (report: SolveProgress) => reports.push(report) };
    const result = await (options.inner
      ? search(scenario, watched, options.inner)
      : solve(scenario, watched));
    return [result, [...reports, result]];
  } catch (cause) {
    throw new Error(`${labelOf(scenario, options)}: the solve failed`, { cause });
  }
}

function labelOf(scenario: Scenario, options: Options): string {
  return `${scenario.name} with ${JSON.stringify(options)}`;
}

/** Below 0 where the first is better, and 0 where they tie. */
function compare(one: Score, other: Score, objective: Objective): number {
  const criteria =
    objective === 'weighted' ? (['objective'] as const) : (['delayMinutes', 'routePenalty'] as const);
  return criteria.map((name) => one[name] - other[name]).find((excess) => Math.abs(excess) > TOLERANCE) ?? 0;
}

function expectTrueReports(
  scenario: Scenario,
  options: Options,
  reports: SolveProgress[],
  optimum: Score | undefined,
): void {
  const label = labelOf(scenario, options);
  for (const { schedule, score, bound } of reports) {
    if (schedule) expect(validate(scenario, schedule), label).toMatchObject({ valid: true, score });
    if (!optimum) continue;
    if (score)
      expect(
        compare(score, optimum, options.objective),
        `${label}: cost above the optimum`,
      ).toBeGreaterThanOrEqual(0);
    for (const name of ['delayMinutes', 'routePenalty', 'objective'] as const)
      expect(bound[name] ?? 0, `${label}: bound on ${name}`).toBeLessThanOrEqual(optimum[name] + TOLERANCE);
  }
}

/** The optimum that an exact solve proves. */
export async function provenOptimum(scenario: Scenario, options: Options): Promise<Score | undefined> {
  const [{ stopReason, score }, reports] = await watchedSolve(scenario, options);
  expect(stopReason, labelOf(scenario, options)).toBe('PROVEN');
  expectTrueReports(scenario, options, reports, score);
  return score;
}

export async function expectOptimum(
  scenario: Scenario,
  options: Options,
  optimum: Score | undefined,
): Promise<void> {
  const label = labelOf(scenario, options);
  const [{ status, score, gap }, reports] = await watchedSolve(scenario, options);
  expect(status, label).toBe(optimum ? 'OPTIMAL' : 'INFEASIBLE');
  expectTrueReports(scenario, options, reports, optimum);
  if (optimum)
    expect({ excess: compare(score!, optimum, options.objective), gap }, label).toEqual({
      excess: 0,
      gap: 0,
    });
}

/** The approximated cost lies at or below the optimum, and the schedule's exact cost at or above it. */
export async function expectApproximation(
  scenario: Scenario,
  options: Options,
  optimum: Score | undefined,
): Promise<void> {
  const label = labelOf(scenario, options);
  const [{ status, stopReason, score, approximateDelayMinutes }, reports] = await watchedSolve(
    scenario,
    options,
  );
  expect([status, stopReason], label).toEqual(
    optimum ? ['FEASIBLE', 'APPROXIMATED'] : ['INFEASIBLE', 'PROVEN'],
  );
  expectTrueReports(scenario, options, reports, optimum);
  if (!optimum) return;
  expect(approximateDelayMinutes, label).toBeGreaterThanOrEqual(0);
  const [delayMinutes, { routePenalty }] = [approximateDelayMinutes!, score!];
  const approximated = {
    delayMinutes,
    routePenalty,
    objective: (60 * delayMinutes) / scenario.delayUnit + routePenalty,
  };
  expect(
    compare(approximated, optimum, options.objective),
    `${label}: approximated cost above the optimum`,
  ).toBeLessThanOrEqual(0);
  for (const report of reports) {
    expect(
      report.approximateDelayMinutes ?? 0,
      `${label}: approximated delay of a report`,
    ).toBeLessThanOrEqual((report.score?.delayMinutes ?? 0) + TOLERANCE);
  }
}
