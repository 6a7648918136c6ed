// Runs the benchmarks that are named, or the published instances. See docs/benchmarks.md.
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { benchClockFace } from './clock-face.js';
import { CHALLENGE, EDITION_2019 } from './data.js';
import { benchDisplib } from './displib.js';
import { benchDisturbances } from './disturbances.js';
import { benchFanOut } from './fan-out.js';
import { benchFeeds } from './feeds/index.js';
import { benchGrowth } from './growth.js';
import { benchInstances, benchWeighted } from './instances.js';
import { benchMemory } from './memory.js';
import { benchNorway, benchOrdinary } from './ordinary.js';
import { benchPage } from './page.js';
import { benchGrounded, benchTable } from './paper.js';
import { PEER_OPTIONS, benchPeers, choosePeers } from './peers/index.js';
import { benchRegions } from './regions.js';
import { benchRelease } from './release.js';
import { benchReplanning } from './replanning.js';
import { benchService } from './service.js';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    ...PEER_OPTIONS,
    help: { type: 'boolean' },
    only: { type: 'string' },
    cases: { type: 'string', default: '3' },
    displib: { type: 'string' },
    release: { type: 'string' },
  },
});
const only = values.only?.split(',');

/** `--only` narrows the suites `peers`, `release`, `table` and `grounded`. */
const isChosen = (instance: string): boolean => only?.includes(basename(instance)) ?? true;

const suites: Record<string, () => void | Promise<void>> = {
  instances: benchInstances,
  weighted: benchWeighted,
  disturbances: benchDisturbances,
  peers: () => benchPeers(CHALLENGE.filter(isChosen), choosePeers(values, refuse)),
  displib: () => benchDisplib(values.displib),
  ordinary: benchOrdinary,
  'clock-face': benchClockFace,
  norway: benchNorway,
  release: () =>
    benchRelease(values.release ?? refuse("Give the other release's dist/cli.js with --release."), isChosen),
  replanning: benchReplanning,
  feeds: () => benchFeeds(Number(values.cases) || refuse('--cases needs a number.')),
  growth: benchGrowth,
  regions: benchRegions,
  'fan-out': benchFanOut,
  service: benchService,
  memory: benchMemory,
  page: benchPage,
  table: () => benchTable(isChosen),
  grounded: () => benchGrounded(isChosen),
};

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

if (values.help) refuse(`Name benchmarks from: ${Object.keys(suites).join(', ')}. See docs/benchmarks.md.`);
const names = positionals.length > 0 ? positionals : ['instances'];
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) refuse(`There is no benchmark "${unknown}". Choose from: ${Object.keys(suites).join(', ')}.`);
const instances = [...CHALLENGE, ...EDITION_2019].map((instance) => basename(instance));
const stranger = only?.find((name) => !instances.includes(name));
if (stranger !== undefined)
  refuse(`There is no instance "${stranger}". Choose from: ${instances.join(', ')}.`);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of names) await suites[name]();
