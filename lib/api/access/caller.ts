import type { APIGatewayProxyEventV2 } from 'aws-lambda';

/** Who sent a request, as API Gateway has verified it. */
export interface Caller {
  /** A JWT's subject, or an IAM ARN. Nobody is named locally. */
  readonly name: string | null;
  readonly scopes: readonly string[];
  /** The scopes' names begin with this. Without it, whoever is let in may do everything. */
  readonly scopePrefix?: string;
}

export const ANYONE: Caller = { name: null, scopes: [] };

interface Authorizer {
  readonly jwt?: { readonly claims?: Readonly<Record<string, unknown>> };
  readonly iam?: { readonly userArn?: string };
}

/** API Gateway passes a claim that is a list as the text `[one two]`. */
function scopesIn(claim: unknown): string[] {
  if (Array.isArray(claim)) return claim.map(String);
  return typeof claim === 'string' ? claim.replace(/^\[(.*)\]$/, '$1').split(' ') : [];
}

export function callerOf({ requestContext }: APIGatewayProxyEventV2, scopePrefix?: string): Caller {
  const { jwt, iam } = (requestContext as { authorizer?: Authorizer }).authorizer ?? {};
  // `jwt.scopes` is null unless the route itself demands scopes, so the claims are read.
  const { sub, client_id, scope, scp } = jwt?.claims ?? {};
  const name = iam?.userArn ?? sub ?? client_id;
  return { name: name == null ? null : String(name), scopes: [scope, scp].flatMap(scopesIn), scopePrefix };
}
