import { allPages, ask, found } from '../api/client.js';
import { ResourceUsersDocument, TracesDocument, type TracesQuery } from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';
import type { Hold, Passage } from './passage.js';
import type { Plan } from './plan.js';

type Trace = NonNullable<TracesQuery['schedule']>['runs']['nodes'][number]['trace'];

/** Some trains' passages, by their ids. */
export type Blocking = ReadonlyMap<string, readonly Passage[]>;

function passagesOf(trace: Trace): Passage[] {
  let holds: Hold[] = [];
  return trace.sectionIds.map((section, index) => {
    const [entry, exit, before] = [trace.entrySeconds[index], trace.exitSeconds[index], holds];
    holds = trace.resourceIds[index].map((resource, use) => {
      const headway = trace.headwaySeconds[index][use] ?? undefined;
      const hold = before.find((held) => held.resource === resource) ?? {
        resource,
        from: trace.fromPlaces[index],
        entry,
        exit,
        free: exit,
        headway,
      };
      hold.exit = exit;
      hold.free = Math.max(hold.free, exit + trace.releaseSeconds[index][use]);
      return hold;
    });
    const place = trace.fromPlaces[index] === trace.toPlaces[index] ? trace.toPlaces[index] : null;
    return { section, place, entry, exit, holds };
  });
}

/** A train also holds resources ahead of it. Those that it gives up first are the ones that it is on. */
export function holdsUnder({ holds }: Passage): Hold[] {
  const first = Math.min(...holds.map(({ exit }) => exit));
  return holds.filter(({ exit }) => exit === first);
}

/** Each once, the earliest first. */
export function holdsOf(passages: readonly Passage[]): Hold[] {
  return [...new Set(passages.flatMap(({ holds }) => holds))];
}

const TRAINS_A_REQUEST = 100;

export async function loadBlocking({ id, traced }: Plan, wanted: readonly string[]): Promise<Blocking> {
  const missing = [...new Set(wanted)].filter((trainId) => !traced.has(trainId));
  for (let at = 0; at < missing.length; at += TRAINS_A_REQUEST) {
    const trainIds = missing.slice(at, at + TRAINS_A_REQUEST);
    const { schedule } = await ask(TracesDocument, { id, trainIds, count: trainIds.length });
    for (const { trainId, trace } of found(schedule, 'schedule').runs.nodes)
      traced.set(trainId, passagesOf(trace));
  }
  return new Map(wanted.map((trainId) => [trainId, traced.get(trainId) ?? []]));
}

/** The ids of the trains that hold any of the resources. */
export async function usersOf({ id }: Plan, resourceIds: string[]): Promise<string[]> {
  const runs = await allPages(
    'schedule',
    ResourceUsersDocument,
    { id, resourceIds },
    ({ schedule }) => schedule?.runs,
  );
  return runs.map(({ trainId }) => trainId);
}

/** Several times the size of the lines' data, so it is loaded only for the trains of a view. */
export function useBlocking(
  plan: Plan | undefined,
  trainIds: readonly string[],
): Loaded<Blocking | undefined> {
  const key = plan && trainIds.length > 0 ? ['blocking', plan.id, trainIds] : undefined;
  return useFixed(key, async () => plan && loadBlocking(plan, trainIds));
}
