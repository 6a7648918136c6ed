// Which places a chart runs along. The URL names two of them, or a train whose route it follows.
import { useMemo } from 'react';
import { placesOf } from '../../lib/chart/geometry.js';
import { setParam, useParam } from '../api/hooks.js';
import { useLayout } from './layout.js';
import { firstCall, lastCall, useTrains, type Plan, type Train } from './plan.js';
import { wayBetween } from './way.js';

/** So many of the longest routes, and of the latest trains, have a say in the corridor that opens. */
const CONSIDERED = 100;

/** One train for each pair of end places, the longest route first. */
export function routesIn({ trains }: Plan): Train[] {
  const routes = new Map<string, Train>();
  for (const train of trains.toSorted((one, other) => other.calls.length - one.calls.length)) {
    const key = JSON.stringify([firstCall(train).place, lastCall(train).place].sort());
    if (!routes.has(key)) routes.set(key, train);
  }
  return [...routes.values()];
}

export function latestTrains(trains: readonly Train[]): Train[] {
  return trains
    .filter(({ delaySeconds }) => delaySeconds > 0)
    .sort((one, other) => other.delaySeconds - one.delaySeconds);
}

/** The trains' delays, each by the share of its run that the places show. */
function delayAlong(places: readonly string[], late: readonly Train[]): number {
  const here = new Set(places);
  return late.reduce((sum, { calls, delaySeconds }) => {
    const shown = calls.filter(({ place }) => here.has(place)).length;
    return shown > 1 ? sum + (delaySeconds * shown) / calls.length : sum;
  }, 0);
}

/** Rates a route by how many trains its average minute has. Up to two hours, a longer one counts for more. */
function trafficRating(trains: readonly Train[]): (route: Train) => number {
  const counts = new Map<string, number>();
  for (const { calls } of trains)
    for (const { place } of calls) counts.set(place, (counts.get(place) ?? 0) + 1);
  return ({ calls }) => {
    let [seconds, traffic] = [0, 0];
    calls.slice(1).forEach(({ place, arrival }, at) => {
      const running = Math.max(1, arrival - calls[at].departure);
      seconds += running;
      traffic += running * Math.min(counts.get(place) ?? 0, counts.get(calls[at].place) ?? 0);
    });
    return (traffic / (seconds || 1)) * Math.min(seconds, 7200);
  };
}

/** The route that shows the most delay, and otherwise the most traffic. One that was shown stays while it has any delay. */
export function usualPlaces(plan: Plan, shown?: readonly string[]): readonly string[] {
  const late = latestTrains(plan.trains).slice(0, CONSIDERED);
  if (shown?.length && (late.length === 0 || delayAlong(shown, late) > 0)) return shown;
  const trafficOn = trafficRating(plan.trains);
  const rated = [...routesIn(plan).slice(0, CONSIDERED), ...late].map((route) => {
    const places = placesOf(route);
    return { places, delay: delayAlong(places, late), traffic: trafficOn(route) };
  });
  return (
    rated.sort((one, other) => other.delay - one.delay || other.traffic - one.traffic).at(0)?.places ?? []
  );
}

/** Two hours around the latest train's departure, or else around that of the last one loaded. */
export function openingHours({ trains }: Plan): { from: number; to: number } {
  const middle = Math.round(firstCall(latestTrains(trains).at(0) ?? trains[trains.length - 1]).departure);
  return { from: Math.max(0, middle - 3600), to: middle + 3600 };
}

/** By solve, because the axis must not jump with each better schedule. */
const usual = new Map<string, readonly string[]>();

function keptUsualPlaces(plan: Plan): readonly string[] {
  const key = plan.solve?.id ?? plan.id;
  const places = usualPlaces(plan, usual.get(key));
  usual.set(key, places);
  return places;
}

export interface Corridor {
  /** From top to bottom. */
  readonly places: readonly string[];
  /** Why the URL's two places make no corridor, if they do not. The usual one then stands in. */
  readonly problem?: string;
  readonly isLoading: boolean;
  readonly error?: Error;
}

export function useCorridor(plan: Plan): Corridor {
  const [[from], [to], [trainId]] = [useParam('from'), useParam('to'), useParam('corridor')];
  const ends = from !== undefined && to !== undefined ? [from, to] : undefined;
  const layout = useLayout(plan);
  const named = useTrains(plan, ends ? { places: ends } : trainId ? { trainIds: [trainId] } : undefined);
  const links = layout.data?.links;
  const chosen = useMemo(() => {
    if (from !== undefined && to !== undefined) return wayBetween(from, to, plan.trains, links ?? []);
    const train = plan.byId.get(trainId ?? '');
    return train && placesOf(train);
  }, [plan, from, to, trainId, links]);
  const places = useMemo(() => chosen ?? keptUsualPlaces(plan), [chosen, plan]);
  return {
    places,
    problem: ends && !chosen ? `There is no corridor from “${from}” to “${to}”.` : undefined,
    isLoading: layout.isLoading || named.isLoading,
    error: layout.error ?? named.error,
  };
}

/** Names the corridor in the URL unless one is, so that a re-plan does not open on another. */
export function keepCorridor(places: readonly string[]): void {
  const params = new URLSearchParams(location.search);
  if (params.has('corridor') || params.has('from')) return;
  setParam('from', places[0]);
  setParam('to', places.at(-1));
}

export function chooseCorridor(choice: { corridor: string } | { from: string; to: string }): void {
  const params = { view: undefined, hide: undefined, corridor: undefined, from: undefined, to: undefined };
  for (const [name, value] of Object.entries({ ...params, ...choice })) setParam(name, value);
}
