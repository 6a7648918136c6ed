import { allPages, ask, found } from '../api/client.js';
import {
  DrawnLinksDocument,
  DrawnStationsDocument,
  NetworkCapacityDocument,
  type NetworkCapacityQuery,
} from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';
import { graphOf, type Graph } from './graph.js';

export type Capacity = NonNullable<NonNullable<NetworkCapacityQuery['schedule']>['capacity']>;

async function loadGraph(id: string): Promise<Graph> {
  // One after the other, so that one gateway answers both from its cache.
  return graphOf(
    await allPages('scenario', DrawnStationsDocument, { id }, ({ scenario }) => scenario?.network.stations),
    await allPages('scenario', DrawnLinksDocument, { id }, ({ scenario }) => scenario?.network.links),
  );
}

export function useGraph(scenarioId: string): Loaded<Graph> {
  return useFixed(['graph', scenarioId], () => loadGraph(scenarioId));
}

/** Null for an invalid schedule. The last one's figures stay while a better schedule's load. */
export function useCapacity(id: string | undefined): Loaded<Capacity | null> {
  return useFixed(
    id ? ['capacity', id] : undefined,
    async () => found((await ask(NetworkCapacityDocument, { id: id ?? '' })).schedule, 'schedule').capacity,
    true,
  );
}
