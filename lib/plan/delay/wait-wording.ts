import { trainLabel } from '../../check/wording.js';
import { formatDuration } from '../../model/durations.js';
import type { Train } from '../../model/scenario.js';
import { describeWhatIfDelay } from '../what-ifs.js';
import type { Course } from './course.js';
import type { DelayCause } from './types.js';
import type { Share } from './waits.js';
import { placeOfStep, standingBefore } from './whereabouts.js';

/** Each message follows the train's name, with or without "had". */
export function describeWait(
  course: Course,
  { step, obstacle }: Share,
  sibling?: Train,
): Omit<DelayCause, 'seconds' | 'because'> {
  const { place, words } = standingBefore(course, step);
  const waited = `waited ${words}`;
  if (sibling) {
    const message = `${waited}, to keep the clock-face with train ${trainLabel(sibling)}`;
    return { kind: 'clockFace', place, train: sibling.id, message };
  }
  if (!obstacle) return { kind: 'unforced', place, message: `${waited} with nothing in its way` };
  const { kind } = obstacle;
  if (kind === 'late')
    return { kind, place, whatIf: true, message: `${waited}, as ${describeWhatIfDelay(obstacle.whatIf)}` };
  if (kind === 'timetable') {
    const ahead = placeOfStep(course, obstacle.step);
    return {
      kind,
      place,
      message: `${waited}, so as not to be early ${ahead ? `at ${ahead}` : 'further on'}`,
    };
  }
  const { id } = obstacle;
  if (kind === 'closure') {
    const { whatIf } = obstacle.closure;
    const message = `${waited} for ${id}${whatIf ? ', closed by a what-if,' : ''} to reopen`;
    return { kind, place, resource: id, ...(whatIf && { whatIf }), message };
  }
  const { train } = obstacle.clearedBy.journey;
  const kept = obstacle.kind === 'connection' ? obstacle.label : `connection ${id}`;
  if (train === course.journey.train)
    return { kind, place, train: train.id, connection: id, message: `${waited}, to keep ${kept}` };
  const { whatIf } = train;
  const common = { kind, place, train: train.id, ...(whatIf && { whatIf }) };
  const other = `train ${trainLabel(train)}${whatIf ? ', added by a what-if' : ''}`;
  if (obstacle.kind === 'resource' && obstacle.headway !== undefined) {
    const headway = `at the headway of ${formatDuration(obstacle.headway)}`;
    return {
      ...common,
      resource: id,
      message: `${waited} to follow ${other}${whatIf ? ',' : ''} ${headway}`,
    };
  }
  const forTrain = `${waited} for ${other}`;
  return kind === 'resource'
    ? { ...common, resource: id, message: `${forTrain}${whatIf ? ',' : ''} to clear ${id}` }
    : { ...common, connection: id, message: `${forTrain}, to keep ${kept}` };
}
