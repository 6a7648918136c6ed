import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readScenario, writeScenario } from '../../../lib/formats/index.js';
import { solve } from '../../../lib/plan/solve.js';
import { validatePublished } from '../../../lib/plan/validate-published.js';
import { railwayOf } from '../../../lib/railway/railway-of.js';
import { describeShared, sharedPath } from '../../support/shared-data.js';
import { drawing, read, type Json } from './support.js';

const LINE = 'A 5, B 13-14, |C 20, D 24';
const BOTH_WAYS = [
  'S 1 to D: A 06:05, B 06:13-06:14, |C 06:20, D 06:24',
  'S 1 to A: D 06:36, |C 06:40, B 06:46-06:47, A 06:55',
];

function edited(document: Json, edit: (document: Json) => unknown): Json {
  edit(document);
  return document;
}

describe('lines', () => {
  it('run both ways, from 6:00 to 22:00 unless other hours are chosen', () => {
    const { services, summary, scenario, conflicts } = read(drawing(LINE));
    expect([services, conflicts]).toEqual([BOTH_WAYS, []]);
    expect(summary).toContain('1 line as 32 trains, which set out from 06:00 to before 22:00 (by default');
    expect(scenario.trains[15]).toMatchObject({
      id: 'S 1 to D 21:05',
      line: 'S 1',
      category: 'S',
      repeat: {},
    });
    expect(read(drawing(LINE), { hours: '23:05-0:36' }).scenario.trains.map(({ id }) => id)).toEqual([
      'S 1 to D 23:05',
      'S 1 to D 24:05',
      'S 1 to A 23:36',
    ]);
  });

  it('follow the transitions, whatever the order and direction of the sections', () => {
    const document = drawing(LINE);
    const [first, middle, last] = document.trainrunSections;
    for (const key of ['NodeId', 'Departure', 'Arrival'])
      [middle[`source${key}`], middle[`target${key}`]] = [middle[`target${key}`], middle[`source${key}`]];
    document.trainrunSections = [middle, last, first];
    expect(read(document).services).toEqual(BOTH_WAYS);
  });

  it('follow the order of the sections in a file without ports', () => {
    const document = drawing(LINE);
    for (const node of document.nodes) node.ports = undefined;
    expect(read(document).services).toEqual(BOTH_WAYS);
  });

  it('may run one way', () => {
    const document = edited(drawing(LINE), ({ trainruns }) => (trainruns[0].direction = 'one_way'));
    expect(read(document).services).toEqual([BOTH_WAYS[0]]);
  });

  it('may be a ring, open or closed, and may reverse', () => {
    const ring = drawing('A 5, B 10, C 15, A 20');
    const expected = [
      'S 1 via B: A 06:05, B 06:10, C 06:15, A 06:20',
      'S 1 via C: A 06:40, C 06:45, B 06:50, A 06:55',
    ];
    expect(read(ring)).toMatchObject({ services: expected, conflicts: [] });
    ring.nodes[0].transitions.push({ port1Id: 5, port2Id: 0 });
    expect(read(ring)).toMatchObject({ services: expected, conflicts: [] });
    expect(read(drawing('A 0, B 5, C 10-14, B 19, D 25')).services[0]).toBe(
      'S 1 to D: A 06:00, B 06:05, C 06:10-06:14, B 06:19, D 06:25',
    );
  });

  it('keep apart where labels repeat, and lose stray spaces', () => {
    const document = drawing('A 5, B 10', 'A 20, B 25', 'C 0, D 5');
    document.trainruns[1].name = ' 1 ';
    Object.assign(document.nodes[2], { fullName: 'New node', betriebspunktName: '__proto__ ' });
    Object.assign(document.nodes[3], { fullName: 'New node', betriebspunktName: '__proto__' });
    const { railway } = read(document);
    expect(railway.services.slice(0, 3).map(({ name }) => name)).toEqual([
      'S 1 to B',
      'S 1 to A',
      'S 1 to B (2)',
    ]);
    expect(railway.stations.map(({ name }) => name)).toEqual(['A', 'B', '__proto__', '__proto__ (2)']);
  });
});

