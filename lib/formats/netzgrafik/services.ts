import type { Findings } from '../../model/findings.js';
import { checkCount } from '../../model/invariants/sizes.js';
import { MAX_TRAINS } from '../../model/limits.js';
import type { Service, ServiceCall } from '../../model/railway.js';
import type { Seconds } from '../../model/scenario.js';
import { UniqueIds } from '../../model/unique-ids.js';
import { DAY } from '../railway/scalars.js';
import type { Hours } from '../read-options.js';
import { defined } from '../values.js';
import { modulo, type Line } from './drawing.js';
import { firstDeparture, timeLegs, type TimedLeg } from './drawn-times.js';
import type { LinePart } from './follow-lines.js';

/** One direction of a line, in the chosen hours. */
export interface DrawnService {
  readonly name: string;
  readonly line: Line;
  readonly legs: readonly TimedLeg[];
  /** From its first node. At least one. */
  readonly departures: readonly Seconds[];
}

/** For each part, the directions that have a train which sets out within the hours. */
export function drawnServices(
  parts: readonly LinePart[],
  hours: Hours,
  warnings: Findings,
): DrawnService[][] {
  const names = new UniqueIds();
  let trains = 0;
  return parts.map(({ line, directions }) => {
    let outwardArrival: Seconds | undefined;
    return directions.flatMap((untimed) => {
      const legs = timeLegs(untimed, warnings);
      const last = legs[legs.length - 1];
      const first = firstDeparture(line, legs[0], outwardArrival);
      outwardArrival = first + last.arrival;
      const isRing = last.to.node === legs[0].from.node;
      const name = names.take(
        `${line.name} ${isRing ? `via ${legs[0].to.node.name}` : `to ${last.to.node.name}`}`,
      );
      const departures = departuresIn(hours, line, first);
      checkCount('the drawing', (trains += departures.length), 'trains', MAX_TRAINS);
      return departures.length > 0 ? { name, line, legs, departures } : [];
    });
  });
}

function departuresIn(hours: Hours, { every, periods }: Line, first: Seconds): Seconds[] {
  // A period may run past midnight.
  const runsAt = (time: Seconds): boolean =>
    periods.length === 0 ||
    periods.some(({ from, to }) => modulo(time - from, DAY) <= (to >= from ? to - from : to - from + DAY));
  const departures: Seconds[] = [];
  for (let time = hours.from + modulo(first - hours.from, every); time < hours.to; time += every)
    if (runsAt(time)) departures.push(time);
  return departures;
}

export function serviceOf({ name, line, legs, departures }: DrawnService): Service {
  const [depart, until] = [departures[0], departures[departures.length - 1]];
  const running = new Set(departures);
  const except: Seconds[] = [];
  for (let time = depart; time < until; time += line.every) if (!running.has(time)) except.push(time);
  const calls = legs.map(({ to, arrival }, at): ServiceCall => {
    const call = { at: to.node.name, arrive: depart + arrival };
    if (at === legs.length - 1) return call;
    const leaves = depart + legs[at + 1].departure;
    const drawn = leaves - call.arrive;
    if (to.isPass) return { ...(drawn > 0 ? call : { at: call.at }), pass: true, depart: leaves };
    const least = to.node.dwells.get(line.category.dwellClass ?? '');
    return defined({ ...call, depart: leaves, dwell: least && Math.min(least, drawn) });
  });
  return {
    name,
    line: line.name,
    category: line.category.name,
    published: true,
    calls: [{ at: legs[0].from.node.name, depart }, ...calls],
    every: line.every,
    until,
    ...(except.length > 0 && { except }),
  };
}
