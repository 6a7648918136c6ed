import { Option, type Command } from 'commander';
import { writeScheduleInPieces } from '../../formats/index.js';
import { refuse } from '../../model/findings.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { Objective } from '../../model/scenario.js';
import { solveWith, type SolveResult } from '../../plan/solve.js';
import { DEFAULT_TIME_LIMIT_SECONDS, MAX_THREADS } from '../../solve/options.js';
import type { Approximation, Extra, Method, SolveStatus } from '../../solve/types.js';
import { checkBaselineFlags, loadBaseline, type BaselineFlags } from '../baseline-flags.js';
import { ExitCode, type ExitWith } from '../exit-code.js';
import { withFlagNames } from '../flag-names.js';
import { FILE_HELP, JSON_HELP } from '../help.js';
import { loadScenario, STANDARD_STREAM } from '../input.js';
import { abortOnInterrupt } from '../interruption.js';
import { extraList, positiveSeconds, repeated, wholeNumber } from '../option-values.js';
import { checkOut, writeOutput } from '../output.js';
import { ProgressLine } from '../progress-line.js';
import type { ReadFlags } from '../read-flags.js';
import { summary } from '../summary.js';
import { printJson, printLines } from '../terminal.js';

interface SolveFlags extends BaselineFlags, ReadFlags {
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

const MAX_SEED = 2 ** 32 - 1;

export function defineSolve(program: Command, exitWith: ExitWith): void {
  program
    .command('solve')
    .summary('find the best schedule')
    .description('Find the best schedule. Ctrl-C stops the search and keeps the best one so far.')
    .argument('<file>', FILE_HELP)
    .option(
      '--time-limit <seconds>',
      'wall-clock time for the whole command',
      positiveSeconds,
      DEFAULT_TIME_LIMIT_SECONDS,
    )
    .addOption(
      new Option(
        '--objective <objective>',
        "delay first and then route penalty, or their sum; by default the scenario's own",
      ).choices(['lexicographic', 'weighted']),
    )
    .addOption(
      new Option('--method <method>', 'find conflicts on demand, or ground them all beforehand')
        .choices(['lazy', 'grounded'])
        .default('lazy'),
    )
    .addOption(
      new Option('--approximation <kind>', 'grounded only: minimise an approximation of the delay').choices([
        'binary',
        'linear',
      ]),
    )
    .option(
      '--extras <list>',
      'grounded only: some of hs,ol1,ol2,ac, or none; by default hs,ol1,ac',
      extraList,
    )
    .option('--max-delay <seconds>', 'let no train pass a due time by more', wholeNumber(0, MAX_SECONDS))
    .option(
      '--threads <n>',
      'searches to run at once; by default 2, or 1 on one core',
      wholeNumber(1, MAX_THREADS),
    )
    .option('--seed <n>', 'vary the search', wholeNumber(0, MAX_SEED))
    .option('--baseline <schedule>', 'an earlier schedule: after the least delay, change the fewest trains')
    .option('--pin <ids>', 'trains that keep their runs of the baseline, with commas between them', repeated)
    .option('--pin-before <time>', 'keep everything before this time as in the baseline')
    .option('--out <file>', "write the schedule, in the input's solution format; - for standard output")
    .option('--json', JSON_HELP)
    .action(async (file: string, flags: SolveFlags) => exitWith(await solveCommand(file, flags)));
}

async function solveCommand(file: string, flags: SolveFlags): Promise<ExitCode> {
  const { timeLimit, method, approximation, extras, maxDelay, threads, seed, out, json } = flags;
  checkMethod(flags);
  checkBaselineFlags(file, flags);
  if (out === STANDARD_STREAM && json) refuse('--out', 'cannot share standard output with --json');
  if (out !== undefined) checkOut(out, { scenario: file });

  const readStart = process.uptime();
  const { scenario, warnings } = await loadScenario(file, flags);
  const replanning = await loadBaseline(scenario, flags);
  const readSeconds = process.uptime() - readStart;

  const objective = flags.objective ?? scenario.objective;
  const signal = abortOnInterrupt();
  const progressLine = new ProgressLine(process.stderr, timeLimit);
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
      },
      { leavesTimeToWrite: out !== undefined, onTally: (tally) => progressLine.update(tally) },
    );
  } catch (error) {
    throw withFlagNames(error);
  } finally {
    progressLine.close();
  }

  const writeStart = process.uptime();
  if (out !== undefined && result.schedule)
    writeOutput(out, writeScheduleInPieces(result.schedule, scenario));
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
  if (approximation) refuse('--approximation', 'needs --method grounded');
  if (extras) refuse('--extras', 'needs --method grounded');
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
    assessment: result.assessment ?? null,
    fault: result.fault ?? null,
    seconds: process.uptime(),
    peakMemoryBytes: process.resourceUsage().maxRSS * 1024,
    statistics: { ...result.statistics, ...ownStatistics },
  };
}
