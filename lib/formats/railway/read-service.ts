import { quote, type Findings } from '../../model/findings.js';
import type { Return, Service, ServiceCall } from '../../model/railway.js';
import { didYouMean } from '../../model/suggest.js';
import { plainForm } from '../id-index.js';
import { isObject } from '../text/json.js';
import { defined } from '../values.js';
import type { Fields, Read } from './fields.js';
import { CALL, knownKey, RETURN, SERVICE } from './keys.js';
import { afterMidnight, RETURN_WITHIN } from './next-day.js';
import { DAY, flagOf } from './scalars.js';

interface Departures {
  readonly depart: number | undefined;
  readonly departBy: number | undefined;
  readonly until: number | undefined;
  readonly except: number[] | undefined;
}

/** An `until` on the next day that makes the service run longer than this may be meant as p.m. */
const LONG_DAY = 21 * 3600;

export function readService(value: unknown, path: string, fields: Fields, warnings: Findings): Service {
  const read = fields.object(value, path, SERVICE, ['name', 'calls']);
  const { name = '', tracks, prefer, via, return: back, ...rest } = read;
  const span = readSpan(read, path, fields);
  const calls = readCalls(read.calls, `${path}.calls`, span.depart, fields);
  setAtStations(calls, tracks, `${path}.tracks`, fields, (names, place) => ({
    tracks: readNames(names, place, fields),
  }));
  setAtStations(calls, prefer, `${path}.prefer`, fields, (track, place) =>
    defined({ prefer: fields.scalar(track, place, 'name') }),
  );
  const start = span.depart ?? calls[0]?.depart;
  return defined({
    name,
    ...rest,
    calls,
    via: via === undefined ? undefined : readNames(via, `${path}.via`, fields),
    ...span,
    ...readRepeats(read, path, start, fields, warnings),
    return: back === undefined ? undefined : readReturn(back, `${path}.return`, start, fields, warnings),
  });
}

function readNames(value: unknown, path: string, fields: Fields): string[] {
  return fields.commaList(value, path, (name, place) => fields.scalar(name, place, 'name') ?? '');
}

function readReturn(
  value: unknown,
  path: string,
  outward: number | undefined,
  fields: Fields,
  warnings: Findings,
): Return | undefined {
  const flag = typeof value === 'object' ? undefined : flagOf(String(value));
  if (flag) fields.errors.add(path, 'say when the return leaves, as in return: 6:30');
  if (flag !== undefined) return undefined;
  const read = fields.object(value, path, RETURN, ['depart'], 'depart');
  const { depart, departBy } = readSpan(read, path, fields, outward);
  const repeats = readRepeats(read, path, depart, fields, warnings);
  return depart === undefined
    ? undefined
    : defined({ name: read.name, depart, departBy, ...repeats, movedFrom: read.movedFrom });
}

/** `depart: 6:00-6:20` is short for `depart` and `departBy`. */
function readSpan(
  read: Read<typeof RETURN>,
  path: string,
  fields: Fields,
  outward?: number,
): Pick<Departures, 'depart' | 'departBy'> {
  const [place, byPlace] = [`${path}.depart`, `${path}.departBy`];
  const ends = typeof read.depart === 'string' ? read.depart.split(/[-–—]|\.\.|\bto\b/) : [];
  const isSpan = ends.length === 2 && ends.every((end) => end.trim() !== '');
  if (isSpan && read.departBy !== undefined)
    fields.errors.add(byPlace, 'the span in "depart" says this already');
  const first =
    read.depart === undefined ? undefined : fields.scalar(isSpan ? ends[0] : read.depart, place, 'time');
  const last = isSpan ? fields.scalar(ends[1], byPlace, 'time') : read.departBy;
  const depart = afterMidnight(first, place, outward, fields, RETURN_WITHIN);
  return { depart, departBy: afterMidnight(last, byPlace, depart, fields) };
}

