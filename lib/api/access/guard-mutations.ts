import { GraphQLError } from 'graphql';
import type { RequestContext } from '../context.js';
import type { MutationResolvers, UserError } from '../generated/schema.js';
import { limits } from '../limits.js';
import { demandMutation, rightFor } from './rights.js';

type Arguments = { readonly id?: unknown; readonly cascade?: unknown; readonly input?: object };
type Payload = { readonly userErrors?: readonly UserError[] };
type Resolver = (
  parent: unknown,
  args: Arguments,
  context: RequestContext,
  info: unknown,
) => Promise<Payload>;

/** The ids that the arguments name, which are a caller's text. Files and names stay out of the log. */
function objectsOf({ id, input = {} }: Arguments): Record<string, string> {
  const named = Object.entries({ id, ...input }).filter(
    ([name, value]) => /^id$|Id$/.test(name) && typeof value === 'string',
  );
  return Object.fromEntries(named.map(([name, value]) => [name, String(value).slice(0, limits.textLength)]));
}

function resultOf(payload: Payload): string | undefined {
  return Object.values<unknown>(payload)
    .map((value) => (value as { id?: string } | null)?.id)
    .find(Boolean);
}

function guard(operation: string, resolve: Resolver): Resolver {
  return async (parent, args, context, info) => {
    const { caller, service } = context;
    const record = (outcome: string, result?: string): void =>
      service.log.info('A mutation was called', {
        audit: {
          caller: caller.name,
          operation,
          objects: objectsOf(args),
          cascade: args.cascade,
          result,
          outcome,
        },
      });
    try {
      demandMutation(caller, operation);
      // A large deletion may be cut off by Lambda's timeout, and must leave a trace even then.
      if (rightFor(operation) === 'delete') record('STARTED');
      const payload = await resolve(parent, args, context, info);
      record(payload.userErrors?.[0]?.code ?? 'OK', resultOf(payload));
      return payload;
    } catch (error) {
      record(String((error instanceof GraphQLError && error.extensions.code) || 'INTERNAL_SERVER_ERROR'));
      throw error;
    }
  };
}

/** The same mutations, each of which first checks the caller's scopes, and is logged with its outcome. */
export function guardMutations(mutations: MutationResolvers = {}): MutationResolvers {
  const entries = Object.entries(mutations) as [string, Resolver][];
  return Object.fromEntries(entries.map(([name, resolve]) => [name, guard(name, resolve)]));
}
