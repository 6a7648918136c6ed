import { readFile } from 'node:fs/promises';
import { Client } from '../../lib/client/index.js';
import { formatDuration } from '../../lib/model/durations.js';

const EXAMPLE = 'examples/valley-line.json';
const TRAINS = 'query ($id: ID!) { scenario(id: $id) { trains { totalCount } } }';

/** Imports and solves the example through the API, as any client would, and describes the result. */
export async function solveExample(url: string): Promise<string> {
  const client = new Client({ url });
  const { id } = await client.importScenario(await readFile(EXAMPLE));
  const solve = await client.solve({ scenarioId: id, timeLimitSeconds: 30 });
  const { status, schedule, elapsedSeconds, failure } = solve;
  if (!schedule) throw new Error(failure?.message ?? `The solve ended ${status}.`);
  const { scenario } = await client.request<{ scenario: { trains: { totalCount: number } } }>(TRAINS, { id });
  return [
    `Solved ${EXAMPLE} (${scenario.trains.totalCount} trains) in ${formatDuration(Number(elapsedSeconds.toFixed(1)))}: ${status}, ` +
      `delay ${formatDuration(schedule.delayMinutes * 60)}, route penalty ${schedule.routePenalty}.`,
    `Try: { solve(id: "${solve.id}") { schedule { runs { nodes { train { name } delayMinutes } } } } }`,
  ].join('\n');
}
