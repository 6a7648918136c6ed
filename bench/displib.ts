import { readFileSync } from 'node:fs';
import { dataPath } from './data.js';
import { rounded, startTable, target } from './report.js';
import { watchSolve } from './watch.js';

const TIME_LIMIT = 60;
const EARLY_SECONDS = 10;

interface Measured {
  readonly name: string;
  readonly gap: number;
  readonly earlyGap: number;
  readonly proven: boolean;
  readonly firstSeconds: number;
  readonly boundIsTrue: boolean;
}

/** DISPLIB's instances whose names match the pattern, with the gap to the best known value. */
export async function benchDisplib(pattern = ''): Promise<void> {
  const row = startTable('DISPLIB', [
    'Instance',
    'Trains',
    'Best known',
    'Ours',
    'Gap at 10 s',
    'Gap at 60 s',
    'Bound',
    'First',
    'Proven in',
  ]);
  const results: Measured[] = [];
  for (const line of readFileSync(dataPath('displib/best-known.csv'), 'utf8').trim().split('\n').slice(1)) {
    const [name, trains, , , known] = line.split(',');
    if (!new RegExp(pattern).test(name)) continue;
    const { score, early, bound, status, seconds, firstSeconds } = await watchSolve(
      dataPath(`displib/${name}.json.gz`),
      TIME_LIMIT,
      EARLY_SECONDS,
    );
    const gapOf = (value = Infinity): number =>
      value === Number(known) ? 0 : (100 * value) / Number(known) - 100;
    const result = {
      name,
      gap: gapOf(score?.objective),
      proven: status === 'OPTIMAL',
      firstSeconds,
      earlyGap: gapOf(early?.objective),
      boundIsTrue: (bound.objective ?? Infinity) <= Number(known),
    };
    results.push(result);
    const provenIn = result.proven ? `${rounded(seconds, 1)} s` : '';
    row(
      name,
      trains,
      known,
      score?.objective,
      `${rounded(result.earlyGap, 1)} %`,
      `${rounded(result.gap, 1)} %`,
      bound.objective,
      `${rounded(result.firstSeconds, 1)} s`,
      provenIn,
    );
  }
  judge(results);
}

function judge(results: readonly Measured[]): void {
  const slowest = Math.max(...results.map((result) => result.firstSeconds));
  target(
    'each has a first solution within 10 s',
    `at most ${rounded(slowest, 1)} s`,
    slowest <= EARLY_SECONDS,
  );
  const untrue = results.filter((result) => !result.boundIsTrue).length;
  target('no bound exceeds a best known value', `${untrue} do`, untrue === 0);
  const worst = Math.max(...results.map(({ gap }) => gap));
  target('each is within 4 % of the best known value', `at most ${rounded(worst, 1)} %`, worst <= 4);
  const worstEarly = Math.max(...results.map(({ earlyGap }) => earlyGap));
  target('each is within 10 % after 10 s', `at most ${rounded(worstEarly, 1)} %`, worstEarly <= 10);
  const below = results.filter(({ gap }) => gap < 0).length;
  target('three are below the best known value', `${below} are`, below >= 3);
  const proven = results.filter((result) => result.proven).length;
  target('22 are proven', `${proven} of ${results.length}`, proven >= 22);
}
