import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSchedule } from '../../lib/formats/index.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { read, warningsOf } from './support.js';

const page = (name: string) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');
const examplesIn = (text: string) =>
  [...text.matchAll(/```json\n(.*?)```/gs)].map(([, json]) => JSON.parse(json));
const guide = page('your-railway');
const [scenario, ...additions] = examplesIn(guide);

it('gives the delays that the guide states for its examples', () => {
  const documents = [{}, ...additions].map((addition) => ({ ...scenario, ...addition }));
  const stated = [...guide.matchAll(/([\d.]+) delay minutes/g)].map(([, minutes]) => Number(minutes));
  expect(
    documents.map((document) => exhaustiveOptimum(read(document), 'lexicographic')?.delayMinutes),
  ).toEqual(stated);
  expect(documents.flatMap(warningsOf)).toEqual([]);
});

it("reads the reference's schedule", () => {
  const { schedule } = readSchedule(JSON.stringify(examplesIn(page('formats'))[0]), read(scenario));
  expect(schedule.runs).toEqual([
    { train: 'IC 2', passages: [{ section: 'west', entry: 28_920, exit: 29_160 }] },
  ]);
});
