import { formatTime } from '../../model/clock.js';
import type { Relaxation } from '../../model/conflict.js';
import { formatDuration } from '../../model/durations.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { Clock } from '../../model/scenario.js';
import type { Prober } from './prober.js';
import type { Selection } from './types.js';

/** Questions about the whole scenario can be as hard as solving it, and the conflict is already known. */
const SECONDS_FOR_THE_WHOLE = 5;
const FIRST_STEP_SECONDS = 64;

type Easing = NonNullable<Selection['eased']>;

/** The least easing of one limit that gives the whole a schedule, or else the least that ends the conflict. */
export async function leastRelaxation(
  prober: Prober,
  conflict: Selection,
  whole: Selection,
  clock: Clock,
): Promise<Relaxation | undefined> {
  const easings: Easing[] = [];
  for (const demand of conflict.demands) {
    if (demand.kind !== 'latest' && demand.kind !== 'delayLimit') continue;
    const seconds = await leastSeconds(prober, conflict, { demand, seconds: 1 }, MAX_SECONDS);
    if (seconds !== undefined) easings.push({ demand, seconds });
  }
  if (easings.length === 0) return undefined;
  easings.sort((one, other) => one.seconds - other.seconds);

  prober.endWithin(SECONDS_FOR_THE_WHOLE);
  let best: Easing | undefined;
  for (const easing of easings) {
    const seconds = await leastSeconds(prober, whole, easing, best ? best.seconds - 1 : MAX_SECONDS);
    if (seconds !== undefined) best = { demand: easing.demand, seconds };
  }
  return describe(best ?? easings[0], best !== undefined, clock);
}

/** Searches from the easing's own seconds up to `most`. Undefined where none helps, or time ran out. */
async function leastSeconds(
  prober: Prober,
  selection: Selection,
  { demand, seconds: least }: Easing,
  most: number,
): Promise<number | undefined> {
  const helps = (seconds: number): Promise<boolean | undefined> =>
    prober.isFeasible({ ...selection, eased: { demand, seconds } });
  if (least > most || !(await helps(most))) return undefined;
  let [low, high] = [least, most];
  for (let step = 0; low < high; step = Math.max(FIRST_STEP_SECONDS, 4 * step)) {
    const seconds = Math.min(low + step, Math.floor((low + high) / 2));
    const answer = await helps(seconds);
    if (answer === undefined) return undefined;
    if (answer) high = seconds;
    else low = seconds + 1;
  }
  return high;
}

function describe({ demand, seconds }: Easing, sufficient: boolean, clock: Clock): Relaxation {
  const limit = demand.member;
  const eased = (limit.seconds ?? 0) + seconds;
  const [train] = limit.trains;
  const change =
    limit.kind === 'latest'
      ? `Moving train ${train}'s latest time ${formatTime(eased - seconds, clock)} by ${formatDuration(seconds)}, to ${formatTime(eased, clock)},`
      : `Raising ${train === undefined ? 'the' : `train ${train}'s`} delay limit by ${formatDuration(seconds)}, to ${formatDuration(eased)},`;
  const effect = sufficient ? 'gives a schedule' : 'ends this conflict, though others may remain';
  return { limit, seconds, sufficient, message: `${change} ${effect}.` };
}