describe('times', () => {
  it('may have fractions, be text, and last over an hour', () => {
    const document = drawing('A 50.5, B 125');
    document.trainrunSections[0].travelTime.time = '74.5';
    expect(read(document)).toMatchObject({
      services: ['S 1 to B: A 06:50:30, B 08:05', 'S 1 to A: B 06:55, A 08:09:30'],
      doubts: [],
    });
  });

  it('take the hour of a two-hourly line from consecutiveTime, or else from the offset', () => {
    const document = drawing('A 65, B 80');
    document.metadata.trainrunFrequencies[0] = { id: 0, frequency: 120, offset: 60 };
    const expected = ['S 1 to B: A 07:05, B 07:20', 'S 1 to A: B 06:40, A 06:55'];
    expect(read(document).services).toEqual(expected);
    for (const key of ['sourceDeparture', 'targetDeparture'])
      document.trainrunSections[0][key].consecutiveTime = 0;
    expect(read(document).services).toEqual(expected);
  });

  it('are named where they contradict themselves, and the drawn minutes decide', () => {
    const document = drawing('A 5, |B 10-11, C 20-19, D 30');
    document.trainruns[0].direction = 'one_way';
    document.trainrunSections[0].travelTime.time = 7;
    expect(read(document)).toMatchObject({
      conflicts: [],
      doubts: [
        'trainrunSections[0]: "S 1" leaves "A" at :05 and reaches "B" at :10, but its travel time is 7 min. It is given 5 min',
        'trainrunSections[1]: "S 1" passes "B", but arrives at :10 and leaves at :11. It waits there for 1 min',
        'trainrunSections[2]: "S 1" stops at "C", but arrives at :20 and leaves at :19. It waits there for 59 min',
      ],
    });
  });

  it("let a stop shrink to the node's least, or else to what is drawn", () => {
    const document = drawing('A 0, B 5-10, C 15-16, D 20');
    for (const node of document.nodes)
      node.trainrunCategoryHaltezeiten = { D: { haltezeit: 2, no_halt: false } };
    expect(read(document).railway.services[0].calls.map(({ dwell }) => dwell)).toEqual([
      undefined,
      120,
      60,
      undefined,
    ]);
  });

  it('keep to the hours and weekdays of the time category', () => {
    const document = drawing('A 5, B 15', 'A 20, B 30');
    const dayTimeInterval = [
      { from: 365, to: 425 },
      { from: 965, to: 1025 },
    ];
    document.metadata.trainrunTimeCategories.push({ id: 1, dayTimeInterval, weekday: [2, 3] });
    document.trainruns[0].trainrunTimeCategoryId = 1;
    const { scenario, summary, railway, conflicts } = read(document);
    const peak = scenario.trains.filter(({ service }) => service === 'S 1 to B');
    expect(peak.map(({ id }) => id.slice(-5))).toEqual(['06:05', '07:05', '16:05', '17:05']);
    expect([summary, conflicts]).toEqual([expect.stringContaining('on a Tuesday'), []]);
    expect(railway.turnarounds).toContainEqual({ at: 'A', from: 'S 1 to A', to: 'S 1 to B', siding: true });
    expect(read(document, { date: '2026-03-01' }).summary).toMatch(/^read 1 line .* on a Sunday/);
  });
});

describe('meetings', () => {
  it('turn a line where the next train back leaves late enough, by a siding after a long wait', () => {
    expect(read(drawing('A 5, B 10')).railway.turnarounds).toEqual([
      { at: 'B', from: 'S 1 to B', to: 'S 1 to A', siding: true },
      { at: 'A', from: 'S 1 to A', to: 'S 1 to B' },
    ]);
    const tight = read(drawing('A 3, B 20'));
    expect(tight.railway.turnarounds).toEqual([{ at: 'B', from: 'S 1 to B', to: 'S 1 to A' }]);
    expect([tight.summary, tight.conflicts]).toEqual([expect.stringContaining('too soon: 1 end'), []]);
  });

  const connecting = (departure: number) => {
    const document = drawing('A 5, B 20', `B ${departure}, C 28`);
    Object.assign(document.nodes[1], { connectionTime: 4, connections: [{ port1Id: 1, port2Id: 2 }] });
    return read(document);
  };

  it('connect both ways, with the time of the node or a shorter drawn one', () => {
    expect(connecting(25).railway.connections).toEqual([
      { at: 'B', from: 'S 1 to B', to: 'S 2 to C' },
      { at: 'B', from: 'S 2 to B', to: 'S 1 to A' },
    ]);
    const { railway, doubts, conflicts } = connecting(22);
    expect([railway.connections![0].time, conflicts]).toEqual([120, []]);
    expect(doubts[0]).toContain("is drawn with 2 min, less than the node's 4 min");
  });

  it('leave out a connection that is just missed', () => {
    const { railway, doubts, conflicts } = connecting(18);
    expect([railway.connections, conflicts]).toEqual([undefined, []]);
    expect(doubts[0]).toBe(
      'nodes[1].connections[0]: the connection at "B" from "S 1 to B" to "S 2 to C" is left out: as drawn, it is missed by 2 min',
    );
  });
});

