import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { RequestContext } from '../../lib/api/context.js';
import { createServer } from '../../lib/api/server.js';
import { useS3 } from '../support/stack-store.js';
import type { Json } from '../support/stack.js';

/** The resolvers on a real store, without the Lambdas, so it starts quickly and solves nothing. */
export function useApi() {
  const s3 = useS3();
  const server = createServer(
    readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'),
    console,
  );

  async function execute(query: string, variables = {}): Promise<Json> {
    const context = new RequestContext({ store: s3.store, invokeSolver: async () => {}, log: console });
    const { body } = await server.executeOperation({ query, variables }, { contextValue: context });
    return JSON.parse(JSON.stringify((body as Json).singleResult));
  }

  async function ask(query: string, variables = {}) {
    const { data, errors } = await execute(query, variables);
    expect(errors).toBeUndefined();
    return data;
  }

  /** Bytes go by upload, as the web page sends them. */
  async function send(file: string | Buffer) {
    if (typeof file === 'string') return { text: file };
    const { upload } = (await ask('mutation { uploadCreate { upload { id url } } }')).uploadCreate;
    await fetch(upload.url, {
      method: 'PUT',
      body: new Blob([new Uint8Array(file)], { type: 'application/octet-stream' }),
    });
    return { uploadId: upload.id };
  }

  return { s3, execute, ask, send };
}
