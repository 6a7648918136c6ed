import { SNSClient, SubscribeCommand } from '@aws-sdk/client-sns';
import { beforeEach, expect, it } from 'vitest';
import { cancelSolve } from '../../lib/jobs/cancel-solve.js';
import { statusOf } from '../../lib/jobs/outcome.js';
import { snsTopic } from '../../lib/jobs/topic.js';
import { watchSolves } from '../../lib/jobs/watch-solves.js';
import type { Id } from '../../lib/store/ids.js';
import { NOTICES, QUEUE_ARN, TOPIC_ARN } from '../../scripts/local/settings.js';
import { until, type Json } from '../support/stack.js';
import { useJobs } from './jobs-support.js';
import { bottleneck } from './scenarios.js';

const jobs = useJobs();
beforeEach(() => {
  jobs.service = { ...jobs.service, publish: snsTopic(TOPIC_ARN, jobs.s3.config) };
});

async function sqs(action: string, input: object): Promise<Json> {
  const headers = { 'content-type': 'application/x-amz-json-1.0', 'x-amz-target': `AmazonSQS.${action}` };
  return (
    await fetch(jobs.s3.config.endpoint, { method: 'POST', headers, body: JSON.stringify(input) })
  ).json();
}

async function receive(queue = NOTICES) {
  const QueueUrl = `${jobs.s3.config.endpoint}/000000000000/${queue}`;
  const { Messages = [] } = await sqs('ReceiveMessage', { QueueUrl, MaxNumberOfMessages: 10 });
  return Messages.map(({ Body }: Json) => JSON.parse(Body));
}

const ends = async () => (await receive()).filter(({ event }: Json) => event === 'SOLVE_ENDED');

it('tells of a proof, with the schedule', async () => {
  const { id, scenarioId } = await jobs.start();
  await jobs.deliver(id);
  const { best, seconds } = (await jobs.read(id)).findings;
  const { delayMinutes, routePenalty } = best!.score;
  expect(await ends()).toEqual([
    {
      version: 1,
      event: 'SOLVE_ENDED',
      solveId: id,
      scenarioId,
      state: 'COMPLETED',
      status: 'OPTIMAL',
      stopReason: 'PROVEN',
      failure: null,
      elapsedSeconds: seconds,
      gap: 0,
      schedule: { id: best!.scheduleId, delayMinutes, routePenalty },
    },
  ]);
});

const endings: Record<string, [(id: Id<'solve'>) => Promise<unknown>, object]> = {
  'a cancel while queued': [(id) => cancelSolve(jobs.service, id), { state: 'CANCELLED', schedule: null }],
  'an end whose write got no answer': [
    (id) => {
      jobs.s3.lostAnswers = 1;
      return cancelSolve(jobs.service, id);
    },
    { state: 'CANCELLED' },
  ],
  'a fault in the search': [
    (id) => jobs.deliver(id, () => Promise.reject(new Error('Private'))),
    { state: 'FAILED', failure: { code: 'INTERNAL', message: 'The solver met an internal error.' } },
  ],
  'the last lost lease': [
    async (id) => {
      for (let death = 0; death < 3; death++) await jobs.loseWorker(id).then(() => watchSolves(jobs.service));
    },
    { state: 'FAILED', failure: { code: 'WORKER_LOST' } },
  ],
};

it.each(Object.keys(endings))('tells once of %s', async (name) => {
  const [end, notice] = endings[name];
  const { id } = await jobs.start();
  await end(id);
  await cancelSolve(jobs.service, id);
  expect(await ends()).toMatchObject([{ solveId: id, ...notice }]);
});

it('tells of improvements, which a subscription can filter out', async () => {
  await sqs('CreateQueue', { QueueName: 'ends' });
  await new SNSClient(jobs.s3.config).send(
    new SubscribeCommand({
      TopicArn: TOPIC_ARN,
      Protocol: 'sqs',
      Endpoint: QUEUE_ARN.replace(NOTICES, 'ends'),
      Attributes: { RawMessageDelivery: 'true', FilterPolicy: '{ "event": ["SOLVE_ENDED"] }' },
    }),
  );
  const { id } = await jobs.start({}, bottleneck);
  const running = jobs.deliver(id);
  await until(async () =>
    expect(await receive()).toMatchObject([
      { event: 'SOLVE_IMPROVED', state: 'RUNNING', status: 'FEASIBLE' },
    ]),
  );
  await cancelSolve(jobs.service, id);
  await running;
  expect(await receive('ends')).toMatchObject([{ event: 'SOLVE_ENDED', state: 'CANCELLED' }]);
});

it('completes a solve whose notices are refused', async () => {
  jobs.service = { ...jobs.service, publish: snsTopic(`${TOPIC_ARN}-missing`, jobs.s3.config) };
  const { id } = await jobs.start();
  await jobs.deliver(id);
  expect(statusOf(await jobs.read(id))).toBe('OPTIMAL');
  expect(jobs.service.log.warn).toHaveBeenCalledWith('Could not publish a notice', expect.anything());
});
