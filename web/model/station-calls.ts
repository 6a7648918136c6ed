import type { Call } from '../../lib/model/calls.js';
import { ask, found } from '../api/client.js';
import { DueTimesDocument } from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';
import { isRailway, type Plan, type Train } from './plan.js';

export interface StationCall extends Call {
  readonly train: Train;
  /** Its position among the train's calls. */
  readonly index: number;
}

const TRAINS_A_REQUEST = 100;

async function loadCalls(plan: Plan, place: string): Promise<StationCall[]> {
  const { id, trains, byId } = plan;
  const wanted = trains.flatMap((train) =>
    train.calls.some((call) => call.place === place) ? train.id : [],
  );
  const calls: StationCall[] = [];
  for (let at = 0; at < wanted.length; at += TRAINS_A_REQUEST) {
    const trainIds = wanted.slice(at, at + TRAINS_A_REQUEST);
    const { schedule } = await ask(DueTimesDocument, {
      id,
      trainIds,
      count: trainIds.length,
      isRailway: isRailway(plan),
    });
    for (const { trainId, calls: due, train: wishes } of found(schedule, 'schedule').runs.nodes) {
      const train = found(byId.get(trainId), 'train');
      for (const [index, call] of train.calls.entries()) {
        if (call.place !== place) continue;
        // A railway's departures cost no delay, so their planned time is the earliest one.
        const planned = wishes?.stops.nodes.find((stop) => stop.id === call.stop)?.exit?.earliestSeconds;
        const dueArrival = due.dueArrivalSeconds[index] ?? undefined;
        const dueDeparture = due.dueDepartureSeconds[index] ?? planned ?? undefined;
        calls.push({ ...call, train, index, dueArrival, dueDeparture });
      }
    }
  }
  return calls;
}

/** The calls at a place with their due times, which a plan leaves out so that it loads sooner. */
export function useStationCalls(plan: Plan, place: string): Loaded<StationCall[]> {
  return useFixed(['calls', plan.id, place], () => loadCalls(plan, place));
}

/** How late the train arrives or leaves, by that event's due time or else the other's. Nothing if neither is due. */
export function delayAt(call: StationCall, event: 'arrival' | 'departure'): number | undefined {
  const past = (time: number, due?: number): number | undefined =>
    due === undefined ? undefined : Math.max(0, time - due);
  const [arriving, leaving] = [past(call.arrival, call.dueArrival), past(call.departure, call.dueDeparture)];
  // A due time may also lie on the points, before the train's track or after it.
  return (
    (event === 'arrival' ? (arriving ?? leaving) : (leaving ?? arriving)) ?? (call.delaySeconds || undefined)
  );
}
