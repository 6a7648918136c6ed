import { columnsOf, type Column } from '../../lib/table/columns.js';
import { wholeRuns } from '../../lib/table/whole-runs.js';
import { byName } from './format.js';
import type { Plan } from './plan.js';

/** One direction of a way along which a table of stations by trains can run. */
export interface TableRoute {
  /** Names it in the URL. */
  readonly key: string;
  readonly title: string;
  readonly places: readonly string[];
  readonly columns: () => Column[];
}

/** The chart's corridor in both directions, and then as many routes as it takes to show each train whole. */
export function tableRoutes({ trains }: Plan, corridor: readonly string[]): TableRoute[] {
  const along = (key: string, places: readonly string[]): TableRoute => ({
    key,
    title: `${places[0]} to ${places.at(-1)}`,
    places,
    columns: () => columnsOf(places, trains),
  });
  const others = wholeRuns(trains).map(({ places, columns }) => ({
    ...along(`of ${columns[0].train.id}`, places),
    // Where a place comes twice, it is open which part of the route another train shares.
    ...(new Set(places).size < places.length && { columns: () => columns }),
    example: columns[0].train.name,
  }));
  const routes = [along('out', corridor), along('back', corridor.toReversed())];
  const ways = new Set(routes.map(({ places }) => JSON.stringify(places)));
  const titles = new Set(routes.map(({ title }) => title));
  for (const { example, ...route } of others.sort((one, other) => byName(one.title, other.title))) {
    if (ways.has(JSON.stringify(route.places))) continue;
    routes.push(titles.has(route.title) ? { ...route, title: `${route.title}, as ${example} runs` } : route);
    titles.add(route.title);
  }
  return routes;
}
