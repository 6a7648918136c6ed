import { readScenario } from '../../formats/index.js';
import { InputError } from '../../model/input-error.js';
import { ObjectTooLargeError } from '../../store/bucket.js';
import { parseId } from '../../store/ids.js';
import type { Store } from '../../store/store.js';
import type { MutationResolvers, ScenarioImportInput, UserError } from '../generated/schema.js';
import { limits } from '../limits.js';
import { checkText, presentFindings, userError } from '../user-errors.js';

export const scenarioImport: MutationResolvers['scenarioImport'] = async (_, { input }, context) => {
  const { store } = context.service;
  const userErrors = checkText(['input', 'name'], input.name);
  if (userErrors.length > 0) return { warnings: [], userErrors };

  const path = ['input', input.text == null ? 'uploadId' : 'text'];
  const file = await fetchFile(store, input);
  if ('error' in file) return { warnings: [], userErrors: [file.error] };

  try {
    const read = readScenario(file.content, { name: input.name ?? undefined });
    const { network, ...rest } = read.scenario;
    // Records are read on every listing, so a file may not fill one with its name.
    const name = input.name ?? rest.name.slice(0, limits.textLength);
    const { id: networkId } = await store.addNetwork(name, network);
    const scenario = await store.addScenario({ ...rest, name }, networkId);
    return { scenario, warnings: presentFindings(read.warnings), userErrors: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const findings = presentFindings(error.findings);
    return {
      warnings: [],
      userErrors: findings.map((finding) => ({ ...finding, code: 'INVALID_FILE', path })),
    };
  }
};

async function fetchFile(
  store: Store,
  { text, uploadId }: ScenarioImportInput,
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
