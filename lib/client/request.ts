import { RefusedError, ServiceError, type Answer, type UserError } from './errors.js';
import type { Received } from './send.js';

/** GraphQL text, or what GraphQL Code Generator makes of it with `documentMode: 'string'`, which carries its types. */
export type Operation<Data, Variables> =
  string | { readonly length: number; readonly __apiType?: (variables: Variables) => Data };

export interface RequestOptions {
  readonly signal?: AbortSignal;
  /** Whether the request may be repeated when its answer is lost. By default a query may, and a mutation may not. */
  readonly idempotent?: boolean;
}

export function textOf(operation: unknown): string {
  if (typeof operation === 'string' || operation instanceof String) return String(operation);
  throw new TypeError("An operation must be text. Use graphql's print() on a parsed document.");
}

/** It errs on the safe side: a query that has the word in a comment or a string is not repeated. */
export function mayMutate(text: string): boolean {
  return /\bmutation\b/.test(text);
}

/** The data of an answer that has neither `errors` nor `userErrors`. */
export async function readAnswer<Data>({ status, body }: Received): Promise<Data> {
  const text = await body.text();
  const answer = parseObject(text);
  if (Array.isArray(answer.errors) && answer.errors.length > 0) {
    throw new ServiceError(answer.errors.map(({ message }) => message).join('\n'), { status, answer });
  }
  if (status !== 200 || !answer.data) {
    const reason = answer.message ?? (body.type.startsWith('text/plain') ? text.trim().slice(0, 500) : '');
    const hint = status === 401 || status === 403 ? ' Check the token or the credentials.' : '';
    const message = `The service answered with status ${status}${reason && ` (${reason})`}.${hint}`;
    throw new ServiceError(message, { status });
  }
  const payloads: ({ userErrors?: UserError[] } | null)[] = Object.values(answer.data);
  const userErrors = payloads.flatMap((payload) => payload?.userErrors ?? []);
  if (userErrors.length > 0) throw new RefusedError(userErrors, answer);
  return answer.data as Data;
}

/** API Gateway's own refusals are JSON with a `message`. A proxy's may be anything. */
function parseObject(text: string): Answer & { message?: string } {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}
