import { formatTime } from '../model/clock.js';
import { formatDuration } from '../model/durations.js';
import { quote, refuse } from '../model/findings.js';
import type { Clock } from '../model/scenario.js';
import type { Change } from '../plan/changes/index.js';
import type { ServiceChoice } from '../plan/changes/types.js';
import type { ChangeInput } from './generated/schema.js';
import { limits } from './limits.js';
import { readSeconds } from './read-seconds.js';

const KINDS = [
  'copyTrain',
  'addTrain',
  'cancelTrain',
  'delayTrain',
  'moveTrain',
  'closeResource',
  'closeLink',
  'closeStation',
  'moveService',
  'cancelService',
] as const;
const TIMES = ['departure', 'arrival', 'from', 'to'];
const DURATIONS = ['shift', 'dwell', 'delay'];

export function kindOf(input: ChangeInput): Change['kind'] | undefined {
  const kinds = KINDS.filter((kind) => input[kind] != null);
  return kinds.length === 1 ? kinds[0] : undefined;
}

/** The inputs have the fields of the library's changes. Errors have places as those of `applyChanges`. */
export function readChange(input: ChangeInput, position: number, clock: Clock): Change {
  const kind = kindOf(input) ?? refuse(`changes[${position}]`, `give exactly one of ${KINDS.join(', ')}`);
  const read = (field: string, value: unknown): unknown => {
    const place = `changes[${position}].${field}`;
    const isPlace = kind === 'addTrain' && (field === 'from' || field === 'to');
    if (TIMES.includes(field) && !isPlace) return readSeconds(value, place, clock);
    if (DURATIONS.includes(field)) return readSeconds(value, place);
    if ((field === 'id' || field === 'name') && String(value).length > limits.textLength)
      refuse(place, `may have at most ${limits.textLength} characters`);
    return value;
  };
  const given = Object.entries(input[kind] ?? {}).filter(([, value]) => value != null);
  return {
    kind,
    ...Object.fromEntries(given.map(([field, value]) => [field, read(field, value)])),
  } as Change;
}

export function describeChange(change: Change): string {
  switch (change.kind) {
    case 'copyTrain':
      return `Added a train like ${quote(change.train)}.`;
    case 'addTrain':
      return `Added a train from ${quote(change.from)} to ${quote(change.to)}.`;
    case 'cancelTrain':
      return `Cancelled train ${quote(change.train)}.`;
    case 'delayTrain':
      return `Delayed train ${quote(change.train)} by ${formatDuration(change.delay)}.`;
    case 'moveTrain':
      return `Moved train ${quote(change.train)} ${change.departure === undefined ? shiftText(change.shift ?? 0) : `to leave at ${formatTime(change.departure, {})}`}.`;
    case 'closeResource':
      return `Added a closure of resource ${quote(change.resource)}.`;
    case 'closeLink':
      return `Closed ${trackOf(change)}the line between ${change.between.map(quote).join(' and ')}.`;
    case 'closeStation':
      return `Closed ${trackOf(change)}${quote(change.station)}.`;
    case 'moveService':
      return `Moved ${serviceOf(change)} ${shiftText(change.shift)}.`;
    case 'cancelService':
      return `Cancelled ${serviceOf(change)}.`;
  }
}

function shiftText(shift: number): string {
  return `${formatDuration(Math.abs(shift))} ${shift < 0 ? 'earlier' : 'later'}`;
}

function trackOf({ track }: { readonly track?: string }): string {
  return track === undefined ? '' : `track ${quote(track)} of `;
}

function serviceOf({ service, towards }: ServiceChoice): string {
  return `service ${quote(service)}${towards === undefined ? '' : ` towards ${quote(towards)}`}`;
}
