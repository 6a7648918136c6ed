import { identifyBy, type ClientOptions, type Identify } from './credentials.js';
import { RefusedError, ServiceError } from './errors.js';
import type {
  CancelMutation,
  ImportMutation,
  PollQuery,
  ScenarioImportInput,
  SolveProgressFragment as SolveProgress,
  SolveStartInput,
  StartMutation,
  UploadMutation,
} from './generated/operations.js';
import { CANCEL, IMPORT, POLL, START, UPLOAD } from './operations.js';
import { mayMutate, readAnswer, textOf, type Operation, type RequestOptions } from './request.js';
import { send, sleep } from './send.js';

/** API Gateway gives up after 30 seconds, so a longer silence is a dead connection. */
const API_TIMEOUT_MS = 60_000;
const FIRST_POLL_MS = 100;
const LONGEST_POLL_MS = 1000;

interface Abortable {
  readonly signal?: AbortSignal;
}

export interface ImportOptions extends Omit<ScenarioImportInput, 'text' | 'uploadId'>, Abortable {}

export interface WaitOptions extends Abortable {
  /** Called with each look at the solve, the last included. */
  readonly onProgress?: (solve: SolveProgress) => void;
}

export interface Page<Item> {
  readonly nodes: readonly Item[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

/** Calls one Signalbox service. See docs/api.md. */
export class Client {
  readonly #url: URL;
  readonly #identify: Identify;
  readonly #retries: number;

  constructor(options: ClientOptions) {
    const { url, retries = 4 } = options;
    if (!/^https?:\/\//i.test(String(url)))
      throw new TypeError(`The url must be http or https, not "${url}".`);
    if (!Number.isInteger(retries) || retries < 0)
      throw new TypeError(`retries must be a whole number from 0, not ${retries}.`);
    this.#url = new URL(url);
    this.#identify = identifyBy(this.#url, options);
    this.#retries = retries;
  }

  /** Sends any operation, and returns its data. */
  async request<Data = unknown, Variables = object>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
    { signal, idempotent }: RequestOptions = {},
  ): Promise<Data> {
    const query = textOf(operation);
    const body = JSON.stringify({ query, variables });
    const prepare = async (): Promise<RequestInit> => ({
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(await this.#identify(body)) },
      body,
      // Following one would hand the session token to another host.
      redirect: 'manual',
    });
    idempotent ??= !mayMutate(query);
    const sending = { retries: this.#retries, idempotent, signal, timeoutMs: API_TIMEOUT_MS };
    return readAnswer(await send(this.#url, prepare, sending));
  }

  /** Yields each node of the list that `select` picks, a page at a time. The query must take `$after`. */
  async *list<Data, Variables, Item>(
    operation: Operation<Data, Variables>,
    variables: NoInfer<Omit<Variables, 'after'>>,
    select: (data: Data) => Page<Item> | null | undefined,
    { signal }: Abortable = {},
  ): AsyncGenerator<Item, void> {
    for (let after: string | undefined; ;) {
      const page = select(await this.request(operation, { ...variables, after } as Variables, { signal }));
      if (!page) throw notFound('The list, or what it belongs to, does not exist.');
      const { hasNextPage, endCursor }: Partial<Page<Item>['pageInfo']> = page.pageInfo ?? {};
      if (hasNextPage === undefined || (hasNextPage && (!endCursor || endCursor === after)))
        throw new TypeError('The query must pass $after to the list, and ask for hasNextPage and endCursor.');
      yield* page.nodes;
      if (!hasNextPage) return;
      after = endCursor ?? undefined;
    }
  }

  /** Sends a file's content past the API's limit on requests, and returns the `uploadId`. */
  async upload(content: Blob | Uint8Array | string, { signal }: Abortable = {}): Promise<string> {
    const { uploadCreate } = await this.request<UploadMutation>(UPLOAD, {}, { signal, idempotent: true });
    const { id, url } = present(uploadCreate.upload);
    const body = new Blob([content as Blob], { type: 'application/octet-stream' });
    await this.#transfer(url, { method: 'PUT', body }, signal);
    return id;
  }

  /** Uploads and imports a file's content, in any format that the service reads. */
  async importScenario(
    content: Blob | Uint8Array | string,
    { signal, ...options }: ImportOptions = {},
  ): Promise<{ id: string; name: string; warnings: { message: string; place: string | null }[] }> {
    const input = { ...options, uploadId: await this.upload(content, { signal }) };
    const { scenarioImport } = await this.request<ImportMutation>(IMPORT, { input }, { signal });
    return { ...present(scenarioImport.scenario), warnings: scenarioImport.warnings };
  }

  /** Fetches the file behind a field such as `downloadUrl`. */
  download(url: string, { signal }: Abortable = {}): Promise<Blob> {
    return this.#transfer(url, {}, signal);
  }

  /** Starts a solve and returns at once. It makes up an idempotency key, so that a retry starts no second one. */
  async startSolve(input: SolveStartInput): Promise<SolveProgress> {
    const idempotencyKey = input.idempotencyKey ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
    const variables = { input: { ...input, idempotencyKey } };
    const { solveStart } = await this.request<StartMutation>(START, variables, { idempotent: true });
    return present(solveStart.solve);
  }

  /** Returns the solve once it has ended. The signal stops only the waiting. */
  async waitForSolve(id: string, { onProgress, signal }: WaitOptions = {}): Promise<SolveProgress> {
    for (let pause = FIRST_POLL_MS; ; pause = Math.min(1.5 * pause, LONGEST_POLL_MS)) {
      const { solve } = await this.request<PollQuery>(POLL, { id }, { signal });
      if (!solve) throw notFound(`There is no solve ${JSON.stringify(id)}. It may have been deleted.`);
      onProgress?.(solve);
      if (solve.endedAt) return solve;
      await sleep(pause, signal);
    }
  }

  /** Ends a solve, which keeps its best schedule. */
  async cancelSolve(id: string): Promise<SolveProgress> {
    const { solveCancel } = await this.request<CancelMutation>(CANCEL, { id }, { idempotent: true });
    return present(solveCancel.solve);
  }

  /** Starts a solve and waits for its end. The signal cancels it, and the cancelled solve is returned. */
  async solve(input: SolveStartInput, { onProgress, signal }: WaitOptions = {}): Promise<SolveProgress> {
    signal?.throwIfAborted();
    // The start is never cut short, as that could leave a solve running whose id nobody has.
    const started = await this.startSolve(input);
    onProgress?.(started);
    try {
      return await this.waitForSolve(started.id, { onProgress, signal });
    } catch (error) {
      if (!signal?.aborted) throw error;
      const cancelled = await this.cancelSolve(started.id);
      onProgress?.(cancelled);
      return cancelled;
    }
  }

  /** A presigned URL is its own proof, so neither the token nor a signature goes with it. */
  async #transfer(url: string, init: RequestInit, signal?: AbortSignal): Promise<Blob> {
    const sending = { retries: this.#retries, idempotent: true, signal };
    const { status, body } = await send(new URL(url), () => init, sending);
    if (status === 200) return body;
    const hint = status === 403 ? ' The URL may have expired.' : '';
    throw new ServiceError(`The store answered with status ${status}.${hint}`, { status });
  }
}

function notFound(message: string): RefusedError {
  return new RefusedError([{ code: 'NOT_FOUND', message }], {});
}

/** A payload without `userErrors` has its result. */
function present<Result>(result: Result | null): Result {
  if (result === null) throw new ServiceError('The service answered with neither a result nor an error.');
  return result;
}
