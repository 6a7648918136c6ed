import { upload } from '../api/actions.js';

/** A request may have 6 MB, and JSON's escapes add to a text. */
const MOST_INLINE_BYTES = 3_000_000;

/** The fields by which a check or an import takes a text. */
export async function inputOf(text: string): Promise<{ text: string } | { uploadId: string }> {
  const file = new Blob([text]);
  if (file.size <= MOST_INLINE_BYTES) return { text };
  const zipped = file.stream().pipeThrough(new CompressionStream('gzip'));
  return { uploadId: await upload(await new Response(zipped).blob()) };
}
