// The flags of `signalbox change`, such as `--late V1,by=PT10M,stop=Dunhallow`.
import { parseDuration } from '../formats/duration.js';
import { PARSERS } from '../formats/railway/scalars.js';
import { parseTime } from '../formats/time.js';
import { quote, refuse } from '../model/findings.js';
import type { Clock } from '../model/scenario.js';
import { didYouMean } from '../model/suggest.js';
import type { Change } from '../plan/changes/index.js';
import { relocated } from './failure.js';

interface Key {
  /** The field of the change that it sets. */
  readonly field: string;
  readonly type: 'text' | 'list' | 'time' | 'duration';
  readonly required?: boolean;
}

interface Grammar {
  readonly kind: Change['kind'];
  /** The field that the text before the first key sets. */
  readonly subject?: string;
  readonly keys: Readonly<Record<string, Key>>;
}

const IDENTITY = { id: { field: 'id', type: 'text' }, name: { field: 'name', type: 'text' } } as const;

const SPAN = {
  from: { field: 'from', type: 'time', required: true },
  to: { field: 'to', type: 'time', required: true },
} as const;
const TRACK = { track: { field: 'track', type: 'text' } } as const;
const TOWARDS = { towards: { field: 'towards', type: 'text' } } as const;

const GRAMMARS = {
  copy: {
    kind: 'copyTrain',
    subject: 'train',
    keys: {
      at: { field: 'departure', type: 'time' },
      shift: { field: 'shift', type: 'duration' },
      ...IDENTITY,
    },
  },
  add: {
    kind: 'addTrain',
    keys: {
      from: { field: 'from', type: 'text', required: true },
      via: { field: 'via', type: 'list' },
      to: { field: 'to', type: 'text', required: true },
      at: { field: 'departure', type: 'time', required: true },
      due: { field: 'arrival', type: 'time' },
      dwell: { field: 'dwell', type: 'duration' },
      category: { field: 'category', type: 'text' },
      ...IDENTITY,
    },
  },
  cancel: { kind: 'cancelTrain', subject: 'train', keys: {} },
  late: {
    kind: 'delayTrain',
    subject: 'train',
    keys: { by: { field: 'delay', type: 'duration', required: true }, stop: { field: 'stop', type: 'text' } },
  },
  'move-train': {
    kind: 'moveTrain',
    subject: 'train',
    keys: { at: { field: 'departure', type: 'time' }, by: { field: 'shift', type: 'duration' } },
  },
  close: { kind: 'closeResource', subject: 'resource', keys: SPAN },
  'close-link': {
    kind: 'closeLink',
    keys: {
      between: { field: 'between', type: 'list', required: true },
      and: { field: 'between', type: 'list', required: true },
      ...SPAN,
      ...TRACK,
    },
  },
  'close-station': { kind: 'closeStation', subject: 'station', keys: { ...SPAN, ...TRACK } },
  move: {
    kind: 'moveService',
    subject: 'service',
    keys: { by: { field: 'shift', type: 'duration', required: true }, ...TOWARDS },
  },
  'cancel-service': { kind: 'cancelService', subject: 'service', keys: TOWARDS },
} as const satisfies Record<string, Grammar>;

export interface ChangeFlag {
  readonly flag: keyof typeof GRAMMARS;
  readonly text: string;
}

/** Where the user looks for a field of the change: the flag as typed, and the key if there is one. */
export function placeInFlag({ flag, text }: ChangeFlag, field = ''): string {
  const { keys }: Grammar = GRAMMARS[flag];
  const setting = Object.keys(keys).filter((name) => keys[name].field === field);
  return `--${flag} ${quote(text)}${setting.length === 1 ? `: ${setting[0]}` : ''}`;
}

export function parseChange(given: ChangeFlag, clock: Clock): Change {
  const { kind, subject, keys }: Grammar = GRAMMARS[given.flag];
  const names = Object.keys(keys);
  // Only a comma before a key divides, so that ids and names may hold commas.
  const parts = names.length > 0 ? given.text.split(/,\s*(?=[a-z]+=)/i) : [given.text];
  const fields: Record<string, unknown> = subject ? { [subject]: parts.shift() } : {};
  const seen = new Set<string>();
  for (const part of parts) {
    const [, name = part, value] = /^([a-z]+)=(.*)$/is.exec(part) ?? [];
    if (value === undefined || !names.includes(name)) {
      const hint = (value !== undefined && didYouMean(name, names)) || `; use ${names.join('=, ')}=`;
      refuse(placeInFlag(given), `${quote(name)} is not a key${hint}`);
    }
    seen.add(name);
    const { field, type } = keys[name];
    const place = placeInFlag(given, field);
    if (type === 'list') fields[field] = [...((fields[field] as string[] | undefined) ?? []), value];
    else if (field in fields) refuse(place, 'is given twice');
    else if (type === 'text') fields[field] = value;
    else fields[field] = placed(place, () => (type === 'time' ? parseTime(value, clock) : durationOf(value)));
  }
  const missing = names.filter((name) => keys[name].required && !seen.has(name));
  if (missing.length > 0) refuse(placeInFlag(given), `needs ${missing.join('= and ')}=`);
  if (kind === 'copyTrain' && 'shift' in fields === 'departure' in fields)
    refuse(placeInFlag(given), 'needs either at= or shift=');
  return { kind, ...fields } as Change;
}

/** Also as in a railway file, such as `10 min`, and with a sign. */
function durationOf(text: string): number {
  const [, sign, amount] = /^([+-]?)(\d.*[a-z].*)$/i.exec(text) ?? [];
  if (amount === undefined) return parseDuration(text);
  return sign === '-' ? -PARSERS.duration(amount) : PARSERS.duration(amount);
}

/** Gives a place to the errors of a parser that knows none. */
export function placed<Value>(place: string, parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    throw relocated(error, () => place);
  }
}
