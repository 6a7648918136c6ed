import { groupBy } from '../../model/group-by.js';
import { formatTime } from '../../model/clock.js';
import { quote, type Findings } from '../../model/findings.js';
import type { Service, ServiceCall } from '../../model/railway.js';
import { placeOf } from './sheet.js';
import { timedCalls } from './timed-calls.js';
import type { Times } from './times.js';
import type { Trip } from './trip.js';
import { DAY } from './written-time.js';

interface Timed {
  readonly trip: Trip;
  calls: readonly ServiceCall[];
}

const [EVENING, SMALL_HOURS] = [20 * 3600, 4 * 3600];

/** A published service for each trip, each with a name of its own. */
export function servicesOf(
  trips: readonly Trip[],
  times: Times,
  errors: Findings,
  warnings: Findings,
): Service[] {
  const timed = trips.flatMap((trip): Timed[] => {
    const calls = timedCalls(trip, times, errors);
    if (calls && calls.length < 2 && trip.entries.length > 0) {
      const train = trip.name ? `train ${quote(trip.name)}` : 'this train';
      warnings.add(placeOf(trip.entries[0].cell), `${train} is left out: it needs times at two stations`);
    }
    return calls && calls.length >= 2 ? [{ trip, calls }] : [];
  });
  for (const [block, own] of groupBy(timed, ({ trip }) => trip.block))
    if (block !== undefined) moveLastTrainsToNextDay(own, warnings);

  const namesakes = groupBy(timed, ({ trip }) => trip.name);
  const taken = new Map([...namesakes.keys()].map((name) => [name, 1]));
  return timed.map((one): Service => {
    const { trip, calls } = one;
    const isShared = trip.name === '' || namesakes.get(trip.name)?.length !== 1;
    const departure = formatTime(startOf(one), {}).slice(0, -3);
    const name = isShared ? unused(`${trip.name || calls[0].at} ${departure}`, taken) : trip.name;
    const line = trip.line || (isShared ? trip.name : '');
    return {
      name,
      ...(trip.label && trip.label !== name && { label: trip.label }),
      ...(line && line !== name && { line }),
      calls,
      published: true,
    };
  });
}

function startOf({ calls }: Timed): number {
  return calls[0].depart ?? 0;
}

function unused(wish: string, taken: Map<string, number>): string {
  const count = (taken.get(wish) ?? 0) + 1;
  taken.set(wish, count);
  return count === 1 ? wish : unused(`${wish} (${count})`, taken);
}

/** Columns stand in the order of the day, so 0:15 to the right of 23:15 is an hour later. */
function moveLastTrainsToNextDay(block: readonly Timed[], warnings: Findings): void {
  const evening = block.findLastIndex((one) => startOf(one) >= SMALL_HOURS);
  const late = block.slice(evening + 1);
  if (evening < 0 || late.length === 0 || startOf(block[evening]) < EVENING) return;
  for (const one of late) {
    one.calls = one.calls.map((call) => ({
      ...call,
      ...(call.arrive !== undefined && { arrive: call.arrive + DAY }),
      ...(call.depart !== undefined && { depart: call.depart + DAY }),
    }));
  }
  warnings.add(
    placeOf(late[0].trip.entries[0].cell),
    'the trains from this column on follow those of the evening, and are taken to run after midnight',
  );
}
