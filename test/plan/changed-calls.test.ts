import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { callsOf } from '../../lib/check/calls.js';
import { readScenario, solve, type Change, type Scenario } from '../../lib/index.js';
import { LOOP, VALLEY } from '../cli/signalbox.js';
import { changed, fixture, line } from './lines.js';

const HOUR = 3600;
const read = (path: string) => readScenario(readFileSync(path)).scenario;

async function solved(scenario: Scenario, ...changes: Change[]) {
  const result = changed(scenario, ...changes);
  const { schedule, score } = await solve(result, { threads: 1 });
  const runs = callsOf(result, schedule!);
  const stopsOf = (train: string) => runs.find(({ id }) => id === train)!.calls.filter(({ stops }) => stops);
  return {
    delay: Math.round(60 * score!.delayMinutes),
    /** The departure from each stop, and the arrival at the last. */
    times: (train: string) =>
      Object.fromEntries(
        stopsOf(train).map(({ place, arrival, departure }, at, all) => [
          place,
          at < all.length - 1 ? departure : arrival,
        ]),
      ),
  };
}

describe('an added train', () => {
  const add = (from: string, to: string, more: object = {}): Change => ({
    kind: 'addTrain',
    id: 'E',
    from,
    to,
    departure: 9 * HOUR,
    ...more,
  });

  it('leaves a place that is only a node at its time, and is due where it arrives', async () => {
    const { delay, times } = await solved(read(LOOP), add('West', 'East', { arrival: 9 * HOUR + 600 }));
    expect([times('E'), delay]).toEqual([{ West: 9 * HOUR, East: 9 * HOUR + 690 }, 180]);
  });

  it('may have one section', async () => {
    const { delay, times } = await solved(fixture('add-refused'), add('A', 'B'));
    expect([times('E'), delay]).toEqual([{ A: 9 * HOUR, B: 9 * HOUR + 300 }, 0]);
  });

  it.each(['', 'A', 'B', 'C', 'D', 'AD', 'BC', 'ABCD'])(
    'has the same calls with tracks at "%s"',
    async (stations) => {
      const via = { via: ['B', 'C'], dwell: 120, arrival: 9 * HOUR + 1100 };
      const { delay, times } = await solved(line(stations), add('A', 'D', via));
      const [A, B, C, D] = [0, 420, 840, 1140].map((time) => 9 * HOUR + time);
      expect([times('E'), delay]).toEqual([{ A, B, C, D }, 40]);
      const part = await solved(line(stations), add('B', 'C'));
      expect([part.times('E'), part.delay]).toEqual([{ B: A, C: A + 300 }, 0]);
    },
  );

  it('finds the place of a stop that another train has on the line', async () => {
    const stops = [
      { id: 'B', sections: ['AB'], dwell: 60 },
      { id: 'C halt', sections: ['BC'], dwell: 60 },
    ];
    const scenario = line('A', [{ id: 'T', sections: ['AB', 'BC'], stops }]);
    const { times } = await solved(scenario, add('B', 'C halt'));
    expect(times('E')).toEqual({ B: 9 * HOUR, C: 9 * HOUR + 300 });
  });

  it('can be held at a place that is only a node', async () => {
    const hold = (stop: string): Change => ({ kind: 'delayTrain', train: 'E', delay: 60, stop });
    const { times } = await solved(line(''), add('A', 'C', { via: ['B'] }), hold('A'), hold('B'));
    expect(times('E')).toEqual({ A: 9 * HOUR + 60, B: 9 * HOUR + 480, C: 9 * HOUR + 780 });
  });
});

/** `In` reaches B at 8:05, and `Out` takes over its track and may leave a minute later. */
const turnaround = line(
  'B',
  [
    {
      id: 'In',
      sections: ['AB', 'B1'],
      stops: [{ id: 'B', sections: ['B1'], exit: { due: '8:05' } }],
      nodeTimings: [{ node: 'A', earliest: '8:00' }],
    },
    {
      id: 'Out',
      sections: ['B1', 'BC'],
      stops: [{ id: 'B', sections: ['B1'], dwell: 60, entry: { earliest: '8:00' } }],
      nodeTimings: [{ node: 'C', due: '8:11' }],
    },
  ],
  {
    connections: [
      {
        from: { train: 'In', stop: 'B', event: 'exit' },
        to: { train: 'Out', stop: 'B', event: 'entry' },
        minGap: 0,
        maxGap: 0,
        sharesTrack: true,
      },
    ],
  },
);
const late = (train: string, delay: number, stop?: string): Change => ({
  kind: 'delayTrain',
  train,
  delay,
  stop,
});

