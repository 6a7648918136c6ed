import type { Call, TrainCalls } from '../model/calls.js';

/** One train running once along a corridor, from top to bottom. */
export interface Column {
  readonly train: TrainCalls;
  /** By position in the corridor, ascending. Stops in a row at one place are one call here. */
  readonly calls: ReadonlyMap<number, Call>;
}

/** The trains that pass two of the places in order and stop at one, the earliest first. */
export function columnsOf(places: readonly string[], trains: readonly TrainCalls[]): Column[] {
  const positions = new Map(places.map((place, position) => [place, position]));
  const columns = trains
    .flatMap((train) => stretchesOf(train, positions).map((calls) => ({ train, calls })))
    .filter(
      ({ calls }) =>
        calls.size >= Math.min(2, places.length) && [...calls.values()].some(({ stops }) => stops),
    );
  return inOrderOfTime(places.length, columns);
}

/** A train that joins on the way stands where it would if it had come from the top. */
export function inOrderOfTime(placeCount: number, columns: Column[]): Column[] {
  const offsets = usualOffsets(placeCount, columns);
  const timeAtTop = ({ calls }: Column): number => {
    const [[position, { departure }]] = calls;
    return departure - offsets[position];
  };
  return columns.sort((one, other) => timeAtTop(one) - timeAtTop(other));
}

function stretchesOf({ calls }: TrainCalls, positions: ReadonlyMap<string, number>): Map<number, Call>[] {
  const stretches: Map<number, Call>[] = [];
  let last = Infinity;
  calls.forEach((call, at) => {
    const position = positions.get(call.place);
    if (position === undefined) return;
    if (position <= last && calls[at - 1]?.place !== call.place) stretches.push(new Map());
    const stretch = stretches[stretches.length - 1];
    stretch.set(position, joined(stretch.get(position), call));
    last = position;
  });
  return stretches;
}

function joined(earlier: Call | undefined, later: Call): Call {
  if (!earlier?.stops) return later;
  return later.stops ? { ...earlier, departure: later.departure } : earlier;
}

/** By position: how long after leaving the top a train usually leaves there. */
function usualOffsets(count: number, columns: readonly Column[]): number[] {
  const offsets = [0];
  for (let position = 1; position < count; position++) {
    const gaps = columns.flatMap(({ calls }) => {
      const [from, to] = [calls.get(position - 1), calls.get(position)];
      return from && to ? to.departure - from.departure : [];
    });
    offsets.push(offsets[position - 1] + (gaps.sort((one, other) => one - other)[gaps.length >> 1] ?? 0));
  }
  return offsets;
}
