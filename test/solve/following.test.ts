// Following on whole railways. The property tests cover it on small scenarios of every kind.
import { expect, it } from 'vitest';
import { explainDelays, solve, writeScenario } from '../../lib/index.js';
import type { Railway, Service } from '../../lib/model/railway.js';
import { withJustInTimeStarts } from '../../lib/preprocess/just-in-time.js';
import { preprocess } from '../../lib/preprocess/preprocess.js';
import { compileRailway } from '../../lib/railway/compile.js';
import { Annealer } from '../../lib/solve/insertion/annealer.js';
import { firstOrder } from '../../lib/solve/insertion/first-order.js';
import { Random } from '../../lib/solve/random.js';
import { Placer } from '../../lib/solve/timetable/placer.js';

/** Stations named by one letter each, with two tracks. */
function line(names: string, time: number, tracks: number, services: Service[]): Railway {
  return {
    name: 'line',
    stations: [...names].map((name) => ({ name, tracks: 2 })),
    links: [...names.slice(1)].map((to, at) => ({ from: names[at], to, time, tracks })),
    services,
  };
}

function service(name: string, calls: string, depart: number, rest: Partial<Service> = {}): Service {
  return { name, calls: [...calls].map((at) => ({ at })), depart, ...rest };
}

const caughtUp = compileRailway(
  line('AB', 300, 2, [service('Slow', 'AB', 0, { slower: 1, weight: 9 }), service('Fast', 'AB', 200)]),
);

it('a train that would catch up a slower one waits at the station, and says why', async () => {
  const { status, schedule } = await solve(caughtUp, { threads: 1 });
  expect(status).toBe('OPTIMAL');
  expect(schedule!.runs[1].passages[1]).toMatchObject({ entry: 420, exit: 720 });
  const [{ lateEvents }] = explainDelays(caughtUp, schedule!);
  expect(lateEvents[0].causes).toMatchObject([
    { seconds: 220, message: 'waited at A to follow train Slow at the headway of 2 min' },
  ]);
});

it('the fact format refuses following by name', () => {
  expect(() => writeScenario(caughtUp, 'facts')).toThrow(
    'cannot express that trains may follow each other on resource',
  );
});

it.each(['lazy', 'grounded'] as const)('%s keeps a headway across an opposing train', async (method) => {
  const scenario = compileRailway({
    ...line('AB', 10, 1, [
      service('First', 'AB', 0, { weight: 9 }),
      service('Opposing', 'BA', 20),
      service('Second', 'AB', 40),
    ]),
    defaults: { clearance: 10 },
  });
  const { status, schedule } = await solve(scenario, { method, threads: 1 });
  expect([status, ...schedule!.runs.map(({ passages }) => passages[1].entry)]).toEqual([
    'OPTIMAL',
    0,
    20,
    120,
  ]);
});

it('the first schedule has freight wait for the passenger trains behind it', () => {
  const repeats = { every: 600, until: 7200, clockFace: false };
  const scenario = compileRailway(
    line('ABCDEFGH', 180, 2, [
      service('Freight', 'AH', 300, { slower: 1.2, weight: 0.1 }),
      service('S', 'ABCDEFGH', 0, { ...repeats, dwell: 10 }),
    ]),
  );
  const placer = new Placer(withJustInTimeStarts(preprocess(scenario)));
  const annealer = new Annealer(placer.problem, placer.alone, new Random(0));
  expect(annealer.construct(firstOrder(placer), () => false)).toBe(true);
  const late = annealer.bestPaths().filter(({ cost }) => cost > 0);
  expect(late.map(({ train }) => scenario.trains[train].id)).toEqual(['Freight']);
});
