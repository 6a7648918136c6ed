import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readSchedule, writeScenario, writeSchedule } from '../../lib/formats/index.js';
import { scenarioFromDocument, scenarioToDocument } from '../../lib/formats/native/index.js';
import { randomScenario } from '../support/random-scenario.js';
import { factsSample, nativeSample, sbbSample } from './samples.js';
import { errorsOf, read, refusal, warningsOf } from './support.js';

it('fills in the defaults', () => {
  expect(read(nativeSample())).toEqual({
    name: 'Zürich – Genève',
    clock: {},
    network: {
      nodes: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
      sections: [
        { id: 'a-b', from: 0, to: 1, runningTime: 60, penalty: 0, uses: [{ resource: 0 }] },
        { id: 'halt', from: 1, to: 2, runningTime: 30, penalty: 0, uses: [{ resource: 1 }] },
      ],
      resources: [
        { id: 'line', releaseTime: 30 },
        { id: 'platform', releaseTime: 0 },
      ],
    },
    trains: [
      {
        id: 'IC1',
        name: 'IC1',
        sections: [0, 1],
        extent: 'graph',
        stops: [{ id: 'halt', sections: [1], dwell: 60, entry: { due: 29_100 } }],
        nodeTimings: [],
        sectionTimings: [],
      },
    ],
    connections: [],
    closures: [],
    objective: 'lexicographic',
    delayUnit: 60,
    instantSwaps: true,
    origin: { format: 'native' },
  });
});

it('takes quoted numbers and nulls', () => {
  const stops = [{ id: 'halt', dwell: '60', entry: { due: '29100', weight: null }, exit: null }];
  expect(read(nativeSample({ version: '1', train: { stops, route: null } }))).toEqual(read(nativeSample()));
});

it('takes its clock from timestamps', () => {
  const stops = [
    { id: 'halt', entry: { due: '2026-03-01T23:59+01:00' }, exit: { due: '2026-03-01T23:10Z' } },
  ];
  const { clock, trains } = read(nativeSample({ train: { stops } }));
  expect([clock, trains[0].stops[0].exit]).toEqual([
    { date: '2026-03-01', offset: '+01:00' },
    { due: 87_000 },
  ]);
});

it('finds an id in either Unicode form, and keeps it as it was typed', () => {
  const id = 'Zu\u0308rich';
  const sections = [{ id, from: 1, to: '2', runningTime: 1 }];
  const scenario = read(nativeSample({ network: { sections }, train: { sections: ['Zürich'], stops: [] } }));
  expect([scenario.network.sections[0].id, scenario.trains[0].sections]).toEqual([id, [0]]);
});

it('reports misspelt keys, bad values and unknown ids together', () => {
  const train = {
    sections: ['a-b', 'hallt'],
    maxdelay: 5,
    stops: [{ id: 'halt', dwell: '2:30', colour: 1 }],
  };
  expect(errorsOf(nativeSample({ train, date: '1.3.2026' }))).toEqual([
    'trains[0].stops[0]: unknown key "colour"; the keys here are id, sections, dwell, entry, exit',
    'trains[0]: unknown key "maxdelay"; did you mean "maxDelay"?',
    'date: "1.3.2026" is not a date: write YYYY-MM-DD',
    'trains[0].sections[1]: unknown section "hallt"; did you mean "halt"?',
    'trains[0].stops[0].dwell: "2:30" could be hours or minutes: write PT2M30S, 0:02:30 or whole seconds',
  ]);
});

it('reports a wrong shape', () => {
  const network = { sections: [{ from: 'a', to: true, resources: 'line' }] };
  expect(errorsOf(nativeSample({ version: undefined, objective: 'fast', network }))).toEqual([
    '"version" is missing: add "version": 1',
    'objective: expected "lexicographic" or "weighted", found "fast"',
    'network.sections[0].to: expected text or a number, found true',
    'network.sections[0]: "runningTime" is missing',
    'network.sections[0].resources: expected a list, found "line"',
  ]);
});

it('refuses a newer version', () => {
  expect(errorsOf(nativeSample({ version: 2 }))).toEqual([
    'version: this Signalbox reads version 1, and the file is newer',
  ]);
});

