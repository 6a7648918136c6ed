// Serverless loads its plugins with plain Node, which cannot follow our imports of other TypeScript files.

interface Cors {
  readonly CorsRules: readonly object[];
}

interface Serverless {
  readonly classes: { readonly Error: new (message: string) => Error };
  readonly service: {
    readonly functions: {
      page?: { readonly events: readonly { readonly httpApi: { authorizer?: object } }[] };
    };
    readonly resources: {
      readonly Resources: {
        PageRole?: object;
        readonly Store: { readonly Properties: { CorsConfiguration?: Cors } };
      };
    };
  };
}

/** A browser sends no token for a page, so the page's files are open. They hold no data, and the API stays closed. */
function settlePage({ service, classes }: Serverless, env: NodeJS.ProcessEnv): void {
  const { Resources } = service.resources;
  if (env.SIGNALBOX_SERVE_PAGE !== 'true') {
    delete service.functions.page;
    delete Resources.PageRole;
    return;
  }
  if (!env.SIGNALBOX_JWT_ISSUER)
    throw new classes.Error(
      'SIGNALBOX_SERVE_PAGE needs SIGNALBOX_JWT_ISSUER: the page cannot sign with IAM.',
    );
  for (const { httpApi } of service.functions.page?.events ?? []) delete httpApi.authorizer;
  const { Properties } = Resources.Store;
  const uploads = {
    AllowedOrigins: [{ 'Fn::GetAtt': ['HttpApi', 'ApiEndpoint'] }],
    AllowedMethods: ['PUT'],
    AllowedHeaders: ['content-type'],
    MaxAge: 3600,
  };
  Properties.CorsConfiguration = { CorsRules: [...(Properties.CorsConfiguration?.CorsRules ?? []), uploads] };
}

/** Deploys the web page only if the operator asks for it. It must follow access.ts in serverless.yml. */
export default class Page {
  readonly hooks: Record<string, () => void>;

  constructor(serverless: Serverless) {
    this.hooks = { 'before:package:initialize': () => settlePage(serverless, process.env) };
  }
}
