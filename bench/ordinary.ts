import { existsSync, readFileSync } from 'node:fs';
import { dataPath } from './data.js';
import { median, rounded, startTable, target } from './report.js';
import { watchSolve, type Watched } from './watch.js';

const [TIME_LIMIT, EARLY_SECONDS, NORWAY_SECONDS] = [20, 3, 10];

/** The reference figures of a line stand in the last two columns of its row in the folder's README. */
function references(): { name: string; pushing: number; windows: number }[] {
  const number = (cell: string): number => Number(cell.replaceAll(',', '').trim() || NaN);
  return readFileSync(dataPath('ordinary/README.md'), 'utf8')
    .split('\n')
    .filter((line) => /^\| (short|long|busy)-/.test(line))
    .map((line) => line.split('|').slice(1, -1))
    .map((cells) => ({ name: cells[0].trim(), pushing: number(cells[4]), windows: number(cells[5]) }));
}

const delayOf = ({ score }: Watched): number => score?.delayMinutes ?? Infinity;
const percent = (share: number): string => `${rounded(100 * share, 1)} %`;

/** Lines on which most trains meet others, and timetables on too scarce track. */
export async function benchOrdinary(): Promise<void> {
  const row = startTable('Ordinary traffic', [
    'Instance',
    'Trains',
    'First',
    'At 3 s',
    'At 20 s',
    'Bound',
    'Gap',
    'Proven in',
  ]);
  const measure = async (name: string): Promise<Watched> => {
    const file = dataPath(`ordinary/${name}.json${name === 'queue' ? '' : '.gz'}`);
    const result = await watchSolve(file, TIME_LIMIT, EARLY_SECONDS);
    const { trains, first, early, score, bound, gap = 1, status, seconds } = result;
    const delays = [first, early, score, bound].map((figures) => rounded(figures?.delayMinutes, 1));
    row(name, trains, ...delays, percent(gap), status === 'OPTIMAL' ? `${rounded(seconds, 1)} s` : '');
    return result;
  };
  const lines = [];
  for (const reference of references()) lines.push({ ...reference, result: await measure(reference.name) });
  const others = new Map<string, Watched>();
  const names = [
    'fourteen-trains',
    'queue',
    'twenty-eight-trains',
    'moorland',
    'moorland-clock-face',
    'caltrain',
    'metro-north',
    'romania',
    'swiss',
  ];
  for (const name of names) others.set(name, await measure(name));

  const ends = lines.filter(({ pushing }) => pushing > 0);
  const above = ends.map(({ result, pushing }) => delayOf(result) / pushing - 1);
  target(
    'at most 1 % above the pushing prototype in the median, and 5 % on each',
    above.map(percent).join(', '),
    median(above) <= 0.01 && Math.max(...above) <= 0.05,
  );
  const early = ends.map(({ result }) => (result.early?.delayMinutes ?? Infinity) / delayOf(result) - 1);
  target(
    'within 10 % of the final value after 3 s',
    early.map(percent).join(', '),
    Math.max(...early) <= 0.1,
  );
  const bounds = Math.min(...lines.map(({ result, windows }) => (result.bound.delayMinutes ?? 0) / windows));
  target(
    "a bound of nine tenths of the windows prototype's",
    `at least ${rounded(bounds)} times`,
    bounds >= 0.9,
  );
  const gap = median(lines.map(({ result }) => result.gap ?? 1));
  target('a median gap of at most 25 %', percent(gap), gap <= 0.25);
  const of = (name: string): Watched => others.get(name) as Watched;
  [2, 2, 20, 20].forEach((limit, at) => {
    const { status, seconds } = of(names[at]);
    target(
      `${names[at]} is proven in ${limit} s`,
      `${status} in ${rounded(seconds, 1)} s`,
      status === 'OPTIMAL' && seconds <= limit,
    );
  });
  const first = of('caltrain').first?.delayMinutes;
  target("caltrain's first schedule costs 0", `${first}`, first === 0);
  for (const [name, most] of [
    ['metro-north', 53_807 / 5],
    ['swiss', 4929 / 2],
  ] as const) {
    const { gap: own = 1 } = of(name);
    target(
      `${name} has at most ${rounded(most, 0)} minutes, or a gap of 25 %`,
      `${rounded(delayOf(of(name)), 0)}, gap ${percent(own)}`,
      delayOf(of(name)) <= most || own <= 0.25,
    );
  }
}

/** Dispatching on two Norwegian lines, in seconds of delay. */
export async function benchNorway(): Promise<void> {
  const row = startTable('Norway', ['Instance', 'Trains', 'Best known', 'Ours', 'Bound', 'Proven in']);
  const results = [];
  for (const line of readFileSync(dataPath('norway/best-known.csv'), 'utf8').trim().split('\n').slice(1)) {
    const [name, trains, , known] = line.split(',');
    const file = dataPath(`norway/${name}.json.gz`);
    if (!existsSync(file)) continue;
    const result = await watchSolve(file, NORWAY_SECONDS, 0);
    const [ours, bound] = [delayOf(result), result.bound.delayMinutes ?? 0].map((minutes) =>
      Math.round(60 * minutes),
    );
    const isProven = result.status === 'OPTIMAL';
    row(name, trains, known, ours, bound, isProven ? `${rounded(result.seconds, 1)} s` : '');
    results.push({ name, isProven, isBest: ours <= Number(known), isTrue: bound <= Number(known) });
  }
  const best = results.filter(({ isBest }) => isBest).length;
  target('the best known value or better on each', `${best} of ${results.length}`, best === results.length);
  const open = results.filter(({ isProven }) => !isProven).map(({ name }) => name);
  target(
    'trackA8 and stationA8 are proven',
    `open: ${open.join(', ')}`,
    !open.some((name) => /^(track|station)A8$/.test(name)),
  );
  const untrue = results.filter(({ isTrue }) => !isTrue).length;
  target('no bound exceeds a best known value', `${untrue} do`, untrue === 0);
}
