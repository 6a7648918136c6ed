import { quote, refuse } from '../../model/findings.js';
import type { FeedAgency, FeedRoute } from '../../model/feed.js';
import { didYouMean } from '../../model/suggest.js';
import type { Selection } from '../read-options.js';
import { isTimezone } from './days.js';
import type { Tables } from './tables.js';
import { filled, listed } from './wording.js';

/** Metro and rail, and the extended types for railways and urban railways. */
function isRail(type: number): boolean {
  return type === 1 || type === 2 || (type >= 100 && type <= 117) || (type >= 400 && type < 500);
}

export function readAgencies(tables: Tables): FeedAgency[] {
  const agencies: FeedAgency[] = [];
  tables.read('agency.txt', [], ['agency_id', 'agency_name', 'agency_url', 'agency_timezone'], (row, at) => {
    const timezone = row.text(at.agency_timezone);
    const isKnown = timezone === agencies[0]?.timezone || isTimezone(timezone);
    if (!isKnown && agencies.length === 0)
      tables.warnings.add(row.place, `${quote(timezone)} is no known time zone, so every day has 24 hours`);
    agencies.push(
      filled({
        id: row.text(at.agency_id),
        name: row.text(at.agency_name),
        url: row.text(at.agency_url),
        // The standard asks that all agencies have the same.
        timezone: isKnown ? timezone : '',
      }),
    );
    return true;
  });
  return agencies;
}

export function readRoutes(tables: Tables, agencies: readonly FeedAgency[]): FeedRoute[] {
  const routes: FeedRoute[] = [];
  const optional = [
    'agency_id',
    'route_short_name',
    'route_long_name',
    'route_color',
    'route_text_color',
  ] as const;
  tables.read('routes.txt', ['route_id', 'route_type'], optional, (row, at) => {
    const [id, type] = [row.text(at.route_id), row.digits(at.route_type)];
    const colourIn = (column: number): string =>
      /^#?([\da-f]{6})$/i.exec(row.text(column))?.[1].replace(/^/, '#') ?? '';
    if (!id) tables.wrong(row, 'route_id', id, 'an id');
    if (!/^\d{1,9}$/.test(type)) tables.wrong(row, 'route_type', type, 'a number, such as 2 for rail');
    routes.push({
      id,
      type: Number(type),
      ...filled({
        agency: row.text(at.agency_id) || (agencies.length === 1 ? agencies[0].id : ''),
        shortName: row.text(at.route_short_name),
        longName: row.text(at.route_long_name),
        colour: colourIn(at.route_color).toLowerCase(),
        textColour: colourIn(at.route_text_color).toLowerCase(),
      }),
    });
    return true;
  });
  return routes;
}

/** The rail routes that are asked for. One that is not rail, such as a tram, is taken only if it is named. */
export function chooseRoutes(
  all: readonly FeedRoute[],
  agencies: readonly FeedAgency[],
  { routes: names, agency }: Selection,
): FeedRoute[] {
  const offered = agency === undefined ? all : routesOfAgency(all, agencies, agency);
  const rail = offered.filter(({ type }) => isRail(type));
  if (names) return [...new Set(names.flatMap((name) => routesNamed(name, rail, offered)))];
  if (rail.length > 0) return rail;
  const types = listed([...new Set(offered.map(({ type }) => `${type}`))]);
  return refuse(
    agency === undefined ? 'routes.txt' : 'agency',
    `has no rail route (route_type 1, 2, 100 to 117 or 400 to 499)${types && `, only type ${types}. To take other routes, name them`}`,
  );
}

function routesOfAgency(
  routes: readonly FeedRoute[],
  agencies: readonly FeedAgency[],
  wanted: string,
): FeedRoute[] {
  const named = agencies.filter(({ name }) => name?.toLowerCase() === wanted.toLowerCase());
  const ids = new Set(named.length > 0 ? named.map(({ id }) => id) : [wanted]);
  const own = routes.filter(({ agency }) => ids.has(agency));
  if (own.length > 0 || named.length > 0) return own;
  const nameOf = new Map(agencies.map(({ id, name }) => [id, name]));
  const known = new Set(
    routes.flatMap(({ agency, type }) => (isRail(type) ? (nameOf.get(agency) ?? agency ?? []) : [])),
  );
  return refuse('agency', `the feed has no agency ${quote(wanted)}${hint(wanted, known)}`);
}

function routesNamed(name: string, rail: readonly FeedRoute[], all: readonly FeedRoute[]): FeedRoute[] {
  const plain = name.toLowerCase();
  for (const routes of [rail, all]) {
    const found = routes.filter(
      ({ id, shortName, longName }) =>
        id === name || shortName?.toLowerCase() === plain || longName?.toLowerCase() === plain,
    );
    if (found.length > 0) return found;
  }
  return refuse(
    'routes',
    `there is no route ${quote(name)}${
      didYouMean(
        name,
        rail.flatMap(({ longName }) => longName ?? []),
      ) || hint(name, new Set(rail.map(lineOf)))
    }`,
  );
}

export function lineOf({ shortName, longName, id }: FeedRoute): string {
  return shortName ?? longName ?? id;
}

function hint(typed: string, known: ReadonlySet<string>): string {
  if (known.size === 0) return '';
  return didYouMean(typed, known) || `; those with trains are ${listed([...known].map(quote), 10)}`;
}
