import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { readScenario, type Scenario } from '../lib/index.js';
import { estimateMegabytes } from '../lib/jobs/memory.js';
import { statusOf } from '../lib/jobs/outcome.js';
import { startSolve } from '../lib/jobs/start-solve.js';
import { sizeOf } from '../lib/store/scenario-size.js';
import { connectStore } from '../scripts/local/connect-store.js';
import { startS3 } from '../scripts/local/s3.js';
import { readSettings } from '../scripts/local/settings.js';
import { lambdaEnvironment } from '../test/support/lambda-environment.js';
import { countriesOf, SHARED_ROUTES, WHOLE_COUNTRY } from './country/files.js';
import { dataPath, scratchPath } from './data.js';
import { linkedCopies } from './feeds/linked-copies.js';
import { startTable, target } from './report.js';

const PORT = 29_990;
const SETTINGS = { timeLimitSeconds: 300, objective: 'lexicographic', method: 'lazy' } as const;
const SOLVE_ALONE = `const { handler } = await import('./dist/functions/solver.mjs');
  await handler({ solveId: process.argv[1] }, { getRemainingTimeInMillis: () => 900000 });
  console.log(Math.round(process.resourceUsage().maxRSS / 1024));`;

/** The peak memory of the solver Lambda's bundle in a process of its own, against what the service expects. */
export async function benchMemory(): Promise<void> {
  execFileSync(process.execPath, ['scripts/build-functions.ts']);
  const s3 = await startS3(readSettings({ PORT: String(PORT), SIGNALBOX_DATA: scratchPath('memory') }));
  const store = connectStore(PORT + 2);
  const service = { store, invokeSolver: async () => undefined, log: { ...console, info: () => undefined } };
  const env = { ...lambdaEnvironment(PORT), SIGNALBOX_SOLVER_MEMORY: '10240' };
  const columns = ['Scenario', 'Trains', 'Sections', 'Uses', 'Threads', 'Status', 'Peak MB', 'Estimate MB'];
  const row = startTable("A worker's memory", columns);
  let worst = 0;

  const measure = async (name: string, { network, ...scenario }: Scenario): Promise<void> => {
    const size = sizeOf(scenario.trains, network);
    const { id: scenarioId } = await store.addScenario(scenario, (await store.addNetwork(name, network)).id);
    for (const threads of [1, 2]) {
      const { id } = await startSolve(service, { scenarioId, settings: { ...SETTINGS, threads } });
      const { stdout } = await promisify(execFile)(
        process.execPath,
        ['--input-type=module', '--eval', SOLVE_ALONE, id],
        { env },
      );
      const [peak, estimate] = [
        Number(stdout.trimEnd().split('\n').at(-1)),
        estimateMegabytes(size, threads),
      ];
      const solve = await store.solves.read(id);
      row(
        name,
        scenario.trains.length,
        size.sections,
        size.uses,
        threads,
        solve && statusOf(solve),
        peak,
        estimate,
      );
      worst = Math.max(worst, peak / estimate);
    }
  };
  try {
    const country = await countriesOf(SHARED_ROUTES);
    await measure(
      '07, 2 copies, trains held',
      country({ regions: 2, connections: 20, disturbances: 1 }).scenario,
    );
    await measure('07, 11 copies, 2 days', country(WHOLE_COUNTRY).scenario);
    const feed = readFileSync(dataPath('gtfs/zssk-slovakia.zip'));
    await measure('Slovakia', readScenario(feed).scenario);
    const copies = linkedCopies(feed, 8, { west: 'Kúty', east: 'Humenné' });
    await measure('Slovakia, 8 copies', readScenario(copies).scenario);
  } finally {
    await s3.close();
  }
  target('no peak is a tenth above its estimate', `${Math.round(100 * worst)} % at most`, worst < 1.1);
}
