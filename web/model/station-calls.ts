import type { Call } from '../../lib/model/calls.js';
import { ask, found } from '../api/client.js';
import { DueTimesDocument } from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';
import { isRailway, type Plan, type Train } from './plan.js';

export interface StationCall extends Call {
  readonly train: Train;
  /** Its position among the train's calls. */
  readonly index: number;
  /** Whether there is a time here that it could be late for. */
  readonly isPlanned: boolean;
}

const TRAINS_A_REQUEST = 250;

async function loadCalls(plan: Plan, place: string): Promise<StationCall[]> {
  const { id, trains, byId } = plan;
  const wanted = trains.flatMap((train) =>
    train.calls.some((call) => call.place === place) ? train.id : [],
  );
  const calls: StationCall[] = [];
  for (let at = 0; at < wanted.length; at += TRAINS_A_REQUEST) {
    const trainIds = wanted.slice(at, at + TRAINS_A_REQUEST);
    const { schedule } = await ask(DueTimesDocument, { id, trainIds, count: trainIds.length });
    for (const { trainId, calls: due } of found(schedule, 'schedule').runs.nodes) {
      const train = found(byId.get(trainId), 'train');
      for (const [index, call] of train.calls.entries()) {
        if (call.place !== place) continue;
        const dueArrival = due.dueArrivalSeconds[index] ?? undefined;
        // A railway plans each of its stops, even one at which nothing is due because only arrivals cost.
        const isPlanned =
          (dueArrival ?? due.dueDepartureSeconds[index]) !== null || (isRailway(plan) && call.stops);
        calls.push({ ...call, train, index, dueArrival, isPlanned });
      }
    }
  }
  return calls;
}

/** The calls at a place with their due times, which a plan leaves out so that it loads sooner. */
export function useStationCalls(plan: Plan, place: string): Loaded<StationCall[]> {
  return useFixed(['calls', plan.id, place], () => loadCalls(plan, place));
}

/** How late the train is as it arrives, or as it leaves. Nothing if no time is planned here. */
export function delayAt(call: StationCall, event: 'arrival' | 'departure'): number | undefined {
  if (event === 'arrival' && call.dueArrival !== undefined)
    return Math.max(0, call.arrival - call.dueArrival);
  return call.isPlanned || call.delaySeconds > 0 ? call.delaySeconds : undefined;
}
