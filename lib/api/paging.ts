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

/** A page of stored records. It costs one listing and a read for each, however many there are in all. */
export function storedPage<Kind extends RecordKind>(
  context: RequestContext,
  records: Pick<Records<Kind, { id: Id<Kind> }>, 'kind' | 'list'>,
  owner: ListOwner,
  page: PageArguments,
): Page<RecordOf[Kind]> {
  const { kind } = records;
  const size = pageSize(page);
  const after = page.after == null ? undefined : fromCursor(page.after, (text) => parseId(kind, text));
  const list = (limit: number, from?: Id<Kind>): Promise<Id<Kind>[]> =>
    context.once(`list ${kind} ${owner} ${limit} ${from}`, () => records.list(owner, limit, from));
  // One more than the page tells whether another follows.
  const listPage = (): Promise<Id<Kind>[]> => list(size + 1, after);

  return {
    async nodes() {
      const ids = (await listPage()).slice(0, size);
      context.spend(ids.length);
      const found: (RecordOf[Kind] | undefined)[] = await Promise.all(
        ids.map((id) => context.find(kind, id)),
      );
      return found.filter((record) => record !== undefined);
    },
    async pageInfo() {
      const ids = await listPage();
      const last = ids.slice(0, size).at(-1);
      return { hasNextPage: ids.length > size, endCursor: last && toCursor(last) };
    },
    totalCount: async () => (await list(Infinity)).length,
  };
}
