import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../cli/signalbox.js';

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const FENCE = /^( *)```(\w*)[^\n]*\n(.*?)^ *```$/gms;

/** A block in the second language, straight after one in the first, shows what that one prints. */
const OUTPUT_LANGUAGE: Record<string, string> = { sh: 'text', js: 'text', graphql: 'json' };

export interface Block {
  page: string;
  language: string;
  code: string;
  output?: string;
  /** Where the text goes on with "Save it as `NAME`". */
  fileName?: string;
}

export function readPage(page: string): string {
  return readFileSync(join(root, page), 'utf8');
}

/** The fenced blocks of a page, such as `docs/replanning.md`. */
export function readBlocks(page: string): Block[] {
  const text = readPage(page);
  const blocks: Block[] = [];
  let end = 0;
  for (const { 0: fence, 1: indent, 2: language, 3: body, index } of text.matchAll(FENCE)) {
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const before = text.slice(end, index).trim() === '' ? blocks.at(-1) : undefined;
    end = index + fence.length;
    const fileName = /^\s*Save it as `(.+?)`/.exec(text.slice(end))?.[1];
    if (before && !before.output && OUTPUT_LANGUAGE[before.language] === language) before.output = code;
    else blocks.push({ page, language, code, fileName });
  }
  return blocks;
}

export function blocksOf(page: string, language: string): string[] {
  return readBlocks(page)
    .filter((block) => block.language === language)
    .map(({ code }) => code);
}