it('demands one of two alternative fields', () => {
  const connections = [{ from: { train: 'IC1' }, to: { train: 'IC1', stop: 'halts' } }];
  expect(errorsOf(nativeSample({ train: { route: 'main' }, connections }))).toEqual([
    'trains[0]: give either "route" or "sections"',
    'connections[0].from: give either "stop" or "section"',
    'connections[0].to.stop: unknown stop of train "IC1": "halts"; did you mean "halt"?',
  ]);
});

it('caps the number of findings', () => {
  const errors = errorsOf(nativeSample({ train: { sections: Array(70).fill('x') } }));
  expect([errors.length, errors.at(-1)]).toEqual([51, 'and 20 more']);
});

it('warns of likely slips', () => {
  const sections = [
    { id: 'a-b', from: 'a', to: 'B', runningTime: 1 },
    { id: 'halt', from: 'b', to: 'c', runningTime: 1 },
  ];
  const stops = [{ id: 'halt', entry: { earliest: '23:50' }, exit: { due: '0:10' } }];
  const end = { train: 'IC1', stop: 'halt' };
  const network = { sections, nodes: [{ id: 'd' }] };
  expect(
    warningsOf(nativeSample({ network, train: { stops }, connections: [{ from: end, to: end }] })),
  ).toEqual([
    'trains[0].stops[0]: train "IC1" has 00:10:00 after 23:50:00; if it runs past midnight, write 24:10:00',
    'trains[0]: section "halt" is not joined to section "a-b", so train "IC1" uses only one of them; is a node misspelt?',
    'connections[0]: the connection demands nothing: give it a "minGap"',
    'network.nodes[0]: no section touches node "d"',
  ]);
});

it.each([nativeSample(), sbbSample(), factsSample])(
  'writes sample %# so that it reads back the same',
  (sample) => {
    const scenario = read(sample);
    expect(read(writeScenario(scenario, 'native'))).toEqual(scenario);
    expect(scenarioFromDocument(scenarioToDocument(scenario)).scenario).toEqual(scenario);
  },
);

it('keeps a shared route shared', () => {
  const { trains } = read(writeScenario(read(sbbSample()), 'native'));
  expect(trains[0].sections).toBe(trains[1].sections);
});

it('reads back any scenario, whatever its names', () => {
  const names = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1 }),
    fc.constantFrom('__proto__', 'constructor', ' ', '1'),
  );
  const clocks = fc.constantFrom({}, { date: '2026-03-01' }, { date: '2026-03-01', offset: 'Z' });
  fc.assert(
    fc.property(fc.nat(), names, clocks, (seed, id, clock) => {
      const rename = <Item>(items: readonly Item[]) => items.with(0, { ...items[0], id });
      const { network, trains, ...rest } = randomScenario(seed);
      const { nodes, sections, resources } = network;
      const scenario = {
        ...rest,
        clock,
        network: { nodes: rename(nodes), sections: rename(sections), resources: rename(resources) },
        trains: rename(trains),
      };
      expect(read(writeScenario(scenario, 'native'))).toEqual(scenario);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('keeps ranks, fractions and unknown ids in a schedule', () => {
  const scenario = read(nativeSample({ date: '2026-03-01' }));
  const passages = [
    { section: 'a-b', entry: 86_390, exit: 86_450.5, entryRank: 0, exitRank: 2 },
    { section: 'gone', entry: 86_451, exit: 86_452 },
  ];
  const schedule = { runs: [{ train: 'IC1', passages }] };
  expect(readSchedule(writeSchedule(schedule, scenario), scenario)).toEqual({
    schedule,
    warnings: [],
    violations: [],
    truncated: false,
  });
});

it('reports the faults of a schedule', () => {
  const runs = [{ train: 'IC1', passages: [{ section: 'a-b', entry: -1, exit: '8:00', exitrank: 1 }] }];
  expect(refusal(() => readSchedule(JSON.stringify({ version: 1, runs }), read(nativeSample())))).toEqual([
    'runs[0].passages[0]: unknown key "exitrank"; did you mean "exitRank"?',
    'runs[0].passages[0].entry: expected a time from 0 to 100000000 seconds, found -1',
  ]);
});

it('says when a schedule was made for another problem', () => {
  const text = JSON.stringify({ version: 1, runs: [{ train: 'S9', passages: [] }] });
  expect(readSchedule(text, read(nativeSample())).warnings).toEqual([
    { place: '', message: "the schedule has none of the scenario's trains: it was made for another problem" },
  ]);
});
