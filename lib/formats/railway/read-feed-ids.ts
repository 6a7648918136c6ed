import type { Feed, FeedTrip } from '../../model/feed.js';
import { defined } from '../values.js';
import type { Fields } from './fields.js';
import { FEED, FEED_AGENCY, FEED_CALL, FEED_ROUTE, FEED_STOP, FEED_TRIP, TRIP_PART } from './keys.js';

const RAIL = 2;

/** The key `gtfs`. What it names is looked up only when a feed is written, since trains may have gone by then. */
export function readFeedIds(value: unknown, path: string, fields: Fields): Feed {
  const list = <Item>(
    items: unknown,
    place: string,
    read: (item: unknown, at: string) => Item,
  ): Item[] | undefined => (items === undefined ? undefined : fields.list(items, place, read));
  const readTrip = (item: unknown, place: string): FeedTrip => {
    const { calls, parts, ...rest } = fields.object(item, place, FEED_TRIP, ['id', 'route']);
    return defined({
      id: '',
      route: '',
      ...rest,
      calls: list(calls, `${place}.calls`, (call, at) => ({
        stop: '',
        ...fields.object(call, at, FEED_CALL, ['stop'], 'stop'),
      })),
      parts: list(parts, `${place}.parts`, (part, at) => ({
        train: '',
        ...fields.object(part, at, TRIP_PART, ['train'], 'train'),
      })),
    });
  };
  const { agencies, routes, stops, trips } = fields.object(value, path, FEED);
  return defined({
    agencies: list(agencies, `${path}.agencies`, (item, at) => fields.object(item, at, FEED_AGENCY)),
    routes: list(routes, `${path}.routes`, (item, at) => ({
      id: '',
      type: RAIL,
      ...fields.object(item, at, FEED_ROUTE, ['id']),
    })),
    stops: list(stops, `${path}.stops`, (item, at) => ({
      id: '',
      station: '',
      ...fields.object(item, at, FEED_STOP, ['id', 'station']),
    })),
    trips: list(trips, `${path}.trips`, readTrip),
  });
}
