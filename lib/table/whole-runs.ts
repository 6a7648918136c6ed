import type { Call, TrainCalls } from '../model/calls.js';
import { inOrderOfTime, type Column } from './columns.js';

/** One direction of a route, on which a place may come twice. */
export interface Corridor {
  readonly places: readonly string[];
  readonly columns: Column[];
}

/**
 * Corridors that together show each train once, from its start to its end. The longest route comes first, then its
 * other direction, then the longest route that lies on neither, and so on.
 */
export function wholeRuns(trains: readonly TrainCalls[]): Corridor[] {
  const corridors: Corridor[] = [];
  const fitsOn = (train: TrainCalls, { places, columns }: Corridor): boolean => {
    const calls = callsAlong(places, train.calls);
    if (calls) columns.push({ train, calls });
    return calls !== undefined;
  };
  for (const train of trains.toSorted((one, other) => other.calls.length - one.calls.length)) {
    if (train.calls.length === 0 || corridors.some((corridor) => fitsOn(train, corridor))) continue;
    const places = train.calls.map(({ place }) => place);
    corridors.push(
      { places, columns: [{ train, calls: new Map(train.calls.entries()) }] },
      { places: places.toReversed(), columns: [] },
    );
  }
  return corridors
    .filter(({ columns }) => columns.length > 0)
    .map(({ places, columns }) => ({ places, columns: inOrderOfTime(places.length, columns) }));
}

/** By position, if the places hold all the calls in order. Of several ways, the shortest. */
function callsAlong(places: readonly string[], calls: readonly Call[]): Map<number, Call> | undefined {
  let best: { span: number; calls: Map<number, Call> } | undefined;
  const first = calls[0].place;
  for (let start = places.indexOf(first); start >= 0; start = places.indexOf(first, start + 1)) {
    const found = new Map<number, Call>();
    let position = start - 1;
    for (const call of calls) {
      position = places.indexOf(call.place, position + 1);
      if (position < 0) return best?.calls;
      found.set(position, call);
    }
    if (!best || position - start < best.span) best = { span: position - start, calls: found };
  }
  return best?.calls;
}
