// Writes a large native scenario that is made from a real one. See docs/contributing.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { readScenario, solve, writeScenario } from '../lib/index.js';
import { wholeNumber } from '../lib/cli/option-values.js';
import { generateCountry, type Recipe } from './country/generate.js';

await new Command('npm run generate --')
  .argument('<file>', 'a scenario in any format')
  .requiredOption('--out <file>', 'where to write the large one')
  .option('--regions <n>', 'copies of the network, in a row', wholeNumber(1, 1000), 10)
  .option('--repeats <n>', 'how many times the trains run, for a longer day', wholeNumber(1, 1000), 1)
  .option('--connections <n>', 'connections across each border', wholeNumber(0, 1000), 20)
  .option('--through-trains <n>', 'trains that run through each border', wholeNumber(0, 1000), 0)
  .option('--disturbances <n>', 'trains held for 15 minutes in each region', wholeNumber(0, 1000), 0)
  .option('--seed <n>', 'chooses the links and the held trains', wholeNumber(0, 2 ** 31 - 1), 0)
  .action(async (file: string, { out, ...recipe }: Recipe & { out: string }) => {
    const { scenario: base } = readScenario(readFileSync(file));
    const { schedule, status } = await solve(base, { threads: 1 });
    if (!schedule)
      throw new Error(`${file} needs a schedule to be linked by, but its solve ended ${status}.`);
    const { scenario } = generateCountry(base, schedule, recipe);
    writeFileSync(out, writeScenario(scenario, 'native'));
    console.log(`Wrote ${out}: ${scenario.trains.length} trains, ${scenario.connections.length} connections`);
  })
  .parseAsync();
