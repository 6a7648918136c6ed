import { formatDuration } from '../model/durations.js';
import type { Objective } from '../model/scenario.js';
import type { Score } from '../model/schedule.js';
import type { Bound } from '../solve/types.js';

/** Up to four decimals, and the same in every locale. */
export function figure(value: number): string {
  return String(Number(value.toFixed(4)) || Number(value.toPrecision(2)));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeScore(score: Score, objective: Objective, changedTrains?: number): string {
  const sum = objective === 'weighted' ? score.objective : undefined;
  return describeFigures({ ...score, objective: sum, changedTrains });
}

/** Those that are given. */
export function describeFigures({ objective, delayMinutes, routePenalty = 0, changedTrains }: Bound): string {
  const parts =
    delayMinutes === undefined
      ? ''
      : `delay ${formatDuration(delayMinutes * 60)}, route penalty ${figure(routePenalty)}`;
  const cost = objective === undefined ? parts : `objective ${figure(objective)}${parts && ` (${parts})`}`;
  return changedTrains === undefined ? cost : `${cost}, ${counted(changedTrains, 'train')} changed`;
}

/** The gap comes first, because a narrow terminal cuts the progress line short. */
export function describeBound(bound: Bound, gap: number | undefined): string {
  const least = describeOpenCriterion(bound);
  return gap === undefined ? least : `gap ${(gap * 100).toFixed(1)} %, ${least}`;
}

function describeOpenCriterion({ objective, changedTrains, routePenalty, delayMinutes = 0 }: Bound): string {
  if (changedTrains !== undefined && routePenalty === undefined)
    return `${objective === undefined ? 'delay' : 'objective'} proven, at least ${changedTrains} changed`;
  if (objective !== undefined) return `objective at least ${figure(objective)}`;
  if (routePenalty !== undefined) return `delay proven, penalty at least ${figure(routePenalty)}`;
  return `delay at least ${formatDuration(delayMinutes * 60)}`;
}
