import { ServiceError } from './errors.js';

const FIRST_BACKOFF_MS = 250;
const LONGEST_BACKOFF_MS = 10_000;

export interface Sending {
  readonly retries: number;
  /** Whether it does no harm if the request arrives twice. */
  readonly idempotent: boolean;
  readonly signal?: AbortSignal;
  /** For each attempt. */
  readonly timeoutMs?: number;
}

export interface Received {
  readonly status: number;
  readonly body: Blob;
}

/** Sends a request, and again while that is safe and may help. Each attempt is prepared anew, as signatures expire. */
export async function send(
  url: URL,
  prepare: () => RequestInit | Promise<RequestInit>,
  { retries, idempotent, signal, timeoutMs }: Sending,
): Promise<Received> {
  for (let attempt = 0; ; attempt++) {
    const init = await prepare();
    const signals = [signal ?? [], timeoutMs ? AbortSignal.timeout(timeoutMs) : []].flat();
    const request = new Request(url, { ...init, signal: AbortSignal.any(signals) });
    const isLast = attempt >= retries;
    try {
      const response = await fetch(request);
      const { status } = response;
      const body = await response.blob();
      // A throttled request was never run. After any other failure, it may have been.
      if (isLast || !(status === 429 || (idempotent && status >= 500))) return { status, body };
    } catch (cause) {
      signal?.throwIfAborted();
      if (isLast || !idempotent) throw new ServiceError(describeSilence(url), { cause });
    }
    const backoff = Math.min(FIRST_BACKOFF_MS * 2 ** attempt, LONGEST_BACKOFF_MS);
    await sleep(backoff * (0.5 + Math.random() / 2), signal);
  }
}

/** A browser does not tell a script whether the network failed or CORS refused it. */
function describeSilence(url: URL): string {
  const origin = (globalThis as { location?: { origin: string } }).location?.origin;
  const hint = origin && origin !== url.origin ? ` Is ${origin} in its SIGNALBOX_PAGE_ORIGIN?` : '';
  return `The service cannot be reached at ${url.origin}.${hint}`;
}

export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, milliseconds);
    signal?.addEventListener('abort', abort, { once: true });
  });
}
