import type { Call, TrainCalls } from '../../lib/model/calls.js';
import { allPages, ask, found } from '../api/client.js';
import {
  RunsDocument,
  ScheduleDocument,
  type RunsQuery,
  type ScheduleQuery,
} from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';
import { byName } from './format.js';

export interface Train extends TrainCalls {
  readonly routePenalty: number;
}

/** A schedule with what every view needs of its runs. */
export type Plan = NonNullable<ScheduleQuery['schedule']> & {
  readonly trains: readonly Train[];
  readonly byId: ReadonlyMap<string, Train>;
};

type Run = NonNullable<RunsQuery['schedule']>['runs']['nodes'][number];

function trainOf({ trainId, train, calls, greatestDelaySeconds, routePenalty }: Run): Train {
  return {
    id: trainId,
    name: train?.name ?? trainId,
    delaySeconds: greatestDelaySeconds,
    routePenalty,
    calls: calls.places.map((place, index) => ({
      place,
      arrival: calls.arrivalSeconds[index],
      departure: calls.departureSeconds[index],
      track: calls.tracks[index] ?? undefined,
      stops: calls.stops[index],
      stop: calls.stopIds[index] ?? undefined,
      delaySeconds: calls.delaySeconds[index],
    })),
  };
}

async function loadPlan(id: string): Promise<Plan> {
  // One after the other, so that one gateway answers both from its cache.
  const schedule = found((await ask(ScheduleDocument, { id })).schedule, 'schedule');
  const runs = await allPages('schedule', RunsDocument, { id }, ({ schedule }) => schedule?.runs);
  const trains = runs.map(trainOf).filter(({ calls }) => calls.length > 0);
  return { ...schedule, trains, byId: new Map(trains.map((train) => [train.id, train])) };
}

/** The last plan stays while the next one loads. */
export function usePlan(id: string | undefined): Loaded<Plan> {
  return useFixed(id ? ['plan', id] : undefined, () => loadPlan(id ?? ''), true);
}

export function isRailway({ scenario }: Plan): boolean {
  return scenario.format === 'RAILWAY';
}

export function firstCall({ calls }: TrainCalls): Call {
  return calls[0];
}

export function lastCall({ calls }: TrainCalls): Call {
  return calls[calls.length - 1];
}

export function placesIn({ trains }: Plan): string[] {
  return [...new Set(trains.flatMap(({ calls }) => calls.map(({ place }) => place)))].sort(byName);
}

/** The place at which most trains stop on a track, or else stop at all. */
export function busiestPlace({ trains }: Plan): string | undefined {
  const counts = new Map<string, number>();
  const calls = trains.flatMap((train) => train.calls).filter(({ stops }) => stops);
  const onTracks = calls.filter(({ track }) => track !== undefined);
  for (const { place } of onTracks.length > 0 ? onTracks : calls)
    counts.set(place, (counts.get(place) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1]).at(0)?.[0];
}

export interface Corridor {
  /** The train whose route it follows. */
  readonly train: Train;
  readonly label: string;
}

/** One corridor for each pair of end places, the longest first. */
export function corridorsIn({ trains }: Plan): Corridor[] {
  const corridors = new Map<string, Corridor>();
  for (const train of trains.toSorted((one, other) => other.calls.length - one.calls.length)) {
    const ends = [firstCall(train).place, lastCall(train).place];
    const key = JSON.stringify(ends.toSorted());
    if (!corridors.has(key)) corridors.set(key, { train, label: ends.join(' – ') });
  }
  return [...corridors.values()];
}
