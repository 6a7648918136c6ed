import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { beforeAll, describe, expect, it } from 'vitest';
import { readScenario, readSchedule, solve, validate, writeScenario, type Score } from '../../lib/index.js';
import { runSolve } from '../../lib/jobs/run-solve.js';
import type { Service, SolveEvent } from '../../lib/jobs/service.js';
import { startSolve } from '../../lib/jobs/start-solve.js';
import { solveWith } from '../../lib/plan/solve.js';
import type { Id } from '../../lib/store/ids.js';
import { valleyCountry } from '../support/country.js';
import { invokeAlone, useFaultyStack } from '../support/stack-faults.js';
import { until } from '../support/stack.js';
import { bottleneck, storeScenario } from './scenarios.js';

describe('a solve with several workers', () => {
  const stack = useFaultyStack();
  const log = { info() {}, warn() {}, error() {} };
  const settings = { timeLimitSeconds: 600, objective: 'lexicographic', method: 'lazy', threads: 1 } as const;
  let country: string;
  let optimum: Score;
  beforeAll(async () => {
    const { scenario } = await valleyCountry({
      regions: 12,
      connections: 2,
    });
    country = writeScenario(scenario, 'native');
    optimum = (await solve(scenario)).score!;
  });

  const letterOf = (id: string, worker: number) => stack.store().letters.read(id as Id<'solve'>, worker);
  const logged = (solveId: string, message: string) =>
    stack.logLines().filter((line) => line.solveId === solveId && line.message === message);

  async function expectOptimal(id: string) {
    const { state, status, schedule } = await stack.ended(id, 'state status schedule { downloadUrl }');
    const { scenario } = readScenario(country);
    const text = await (await fetch(schedule.downloadUrl)).text();
    const { valid, score } = validate(scenario, readSchedule(text, scenario).schedule);
    expect([state, status, valid, score.routePenalty]).toEqual([
      'COMPLETED',
      'OPTIMAL',
      true,
      optimum.routePenalty,
    ]);
    expect(score.delayMinutes).toBeCloseTo(optimum.delayMinutes);
    await until(async () =>
      expect((await Promise.all([0, 1, 2].map((worker) => letterOf(id, worker)))).filter(Boolean)).toEqual(
        [],
      ),
    );
  }

  it('runs in as many invocations, and leaves no letters', async () => {
    const { scenario } = await stack.importScenario({ text: country });
    const { id } = (await stack.startSolve({ scenarioId: scenario.id, workers: 3, threads: 1 })).solve;
    await expectOptimal(id);
    expect((await stack.ended(id, 'options { workers }')).options).toEqual({ workers: 3 });
    await until(async () => {
      const helpers = [...logged(id, 'Helping with the solve'), ...logged(id, 'The solve needs no helper')];
      expect(helpers.map(({ worker }) => worker).sort()).toEqual([1, 2]);
    });
  });

  it.each([0, 17])('refuses %i workers', async (workers) => {
    const { scenario } = await stack.importScenario({ text: bottleneck });
    expect((await stack.startSolve({ scenarioId: scenario.id, workers })).userErrors).toEqual([
      { code: 'INVALID_ARGUMENT', message: expect.stringContaining('1 to 16'), path: ['input', 'workers'] },
    ]);
  });

  it('ends well although one helper is killed at work and another runs twice', async () => {
    const store = stack.store();
    const helpers: ChildProcess[] = [];
    const exits: Promise<unknown[]>[] = [];
    const run = (event: SolveEvent) => {
      helpers.push(invokeAlone('dist/functions/solver.mjs', event, stack.port));
      exits.push(once(helpers.at(-1)!, 'exit'));
    };
    const events: SolveEvent[] = [];
    const service: Service = { store, log, invokeSolver: async (event) => void events.push(event) };
    const { id: scenarioId } = await storeScenario(store, country);
    const { id } = await startSolve(service, { scenarioId, settings: { ...settings, workers: 3 } });

    // The leader begins only once the first helper has claimed a region and died.
    await runSolve(service, { solveId: id }, Date.now() + 900_000, async (...task) => {
      run(events[1]);
      await until(async () => expect(await letterOf(id, 1)).toBeDefined()).finally(() =>
        helpers[0].kill('SIGKILL'),
      );
      [events[2], events[2]].forEach(run);
      return solveWith(...task);
    });
    expect(await Promise.all(exits)).toEqual([
      [null, 'SIGKILL'],
      [0, null],
      [0, null],
    ]);
    await expectOptimal(id);
  });

  it('gets a new leader through its helper when the leader is killed, with nobody looking', async () => {
    const store = stack.store();
    const { id: scenarioId } = await storeScenario(store, bottleneck);
    const service: Service = { store, log, invokeSolver: async () => undefined };
    const { id } = await startSolve(service, { scenarioId, settings: { ...settings, workers: 2 } });
    const leader = invokeAlone('dist/functions/solver.mjs', { solveId: id }, stack.port);
    const exited = once(leader, 'exit');
    await until(async () => expect(await letterOf(id, 1)).toBeDefined()).finally(() =>
      leader.kill('SIGKILL'),
    );
    await exited;
    const dead = (await store.solves.update(id, (record) => ({
      ...record,
      dueAt: new Date(0).toISOString(),
    })))!;

    await until(async () => expect(logged(id, 'Helping with the solve')).toHaveLength(2));
    expect([undefined, dead.worker]).not.toContain((await store.solves.read(id))!.worker);
    await until(async () => expect((await store.solves.read(id))!.findings.best).toBeDefined());
    await stack.ask('mutation ($id: ID!) { solveCancel(id: $id) { solve { state } } }', { id });
    const { state, schedule } = await stack.ended(id, 'state schedule { delayMinutes }');
    expect(state).toBe('CANCELLED');
    expect(schedule.delayMinutes).toBeLessThanOrEqual(dead.findings.best?.score.delayMinutes ?? Infinity);
  });
});