describe('a late train', () => {
  it('makes up for it at a long stop, but not after it', async () => {
    const scenario = fixture('late-ignores-slack');
    expect((await solved(scenario, late('T', 300))).delay).toBe(0);
    expect((await solved(scenario, late('T', 1000))).delay).toBe(160);
    expect((await solved(scenario, late('T', 300, 'B'))).delay).toBe(300);
  });

  it('is late from when its turnaround lets it leave', async () => {
    expect((await solved(fixture('return-working'), late('Out', 600))).delay).toBe(600);
  });

  it('does not make the train that it takes over from late', async () => {
    const { delay, times } = await solved(turnaround, late('Out', 600));
    expect([times('Out').B, delay]).toEqual([8 * HOUR + 960, 600]);
  });

  it('adds to the delays before it', async () => {
    const { times } = await solved(turnaround, late('In', 100), late('Out', 20), late('Out', 3));
    expect(times('Out').B).toBe(8 * HOUR + 360 + 123);
  });

  it('is late from when its last part has joined', async () => {
    expect((await solved(fixture('explain-join'), late('Joined', 60))).delay).toBe(660);
  });

  it('does not count a connection that the other train can avoid', async () => {
    const trains = [
      { id: 'F', sections: ['B1', 'B2'], nodeTimings: [{ node: 'B in', earliest: '9:00' }] },
      {
        id: 'T',
        sections: ['CD'],
        nodeTimings: [
          { node: 'C', earliest: '8:00' },
          { node: 'D', due: '8:05' },
        ],
      },
    ];
    const connections = [
      { from: { train: 'F', section: 'B2' }, to: { train: 'T', section: 'CD' }, minGap: 0 },
    ];
    expect((await solved(line('B', trains, { connections }), late('T', 60))).delay).toBe(60);
  });

  it('with no time at its start, is late from when it needed to leave', async () => {
    const nodeTimings = [
      { node: 'B', earliest: '8:05' },
      { node: 'C', due: '8:10' },
    ];
    const scenario = line('', [{ id: 'T', sections: ['AB', 'BC'], nodeTimings }]);
    expect((await solved(scenario, late('T', 60))).delay).toBe(60);
  });

  it('keeps its hard limits, and is named in the conflict', async () => {
    const nodeTimings = [
      { node: 'A', earliest: '8:00' },
      { node: 'B', latest: '8:06' },
    ];
    const scenario = changed(line('', [{ id: 'T', sections: ['AB'], nodeTimings }]), late('T', 300));
    const { conflict } = await solve(scenario, { threads: 1 });
    expect(conflict!.members.map(({ kind, message }) => `${kind}: ${message}`)).toEqual([
      'train: Train T must run, at 08:00:00 at the earliest.',
      'late: A what-if makes train T start 5 min late.',
      'latest: Train T must pass node B by 08:06:00.',
    ]);
    expect(conflict!.relaxation).toMatchObject({ seconds: 240, sufficient: true });
  });
});

it('keeps a return working to its time when the train before it is cancelled', async () => {
  const { delay } = await solved(
    fixture('return-working'),
    { kind: 'cancelTrain', train: 'In' },
    late('Out', 60),
  );
  expect(delay).toBe(60);
});

it('keeps the hold of a return working whose turnaround is cancelled', async () => {
  const trains = [
    { id: 'In', sections: ['AB'], nodeTimings: [{ node: 'A', earliest: '8:00' }] },
    { id: 'Out', sections: ['BC', 'CD'], nodeTimings: [{ node: 'D', due: '8:15' }] },
  ];
  const connections = [
    {
      from: { train: 'In', section: 'AB', event: 'exit' },
      to: { train: 'Out', section: 'BC', event: 'entry' },
      minGap: 0,
    },
  ];
  const { delay, times } = await solved(line('', trains, { connections }), late('Out', 60, 'C'), {
    kind: 'cancelTrain',
    train: 'In',
  });
  expect([times('Out').C, delay]).toEqual([8 * HOUR + 660, 60]);
});

describe('a copy', () => {
  const copy = (train: string, when: object): Change => ({ kind: 'copyTrain', train, id: 'E', ...when });

  it('leaves its first place at its time, not its first stop', async () => {
    const { times } = await solved(read(LOOP), copy('Eastbound', { departure: 9 * HOUR }));
    expect(times('E')).toMatchObject({ West: 9 * HOUR, East: 9 * HOUR + 720 });
  });

  it.each([{ departure: 9 * HOUR + 360 }, { shift: HOUR }])(
    'of a return working keeps its time: %j',
    async (when) => {
      const { delay, times } = await solved(turnaround, copy('Out', when));
      expect([times('E'), delay]).toEqual([{ B: 9 * HOUR + 360, C: 9 * HOUR + 660 }, 0]);
    },
  );

  it('of a train with only a due time is due as long after it leaves as it needs', async () => {
    const scenario = line('', [{ id: 'T', sections: ['AB'], nodeTimings: [{ node: 'B', due: '8:05' }] }]);
    const { delay, times } = await solved(scenario, copy('T', { departure: 9 * HOUR }), late('E', 60));
    expect([times('E'), delay]).toEqual([{ A: 9 * HOUR + 60, B: 9 * HOUR + 360 }, 60]);
  });

  it('of a late train is not late', () => {
    const [valley, change] = [read(VALLEY), copy('V1', { departure: 9 * HOUR })];
    expect(changed(valley, late('V1', 600), change).trains.at(-1)).toEqual(
      changed(valley, change).trains.at(-1),
    );
  });
});
