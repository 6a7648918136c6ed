import { useSWRConfig } from 'swr';
import type { Call, TrainCalls } from '../../lib/model/calls.js';
import { allPages, ask, found } from '../api/client.js';
import {
  RunsDocument,
  ScheduleDocument,
  type RunsQuery,
  type RunsQueryVariables,
  type ScheduleQuery,
} from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';
import type { Passage } from './passage.js';
import { byName } from './format.js';

export interface Train extends TrainCalls {
  readonly routePenalty: number;
}

/** A schedule with what every view needs of its runs. */
export type Plan = NonNullable<ScheduleQuery['schedule']> & {
  readonly trains: readonly Train[];
  readonly byId: ReadonlyMap<string, Train>;
  /** A large schedule opens with a few trains only. `useTrains` adds others. */
  readonly isWhole: boolean;
  /** The passages that have been loaded so far, by train. */
  readonly traced: Map<string, readonly Passage[]>;
};

/** Up to so many trains load at once in about a second. */
const MOST_AT_ONCE = 2000;

type Run = NonNullable<RunsQuery['schedule']>['runs']['nodes'][number];

function trainOf({ trainId, train, calls, greatestDelaySeconds, routePenalty }: Run): Train {
  return {
    id: trainId,
    name: train?.name ?? trainId,
    line: train?.line ?? undefined,
    category: train?.category ?? undefined,
    colour: train?.colour ?? undefined,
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

/** With no places and no ids, all trains. */
interface TrainFilter {
  readonly places?: readonly string[];
  readonly trainIds?: readonly string[];
  /** With places: only the trains that run in this span. */
  readonly span?: { readonly from: number; readonly to: number };
}

function loadRuns(id: string, { places, trainIds, span }: TrainFilter): Promise<Run[]> {
  const variables = { id, ...span, places: places && [...places], trainIds: trainIds && [...trainIds] };
  return allPages('schedule', RunsDocument, variables, ({ schedule }) => schedule?.runs);
}

function withRuns(runs: readonly Run[], known: readonly Train[] = []): Pick<Plan, 'trains' | 'byId'> {
  const trains = [...known, ...runs.map(trainOf).filter(({ calls }) => calls.length > 0)];
  const byId = new Map(trains.map((train) => [train.id, train]));
  return { trains: [...byId.values()], byId };
}

/** Enough to choose a corridor by: the latest trains, or else some of those that run in the morning peak. */
async function loadSample(id: string, isAnyLate: boolean): Promise<Run[]> {
  const sample = async (variables: Omit<RunsQueryVariables, 'id'>): Promise<Run[]> =>
    found((await ask(RunsDocument, { id, ...variables })).schedule, 'schedule').runs.nodes;
  const peak = isAnyLate ? [] : await sample({ first: 120, from: '8:00', orderBy: 'START_TIME' });
  return peak.length > 0 ? peak : sample({ first: 20, orderBy: 'GREATEST_DELAY' });
}

async function loadPlan(id: string): Promise<Plan> {
  // One after the other, so that one gateway answers both from its cache.
  const schedule = found((await ask(ScheduleDocument, { id })).schedule, 'schedule');
  // Without named places, no corridor can be asked for.
  const isWhole =
    schedule.all.totalCount <= MOST_AT_ONCE || schedule.scenario.network.places.totalCount === 0;
  const runs = await (isWhole ? loadRuns(id, {}) : loadSample(id, schedule.late.totalCount > 0));
  return { ...schedule, ...withRuns(runs), isWhole, traced: new Map() };
}

/** The last plan stays while the next one loads. */
export function usePlan(id: string | undefined): Loaded<Plan> {
  return useFixed(id ? ['plan', id] : undefined, () => loadPlan(id ?? ''), true);
}

/** Adds the filter's trains to a plan that is not whole. Every user of `usePlan` then has them. */
export function useTrains(plan: Plan | undefined, filter: TrainFilter | undefined): Loaded<true> {
  const { mutate } = useSWRConfig();
  const id = plan?.id ?? '';
  return useFixed(plan && filter && !plan.isWhole ? ['trains', id, filter] : undefined, async () => {
    const runs = await loadRuns(id, filter ?? {});
    const isWhole = !filter?.places && !filter?.trainIds;
    const grown = (old?: Plan): Plan | undefined =>
      old && !old.isWhole ? { ...old, ...withRuns(runs, isWhole ? [] : old.trains), isWhole } : old;
    await mutate(['plan', id], grown, { revalidate: false });
    return true as const;
  });
}

/** Where no node names a place, the ids of nodes serve, unless each train has nodes of its own. */
export function hasPlaces({ scenario, trains }: Plan): boolean {
  if (scenario.network.places.totalCount > 0) return true;
  if (scenario.format === 'DISPLIB') return false;
  const places = trains.flatMap(({ calls }) => [...new Set(calls.map(({ place }) => place))]);
  return trains.length < 2 || new Set(places).size < places.length;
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
