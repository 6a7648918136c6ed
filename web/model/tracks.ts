import { useFixed, type Loaded } from '../api/hooks.js';
import { holdsOf, holdsUnder, loadBlocking, usersOf, type Blocking } from './blocking.js';
import type { Hold } from './passage.js';
import { byName } from './format.js';
import type { Plan, Train } from './plan.js';
import { orderResources } from './resource-order.js';

export interface TrackUse {
  readonly train: Train;
  readonly hold: Hold;
}

/** Which trains hold the resources of one place, or of the whole network. */
export interface Tracks {
  readonly place?: string;
  readonly resources: readonly string[];
  /** The earliest first. */
  readonly uses: readonly TrackUse[];
}

/** The tracks and points that trains use at the place. Where it has none, the resources by which they come and go. */
function resourcesAt(place: string, { trains }: Plan, blocking: Blocking): string[] {
  const [within, beside] = [new Set<string>(), new Set<string>()];
  for (const { id, calls } of trains) {
    for (const { arrival, departure, track } of calls.filter((call) => call.place === place)) {
      for (const passage of blocking.get(id) ?? []) {
        const isWithin = passage.place === place || passage.section === track;
        if (!isWithin && (passage.exit < arrival || passage.entry > departure)) continue;
        for (const { resource } of holdsUnder(passage)) (isWithin ? within : beside).add(resource);
        for (const { resource } of passage.holds) if (resource === track) within.add(resource);
      }
    }
  }
  return [...(within.size > 0 ? within : beside)].sort(byName);
}

function usesOf({ trains }: Plan, blocking: Blocking): TrackUse[] {
  return trains
    .flatMap((train) => holdsOf(blocking.get(train.id) ?? []).map((hold) => ({ train, hold })))
    .sort((one, other) => one.hold.entry - other.hold.entry);
}

async function loadTracks(plan: Plan, place: string): Promise<Tracks> {
  const callers = plan.trains.flatMap(({ id, calls }) =>
    calls.some((call) => call.place === place) ? id : [],
  );
  const resources = resourcesAt(place, plan, await loadBlocking(plan, callers));
  // A train that does not pass the place may still hold one of its resources, as at a crossing.
  const blocking = await loadBlocking(plan, await usersOf(plan, resources));
  const shown = new Set(resources);
  return { place, resources, uses: usesOf(plan, blocking).filter(({ hold }) => shown.has(hold.resource)) };
}

async function loadAllResources(plan: Plan): Promise<Tracks> {
  const blocking = await loadBlocking(plan, [...plan.byId.keys()]);
  const routes = [...blocking.values()].map((passages) => holdsOf(passages).map(({ resource }) => resource));
  return { resources: orderResources(routes), uses: usesOf(plan, blocking) };
}

export function useAllResources(plan: Plan): Loaded<Tracks> {
  return useFixed(['all resources', plan.id], () => loadAllResources(plan), true);
}

/** The last place stays while the next one loads. */
export function useTracks(plan: Plan, place: string): Loaded<Tracks> {
  return useFixed(['tracks', plan.id, place], () => loadTracks(plan, place), true);
}
