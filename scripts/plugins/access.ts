// Serverless loads its plugins with plain Node, which cannot follow our imports of other TypeScript files.

interface Serverless {
  readonly classes: { readonly Error: new (message: string) => Error };
  readonly service: {
    readonly provider: { httpApi?: object };
    readonly functions: Record<
      string,
      { environment?: object; readonly events?: { readonly httpApi?: { authorizer: object } }[] }
    >;
    readonly resources: {
      readonly Resources: { readonly Store: { readonly Properties: Record<string, unknown> } };
    };
  };
}

const ORIGIN = /^https?:\/\/[a-z0-9.-]+(:\d+)?$/;
/** What a page sends with a JWT or with an IAM signature. */
const API_HEADERS = [
  'authorization',
  'content-type',
  'x-amz-content-sha256',
  'x-amz-date',
  'x-amz-security-token',
];

function list(text = ''): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** Puts JWTs of one issuer in the place of IAM signatures. No setting leaves a route open. */
function demandJwts({ service, classes }: Serverless, env: NodeJS.ProcessEnv): void {
  const issuerUrl = env.SIGNALBOX_JWT_ISSUER ?? '';
  const audience = list(env.SIGNALBOX_JWT_AUDIENCE);
  const scopes = list(env.SIGNALBOX_JWT_SCOPES);
  if (!issuerUrl && audience.length + scopes.length === 0) return;
  if (!issuerUrl.startsWith('https://') || audience.length === 0) {
    throw new classes.Error('JWTs need SIGNALBOX_JWT_ISSUER, an https URL, and SIGNALBOX_JWT_AUDIENCE.');
  }
  const issuer = { type: 'jwt', identitySource: '$request.header.Authorization', issuerUrl, audience };
  service.provider.httpApi = { ...service.provider.httpApi, authorizers: { issuer } };
  for (const { httpApi } of Object.values(service.functions).flatMap(({ events }) => events ?? [])) {
    if (httpApi) httpApi.authorizer = { name: 'issuer', ...(scopes.length > 0 && { scopes }) };
  }
}

/** The gateway itself tells reading, planning and deleting apart, as they share one route. */
function separateScopes({ service, classes }: Serverless, env: NodeJS.ProcessEnv): void {
  const prefix = env.SIGNALBOX_JWT_SCOPE_PREFIX;
  if (!prefix) return;
  if (!env.SIGNALBOX_JWT_ISSUER)
    throw new classes.Error(
      'SIGNALBOX_JWT_SCOPE_PREFIX needs SIGNALBOX_JWT_ISSUER: IAM callers have no scopes.',
    );
  if (!/^[\w.:/-]+$/.test(prefix))
    throw new classes.Error(
      'SIGNALBOX_JWT_SCOPE_PREFIX must be like signalbox/, of letters, digits and _ . : / -',
    );
  const { gateway } = service.functions;
  gateway.environment = { ...gateway.environment, SIGNALBOX_JWT_SCOPE_PREFIX: prefix };
}

/** The local stack reads the setting here too. */
export function readPageOrigins(env: NodeJS.ProcessEnv, Fault: new (message: string) => Error): string[] {
  const origins = list(env.SIGNALBOX_PAGE_ORIGIN);
  const bad = origins.find((origin) => !ORIGIN.test(origin));
  if (bad === undefined) return origins;
  throw new Fault(
    `SIGNALBOX_PAGE_ORIGIN must be like https://plan.example.org, with no path and no *, not "${bad}".`,
  );
}

/** A page calls the API, and reaches the bucket by presigned URL, so both must let its origin in. */
function admitPages({ service, classes }: Serverless, env: NodeJS.ProcessEnv): void {
  const origins = readPageOrigins(env, classes.Error);
  if (origins.length === 0) return;
  service.provider.httpApi = {
    ...service.provider.httpApi,
    cors: {
      allowedOrigins: origins,
      allowedHeaders: API_HEADERS,
      allowedMethods: ['GET', 'POST'],
      maxAge: 3600,
    },
  };
  service.resources.Resources.Store.Properties.CorsConfiguration = {
    CorsRules: [
      {
        AllowedOrigins: origins,
        AllowedMethods: ['GET', 'PUT'],
        AllowedHeaders: ['content-type'],
        ExposedHeaders: ['content-disposition'],
        MaxAge: 3600,
      },
    ],
  };
}

/** The parts of serverless.yml that exist only if the operator asks for them. See docs/deploying.md. */
export default class Access {
  readonly hooks: Record<string, () => void>;

  constructor(serverless: Serverless) {
    this.hooks = {
      'before:package:initialize': () => {
        demandJwts(serverless, process.env);
        separateScopes(serverless, process.env);
        admitPages(serverless, process.env);
      },
    };
  }
}
