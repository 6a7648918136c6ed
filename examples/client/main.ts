// Builds a line, adds a train, solves, and prints a departure board. With `npm start` running:
//   npx tsx examples/client/main.ts [URL]
import { setTimeout as sleep } from 'node:timers/promises';
import {
  AddTrainDocument,
  CreateNetworkDocument,
  CreateScenarioDocument,
  DeparturesDocument,
  PollSolveDocument,
  StartSolveDocument,
  type DeparturesQuery,
  type TrainInput,
  type TypedDocumentString,
} from './generated/operations.js';

const url = process.argv[2] ?? 'http://127.0.0.1:4000/graphql';

/** The document carries the types of its variables and of its result. */
async function ask<Result, Variables>(
  document: TypedDocumentString<Result, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: document.toString(), variables }),
  });
  const { data, errors } = (await response.json()) as { data?: Result; errors?: { message: string }[] };
  return (errors ? undefined : data) ?? fail(errors ?? [{ message: `HTTP ${response.status}` }]);
}

function fail(errors: readonly { message: string }[]): never {
  throw new Error(errors.map(({ message }) => message).join('\n'));
}

function train(id: string, earliest: string, due: string): TrainInput {
  return {
    id,
    sections: ['line'],
    nodeTimings: [
      { node: 'A', earliest },
      { node: 'B', due },
    ],
  };
}

const { networkCreate } = await ask(CreateNetworkDocument, {
  input: {
    name: 'Single track',
    resources: [{ id: 'block', releaseTime: 30 }],
    nodes: [
      { id: 'A', place: 'Aldermere' },
      { id: 'B', place: 'Brackwater' },
    ],
    sections: [{ id: 'line', from: 'A', to: 'B', runningTime: 'PT5M', resources: ['block'] }],
  },
});
const network = networkCreate.network ?? fail(networkCreate.userErrors);

const { scenarioCreate } = await ask(CreateScenarioDocument, {
  input: { networkId: network.id, name: 'Morning', trains: [train('Local', '8:00', '8:05')] },
});
const morning = scenarioCreate.scenario ?? fail(scenarioCreate.userErrors);

const { trainAdd } = await ask(AddTrainDocument, {
  input: { scenarioId: morning.id, train: train('Extra', '8:02', '8:08') },
});
const edited = trainAdd.scenario ?? fail(trainAdd.userErrors);

const { solveStart } = await ask(StartSolveDocument, { input: { scenarioId: edited.id } });
const { id } = solveStart.solve ?? fail(solveStart.userErrors);

let { solve } = await ask(PollSolveDocument, { id });
while (solve && !solve.endedAt) {
  await sleep(500);
  ({ solve } = await ask(PollSolveDocument, { id }));
}
const best = solve?.schedule ?? fail([{ message: `No schedule: ${solve?.status}` }]);
console.log(`${solve?.status}, ${best.delayMinutes} minutes of delay`);

let after: string | null = null;
do {
  const answer: DeparturesQuery = await ask(DeparturesDocument, { id: best.id, place: 'Aldermere', after });
  const page = answer.schedule?.departures;
  for (const { departureTime, run, nextPlace } of page?.nodes ?? [])
    console.log(`${departureTime} ${run.trainId} to ${nextPlace}`);
  after = page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
} while (after);
