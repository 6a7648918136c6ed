import { ask, found } from '../api/client.js';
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
  /** Where trains may follow each other: how soon the next may, at both ends. */
  readonly headway?: number;
}

export interface Passage {
  readonly section: string;
  /** Where both ends of the section lie, if at one place. */
  readonly place: string | null;
  readonly entry: number;
  readonly exit: number;
  readonly holds: readonly Hold[];
}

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

const TRAINS_A_REQUEST = 100;

export async function loadBlocking(id: string, wanted: readonly string[]): Promise<Blocking> {
  const blocking = new Map<string, Passage[]>();
  for (let at = 0; at < wanted.length; at += TRAINS_A_REQUEST) {
    const trainIds = wanted.slice(at, at + TRAINS_A_REQUEST);
    const { schedule } = await ask(TracesDocument, { id, trainIds, count: trainIds.length });
    for (const { trainId, trace } of found(schedule, 'schedule').runs.nodes)
      blocking.set(trainId, passagesOf(trace));
  }
  return blocking;
}

/** Several times the size of the lines' data, so it is loaded only with an id, and only for the trains of a view. */
export function useBlocking(id: string | undefined, trainIds: readonly string[]): Loaded<Blocking> {
  return useFixed(id ? ['blocking', id, trainIds] : undefined, () => loadBlocking(id ?? '', trainIds));
}
