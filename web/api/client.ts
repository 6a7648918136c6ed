import type { ProblemFragment, TypedDocumentString } from './generated/operations.js';
import { demandToken, readToken } from './token.js';

export type Problem = ProblemFragment;

/** The API's `userErrors`: what the planner can mend. */
export class Refusal extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ message }) => message).join('\n'));
  }
}

export interface Answer<Data> {
  readonly data?: Data;
  readonly errors?: readonly { readonly message: string }[];
}

export async function post<Data>(query: string, variables: unknown): Promise<Answer<Data>> {
  const token = readToken();
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query, variables }),
  }).catch((cause: unknown) => {
    throw new Error('The service cannot be reached.', { cause });
  });
  if (response.status === 401 || response.status === 403) {
    demandToken(true);
    throw new Error('The service demands a valid token.');
  }
  const answer: Answer<Data> = await response.json().catch(() => ({}));
  if (!answer.data && !answer.errors) throw new Error(`The service answered with status ${response.status}.`);
  return answer;
}

export async function ask<Data, Variables>(
  operation: TypedDocumentString<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const { data, errors } = await post<Data>(operation.toString(), variables);
  if (errors || !data) throw new Error(errors?.map(({ message }) => message).join('\n'));
  return data;
}

/** What a mutation made, or else its `userErrors` as a `Refusal`. */
export function made<Made>(result: Made | null, userErrors: readonly Problem[]): Made {
  if (!result) throw new Refusal(userErrors);
  return result;
}

export function found<Found>(value: Found | null | undefined, what: string): Found {
  if (value == null) throw new Error(`There is no such ${what}. It may have been deleted.`);
  return value;
}

export interface Page<Item> {
  readonly nodes: readonly Item[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

export async function allPages<Item>(
  what: string,
  load: (after: string | null) => Promise<Page<Item> | undefined>,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let after: string | null = null; ;) {
    const { nodes, pageInfo }: Page<Item> = found(await load(after), what);
    items.push(...nodes);
    if (!pageInfo.hasNextPage) return items;
    after = pageInfo.endCursor;
  }
}
