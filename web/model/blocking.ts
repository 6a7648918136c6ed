import { allPages, ask } from '../api/client.js';
import { TracesDocument, type TracesQuery } from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';

type Trace = NonNullable<TracesQuery['schedule']>['runs']['nodes'][number]['trace'];

/** An unbroken stretch of a run that holds one resource. */
export interface Hold {
  readonly resource: string;
  readonly entry: number;
  exit: number;
  /** When the next train may enter. */
  free: number;
}

export interface Passage {
  readonly section: string;
  readonly entry: number;
  readonly exit: number;
  readonly holds: readonly Hold[];
}

/** Each train's passages, by its id. */
export type Blocking = ReadonlyMap<string, readonly Passage[]>;

function passagesOf(trace: Trace): Passage[] {
  let holds: Hold[] = [];
  return trace.sectionIds.map((section, index) => {
    const [entry, exit, before] = [trace.entrySeconds[index], trace.exitSeconds[index], holds];
    holds = trace.resourceIds[index].map((resource, use) => {
      const hold = before.find((held) => held.resource === resource) ?? { resource, entry, exit, free: exit };
      hold.exit = exit;
      hold.free = Math.max(hold.free, exit + trace.releaseSeconds[index][use]);
      return hold;
    });
    return { section, entry, exit, holds };
  });
}

async function loadBlocking(id: string): Promise<Blocking> {
  const runs = await allPages(
    'schedule',
    async (after) => (await ask(TracesDocument, { id, after })).schedule?.runs,
  );
  return new Map(runs.map(({ trainId, trace }) => [trainId, passagesOf(trace)]));
}

/** Several times the size of the lines' data, so it is loaded only with an id: when a view needs it. */
export function useBlocking(id: string | undefined): Loaded<Blocking> {
  return useFixed(id ? ['blocking', id] : undefined, () => loadBlocking(id ?? ''));
}
