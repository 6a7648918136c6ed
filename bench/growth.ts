import { medianRun, runCommand, runSolve, STAGES, type Outcome } from './command.js';
import { countriesOf, SHARED_ROUTES, WHOLE_COUNTRY } from './country/files.js';
import type { Recipe } from './country/generate.js';
import { scenarioFile, scratchPath } from './data.js';
import { megabytes, quality, rounded, startTable, target } from './report.js';

/** The whole command on ever more copies of 07. */
export async function benchGrowth(): Promise<void> {
  const country = await countriesOf(SHARED_ROUTES);
  const columns = [
    'Scenario',
    'Trains',
    'Regions',
    'Status',
    'Quality',
    'Seconds',
    'ms a train',
    ...STAGES,
    'MB',
  ];
  const row = startTable('Growth', columns);
  const measure = (name: string, recipe: Recipe, repeats = 1): Outcome & { readonly isValid: boolean } => {
    const { scenario } = country({ connections: 20, ...recipe });
    const [file, out] = [scenarioFile('country.json', scenario), scratchPath('schedule.json')];
    const outcome = medianRun(repeats, () => runSolve(file, '--out', out, '--time-limit', '300'));
    const { status, statistics, wallSeconds, peakMemoryBytes } = outcome;
    const trains = scenario.trains.length;
    const stages = STAGES.map((stage) => rounded(statistics[`${stage}Seconds`], 1));
    const times = [rounded(wallSeconds, 1), rounded((1000 * wallSeconds) / trains, 1), ...stages];
    row(name, trains, statistics.regions, status, quality(outcome), ...times, megabytes(peakMemoryBytes));
    const { valid } = JSON.parse(runCommand(['validate', file, out, '--json']).stdout) as { valid: boolean };
    return { ...outcome, isValid: valid };
  };

  const one = measure('1 copy', { regions: 1 }, 3);
  for (const regions of [2, 5]) measure(`${regions} copies`, { regions });
  const ten = measure('10 copies', { regions: 10 }, 3);
  measure('1 copy, 10 days', { regions: 1, repeats: 10 });
  const whole = measure('11 copies, 2 days, through trains', WHOLE_COUNTRY);
  measure('22 copies, 2 days, through trains', { ...WHOLE_COUNTRY, regions: 22 });

  const ratio = ten.wallSeconds / one.wallSeconds;
  target(
    'ten linked copies score 0 in at most 15 times the time of one, in under 4 GB',
    `${quality(ten)} in ${rounded(ratio, 1)} times, with ${megabytes(ten.peakMemoryBytes)} MB`,
    ten.isValid && ten.objective === 0 && ratio <= 15 && ten.peakMemoryBytes < 4e9,
  );
  target(
    '10,000 trains get a valid schedule in one run',
    `${whole.status}, valid: ${whole.isValid}`,
    whole.isValid,
  );
}
