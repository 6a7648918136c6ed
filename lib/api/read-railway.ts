import * as keys from '../formats/railway/keys.js';
import { Errors } from '../model/findings.js';
import { InputError } from '../model/input-error.js';
import type { Railway } from '../model/railway.js';
import type { Clock } from '../model/scenario.js';
import type { RailwayCreateInput } from './generated/schema.js';
import { readSeconds } from './read-seconds.js';

/** The keys of what each field holds, where that is an object or a list of them. */
const PARTS: Readonly<Partial<Record<string, keys.Keys>>> = {
  defaults: keys.RULES,
  stations: keys.STATION,
  namedTracks: keys.TRACK,
  links: keys.LINK,
  categories: keys.CATEGORY,
  services: { ...keys.SERVICE, depart: 'time', except: 'time' },
  calls: keys.CALL,
  return: { ...keys.RETURN, depart: 'time', except: 'time' },
  turnarounds: keys.TURNAROUND,
  connections: keys.MEETING,
  joins: keys.MEETING,
  splits: keys.MEETING,
  closures: keys.CLOSURE,
};

/** The input has the fields of a `Railway`, but for its times, its nulls and `namedTracks`. Throws `InputError`. */
export function railwayFromInput(input: RailwayCreateInput): Railway {
  const errors = new Errors();
  const clock: Clock = input.date == null ? {} : { date: input.date };

  const readValue = (value: unknown, field: string, kind: keys.Kind | undefined, place: string): unknown => {
    const part = PARTS[field];
    if (part) return readObject(value as object, part, `${place}.`);
    if (kind !== 'time' && kind !== 'duration') return value;
    try {
      return readSeconds(value, place, kind === 'time' ? clock : undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return errors.add(place, error.findings[0].message);
    }
  };
  const readObject = (object: object, kinds: keys.Keys, prefix: string): object => {
    const given = Object.entries(object).filter(([, value]) => value != null);
    return Object.fromEntries(
      given.map(([field, value]: [string, unknown]) => {
        const read = (item: unknown, index = ''): unknown =>
          readValue(item, field, kinds[field], prefix + field + index);
        // `Time` and `Duration` let any JSON through, lists too.
        const isList = Array.isArray(value) && (field in PARTS || field === 'except');
        return [
          field === 'namedTracks' ? 'tracks' : field,
          isList ? value.map((item, at) => read(item, `[${at}]`)) : read(value),
        ];
      }),
    );
  };

  const railway = readObject(input, keys.RAILWAY, '') as Railway;
  input.stations.forEach(({ tracks, namedTracks }, at) => {
    if (tracks != null && namedTracks != null)
      errors.add(`stations[${at}]`, 'give "tracks" or "namedTracks", not both');
  });
  input.closures?.forEach(({ link }, at) => {
    if (link && link.length !== 2) errors.add(`closures[${at}].link`, 'must name two stations');
  });
  errors.throwIfAny();
  return railway;
}

/** The field of the input behind a place in the railway. */
export function placeInInput(place: string, { stations }: RailwayCreateInput): string {
  return place.replace(/^stations\[(\d+)\]\.tracks/, (whole, at: string) =>
    stations[Number(at)].namedTracks ? `stations[${at}].namedTracks` : whole,
  );
}
