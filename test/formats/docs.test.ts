import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSchedule } from '../../lib/formats/index.js';
import { formatDuration } from '../../lib/model/durations.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { read, warningsOf } from './support.js';

const page = (name: string) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');
const examplesIn = (text: string) =>
  [...text.matchAll(/```json\n(.*?)```/gs)].map(([, json]) => JSON.parse(json));
const guide = page('sections');
const [scenario, ...additions] = examplesIn(guide);

it('gives the delays that the guide states for its examples', () => {
  const documents = [{}, ...additions].map((addition) => ({ ...scenario, ...addition }));
  const stated = [...guide.replaceAll('\n', ' ').matchAll(/((?:\d+ (?:h|min|s) )+)of delay/g)].map(
    ([, words]) => words.trim(),
  );
  expect(
    documents.map((document) =>
      formatDuration(exhaustiveOptimum(read(document), 'lexicographic')!.delayMinutes * 60),
    ),
  ).toEqual(stated);
  expect(documents.flatMap(warningsOf)).toEqual([]);
});

it("reads the reference's schedule", () => {
  const { schedule } = readSchedule(JSON.stringify(examplesIn(page('formats'))[0]), read(scenario));
  expect(schedule.runs).toEqual([
    { train: 'IC 2', passages: [{ section: 'west', entry: 28_920, exit: 29_160 }] },
  ]);
});
