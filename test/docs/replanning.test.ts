import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readJson } from '../cli/signalbox.js';
import { runShellBlocks } from '../support/manual.js';

it('runs the commands of docs/replanning.md', () => {
  const { folder, outputs } = runShellBlocks('docs/replanning.md');
  expect(outputs[1]).toBe('Added train E1\nWrote today.json: 20 trains, 1 closure\n');
  expect(outputs[2]).toMatch(/^OPTIMAL: .*, \d+ trains changed$/m);
  expect(outputs[2]).toMatch(/^Trains: 1 added, 1 removed, .*\nDelay in minutes: 2\.3333 to /m);
  const express = (file: string) =>
    readJson(join(folder, file)).runs.find(({ train }: { train: string }) => train === 'X2');
  expect(express('replan.json')).toEqual({ ...express('plan.json'), train: 'X2' });
});
