import useSWRInfinite from 'swr/infinite';
import type { Page } from './client.js';

export interface Pages<Item> {
  readonly data: Item[] | undefined;
  readonly error: Error | undefined;
  readonly mutate: () => unknown;
  /** Loads one more page, if there is one. */
  readonly more?: () => unknown;
}

/** A list of stored objects, which others may add to, a page at a time. */
export function usePages<Item>(
  key: readonly unknown[],
  load: (after: string | null) => Promise<Page<Item>>,
  refreshInterval = 0,
): Pages<Item> {
  const { data, error, mutate, size, setSize } = useSWRInfinite<Page<Item>, Error>(
    (_, last: Page<Item> | null) =>
      last && !last.pageInfo.hasNextPage ? null : [last?.pageInfo.endCursor ?? null, ...key],
    ([after]: [string | null]) => load(after),
    { refreshInterval, dedupingInterval: 0, keepPreviousData: true, revalidateOnMount: true },
  );
  return {
    data: data?.flatMap(({ nodes }) => nodes),
    error,
    mutate: () => mutate(),
    more: data?.at(-1)?.pageInfo.hasNextPage ? () => setSize(size + 1) : undefined,
  };
}
