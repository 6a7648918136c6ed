import { allPages } from '../api/client.js';
import { ResourceUsersDocument } from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';
import { holdsUnder, loadBlocking, type Blocking, type Hold } from './blocking.js';
import { byName } from './format.js';
import type { Plan, Train } from './plan.js';

export interface TrackUse {
  readonly train: Train;
  readonly hold: Hold;
}

/** Which trains hold the resources of one place. */
export interface Tracks {
  readonly place: string;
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

async function loadTracks(plan: Plan, place: string): Promise<Tracks> {
  const { id, trains } = plan;
  const callers = trains.filter(({ calls }) => calls.some((call) => call.place === place));
  const here = await loadBlocking(
    id,
    callers.map((train) => train.id),
  );
  const resources = resourcesAt(place, plan, here);
  // A train that does not pass the place may still hold one of its resources, as at a crossing.
  const users = await allPages(
    'schedule',
    ResourceUsersDocument,
    { id, resourceIds: resources },
    ({ schedule }) => schedule?.runs,
  );
  const others = await loadBlocking(
    id,
    users.map(({ trainId }) => trainId).filter((user) => !here.has(user)),
  );

  const shown = new Set(resources);
  const uses = trains.flatMap((train) => {
    const holds = new Set((here.get(train.id) ?? others.get(train.id))?.flatMap((passage) => passage.holds));
    return [...holds].filter(({ resource }) => shown.has(resource)).map((hold) => ({ train, hold }));
  });
  return { place, resources, uses: uses.sort((one, other) => one.hold.entry - other.hold.entry) };
}

/** The last place stays while the next one loads. */
export function useTracks(plan: Plan, place: string): Loaded<Tracks> {
  return useFixed(['tracks', plan.id, place], () => loadTracks(plan, place), true);
}
