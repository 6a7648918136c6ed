import type { FeedAgency, FeedRoute } from '../../../model/feed.js';
import { quote, refuse, type Findings } from '../../../model/findings.js';
import type { Railway } from '../../../model/railway.js';
import { UniqueIds } from '../../../model/unique-ids.js';
import { isTimezone } from '../days.js';
import { lineOf } from '../routes.js';
import type { WrittenTrip } from './written-trips.js';
import type { Rows } from './zip-tables.js';

const RAIL = 2;
/** GTFS asks for both. */
const STAND_IN = { url: 'https://example.com', timezone: 'Etc/UTC' };

/** Each trip's route: its own in the feed, or else that of its line, which may be new. */
export function routesOf(
  trips: readonly WrittenTrip[],
  { gtfs: { routes = [] } = {} }: Railway,
): FeedRoute[] {
  const byId = new Map(routes.map((route) => [route.id, route]));
  const byLine = new Map(routes.toReversed().map((route) => [lineOf(route), route]));
  const ids = new UniqueIds();
  for (const id of byId.keys()) ids.take(id);
  return trips.map(({ source, train: { id, line = id, colour } }) => {
    const known = (source && byId.get(source.route)) ?? byLine.get(line);
    if (known) return known;
    const route = { id: ids.take(line), shortName: line, type: RAIL, colour };
    byLine.set(line, route);
    return route;
  });
}

/** The rows of routes.txt and agency.txt. A route with no agency has the first. */
export function routeTables(
  routes: readonly FeedRoute[],
  railway: Railway,
  warnings: Findings,
): { routes: Rows; agency: Rows } {
  const known = railway.gtfs?.agencies ?? [];
  const first =
    known.at(0)?.id ?? (known.length > 0 ? undefined : railway.gtfs?.routes?.at(0)?.agency) ?? '1';
  const byId = new Map(known.map((agency) => [agency.id ?? first, agency]));
  const agencies = [...new Set(routes.map(({ agency = first }) => agency))].map((id): FeedAgency => ({
    ...byId.get(id),
    id,
  }));
  const timezone = known.find((agency) => agency.timezone)?.timezone;
  if (timezone !== undefined && !isTimezone(timezone))
    refuse('gtfs.agencies', `${quote(timezone)} is no time zone: write one such as Europe/London`);
  const lacking = [
    ...(agencies.every(({ url }) => url) ? [] : [`the url ${STAND_IN.url}`]),
    ...(timezone ? [] : [`the timezone ${STAND_IN.timezone}`]),
  ];
  if (lacking.length > 0)
    warnings.add(
      'agency.txt',
      `has ${lacking.join(' and ')}, for want of the real: give the agency's name, url and timezone in the railway file, under gtfs.agencies`,
    );
  return {
    agency: agencies.map(({ id, name, url }) => ({
      agency_id: id,
      agency_name: name ?? (agencies.length === 1 ? railway.name : id),
      agency_url: url ?? STAND_IN.url,
      agency_timezone: timezone ?? STAND_IN.timezone,
    })),
    routes: [...new Set(routes)].map(
      ({ id, agency = first, shortName, longName, type, colour, textColour }) => ({
        route_id: id,
        agency_id: agency,
        route_short_name: shortName ?? (longName === undefined ? id : undefined),
        route_long_name: longName,
        route_type: type,
        route_color: colour?.slice(1).toUpperCase(),
        route_text_color: textColour?.slice(1).toUpperCase(),
      }),
    ),
  };
}
