import { parseId, type Id } from '../store/ids.js';
import type { ListOwner, RecordKind } from '../store/keys.js';
import type { Records } from '../store/records.js';
import type { RecordOf, RequestContext } from './context.js';
import { badInput } from './errors.js';
import { limits } from './limits.js';

export interface PageArguments {
  readonly first?: number | null;
  readonly after?: string | null;
}

/** graphql-js calls a field that is a function, so only what the query selects is fetched. */
export interface Page<Item> {
  readonly nodes: () => Promise<readonly Item[]> | readonly Item[];
  readonly pageInfo: () => Promise<PageInfo> | PageInfo;
  readonly totalCount: () => Promise<number> | number;
}

interface PageInfo {
  readonly hasNextPage: boolean;
  readonly endCursor?: string;
}

/** The schema's default, which an explicit null bypasses. */
const DEFAULT_PAGE_SIZE = 50;
const SCANNED_AT_ONCE = 50;

function pageSize({ first }: PageArguments): number {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size < 0 || size > limits.pageSize) throw badInput(`first must be from 0 to ${limits.pageSize}.`);
  return size;
}

function toCursor(position: string | number): string {
  return Buffer.from(`after ${position}`).toString('base64url');
}

function fromCursor<Position>(cursor: string, parse: (text: string) => Position | undefined): Position {
  const position = parse(/^after (.+)$/.exec(Buffer.from(cursor, 'base64url').toString())?.[1] ?? '');
  if (position === undefined) throw badInput('after is not a cursor of this list.');
  return position;
}

function parseOffset(text: string): number | undefined {
  return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

/** A page of a list in memory. */
export function pageOf<Item, View>(
  context: RequestContext,
  items: readonly Item[],
  page: PageArguments,
  view: (item: Item) => View,
): Page<View> {
  const start = page.after == null ? 0 : fromCursor(page.after, parseOffset);
  const end = Math.max(start, Math.min(start + pageSize(page), items.length));
  return {
    nodes: () => {
      context.spend(end - start);
      return items.slice(start, end).map(view);
    },
    pageInfo: () => ({ hasNextPage: end < items.length, endCursor: end > start ? toCursor(end) : undefined }),
    totalCount: () => items.length,
  };
}

/** Undefined where only the list itself tells. */
export type Count = Promise<number> | number | undefined;

/** A page of a list in a body, which is loaded only if the query needs more than `count` tells. */
export function countedPage<Item>(
  count: () => Count,
  page: PageArguments,
  load: () => Promise<Page<Item>>,
): Page<Item> {
  const size = pageSize(page);
  let loading: Promise<Page<Item>> | undefined;
  const loaded = (): Promise<Page<Item>> => (loading ??= load());
  return {
    nodes: async () => (size === 0 ? [] : (await loaded()).nodes()),
    pageInfo: async () => (await loaded()).pageInfo(),
    totalCount: async () => (await count()) ?? (await loaded()).totalCount(),
  };
}

/** Ids of one kind, newest first. */
export type Listing<Kind extends RecordKind> = Pick<Records<Kind, { id: Id<Kind> }>, 'kind' | 'list'>;

interface Found<Kind extends RecordKind> {
  readonly ids: readonly Id<Kind>[];
  /** The last id that was looked at, whether or not it was kept. */
  readonly last?: Id<Kind>;
  readonly hasNextPage: boolean;
}

/**
 * A page of stored records. It costs one listing and a read for each, however many there are in all. With `keep`, it
 * looks at a limited number, so a page may be short although another follows.
 */
export function storedPage<Kind extends RecordKind>(
  context: RequestContext,
  records: Listing<Kind>,
  owner: ListOwner,
  page: PageArguments,
  keep?: (record: RecordOf[Kind]) => Promise<boolean> | boolean,
): Page<RecordOf[Kind]> {
  const { kind } = records;
  const size = pageSize(page);
  const after = page.after == null ? undefined : fromCursor(page.after, (text) => parseId(kind, text));
  const list = (limit: number, from?: Id<Kind>): Promise<Id<Kind>[]> => {
    context.spend(limits.storeReadCost);
    return records.list(owner, limit, from);
  };
  const kept = async (ids: readonly Id<Kind>[]): Promise<readonly Id<Kind>[]> => {
    if (!keep) return ids;
    const verdicts = await Promise.all(
      ids.map(async (id) => {
        const record = await context.find(kind, id);
        return record !== undefined && keep(record);
      }),
    );
    return ids.filter((_, at) => verdicts[at]);
  };

  async function search(): Promise<Found<Kind>> {
    const most = keep ? limits.scannedRecords : size;
    // One more than is needed tells whether another page follows.
    const listed = await list(most + 1, after);
    const candidates = listed.slice(0, most);
    const ids: Id<Kind>[] = [];
    for (let at = 0; at < candidates.length && ids.length <= size; at += SCANNED_AT_ONCE)
      ids.push(...(await kept(candidates.slice(at, at + SCANNED_AT_ONCE))));
    return ids.length > size
      ? { ids: ids.slice(0, size), last: ids[size - 1], hasNextPage: true }
      : { ids, last: candidates.at(-1), hasNextPage: listed.length > most };
  }
  let searching: Promise<Found<Kind>> | undefined;

  return {
    async nodes() {
      const { ids } = await (searching ??= search());
      context.spend(ids.length);
      const found: (RecordOf[Kind] | undefined)[] = await Promise.all(
        ids.map((id) => context.find(kind, id)),
      );
      return found.filter((record) => record !== undefined);
    },
    async pageInfo() {
      const { last, hasNextPage } = await (searching ??= search());
      return { hasNextPage, endCursor: last && toCursor(last) };
    },
    totalCount: async () => (await kept(await list(Infinity))).length,
  };
}
