// Runs the benchmarks that are named, or the published instances. See docs/benchmarks.md.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchDisturbances } from './disturbances.js';
import { benchInstances, benchWeighted } from './instances.js';

const { positionals } = parseArgs({ allowPositionals: true, options: {} });

const suites: Record<string, () => void | Promise<void>> = {
  instances: benchInstances,
  weighted: benchWeighted,
  disturbances: benchDisturbances,
};

const names = positionals.length > 0 ? positionals : ['instances'];
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(suites).join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of names) await suites[name]();
