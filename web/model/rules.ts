import { allPages } from '../api/client.js';
import {
  ClosuresDocument,
  ConnectionsDocument,
  type ClosuresQuery,
  type ConnectionsQuery,
} from '../api/generated/operations.js';
import { useFixed, type Loaded } from '../api/hooks.js';

export type Closure = NonNullable<ClosuresQuery['scenario']>['closures']['nodes'][number];
export type Connection = NonNullable<ConnectionsQuery['scenario']>['connections']['nodes'][number];

export interface Rules {
  readonly connections: readonly Connection[];
  readonly closures: readonly Closure[];
}

export function useRules(id: string): Loaded<Rules> {
  return useFixed<Rules>(['rules', id], async () => ({
    connections: await allPages(
      'scenario',
      ConnectionsDocument,
      { id },
      ({ scenario }) => scenario?.connections,
    ),
    closures: await allPages('scenario', ClosuresDocument, { id }, ({ scenario }) => scenario?.closures),
  }));
}
