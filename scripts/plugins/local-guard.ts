// Serverless loads its plugins with plain Node, which cannot follow our imports of other TypeScript files.
import { subscribe } from 'node:diagnostics_channel';
import { Server, type IncomingMessage, type RequestListener } from 'node:http';

const LOOPBACK = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** A foreign Host is a page whose name was pointed at 127.0.0.1. A foreign Origin is any other page. */
function comesFromHere({ headers, method }: IncomingMessage, pagePort: number): boolean {
  if (!LOOPBACK.test(headers.host ?? '')) return false;
  if (headers.origin !== undefined) {
    return [`http://127.0.0.1:${pagePort}`, `http://localhost:${pagePort}`].includes(headers.origin);
  }
  // Scripts and images are fetched with no Origin. A link that the user follows is harmless.
  const followsLink = method === 'GET' && headers['sec-fetch-dest'] === 'document';
  return headers['sec-fetch-site'] !== 'cross-site' || followsLink;
}

/** The local servers ask for no key and let any origin in, so this refuses other sites before they see them. */
export function refuseOtherSites(server: Server, pagePort: number): void {
  for (const event of ['request', 'checkContinue']) {
    const listeners = server.listeners(event) as RequestListener[];
    if (listeners.length === 0) continue;
    const guard: RequestListener = (request, response) => {
      if (comesFromHere(request, pagePort)) {
        for (const listener of listeners) listener.call(server, request, response);
      } else {
        response
          .writeHead(403, { 'content-type': 'text/plain' })
          .end('Signalbox does not answer other sites.\n');
      }
    };
    server.removeAllListeners(event).on(event, guard);
  }
}

/** Guards serverless-offline's API and its Lambda port, and ends it with the process that started it. */
export default class LocalGuard {
  readonly hooks: Record<string, () => void>;

  constructor(_serverless: unknown, options: { httpPort?: string }) {
    const guard = (): void => {
      // serverless-offline does not hand out its Lambda server, so we meet each one as it begins to listen.
      subscribe('tracing:net.server.listen:asyncStart', (message) => {
        const { server } = message as { server: unknown };
        if (server instanceof Server) refuseOtherSites(server, Number(options.httpPort));
      });
      if (process.connected === false) process.exit(0);
      process.on('disconnect', () => process.exit(0));
    };
    this.hooks = { 'before:offline:start': guard, 'before:offline:start:init': guard };
  }
}
