// Serverless loads its plugins with plain Node, which cannot follow our imports of other TypeScript files.
import { subscribe } from 'node:diagnostics_channel';
import { Server, type IncomingMessage, type RequestListener } from 'node:http';

const LOOPBACK = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const MAX_HINTS = 5;

/** A foreign Host is a page whose name was pointed at 127.0.0.1. A foreign Origin is any other page. */
function isAdmitted({ headers, method }: IncomingMessage, origins: readonly string[]): boolean {
  if (!LOOPBACK.test(headers.host ?? '')) return false;
  if (headers.origin !== undefined) return origins.includes(headers.origin);
  // Scripts and images are fetched with no Origin. A link that the user follows is harmless.
  const followsLink = method === 'GET' && headers['sec-fetch-dest'] === 'document';
  const isForPage = origins.some((origin) => headers.referer?.startsWith(`${origin}/`));
  return headers['sec-fetch-site'] !== 'cross-site' || followsLink || isForPage;
}

function hintFor({ headers: { host = '', origin = '' } }: IncomingMessage): string {
  if (!LOOPBACK.test(host)) return 'Call it as 127.0.0.1 or localhost.';
  const example = /^https?:\/\/[a-z0-9.:-]{1,100}$/.test(origin) ? origin : 'http://localhost:5173';
  return `If the app is yours, start Signalbox with its origin: SIGNALBOX_PAGE_ORIGIN=${example}`;
}

interface Pages {
  /** Where Signalbox's own page is. */
  readonly pagePort: number;
  /** The other pages that this request may come from. */
  readonly originsFor: (request: IncomingMessage) => readonly string[];
  readonly onRefusal?: (hint: string) => void;
}

/** The local servers ask for no key and let any origin in, so this refuses other sites before they see them. */
export function refuseOtherSites(server: Server, { pagePort, originsFor, onRefusal }: Pages): void {
  const own = [`http://127.0.0.1:${pagePort}`, `http://localhost:${pagePort}`];
  for (const event of ['request', 'checkContinue']) {
    const listeners = server.listeners(event) as RequestListener[];
    if (listeners.length === 0) continue;
    const guard: RequestListener = (request, response) => {
      if (isAdmitted(request, [...own, ...originsFor(request)])) {
        for (const listener of listeners) listener.call(server, request, response);
        return;
      }
      const hint = hintFor(request);
      onRefusal?.(hint);
      response
        .writeHead(403, { 'content-type': 'text/plain' })
        .end(`Signalbox does not answer other sites. ${hint}\n`);
    };
    server.removeAllListeners(event).on(event, guard);
  }
}

/** A browser hides a refusal's text, so the first few go to the terminal, by way of the process that started us. */
function tellTerminal(): (hint: string) => void {
  const told = new Set<string>();
  return (hint) => {
    if (told.has(hint) || told.size >= MAX_HINTS) return;
    told.add(hint);
    process.send?.({ notice: `A request from another site was refused. ${hint}` });
  };
}

/** Guards serverless-offline's API and its Lambda port, and ends it with the process that started it. */
export default class LocalGuard {
  readonly hooks: Record<string, () => void>;

  constructor(_serverless: unknown, options: { httpPort?: string }) {
    const guard = (): void => {
      const pagePort = Number(options.httpPort);
      // `npm start` has checked them.
      const origins = process.env.SIGNALBOX_PAGE_ORIGIN?.match(/[^\s,]+/g) ?? [];
      const pages: Pages = {
        pagePort,
        // As when deployed, a page may call the API, but not invoke a Lambda.
        originsFor: ({ socket }) => (socket.localPort === pagePort ? origins : []),
        onRefusal: tellTerminal(),
      };
      // serverless-offline does not hand out its Lambda server, so we meet each one as it begins to listen.
      subscribe('tracing:net.server.listen:asyncStart', (message) => {
        const { server } = message as { server: unknown };
        if (server instanceof Server) refuseOtherSites(server, pages);
      });
      if (process.connected === false) process.exit(0);
      process.on('disconnect', () => process.exit(0));
    };
    this.hooks = { 'before:offline:start': guard, 'before:offline:start:init': guard };
  }
}
