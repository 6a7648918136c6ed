import { placesOf } from '../../lib/chart/geometry.js';
import type { TrainCalls } from '../../lib/model/calls.js';
import { groupBy } from '../../lib/model/group-by.js';
import type { LayoutLink } from './layout.js';

type Hop = Pick<LayoutLink, 'from' | 'to' | 'runningSeconds'>;

function hopsOf({ calls }: TrainCalls): Hop[] {
  return calls.slice(1).map(({ place, arrival }, at) => ({
    from: calls[at].place,
    to: place,
    runningSeconds: arrival - calls[at].departure,
  }));
}

function quickestWay(hops: readonly Hop[], from: string, to: string): string[] | undefined {
  const onward = groupBy(
    hops.flatMap((hop) => [hop, { ...hop, from: hop.to, to: hop.from }]),
    (hop) => hop.from,
  );
  const before = new Map<string, string | undefined>();
  const open = new Map<string, { seconds: number; last?: string }>([[from, { seconds: 0 }]]);
  while (open.size > 0 && !before.has(to)) {
    const [place, { seconds, last }] = [...open].reduce((best, own) =>
      own[1].seconds < best[1].seconds ? own : best,
    );
    open.delete(place);
    before.set(place, last);
    for (const hop of onward.get(place) ?? []) {
      const sum = seconds + hop.runningSeconds;
      if (!before.has(hop.to) && sum < (open.get(hop.to)?.seconds ?? Infinity))
        open.set(hop.to, { seconds: sum, last: place });
    }
  }
  if (!before.has(to)) return undefined;
  const way: string[] = [];
  for (let place: string | undefined = to; place !== undefined; place = before.get(place)) way.push(place);
  return way.reverse();
}

/** The places from one to another: the way that most trains take, or the quickest where no train passes both. */
export function wayBetween(
  from: string,
  to: string,
  trains: readonly TrainCalls[],
  links: readonly Hop[],
): string[] | undefined {
  if (from === to) return undefined;
  const ways = trains.flatMap((train) => {
    const places = placesOf(train);
    const [start, end] = [places.indexOf(from), places.indexOf(to)];
    if (start < 0 || end < 0) return [];
    return [start < end ? places.slice(start, end + 1) : places.slice(end, start + 1).reverse()];
  });
  const [usual] = [...groupBy(ways, (way) => JSON.stringify(way)).values()].sort(
    (one, other) => other.length - one.length,
  );
  return usual?.[0] ?? quickestWay(links.length > 0 ? links : trains.flatMap(hopsOf), from, to);
}
