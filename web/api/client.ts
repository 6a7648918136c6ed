import { Client, RefusedError, ServiceError, type Operation, type Page } from '../../lib/client/index.js';
import type { ProblemFragment } from './generated/operations.js';
import { demandToken, readToken } from './token.js';

export { RefusedError, type Page };
export type Problem = Pick<ProblemFragment, 'message'> & Partial<ProblemFragment>;

// Few retries, because the planner is waiting, and each failure has its button to try again.
const connect = (): Client =>
  new Client({ url: new URL('/graphql', location.href), token: readToken, retries: 1 });
let client: Client | undefined;

/** Calls the service, and asks the planner for a token if it demands one. */
export async function call<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
  try {
    return await work((client ??= connect()));
  } catch (cause) {
    if (!(cause instanceof ServiceError && (cause.status === 401 || cause.status === 403))) throw cause;
    demandToken(true);
    throw new Error('The service demands a valid token.', { cause });
  }
}

/** Throws a `RefusedError` if there are `userErrors`. */
export function ask<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  return call((client) => client.request(operation, variables));
}

/** The whole answer, with any errors in it. */
export function post(query: string, variables: object): Promise<unknown> {
  return ask(query, variables).then(
    (data) => ({ data }),
    (error: unknown) => {
      if ((error instanceof RefusedError || error instanceof ServiceError) && error.answer)
        return error.answer;
      throw error;
    },
  );
}

export function found<Found>(value: Found | null | undefined, what: string): Found {
  if (value == null) throw new Error(`There is no such ${what}. It may have been deleted.`);
  return value;
}

/** Every node of a list that belongs to `what`. */
export function allPages<Data, Variables, Item>(
  what: string,
  operation: Operation<Data, Variables>,
  variables: NoInfer<Omit<Variables, 'after'>>,
  select: (data: Data) => Page<Item> | undefined,
): Promise<Item[]> {
  return call(async (client) => {
    const items: Item[] = [];
    for await (const item of client.list(operation, variables, (data) => found(select(data), what)))
      items.push(item);
    return items;
  });
}
