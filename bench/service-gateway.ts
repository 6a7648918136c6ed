// A process that stands for one instance of the gateway. It answers the queries in its arguments, one after another.
import { readFileSync } from 'node:fs';

export interface Answered {
  readonly seconds: number;
  /** Of the process so far. */
  readonly peakMebibytes: number;
  readonly errorCodes: readonly string[];
}

type Handler = (event: object, context: object) => Promise<{ body: string }>;

const bundle = new URL('../dist/functions/gateway.mjs', import.meta.url).href;
const { handler } = (await import(bundle)) as { handler: Handler };

for (const query of process.argv.slice(2)) {
  const began = performance.now();
  const event = {
    rawPath: '/graphql',
    rawQueryString: '',
    headers: { 'content-type': 'application/json' },
    requestContext: { http: { method: 'POST' } },
    body: JSON.stringify({ query }),
  };
  const { body } = await handler(event, {});
  const { errors = [] } = JSON.parse(body) as { errors?: { extensions: { code: string } }[] };
  const answered: Answered = {
    seconds: (performance.now() - began) / 1000,
    // `maxRSS` would begin at the parent's.
    peakMebibytes: Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) / 1024,
    errorCodes: [...new Set(errors.map(({ extensions }) => extensions.code))],
  };
  await new Promise((resolve) => process.send?.(answered, resolve));
}
process.disconnect?.();
