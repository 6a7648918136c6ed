import { UniqueIds } from '../../model/unique-ids.js';
import { PARSERS } from '../railway/scalars.js';
import type { JsonObject } from '../text/json.js';
import type { DrawnCategory, Line } from './drawing.js';
import type { Items } from './items.js';

const METADATA = 'metadata';
const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];
/** These are in the editor's themes, and in no file. */
const BUILT_IN_COLOURS = new Map(
  Object.entries({ EC: 'red', IC: 'red', IR: 'red', RE: 'green', S: 'grey', GEX: 'purple', G: 'purple' }),
);

/** The file's `trainruns`, by their ids. */
export function readLines(document: JsonObject, items: Items): Map<string, Line | undefined> {
  const metadata = items.object(document, METADATA, '');
  const categories = readCategories(metadata, items);
  const frequencies = items.byId(metadata, 'trainrunFrequencies', METADATA, (item, path) => {
    if (item.frequency == null || item.frequency === '') items.errors.add(path, '"frequency" is missing');
    const every = items.minutes(item, 'frequency', path, 1);
    return every === undefined ? undefined : { every, offset: items.minutes(item, 'offset', path) ?? 0 };
  });
  const timeCategories = items.byId(metadata, 'trainrunTimeCategories', METADATA, (item, path) =>
    readRunningTimes(item, path, items),
  );
  return items.byId(document, 'trainruns', '', (item, place): Line | undefined => {
    const category = items.lookUp(item, 'categoryId', place, categories, 'category');
    const frequency = items.lookUp(item, 'frequencyId', place, frequencies, 'frequency');
    const times =
      item.trainrunTimeCategoryId == null
        ? { periods: [], weekdays: EVERY_DAY }
        : items.lookUp(item, 'trainrunTimeCategoryId', place, timeCategories, 'time category');
    const direction = items.text(item, 'direction', place).toLowerCase();
    if (!['', 'one_way', 'round_trip'].includes(direction))
      items.wrong(item.direction, '"one_way" or "round_trip"', `${place}.direction`);
    if (!category || !frequency || !times) return undefined;
    const name = `${category.name} ${items.text(item, 'name', place)}`.trim();
    return { place, name, category, ...frequency, ...times, isOneWay: direction === 'one_way' };
  });
}

function readCategories(metadata: JsonObject, items: Items): Map<string, DrawnCategory | undefined> {
  const colours = new Map([...BUILT_IN_COLOURS].map(([key, name]) => [key, PARSERS.colour(name)]));
  items.each(metadata, 'netzgrafikColors', METADATA, (item, path) => {
    const colour = items.text(item, 'color', path);
    if (/^#([\da-f]{3}){1,2}$/i.test(colour))
      colours.set(items.text(item, 'colorRef', path), PARSERS.colour(colour));
  });
  const names = new UniqueIds();
  return items.byId(metadata, 'trainrunCategories', METADATA, (item, path) => {
    const nodeHeadways = ['nodeHeadwayStop', 'nodeHeadwayNonStop'].flatMap(
      (key) => items.minutes(item, key, path) ?? [],
    );
    const headway = items.minutes(item, 'sectionHeadway', path);
    return {
      name: names.take(items.text(item, 'shortName', path) || items.text(item, 'name', path) || 'Train'),
      colour: colours.get(items.text(item, 'colorRef', path)),
      dwellClass: items.text(item, 'fachCategory', path),
      headway: headway === undefined ? undefined : Math.max(1, headway),
      nodeHeadway: nodeHeadways.length > 0 ? Math.min(...nodeHeadways) : undefined,
      turnaround: items.minutes(item, 'minimalTurnaroundTime', path),
    };
  });
}

function readRunningTimes(item: JsonObject, path: string, items: Items): Pick<Line, 'periods' | 'weekdays'> {
  const periods: Line['periods'][number][] = [];
  items.each(item, 'dayTimeInterval', path, (period, place) => {
    items.require(period, place, 'from', 'to');
    const [from = 0, to = 0] = ['from', 'to'].map((key) => items.minutes(period, key, place));
    periods.push({ from, to });
  });
  const weekdays = items
    .list(item, 'weekday', path)
    .flatMap(
      (day, at) =>
        EVERY_DAY.find((known) => known === day || `${known}` === day) ??
        items.wrong(day, 'a weekday from 1 to 7', `${path}.weekday[${at}]`) ??
        [],
    );
  return { periods, weekdays: item.weekday == null ? EVERY_DAY : weekdays };
}
