import { ask, found } from '../api/client.js';
import { ScenarioImportDocument } from '../api/generated/operations.js';
import { checkRailway } from './check.js';
import { handOver, type Draft, type Source } from './drafts.js';
import { inputOf } from './send.js';

const titleLine = (text: string): string | undefined => /^railway:.*/m.exec(text)?.[0];

/** Returns the id of the scenario that has this text: the source itself, its next version, or a new one. */
export async function saveDraft(source: Source, { text, original }: Draft): Promise<string> {
  const { scenarioId: parentId } = source;
  if (parentId !== undefined && text === original) return parentId;
  // A next version keeps its parent's name unless it is given another.
  const isRenamed = parentId !== undefined && titleLine(text) !== titleLine(original);
  const name = isRenamed ? (await checkRailway(text)).railway?.name : undefined;
  const input = { ...(await inputOf(text)), parentId, name };
  const { id } = found((await ask(ScenarioImportDocument, { input })).scenarioImport.scenario, 'scenario');
  // The scenario is stored, even if the browser cannot keep its text.
  await handOver(source, id, text).catch(() => undefined);
  return id;
}
