import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatDuration } from '../../lib/model/durations.js';
import { request } from './client.js';

const EXAMPLE = 'examples/valley-line.json';

const IMPORT = `mutation ($text: String!) {
  result: scenarioImport(input: { text: $text }) { made: scenario { id } userErrors { message } }
}`;
const START = `mutation ($id: ID!) {
  result: solveStart(input: { scenarioId: $id, timeLimitSeconds: 30 }) { made: solve { id } userErrors { message } }
}`;
const POLL = `query ($id: ID!) {
  solve(id: $id) {
    endedAt status elapsedSeconds failure { message }
    scenario { trains { totalCount } }
    schedule { delayMinutes routePenalty }
  }
}`;

interface Payload {
  result: { made: { id: string } | null; userErrors: { message: string }[] };
}

interface Solve {
  endedAt: string | null;
  status: string | null;
  elapsedSeconds: number;
  failure: { message: string } | null;
  scenario: { trains: { totalCount: number } };
  schedule: { delayMinutes: number; routePenalty: number } | null;
}

async function make(url: string, mutation: string, variables: object): Promise<string> {
  const { made, userErrors } = (await request<Payload>(url, mutation, variables)).result;
  if (!made) throw new Error(userErrors.map(({ message }) => message).join('\n'));
  return made.id;
}

async function awaitEnd(url: string, id: string): Promise<Solve> {
  for (;;) {
    const { solve } = await request<{ solve: Solve }>(url, POLL, { id });
    if (solve.endedAt) return solve;
    await sleep(200);
  }
}

/** Imports and solves the example through the API, as any client would, and describes the result. */
export async function solveExample(url: string): Promise<string> {
  const scenarioId = await make(url, IMPORT, { text: await readFile(EXAMPLE, 'utf8') });
  const solveId = await make(url, START, { id: scenarioId });
  const { status, schedule, scenario, elapsedSeconds, failure } = await awaitEnd(url, solveId);
  if (!schedule) throw new Error(failure?.message ?? `The solve ended ${status}.`);
  return [
    `Solved ${EXAMPLE} (${scenario.trains.totalCount} trains) in ${formatDuration(Number(elapsedSeconds.toFixed(1)))}: ${status}, ` +
      `delay ${formatDuration(schedule.delayMinutes * 60)}, route penalty ${schedule.routePenalty}.`,
    `Try: { solve(id: "${solveId}") { schedule { runs { nodes { train { name } delayMinutes } } } } }`,
  ].join('\n');
}
