// Serverless loads its plugins with plain Node, which cannot follow our imports of other TypeScript files.
import { subscribe } from 'node:diagnostics_channel';
import { Server, type RequestListener } from 'node:http';

const MAX_GATEWAYS = 6;

/** Lets a few requests to the port through at a time, in the order in which they came. */
function queueRequests(server: Server, port: number): void {
  const listeners = server.listeners('request') as RequestListener[];
  const waiting = new Set<() => void>();
  const served = new Set<() => void>();

  const advance = (): void => {
    for (const serve of waiting) {
      if (served.size >= MAX_GATEWAYS) return;
      waiting.delete(serve);
      served.add(serve);
      serve();
    }
  };
  server.removeAllListeners('request').on('request', (request, response) => {
    const serve = (): void => listeners.forEach((listener) => listener.call(server, request, response));
    if (request.socket.localPort !== port) return serve();
    response.once('close', () => {
      waiting.delete(serve);
      served.delete(serve);
      advance();
    });
    waiting.add(serve);
    advance();
  });
}

/**
 * serverless-offline starts another gateway for each request that finds none idle. Lambda has a machine for each,
 * but here dozens of cold starts share a few cores, and all of them time out.
 */
export default class LocalQueue {
  readonly hooks: Record<string, () => void>;

  constructor(_serverless: unknown, options: { httpPort?: string }) {
    const queue = (): void => {
      subscribe('tracing:net.server.listen:asyncStart', (message) => {
        const { server } = message as { server: unknown };
        if (server instanceof Server) queueRequests(server, Number(options.httpPort));
      });
    };
    this.hooks = { 'before:offline:start': queue, 'before:offline:start:init': queue };
  }
}
