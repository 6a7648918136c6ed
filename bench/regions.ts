import { basename } from 'node:path';
import { medianRun, runSolve, timeSideBySide } from './command.js';
import { countriesOf, SHARED_ROUTES } from './country/files.js';
import { scenarioFile, unzipped } from './data.js';
import { quality, rounded, startTable, target } from './report.js';

/** Ten disturbed regions together against each by itself, and two threads against one. */
export async function benchRegions(): Promise<void> {
  await benchDisturbed('sbb/04', 6);
  await benchDisturbed(SHARED_ROUTES, 10);
  await benchThreads();
}

async function benchDisturbed(instance: string, links: number): Promise<void> {
  const recipe = { regions: 10, connections: links, throughTrains: links, disturbances: 1 };
  const { scenario, regions } = (await countriesOf(instance))(recipe);
  const apart = regions.map((region) => runSolve(scenarioFile('country.json', region)));
  const bound = apart.reduce((sum, outcome) => sum + (outcome.bound.delayMinutes ?? 0), 0);
  const seconds = apart.reduce((sum, outcome) => sum + outcome.wallSeconds, 0);
  const together = runSolve(scenarioFile('country.json', scenario), '--time-limit', seconds.toFixed(1));

  const row = startTable(`Ten regions of ${basename(instance)}, each disturbed`, [
    '',
    'Status',
    'Quality',
    'Seconds',
  ]);
  const proven = apart.filter(({ status }) => status === 'OPTIMAL').length;
  const routePenalty = apart.reduce((sum, outcome) => sum + (outcome.routePenalty ?? 0), 0);
  row(
    'Apart, added up',
    `${proven} OPTIMAL`,
    quality({ delayMinutes: bound, routePenalty }),
    rounded(seconds, 1),
  );
  row('Together', together.status, quality(together), rounded(together.wallSeconds, 1));
  const excess = (together.delayMinutes ?? Infinity) / bound - 1;
  target(
    "within 5 % of the regions' optima added up, in ten times one region's mean time",
    `${rounded(100 * excess, 1)} % above, in ${rounded((10 * together.wallSeconds) / seconds, 1)} times`,
    excess <= 0.05 && together.wallSeconds <= seconds + 1,
  );
}

async function benchThreads(): Promise<void> {
  const row = startTable('Two threads against one', ['Scenario', 'One', 'Two', 'Ratio']);
  const compare = (name: string, file: string): number => {
    const [one, two] = ['1', '2'].map((threads) =>
      medianRun(3, () => runSolve(file, '--threads', threads, '--time-limit', '600')),
    );
    const ratio = one.wallSeconds / two.wallSeconds;
    row(
      name,
      ...[one, two].map(({ status, wallSeconds }) => `${status} in ${rounded(wallSeconds, 1)} s`),
      rounded(ratio),
    );
    return ratio;
  };
  const easy = (await countriesOf(SHARED_ROUTES))({ regions: 10, connections: 20 });
  compare('10 linked copies of 07', scenarioFile('country.json', easy.scenario));
  const hard = (await countriesOf('sbb/05'))({ regions: 10, connections: 4 });
  const ratio = compare('10 linked copies of 05', scenarioFile('country.json', hard.scenario));
  // What the machine's second core is worth, with nothing shared.
  const solve = ['solve', unzipped('sbb/05'), '--threads', '1'];
  let [inTurn, atOnce] = [0, 0];
  for (let repeat = 0; repeat < 3; repeat++) {
    inTurn += (await timeSideBySide(1, solve)) + (await timeSideBySide(1, solve));
    atOnce += await timeSideBySide(2, solve);
  }
  row(
    'Six separate solves of 05',
    `${rounded(inTurn, 1)} s in turn`,
    `${rounded(atOnce, 1)} s in pairs`,
    rounded(inTurn / atOnce),
  );
  target(
    'on 05, where search is nearly all the work, two are 1.6 times faster',
    `${rounded(ratio)} times`,
    ratio >= 1.6,
  );
}
