import { readFileSync } from 'node:fs';
import { readScenario, solve } from '../lib/index.js';
import { dataPath } from './data.js';
import { rounded, startTable, target } from './report.js';

const TIME_LIMIT = 60;
const EARLY_SECONDS = 10;

interface Measured {
  readonly name: string;
  readonly gap: number;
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
    const started = performance.now();
    const { scenario } = readScenario(readFileSync(dataPath(`displib/${name}.json.gz`)));
    const readSeconds = (performance.now() - started) / 1000;
    let early = Infinity;
    const { score, bound, status, seconds, statistics } = await solve(scenario, {
      timeLimitSeconds: TIME_LIMIT - readSeconds,
      onProgress: (progress) => {
        if (readSeconds + progress.seconds <= EARLY_SECONDS) early = progress.score?.objective ?? early;
      },
    });
    const gapOf = (value = Infinity): number =>
      value === Number(known) ? 0 : (100 * value) / Number(known) - 100;
    const result = {
      name,
      gap: gapOf(score?.objective),
      proven: status === 'OPTIMAL',
      firstSeconds: readSeconds + (statistics.firstScheduleSeconds ?? Infinity),
      boundIsTrue: (bound.objective ?? Infinity) <= Number(known),
    };
    results.push(result);
    const provenIn = result.proven ? `${rounded(readSeconds + seconds, 1)} s` : '';
    row(
      name,
      trains,
      known,
      score?.objective,
      `${rounded(gapOf(early), 1)} %`,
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
  const families = [
    ['smi_|nor1_critical_|swi_', 0],
    ['nor1_full_|nor2_|nor3_', 3],
    ['nor4_|nor5_|wab_', 20],
  ] as const;
  for (const [family, allowed] of families) {
    const members = results.filter(({ name }) => new RegExp(family).test(name));
    if (members.length === 0) continue;
    const worst = Math.max(...members.map((member) => member.gap));
    const proven = members.filter((member) => member.proven).length;
    const met = worst <= allowed && (allowed > 0 || 2 * proven >= members.length);
    const measured = `at most ${rounded(worst, 1)} %, ${proven} of ${members.length} proven`;
    target(`${family} within ${allowed} %${allowed === 0 ? ', half of them proven' : ''}`, measured, met);
  }
}
