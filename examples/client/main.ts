// Builds a line, adds a train, solves, and prints a departure board. With `npm start` running:
//   npx tsx examples/client/main.ts [URL] [--sign [--region REGION]]
// For a deployment, put a JWT in SIGNALBOX_TOKEN, or add --sign to sign with your AWS credentials.
import { parseArgs } from 'node:util';
import { defaultProvider } from '@aws-sdk/credential-provider-node';
import { Client } from 'signalbox/client';
import {
  AddTrainDocument,
  CreateNetworkDocument,
  CreateScenarioDocument,
  DeparturesDocument,
  type TrainInput,
} from './generated/operations.js';

const { values, positionals } = parseArgs({
  options: { sign: { type: 'boolean' }, region: { type: 'string' } },
  allowPositionals: true,
});

const client = new Client({
  url: positionals[0] ?? 'http://127.0.0.1:4000/graphql',
  ...(values.sign
    ? { credentials: defaultProvider(), region: values.region }
    : { token: process.env.SIGNALBOX_TOKEN }),
});

function fail(message: string): never {
  throw new Error(message);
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

// Each document carries the types of its variables and of its result. `userErrors` are thrown.
const { networkCreate } = await client.request(CreateNetworkDocument, {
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
const network = networkCreate.network ?? fail('Nothing was made.');

const { scenarioCreate } = await client.request(CreateScenarioDocument, {
  input: { networkId: network.id, name: 'Morning', trains: [train('Local', '8:00', '8:05')] },
});
const morning = scenarioCreate.scenario ?? fail('Nothing was made.');

const { trainAdd } = await client.request(AddTrainDocument, {
  input: { scenarioId: morning.id, train: train('Extra', '8:02', '8:08') },
});
const edited = trainAdd.scenario ?? fail('Nothing was made.');

const solve = await client.solve({ scenarioId: edited.id });
const best = solve.schedule ?? fail(`No schedule: ${solve.status}`);
console.log(`${solve.status}, ${best.delayMinutes} minutes of delay`);

const departures = client.list(
  DeparturesDocument,
  { id: best.id, place: 'Aldermere' },
  ({ schedule }) => schedule?.departures,
);
for await (const { departureTime, run, nextPlace } of departures)
  console.log(`${departureTime} ${run.trainId} to ${nextPlace}`);
