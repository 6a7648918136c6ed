import { formatDuration } from '../model/durations.js';
import type { Train, WhatIfDelay } from '../model/scenario.js';

/** The train as its timetable has it. */
export function withoutWhatIfDelays(train: Train): Train {
  return { ...train, sectionTimings: train.sectionTimings.filter(({ whatIf }) => !whatIf) };
}

/** The train, free of the minutes and tracks of its service's other repeats. */
export function offClockFace(train: Train): Train {
  return train.repeat ? { ...train, repeat: undefined } : train;
}

/** Such as "a what-if holds it at B for 5 min". The section timings of one change have the same words. */
export function describeWhatIfDelay({ delay, heldAt }: WhatIfDelay, train = 'it'): string {
  return heldAt === undefined
    ? `a what-if makes ${train} start ${formatDuration(delay)} late`
    : `a what-if holds ${train} at ${heldAt} for ${formatDuration(delay)}`;
}
