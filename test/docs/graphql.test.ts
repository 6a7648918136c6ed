import { expect, it } from 'vitest';
import { blocksOf, pages, readBlocks } from '../support/manual.js';
import { useStack, type Json } from '../support/stack.js';
import { runShell, scratchClone } from './run-blocks.js';

const stack = useStack();

/** The id that a reader last saw of each kind: `upload`, `scenario`, `solve` or `schedule`. */
const ids: Record<string, string> = {};

function noteIds(data: Json) {
  for (const [field, value] of Object.entries<Json>(data)) {
    if (typeof value !== 'object' || value === null) continue;
    if (value.id) ids[field] = value.id;
    noteIds(value);
  }
}

/** Both `solveId: $name` and `solve(id: $name)` ask for a solve. */
function variablesOf(operation: string) {
  const uses = [...operation.matchAll(/(\w+)(?:Id|\(id): \$(\w+)/g)];
  return Object.fromEntries(uses.map(([, kind, name]) => [name, ids[kind]]));
}

const operations = pages.flatMap(readBlocks).filter(({ language }) => language === 'graphql');

it('answers every operation of the manual, in turn', async () => {
  for (const { code, output } of operations) {
    const data = await stack.ask(code, variablesOf(code));
    for (const result of Object.values<Json>(data)) {
      expect(result, code).not.toBeNull();
      expect(result.userErrors ?? [], code).toEqual([]);
    }
    if (output) expect({ data }).toEqual(JSON.parse(output));
    noteIds(data);

    if (data.uploadCreate) {
      const curl = blocksOf('docs/api.md', 'sh').find((block) => block.startsWith('curl -X PUT'))!;
      runShell(curl.replace('URL', data.uploadCreate.upload.url), scratchClone());
    }
    if (data.solveStart) expect(await stack.ended(ids.solve, 'status')).toEqual({ status: 'OPTIMAL' });
  }
  expect(Object.keys(ids)).toEqual(expect.arrayContaining(['upload', 'scenario', 'solve', 'schedule']));
});

it("receives the notice of a solve's end as the manual says", async () => {
  const curl = blocksOf('docs/api.md', 'sh').find((block) => block.startsWith('curl -s'))!;
  const printed = runShell(curl.replaceAll(':4002', `:${stack.port + 2}`), scratchClone());
  const notices = JSON.parse(printed).Messages.map(({ Body }: Json) => JSON.parse(Body));
  expect(notices).toContainEqual(expect.objectContaining({ event: 'SOLVE_ENDED', status: 'OPTIMAL' }));
});
