import { quote } from '../../model/findings.js';
import { grouped, MAX_STATION_TRACKS, MAX_STOPS_PER_TRAIN, MAX_TRAINS } from '../../model/limits.js';
import type { Category, Service, ServiceCall, Traffic } from '../../model/railway.js';
import { departureOf, repeatCount, returnOf, shortTime } from '../directions.js';
import { allowedTracks } from '../route.js';
import { tracksOf } from '../topology.js';
import { hasValidTracks } from './infrastructure.js';
import type { ValueCheck } from './values.js';

const MAX_VIA = 100;

export function checkServices({ services, categories = [] }: Traffic, check: ValueCheck): void {
  const { errors } = check;
  check.names('categories', categories, 'category');
  categories.forEach((category, index) => check.traits(`categories[${index}]`, category));
  const categoryNamed = new Map(categories.map((category) => [category.name, category]));
  let trains = 0;
  services.forEach((service, index) => {
    const place = `services[${index}]`;
    const { category, calls, via = [] } = service;
    check.name(`${place}.name`, service.name);
    check.name(`${place}.label`, service.label);
    check.name(`${place}.return.name`, service.return?.name);
    check.traits(place, service);
    // Where none is declared, a category is only a word to show.
    if (category !== undefined && categories.length > 0 && !categoryNamed.has(category))
      check.unknown(
        `${place}.category`,
        `there is no category ${quote(category)}`,
        category,
        categoryNamed.keys(),
      );
    if (via.length > MAX_VIA) errors.add(`${place}.via`, `may name at most ${MAX_VIA} stations`);
    else via.forEach((name, at) => check.station(`${place}.via[${at}]`, name));
    if (calls.length < 2 || calls.length > MAX_STOPS_PER_TRAIN)
      return errors.add(`${place}.calls`, `a service has from 2 to ${grouped(MAX_STOPS_PER_TRAIN)} calls`);
    checkCalls(service, categoryNamed.get(category ?? ''), place, check);
    if (service.turn && !service.return && calls[0].at !== calls[calls.length - 1].at)
      errors.add(`${place}.turn`, 'to turn, a service needs a "return", or must end where it begins');

    const before = trains;
    const outward = checkDepartures(service, place, check);
    const back = outward > 0 ? returnOf(service) : undefined;
    trains += outward + (back ? checkDepartures(back, `${place}.return`, check) : 0);
    if (before <= MAX_TRAINS && trains > MAX_TRAINS)
      errors.add(
        place,
        `with it, the railway has ${grouped(trains)} trains, and the limit is ${grouped(MAX_TRAINS)}`,
      );
  });
}

/** Returns how many there are, or 0 if they are faulty. */
function checkDepartures(service: Service, place: string, check: ValueCheck): number {
  const { errors } = check;
  const { departBy, every, until, except = [] } = service;
  const [depart, faults] = [departureOf(service), errors.count];
  check.seconds(place, service, 'depart', 'departBy', 'every', 'until', 'movedFrom');
  if (depart === undefined)
    errors.add(place, 'needs "depart", the time at which it leaves its first station');
  if (every !== undefined && until === undefined)
    errors.add(`${place}.every`, 'needs "until", the last departure');
  if (every === undefined && until !== undefined) errors.add(`${place}.until`, 'needs "every", the interval');
  if (depart === undefined || errors.count > faults) return 0;
  for (const [key, time] of Object.entries({ departBy, until }))
    if (time !== undefined && time < depart)
      errors.add(`${place}.${key}`, `${shortTime(time)} is before the departure at ${shortTime(depart)}`);
  except.forEach((time, at) => {
    if (time < depart || time > (until ?? depart) || (time - depart) % (every ?? 1) !== 0)
      errors.add(`${place}.except[${at}]`, `no train of this service departs at ${shortTime(time)}`);
  });
  return errors.count > faults ? 0 : repeatCount(service);
}

function checkCalls(
  service: Service,
  category: Category | undefined,
  place: string,
  check: ValueCheck,
): void {
  const { calls, depart, passengers = category?.passengers } = service;
  const { errors } = check;
  if (depart !== undefined && (calls[0].depart ?? depart) !== depart)
    errors.add(`${place}.calls[0].depart`, `differs from the service's departure at ${shortTime(depart)}`);
  let latest = departureOf(service) ?? 0;
  calls.forEach((call, index) => {
    const at = `${place}.calls[${index}]`;
    check.seconds(at, call, 'arrive', 'depart', 'dwell');
    checkTracks(call, passengers, at, check);
    if (call.at === calls[index - 1]?.at)
      errors.add(`${at}.at`, `the call before is at ${quote(call.at)} too`);
    if (call.pass && (index === 0 || index === calls.length - 1))
      errors.add(`${at}.pass`, 'a service cannot pass the station where it begins or ends');
    if (call.pass && (call.dwell !== undefined || (call.arrive !== undefined && !service.published)))
      errors.add(at, 'a pass has no "arrive" and no "dwell"; its time is "depart"');
    for (const key of index === 0 ? [] : (['arrive', 'depart'] as const)) {
      const time = call[key] ?? latest;
      if (time < latest)
        errors.add(`${at}.${key}`, `${shortTime(time)} comes after ${shortTime(latest)}, but is earlier`);
      latest = time;
    }
  });
}

function checkTracks(
  call: ServiceCall,
  passengers: boolean | undefined,
  place: string,
  check: ValueCheck,
): void {
  const { at, tracks, prefer } = call;
  const station = check.topology.stations[check.station(`${place}.at`, at)];
  if (!station || !hasValidTracks(station, MAX_STATION_TRACKS)) return;
  if (tracks || prefer !== undefined) {
    const names = tracksOf(station).map(({ name }) => name);
    tracks?.forEach((name, index) => check.track(`${place}.tracks[${index}]`, name, quote(at), names));
    if (prefer !== undefined) check.track(`${place}.prefer`, prefer, quote(at), names);
  }
  if (tracks?.length === 0) check.errors.add(`${place}.tracks`, 'must name at least one track');
  else if (!tracks && allowedTracks(station, call, { passengers })?.length === 0)
    check.errors.add(
      place,
      `${quote(at)} has no platform. For a train without passengers, write "passengers: no"`,
    );
}
