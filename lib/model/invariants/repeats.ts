import { quote } from '../findings.js';
import { grouped, MAX_SECONDS } from '../limits.js';
import type { Scenario, Train } from '../scenario.js';
import type { Report } from './report.js';

/** The trains of a clock-face have the same routes to choose from, and no two have one offset. */
export function checkRepeats({ trains }: Scenario, report: Report): void {
  const clockFaces = new Map<string, { first: Train; byOffset: Map<number, Train> }>();
  trains.forEach((train, index) => {
    if (!train.repeat?.clockFace) return;
    const { clockFace, offset } = train.repeat;
    const fail = (message: string): void => report({ kind: 'train', index }, message);
    if (!Number.isInteger(offset) || Math.abs(offset) > MAX_SECONDS)
      return fail(`its offset in the clock-face must be whole seconds, and at most ${grouped(MAX_SECONDS)}`);
    const known = clockFaces.get(clockFace) ?? { first: train, byOffset: new Map<number, Train>() };
    clockFaces.set(clockFace, known);
    const shares = (other: Train): string =>
      `it shares the clock-face ${quote(clockFace)} with train ${quote(other.id)}`;
    const twin = known.byOffset.get(offset);
    if (twin) fail(`${shares(twin)}, and so needs another offset`);
    known.byOffset.set(offset, train);
    const lacking = differenceOf(train, known.first);
    if (lacking) fail(`${shares(known.first)}, and so needs ${lacking}`);
  });
}

function differenceOf(train: Train, first: Train): string | undefined {
  if (train.sections !== first.sections && train.sections.join() !== first.sections.join())
    return 'the same sections, in the same order';
  if (train.extent !== first.extent) return 'the same extent';
  const stopsOf = ({ stops }: Train): string => stops.map(({ sections }) => sections.toSorted()).join(';');
  return stopsOf(train) === stopsOf(first) ? undefined : 'stops on the same sections';
}