describe('the infrastructure', () => {
  const crossing = (capacity: number) =>
    edited(drawing('A 20, B 29-31, C 40'), (document) => {
      document.resources = [{ id: 7, capacity }];
      Object.assign(document.nodes[1], { resourceId: 7, positionX: -32, positionY: 64 });
    });

  it('keeps positions and colours, also in a railway file', () => {
    const document = crossing(2);
    document.metadata.trainrunCategories[0].colorRef = 'own';
    document.metadata.netzgrafikColors = [{ colorRef: 'own', color: '#12ab34' }];
    const { scenario, railway } = read(document);
    expect(railway.stations[1]).toEqual({ name: 'B', tracks: 2, x: -32, y: 64, derived: true });
    expect(scenario.trains[0].colour).toBe('#12ab34');
    expect(railwayOf(readScenario(writeScenario(scenario, 'railway')).scenario)).toEqual(railway);
  });

  it('keeps a track count that is not the default, even where it costs delay', async () => {
    const { scenario, railway, conflicts } = read(crossing(1), { hours: '6-8' });
    expect([railway.stations[1].tracks, conflicts.length]).toEqual([1, 2]);
    const { status, score } = await solve(scenario, { threads: 1 });
    expect(status).toBe('OPTIMAL');
    expect(score!.delayMinutes).toBeGreaterThan(0);
  });

  it('has trains turn in a siding where the given tracks are too few', () => {
    const document = drawing('A 5, B 20', 'A 9, B 25');
    const atA = () =>
      read(document)
        .railway.turnarounds!.filter(({ at }) => at === 'A')
        .map(({ siding }) => siding);
    expect(atA()).toEqual([undefined, undefined]);
    document.resources = [{ id: 7, capacity: 1 }];
    document.nodes[0].resourceId = 7;
    expect([atA(), read(document).conflicts]).toEqual([[true, true], []]);
  });

  it("keeps the category's headway, and derives tracks for it", () => {
    const { railway } = read(drawing('A 5, B 10', 'A 6, B 11'));
    expect([railway.defaults?.headway, railway.links[0].headway, railway.links[0].tracks]).toEqual([
      120,
      undefined,
      3,
    ]);
  });
});

it.each<[(document: Json) => unknown, string | RegExp]>([
  [
    (d) => (d.trainrunSections[1].targetNodeId = 9),
    /^trainrunSections\[1\].targetNodeId \(line \d+\): there is no node with the id "9"$/,
  ],
  [(d) => (d.trainrunSections[0].sourceDeparture = null), '"sourceDeparture" has no time'],
  [(d) => (d.trainrunSections[0].targetNodeId = 0), 'this section leads from "A" to itself'],
  [(d) => (d.metadata.trainrunFrequencies[0].frequency = 0), 'expected minutes from 1 to 44,640, found 0'],
  [(d) => (d.metadata = undefined), 'there is no category with the id "0"'],
  [(d) => d.nodes[1].transitions.push({ port1Id: 1, port2Id: 2 }), 'a line cannot branch'],
  [(d) => (d.nodes[1].id = 0), 'another item of "nodes" has the id "0"'],
  [
    (d) => (d.metadata.trainrunTimeCategories[0].dayTimeInterval = [{ from: 0, to: 60 }]),
    'no train of the drawing sets out from 06:00',
  ],
])('refuses a damaged drawing: %s', (edit, message) => {
  expect(() => read(edited(drawing(LINE), edit))).toThrow(message);
});

describeShared("the editor's own files", () => {
  const load = (name: string) =>
    readScenario(readFileSync(sharedPath(`data/netzgrafik/${name}.json`))).scenario;

  it.each(['converter-cases', 'frequencies', 'luzern-area', 'swiss-long-distance'])(
    '%s runs as drawn',
    (name) => {
      expect(validatePublished(load(name))).toMatchObject({ violations: [], score: { delayMinutes: 0 } });
    },
  );

  it('olten-luzern is optimal as drawn, on the tracks that it gives', async () => {
    const scenario = load('olten-luzern');
    expect(railwayOf(scenario)!.stations.map(({ tracks }) => tracks)).toEqual([10, 8, 15, 10, 3, 3, 3, 3, 9]);
    expect(await solve(scenario, { threads: 1 })).toMatchObject({
      status: 'OPTIMAL',
      score: { delayMinutes: 0 },
      changedTrains: 0,
    });
  });
});

it('runs any drawing as drawn, in any hours', () => {
  let seed = 1;
  const below = (count: number) => (seed = (seed * 48_271) % 2_147_483_647) % count;
  for (let round = 0; round < Number(process.env.FUZZ_RUNS ?? 60); round++) {
    const lines = Array.from({ length: 2 + below(3) }, () => {
      let [node, time] = [below(5), below(60)];
      const calls = Array.from({ length: 2 + below(3) }, () => {
        const [arrival, dwell] = [(time += 1 + below(40)), below(4)];
        return `${dwell > 0 ? '' : '|'}N${(node = (node + 1 + below(4)) % 5)} ${arrival}-${(time += dwell)}`;
      });
      return calls.join(', ');
    });
    const document = drawing(...lines);
    const { trainrunFrequencies, trainrunTimeCategories } = document.metadata;
    trainrunFrequencies.push(...[15, 30, 120].map((frequency, at) => ({ id: at + 1, frequency })));
    trainrunTimeCategories.push({
      id: 1,
      dayTimeInterval: [
        { from: 0, to: 420 },
        { from: 540, to: 1440 },
      ],
    });
    for (const line of document.trainruns)
      Object.assign(line, { frequencyId: below(4), trainrunTimeCategoryId: below(2) });
    for (const { ports, connections } of document.nodes)
      connections.push({ port1Id: ports[below(ports.length)].id, port2Id: ports[below(ports.length)].id });
    const from = below(6);
    expect(read(document, { hours: `${from}-${from + 2 + below(8)}` }).conflicts, `round ${round}`).toEqual(
      [],
    );
  }
});
