import { ObjectTooLargeError } from '../store/bucket.js';
import { parseId } from '../store/ids.js';
import type { Store } from '../store/store.js';
import type { ScenarioImportInput, UserError } from './generated/schema.js';
import { limits } from './limits.js';
import { userError } from './user-errors.js';

/** The file of an import, from the request or from its upload. */
export async function fetchFile(
  store: Store,
  { text, uploadId }: Pick<ScenarioImportInput, 'text' | 'uploadId'>,
): Promise<{ content: string | Uint8Array } | { error: UserError }> {
  if (text != null && uploadId == null) return { content: text };
  if (text != null || uploadId == null) {
    return { error: userError('INVALID_ARGUMENT', ['input'], 'Give either text or uploadId.') };
  }
  const path = ['input', 'uploadId'];
  try {
    const id = parseId('upload', uploadId);
    const content = id && (await store.transfers.readUpload(id, limits.uploadBytes));
    if (content) return { content };
    return { error: userError('NOT_FOUND', path, 'No file was sent to this upload, or it has expired.') };
  } catch (error) {
    if (!(error instanceof ObjectTooLargeError)) throw error;
    const message = `The file is larger than ${limits.uploadBytes / 2 ** 20} MiB. Send it gzipped.`;
    return { error: userError('TOO_LARGE', path, message) };
  }
}
