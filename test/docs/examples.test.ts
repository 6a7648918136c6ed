import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readJson } from '../cli/signalbox.js';
import { pages, readBlocks } from '../support/manual.js';
import { exceptions, isExcepted } from './exceptions.js';
import { isShownAs, runners, scratchClone } from './run-blocks.js';

const toRun = (page: string) =>
  readBlocks(page).filter((block) => block.language in runners && !isExcepted(block));

function runPage(page: string) {
  const folder = scratchClone();
  return { folder, outputs: toRun(page).map((block) => runners[block.language](block, folder)) };
}

const REPLANNING = 'docs/replanning.md';

it.each(pages.filter((page) => page !== REPLANNING && toRun(page).length > 0))(
  'runs the examples of %s',
  (page) => void runPage(page),
);

it(`runs the examples of ${REPLANNING}, and the pinned express keeps its path`, () => {
  const { folder, outputs } = runPage(REPLANNING);
  expect(outputs[1]).toBe('Added train E1\nWrote today.json: 20 trains, 1 closure\n');
  expect(outputs[2]).toMatch(/^OPTIMAL: .*, \d+ trains changed$/m);
  expect(outputs[2]).toMatch(/^Trains: 1 added, 1 removed, .*\nWeighted delay: 2 min 20 s to /m);
  const express = (file: string) =>
    readJson(join(folder, file)).runs.find(({ train }: { train: string }) => train === 'X2');
  expect(express('replan.json')).toEqual({ ...express('plan.json'), train: 'X2' });
});

it('leaves no block unrun that exceptions.ts does not list', () => {
  const known = [...Object.keys(runners), 'graphql', 'mermaid'];
  expect(
    pages.flatMap(readBlocks).filter((block) => !known.includes(block.language) && !isExcepted(block)),
  ).toEqual([]);
});

it.each(exceptions)('excepts exactly one block of %s that begins "%s"', (page, start) => {
  expect(readBlocks(page).filter(({ code }) => code.startsWith(start))).toHaveLength(1);
});

it('notices an output that differs from the page', () => {
  const printed = 'Train   Late\nA (1)   1.5\nOPTIMAL\n';
  const shown = [
    '...\nA (1)  1.5\n...',
    'Train  Late\n...',
    '...\nA (1)  105\n...',
    'Train  Late',
    'OPTIMAL',
  ];
  expect(shown.map((text) => isShownAs(printed, text))).toEqual([true, true, false, false, false]);
});
