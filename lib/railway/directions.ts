import { formatTime } from '../model/clock.js';
import type { Service, ServiceCall, Traffic, Traits } from '../model/railway.js';
import type { Seconds } from '../model/scenario.js';

/** A service one way: as it is written, or its return. */
export interface Direction {
  /** A return is a service of its own here, with its calls reversed. */
  readonly service: Service;
  /** Of the service as written, in the railway's list. */
  readonly position: number;
  readonly isReturn: boolean;
  /** The service's own, and otherwise its category's. */
  readonly traits: Traits;
  /** The departure that the times of the calls belong to. */
  readonly depart: Seconds;
  readonly trains: readonly Departure[];
}

export interface Departure {
  readonly id: string;
  /** Its wished departure less the direction's. */
  readonly offset: Seconds;
}

/** The services must have passed `checkRailway`. */
export function directionsOf({ services, categories = [] }: Traffic): Direction[] {
  const categoryNamed = new Map(categories.map((category) => [category.name, category]));
  return services.flatMap((written, position) => {
    const category = written.category === undefined ? undefined : categoryNamed.get(written.category);
    const traits: Traits = category ? { ...category, ...definedOf(written) } : written;
    const oneWay = (service: Service, isReturn: boolean): Direction => {
      const depart = departureOf(service) ?? 0;
      return { service, position, isReturn, traits, depart, trains: departuresOf(service, depart) };
    };
    const outward = oneWay(written, false);
    const back = returnOf(written);
    if (!back) return [outward];
    const inward = oneWay(back, true);
    const ids = new Set(outward.trains.map(({ id }) => id));
    const needsName = written.return?.name === undefined && inward.trains.some(({ id }) => ids.has(id));
    return [outward, needsName ? oneWay({ ...back, name: `${back.name} return` }, true) : inward];
  });
}

export function departureOf({ depart, calls }: Service): Seconds | undefined {
  return depart ?? calls[0]?.depart;
}

/** Where an error about the direction points. */
export function placeOf({ position, isReturn }: Direction): string {
  return `services[${position}]${isReturn ? '.return' : ''}`;
}

/** `06:00`, with seconds only where there are some. */
export function shortTime(time: Seconds): string {
  return formatTime(time, {}).replace(/:00$/, '');
}

export function returnOf(service: Service): Service | undefined {
  if (!service.return) return undefined;
  const { name = service.name, depart, departBy, except, movedFrom } = service.return;
  const span = service.until === undefined ? undefined : service.until - (departureOf(service) ?? 0);
  const calls = service.calls.map(({ at, pass, dwell, tracks, prefer }, index): ServiceCall => ({
    at,
    pass,
    dwell,
    tracks,
    prefer,
    direct: service.calls[index + 1]?.direct,
  }));
  return {
    ...service,
    name,
    line: service.line ?? service.name,
    calls: calls.reverse(),
    via: service.via?.toReversed(),
    depart,
    departBy,
    until: service.return.until ?? (span === undefined ? undefined : depart + span),
    except,
    movedFrom,
    published: false,
    return: undefined,
  };
}

/** With those that `except` leaves out. */
export function repeatCount(service: Service): number {
  const { every, until } = service;
  if (every === undefined || until === undefined) return 1;
  return Math.floor((until - (departureOf(service) ?? 0)) / every) + 1;
}

function departuresOf(service: Service, depart: Seconds): Departure[] {
  const { name, every, movedFrom = depart } = service;
  const except = new Set(service.except);
  const offsets = Array.from({ length: repeatCount(service) }, (_, repeat) => repeat * (every ?? 0));
  return offsets
    .filter((offset) => !except.has(depart + offset))
    .map((offset) => ({
      id: every === undefined ? name : `${name} ${shortTime(movedFrom + offset)}`,
      offset,
    }));
}

/** Without the keys whose value is `undefined`. */
export function definedOf<Plain extends object>(plain: Plain): Plain {
  return Object.fromEntries(Object.entries(plain).filter(([, value]) => value !== undefined)) as Plain;
}