function readRepeats(
  read: Read<typeof RETURN>,
  path: string,
  start: number | undefined,
  fields: Fields,
  warnings: Findings,
): Pick<Departures, 'until' | 'except'> {
  const until = afterMidnight(read.until, `${path}.until`, start, fields, DAY);
  if (until !== undefined && start !== undefined && until !== read.until && until - start > LONG_DAY)
    warnings.add(
      `${path}.until`,
      'lies before the first departure, and so is read as a time of the next day',
    );
  const except = fields.commaList(read.except, `${path}.except`, (time, place) =>
    afterMidnight(fields.scalar(time, place, 'time'), place, start, fields, DAY),
  );
  return {
    until,
    except: read.except === undefined ? undefined : except.filter((time) => time !== undefined),
  };
}

function readCalls(value: unknown, path: string, start: number | undefined, fields: Fields): ServiceCall[] {
  let previous = start;
  const inOrder = (time: number | undefined, place: string): number | undefined => {
    if (time === undefined) return undefined;
    return (previous = afterMidnight(time, place, previous, fields));
  };
  const isDashed = typeof value === 'string' && !value.includes(',');
  return fields.commaList(isDashed ? value.split(/ [-–—>→] /) : value, path, (typed, place) => {
    const item = spelledOut(typed);
    const read = fields.object(item, place, CALL, [], 'at');
    // Without `at`, the value of `pass` is the station, even one called No.
    const isPassed = read.at === undefined && read.pass !== undefined;
    const at = isPassed ? fields.scalar(read.pass, `${place}.pass`, 'name') : read.at;
    if (isObject(item) && !isPassed && at === undefined && item.at == null)
      fields.errors.add(place, '"at" is missing');
    if (read.track !== undefined && read.tracks !== undefined)
      fields.errors.add(place, 'give "track" or "tracks", not both');
    const tracks = read.tracks === undefined ? undefined : readNames(read.tracks, `${place}.tracks`, fields);
    return defined({
      at: at ?? '',
      pass:
        isPassed || (read.pass === undefined ? undefined : fields.scalar(read.pass, `${place}.pass`, 'flag')),
      direct: read.direct,
      arrive: inOrder(read.arrive, `${place}.arrive`),
      depart: inOrder(read.depart, `${place}.depart`),
      dwell: read.dwell,
      tracks: read.track === undefined ? tracks : [read.track],
      prefer: read.prefer,
    });
  });
}

/** `Carr: 6:10` is short for `{ at: Carr, depart: 6:10 }`. */
function spelledOut(call: unknown): unknown {
  const entries = isObject(call) ? Object.entries(call) : [];
  if (entries.length !== 1) return call;
  const [[at, depart]] = entries;
  return !Object.hasOwn(CALL, knownKey(at) ?? '') && typeof depart === 'string' && /^\d/.test(depart)
    ? { at, depart }
    : call;
}

/** Applies `{ Ashby: 2 }` to each call at Ashby that does not say otherwise. */
function setAtStations(
  calls: ServiceCall[],
  byStation: unknown,
  path: string,
  fields: Fields,
  read: (value: unknown, place: string) => Partial<ServiceCall>,
): void {
  if (byStation === undefined) return;
  if (!isObject(byStation)) return fields.wrong(byStation, 'stations with tracks, as in { Ashby: 2 }', path);
  const stations = new Set(calls.map(({ at }) => plainForm(at)));
  const settings = new Map<string, Partial<ServiceCall>>();
  for (const entry of Object.entries(byStation)) {
    // Without its space, `Ashby:2` is one key.
    const [station, value] = entry[1] === null ? entry[0].split(/:(?=[^:]*$)/) : entry;
    if (!stations.has(plainForm(station))) {
      const hint = fields.errors.isFull ? '' : didYouMean(station, stations);
      fields.errors.add(path, `${quote(station)} is not among the service's calls${hint}`, station);
    } else settings.set(plainForm(station), read(value ?? null, path));
  }
  calls.forEach((call, at) => (calls[at] = { ...settings.get(plainForm(call.at)), ...call }));
}
