import { expect, it } from 'vitest';
import { readScenario } from '../../lib/formats/index.js';
import { zip } from '../formats/archives.js';
import { nativeSample } from '../formats/samples.js';
import { fixture, warningsOf } from '../formats/support.js';
import type { Json } from '../support/stack.js';
import { useApi } from './in-process.js';

const { ask, send } = useApi();
const mutate = async (query: string, variables = {}) => (await ask(query, variables)).result;
const lines = (findings: Json[]) => findings.map(({ message }) => message);

const importScenario = async (file: string | Buffer) =>
  mutate(
    `mutation ($input: ScenarioImportInput!) { result: scenarioImport(input: $input) {
      scenario { id name trains { nodes { id } } } warnings { message } userErrors { message }
    } }`,
    { input: await send(file) },
  );

it('reads a file in any form as the command does, with the same messages', async () => {
  const id = 'Zürich'.normalize('NFD');
  const text = JSON.stringify(nativeSample({ name: 'Genève', train: { id } }));
  const passages = [
    { section: 'a-b', entry: '8:00', exit: '8:01' },
    { section: 'halt', entry: '8:01', exit: '8:03' },
  ];
  const schedule = JSON.stringify({ version: 1, runs: [{ train: id.normalize(), passages }] });
  const forms = [
    (content: string) => `\uFEFF${content}\r\n`,
    (content: string) => Buffer.from(`\uFEFF${content}`, 'utf16le'),
    (content: string) => Buffer.from(content.normalize(), 'latin1'),
    (content: string) => zip({ 'ü.txt': content }),
  ];
  for (const form of forms) {
    const { scenario, warnings } = await importScenario(form(text));
    expect(scenario).toMatchObject({
      name: 'Genève',
      trains: { nodes: [{ id: readScenario(form(text)).scenario.trains[0].id }] },
    });
    expect(lines(warnings)).toEqual(warningsOf(form(text)));

    const imported = await mutate(
      `mutation ($input: ScheduleImportInput!) { result: scheduleImport(input: $input) { schedule { valid } } }`,
      { input: { scenarioId: scenario.id, ...(await send(form(schedule))) } },
    );
    expect(imported.schedule).toEqual({ valid: true });

    for (const wrong of [schedule, text.replaceAll('runningTime', 'runingTime')].map(form)) {
      const message = lines((await importScenario(wrong)).userErrors).join('\n');
      expect(() => readScenario(wrong)).toThrow(expect.objectContaining({ message }));
    }
  }
});

it('takes a solution from a zipped submission, and says when violations are left out', async () => {
  const { scenario } = await importScenario(JSON.stringify(fixture('truncated-flag')));
  const solution = fixture('truncated-flag.solution');
  const [run] = solution.train_runs;
  const list = [{ problem_instance_hash: 2 }, { ...solution, train_runs: [run, run] }];
  const { schedule } = await mutate(
    `mutation ($input: ScheduleImportInput!) { result: scheduleImport(input: $input) { schedule { valid violationsTruncated } } }`,
    { input: { scenarioId: scenario.id, ...(await send(zip({ 'submission.json': JSON.stringify(list) }))) } },
  );
  expect(schedule).toEqual({ valid: false, violationsTruncated: true });
});
