import { AwsV4Signer } from 'aws4fetch';

export interface AwsCredentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

/** A function is called before each request, so it may renew what expires. */
type Provided<Value> = Value | (() => Value | Promise<Value>);

export interface ClientOptions {
  /** The API's URL, which ends in `/graphql`. */
  readonly url: string | URL;
  /** A JWT, for a deployment with an issuer. */
  readonly token?: Provided<string | null | undefined>;
  /** For a deployment that demands IAM signatures. The AWS SDK's providers fit. */
  readonly credentials?: Provided<AwsCredentials>;
  /** The region to sign for. By default, the one in the URL. */
  readonly region?: string;
  /** How often a request that is safe to repeat is sent again. 4 by default. */
  readonly retries?: number;
}

/** The headers that say who posts this body to the API. */
export type Identify = (body: string) => Promise<Record<string, string>>;

export function identifyBy(url: URL, { token, credentials, region }: ClientOptions): Identify {
  if (token && credentials) throw new TypeError('Give a token or credentials, not both.');
  if (!credentials) {
    return async (): ReturnType<Identify> => {
      const jwt = typeof token === 'function' ? await token() : token;
      return jwt ? { authorization: `Bearer ${jwt}` } : {};
    };
  }

  region ??= /\.execute-api\.([a-z0-9-]+)\.amazonaws\.com(\.cn)?$/.exec(url.hostname)?.[1];
  if (!region) throw new TypeError(`${url.host} names no AWS region. Give a region with the credentials.`);
  const request = { method: 'POST', url: url.href, service: 'execute-api', region };
  return async (body) => {
    const { accessKeyId, secretAccessKey, sessionToken } =
      typeof credentials === 'function' ? await credentials() : credentials;
    const signer = new AwsV4Signer({ ...request, body, accessKeyId, secretAccessKey, sessionToken });
    return Object.fromEntries((await signer.sign()).headers);
  };
}
