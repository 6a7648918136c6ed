import { formatDuration } from './durations.js';
import type { Score } from './schedule.js';

/** Where a search stands that has a schedule and no proof. */
export interface SearchProgress {
  readonly score: Score;
  readonly changedTrains?: number;
  /** Has a figure for each criterion up to the first that is not proven. */
  readonly bound: Partial<Score> & { readonly changedTrains?: number };
  readonly seconds: number;
  /** When the schedule was found. */
  readonly foundAtSeconds: number;
}

/** A search counts as improving if it has found its schedule within this last share of its time. */
const LATELY = 1 / 3;

/** In plain words: that the schedule is valid, how much better one could be, and whether more time may help. */
export function assess(progress: SearchProgress): string {
  const { seconds, foundAtSeconds } = progress;
  const [found, total] = [foundAtSeconds, seconds].map((time) =>
    formatDuration(Number(time.toFixed(time < 10 ? 1 : 0))),
  );
  const trend =
    foundAtSeconds >= (1 - LATELY) * seconds
      ? `The search was still improving: it found this one after ${found} of ${total}, so more time may help.`
      : `The search found it after ${found} of ${total}, and nothing better since.`;
  return `The schedule is valid. ${roomToImprove(progress)} ${trend}`;
}

function roomToImprove({ score, changedTrains = 0, bound }: SearchProgress): string {
  const share = (cost: number, least: number): string => `${(100 * (1 - least / cost)).toFixed(1)} %`;
  const figure = (value: number): number => Number(value.toFixed(4));
  const first = bound.objective === undefined ? 'delay' : 'objective';
  if (bound.objective !== undefined && bound.objective < score.objective)
    return `A better one could save at most ${figure(score.objective - bound.objective)} of the objective (${share(score.objective, bound.objective)}).`;
  const { delayMinutes = 0, routePenalty = 0 } = bound;
  if (first === 'delay' && delayMinutes < score.delayMinutes)
    return `A better one could save at most ${formatDuration(60 * (score.delayMinutes - delayMinutes))} of delay (${share(score.delayMinutes, delayMinutes)}).`;
  const changes = changedTrains - (bound.changedTrains ?? 0);
  if (changes > 0)
    return `Its ${first} is the least possible. A better one could spare at most ${changes} of the ${changedTrains} changed trains.`;
  if (first === 'delay' && routePenalty < score.routePenalty)
    return `Its delay is the least possible. A better one could save at most ${figure(score.routePenalty - routePenalty)} of the route penalty.`;
  return 'It meets the lower bound.';
}
