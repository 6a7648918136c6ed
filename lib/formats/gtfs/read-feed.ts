import { refuse, type Findings } from '../../model/findings.js';
import type { FeedAgency } from '../../model/feed.js';
import type { Timetable } from '../../railway/derive/index.js';
import { parseHours, type ReadOptions } from '../read-options.js';
import { chooseDay, readCalendar, runsOn } from './calendar.js';
import { runOf } from './calls.js';
import { dateOf, dayOf, startOfDay } from './days.js';
import type { FeedFiles } from './files.js';
import { journeysOf, type ServiceDay } from './journeys.js';
import { feedOf } from './kept-ids.js';
import { meetingsOf } from './meetings.js';
import { platformUse } from './platforms.js';
import { legsOf } from './portions.js';
import { report } from './report.js';
import { chooseRoutes, readAgencies, readRoutes } from './routes.js';
import { readPlaces } from './stops.js';
import { Tables } from './tables.js';
import { trafficOf } from './traffic.js';
import { readTransfers } from './transfers.js';
import { readStopTimes, readTrips, trainsOfTrip, type Trip } from './trips.js';

const REQUIRED = ['routes.txt', 'trips.txt', 'stops.txt', 'stop_times.txt'];
/** The longest runs in the world take about a week. */
const EARLIER_DAYS = 8;

/** One day's trains of a GTFS feed, as published services. `warnings` is told what was taken. Throws `InputError`. */
export function readFeedTimetable(files: FeedFiles, options: ReadOptions, warnings: Findings): Timetable {
  const tables = new Tables(files, warnings);
  const missing = REQUIRED.filter((table) => !tables.has(table));
  if (!tables.has('calendar.txt') && !tables.has('calendar_dates.txt'))
    missing.push('calendar.txt or calendar_dates.txt');
  if (missing.length > 0) refuse('', `this is no whole GTFS feed: it lacks ${missing.join(', ')}`);

  const agencies = readAgencies(tables);
  const routes = chooseRoutes(readRoutes(tables, agencies), agencies, options);
  const { trips, others } = readTrips(tables, routes);
  const days = serviceDays(tables, [...trips.values()], agencies, options.date);
  const running = [...new Set(days.flatMap((day) => day.trips))];
  const stopTimes = readStopTimes(tables, running);
  const places = readPlaces(tables, stopTimes.values());
  const runs = new Map(running.map((trip) => [trip, runOf(trip.id, stopTimes.get(trip.id) ?? [], places)]));
  const journeys = journeysOf(
    days,
    runs,
    options.hours === undefined ? undefined : parseHours(options.hours),
  );
  const date = dateOf(days[0].day);
  if (journeys.length === 0 && options.hours !== undefined)
    refuse('hours', `no train is under way then on ${date}`);
  if (journeys.length === 0) refuse('stop_times.txt', `no trip of ${date} has times at two stations`);

  const legs = legsOf(journeys);
  const workings = [...legs].flatMap(([journey, own]) =>
    own.flatMap(({ working }) => (working.journey === journey ? working : [])),
  );
  const { transfers, unkept } = readTransfers(tables, journeys, places);
  const meetings = meetingsOf(legs, transfers);
  const use = platformUse(workings, meetings);
  report(
    {
      selection: options,
      days,
      legs,
      meetings,
      use,
      otherTrips: others,
      unkeptTransfers: unkept,
      shortTrips: days[0].trips.flatMap((trip) => ((runs.get(trip)?.calls.length ?? 0) < 2 ? trip.id : [])),
      doubts: [...new Set(journeys.map(({ trip }) => trip))].flatMap((trip) => runs.get(trip)?.doubts ?? []),
    },
    warnings,
  );
  const gtfs = feedOf(legs, places, agencies);
  const used = new Set(gtfs.stops?.map(({ station }) => station));
  return {
    name:
      options.name ??
      (gtfs.agencies?.length === 1 ? gtfs.agencies[0].name : undefined) ??
      `GTFS feed of ${date}`,
    date,
    stations: places.stations.filter(({ name }) => used.has(name)),
    ...trafficOf(workings, meetings, use),
    gtfs,
  };
}

/** The chosen day, and then those before it whose trains may still be under way. */
function serviceDays(
  tables: Tables,
  trips: readonly Trip[],
  agencies: readonly FeedAgency[],
  date?: string,
): ServiceDay[] {
  if (trips.length === 0) refuse('trips.txt', 'has no trip on the routes that were taken');
  const trains = new Map<string, number>();
  for (const trip of trips) trains.set(trip.service, (trains.get(trip.service) ?? 0) + trainsOfTrip(trip));
  const calendar = readCalendar(tables, trains.keys());
  const chosen = chooseDay(calendar, trains, date === undefined ? undefined : dayOf(date));
  const timezone = agencies[0]?.timezone;
  const start = startOfDay(chosen, timezone);
  return Array.from({ length: EARLIER_DAYS + 1 }, (_, back) => {
    const day = chosen - back;
    return {
      day,
      offset: startOfDay(day, timezone) - start,
      trips: trips.filter(({ service }) => runsOn(calendar.get(service), day)),
    };
  });
}
