import { writeSchedule } from '../../formats/index.js';
import type { Objective } from '../../model/scenario.js';
import { solveWith, type SolveResult } from '../../plan/solve.js';
import type { Approximation, Extra, Method, SolveStatus } from '../../solve/types.js';
import { checkBaselineFlags, loadBaseline, type BaselineFlags } from '../baseline-flags.js';
import { ExitCode } from '../exit-code.js';
import { usageError } from '../failure.js';
import { withFlagNames } from '../flag-names.js';
import { loadScenario, STANDARD_STREAM } from '../input.js';
import { abortOnInterrupt } from '../interruption.js';
import { checkWritable, isSameFile, writeOutput } from '../output.js';
import { ProgressLine } from '../progress-line.js';
import { summary } from '../summary.js';
import { printJson, printLines } from '../terminal.js';

export interface SolveFlags extends BaselineFlags {
  readonly timeLimit: number;
  readonly objective?: Objective;
  readonly method: Method;
  readonly approximation?: Approximation;
  readonly extras?: readonly Extra[];
  readonly maxDelay?: number;
  readonly threads?: number;
  readonly seed?: number;
  readonly out?: string;
  readonly json?: boolean;
}

const EXIT_CODES: Record<SolveStatus, ExitCode> = {
  OPTIMAL: ExitCode.success,
  FEASIBLE: ExitCode.success,
  INFEASIBLE: ExitCode.infeasible,
  UNKNOWN: ExitCode.noSchedule,
};

export async function solveCommand(file: string, flags: SolveFlags): Promise<ExitCode> {
  const { timeLimit, method, approximation, extras, maxDelay, threads, seed, out, json } = flags;
  checkMethod(flags);
  checkBaselineFlags(file, flags);
  if (out !== undefined) checkOut(out, file, json);

  const readStart = process.uptime();
  const { scenario, warnings } = await loadScenario(file);
  const replanning = await loadBaseline(scenario, flags);
  const readSeconds = process.uptime() - readStart;

  const objective = flags.objective ?? scenario.objective;
  const signal = abortOnInterrupt();
  const progressLine = new ProgressLine(process.stderr, objective, timeLimit);
  let result: SolveResult;
  try {
    result = await solveWith(
      scenario,
      {
        timeLimitSeconds: Math.max(timeLimit - process.uptime(), 0),
        objective,
        method,
        approximation,
        extras,
        maxDelay,
        threads,
        seed,
        ...replanning,
        signal,
        onProgress: (progress) => progressLine.update(progress),
      },
      { leavesTimeToWrite: out !== undefined },
    );
  } catch (error) {
    throw withFlagNames(error);
  } finally {
    progressLine.close();
  }

  const writeStart = process.uptime();
  if (out !== undefined && result.schedule) writeOutput(out, writeSchedule(result.schedule, scenario));
  const writeSeconds = process.uptime() - writeStart;

  if (json) {
    printJson({ ...report(result, { readSeconds, writeSeconds }), warnings });
  } else {
    const lines = summary(scenario, objective, result, process.uptime());
    if (out === STANDARD_STREAM) printLines(process.stderr, lines);
    else printLines(process.stdout, out && result.schedule ? [...lines, `Wrote ${out}`] : lines);
  }
  return EXIT_CODES[result.status];
}

/** The solver checks this too, but only after a file that may be large has been read. */
function checkMethod({ method, approximation, extras }: SolveFlags): void {
  if (method === 'grounded') return;
  if (approximation) throw usageError('--approximation', 'needs --method grounded');
  if (extras) throw usageError('--extras', 'needs --method grounded');
}

function checkOut(out: string, file: string, json: boolean | undefined): void {
  if (out === STANDARD_STREAM && json) throw usageError('--out', 'cannot share standard output with --json');
  if (isSameFile(out, file)) throw usageError('--out', `would overwrite the scenario ${file}`);
  checkWritable(out);
}

function report(result: SolveResult, ownStatistics: Record<string, number>): object {
  return {
    status: result.status,
    delayMinutes: result.score?.delayMinutes ?? null,
    approximateDelayMinutes: result.approximateDelayMinutes ?? null,
    routePenalty: result.score?.routePenalty ?? null,
    objective: result.score?.objective ?? null,
    changedTrains: result.changedTrains ?? null,
    bound: result.bound,
    gap: result.gap ?? null,
    conflict: result.conflict ?? null,
    stopReason: result.stopReason,
    seconds: process.uptime(),
    peakMemoryBytes: process.resourceUsage().maxRSS * 1024,
    statistics: { ...result.statistics, ...ownStatistics },
  };
}
