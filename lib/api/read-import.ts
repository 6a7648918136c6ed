import { feedSize } from '../formats/gtfs/files.js';
import { SELECTION_KEYS } from '../formats/read-options.js';
import { unpack } from '../formats/text/unpack.js';
import { InputError } from '../model/input-error.js';
import { ObjectTooLargeError } from '../store/bucket.js';
import { parseId } from '../store/ids.js';
import type { RequestContext } from './context.js';
import type { ScenarioImportInput, UserError, UserErrorCode } from './generated/schema.js';
import { limits } from './limits.js';
import { presentFindings, userError } from './user-errors.js';

/** Reading a larger file may need the memory that the cache takes. */
const LARGE_FILE_BYTES = 64 * 2 ** 20;

const TOO_LARGE =
  `The file is larger than ${limits.uploadBytes / 2 ** 20} MiB, as sent or unzipped, which is the most that ` +
  'the service reads. The signalbox command reads larger files.';
const FEED_TOO_LARGE =
  `The feed's tables, without shapes, are larger than ${limits.feedBytes / 2 ** 30} GiB, which is the most that the ` +
  'service reads. "signalbox convert --to railway" makes a small file of one day.';

/** Reads the file of an import, from the request or from its upload. `read` throws `InputError`. */
export async function readImport<Read extends object>(
  context: RequestContext,
  input: Pick<ScenarioImportInput, 'text' | 'uploadId'>,
  read: (content: string | Uint8Array) => Read,
): Promise<Read | { userErrors: UserError[] }> {
  const { text, uploadId } = input;
  if ((text == null) === (uploadId == null))
    return { userErrors: [userError('INVALID_ARGUMENT', ['input'], 'Give either text or uploadId.')] };
  const path = ['input', text == null ? 'uploadId' : 'text'];
  const refusal = (code: UserErrorCode, message: string): { userErrors: UserError[] } => ({
    userErrors: [userError(code, path, message)],
  });
  try {
    const content = text ?? (await fetchUnzipped(context, uploadId ?? ''));
    if (content === undefined)
      return refusal('NOT_FOUND', 'No file was sent to this upload, or it has expired.');
    if (typeof content !== 'string' && feedSize(content) > limits.feedBytes)
      return refusal('TOO_LARGE', FEED_TOO_LARGE);
    return content.length > limits.uploadBytes
      ? refusal('TOO_LARGE', TOO_LARGE)
      : context.compute(() => read(content));
  } catch (error) {
    if (error instanceof ObjectTooLargeError) return refusal('TOO_LARGE', TOO_LARGE);
    if (!(error instanceof InputError)) throw error;
    return {
      userErrors: presentFindings(error.findings).map((finding) => {
        const option = SELECTION_KEYS.find((key) => key === finding.place && key in input);
        return option
          ? { ...finding, code: 'INVALID_ARGUMENT', path: ['input', option] }
          : { ...finding, code: 'INVALID_FILE', path };
      }),
    };
  }
}

async function fetchUnzipped(context: RequestContext, uploadId: string): Promise<Buffer | undefined> {
  const { store } = context.service;
  const id = parseId('upload', uploadId);
  const bytes = id && (await store.transfers.readUpload(id, limits.uploadBytes));
  const content = bytes && context.compute(() => unpack(bytes));
  if (content && content.length + feedSize(content) > LARGE_FILE_BYTES) store.emptyCache();
  return content;
}
