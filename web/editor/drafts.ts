// Typed text is kept in IndexedDB, because an imported feed outgrows localStorage.
import { del, get, set } from 'idb-keyval';
import { ask, found } from '../api/client.js';
import { RailwayFileDocument } from '../api/generated/operations.js';
import { TEMPLATES } from './templates.js';

/** What the editor starts from. With neither, an empty text. */
export interface Source {
  readonly scenarioId?: string;
  readonly template?: string;
}

export interface Draft {
  readonly text: string;
  /** The source's text. A scenario that was written here has it as it was typed, with its comments. */
  readonly original: string;
}

export function pathOf({ scenarioId, template }: Source): string {
  if (scenarioId !== undefined) return `/scenarios/${scenarioId}/edit`;
  return template === undefined ? '/editor' : `/editor/${template}`;
}

async function originalOf({ scenarioId, template }: Source): Promise<string> {
  if (scenarioId !== undefined) {
    const { scenario } = await ask(RailwayFileDocument, { id: scenarioId });
    const response = await fetch(found(scenario?.url, 'scenario'));
    if (!response.ok) throw new Error(`The store answered with status ${response.status}.`);
    return response.text();
  }
  if (template === undefined) return '';
  const chosen = TEMPLATES.find(({ id }) => id === template);
  if (!chosen) throw new Error('There is no such template.');
  return (await chosen.load()).default;
}

export async function openDraft(source: Source): Promise<Draft> {
  try {
    const kept = await get<Draft>(pathOf(source));
    if (kept) return kept;
  } catch {
    // The browser stores nothing. The editor says so at the first change.
  }
  const original = await originalOf(source);
  return { text: original, original };
}

export async function keepDraft(source: Source, draft: Draft): Promise<void> {
  await set(pathOf(source), draft);
}

/** The text now belongs to the scenario that was made of it. */
export async function handOver(source: Source, scenarioId: string, text: string): Promise<void> {
  await keepDraft({ scenarioId }, { text, original: text });
  await del(pathOf(source));
}
