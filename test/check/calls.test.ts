import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { callsOf } from '../../lib/check/calls.js';
import { readScenario } from '../../lib/formats/index.js';
import { formatTime } from '../../lib/model/clock.js';
import { VALLEY } from '../cli/signalbox.js';

/** The run of one train: times and sections in turn. */
function runOf(file: object | Buffer, train: string, ...run: (string | number)[]) {
  const { scenario } = readScenario(Buffer.isBuffer(file) ? file : JSON.stringify({ version: 1, ...file }));
  const passages = run.flatMap((section, at) =>
    typeof section === 'string' ? { section, entry: Number(run[at - 1]), exit: Number(run[at + 1]) } : [],
  );
  return callsOf(scenario, { runs: [{ train, passages }] })[0];
}

const shown = ({ calls }: ReturnType<typeof runOf>) =>
  calls.map(({ place, arrival, departure, stops, track }) =>
    [place, arrival, departure, stops ? 'stops' : 'passes', track].join(' ').trim(),
  );

describe('where stations have sections of their own', () => {
  it('gives the times on the platform, and no arrival where a train begins', () => {
    const run = [
      22_010,
      'BRA3 down',
      23_340,
      'BRA points to FEN',
      23_370,
      'BRA-FEN',
      23_790,
      'FEN1 down',
      23_840,
    ];
    const [first, last] = runOf(readFileSync(VALLEY), 'B1', ...run).calls;
    expect([first.arrival, first.departure].map((time) => formatTime(time, {}))).toEqual([
      '06:29:00',
      '06:29:00',
    ]);
    expect(first).toMatchObject({
      track: 'BRA platform 3',
      arrivalStep: 0,
      departureStep: 1,
      delaySeconds: 0,
    });
    expect(last).toMatchObject({ arrival: 23_790, dueArrival: 23_760, delaySeconds: 30, arrivalStep: 3 });
  });

  const network = {
    nodes: [
      ...['b0', 'b1', 'b2', 'b3'].map((id) => ({ id, place: 'B' })),
      { id: 'A', place: 'A' },
      { id: 'C', place: 'C' },
    ],
    resources: ['points', '1', '2'].map((id) => ({ id, releaseTime: 0 })),
    sections: [
      { id: 'in', from: 'A', to: 'x', runningTime: 50 },
      { id: 'on', from: 'x', to: 'b0', runningTime: 50 },
      { id: 'throat', from: 'b0', to: 'b1', runningTime: 10, resources: ['points'] },
      { id: 'one', from: 'b1', to: 'b2', runningTime: 10, resources: ['points', '1'] },
      { id: 'two', from: 'b1', to: 'b2', runningTime: 10, resources: ['points', '2'] },
      { id: 'far', from: 'b2', to: 'b3', runningTime: 10 },
      { id: 'out', from: 'b3', to: 'C', runningTime: 100 },
    ],
  };
  const through = (train: object) =>
    runOf(
      { network, trains: [{ id: 'T', sections: network.sections.map(({ id }) => id), ...train }] },
      'T',
      ...[0, 'in', 50, 'on', 100, 'throat', 110, 'two', 180, 'far', 250, 'out', 350],
    );

  it('makes two calls of two stops at a place, each with its own delay', () => {
    const run = through({
      stops: [
        { id: 'set down', sections: ['one', 'two'], dwell: 60, exit: { due: 170 } },
        { id: 'pick up', sections: ['far'], dwell: 60, entry: { due: 150 } },
      ],
    });
    expect(shown(run)).toEqual([
      'A 0 0 stops',
      'B 110 180 stops 2',
      'B 180 250 stops far',
      'C 350 350 stops',
    ]);
    expect(run.calls.map(({ delaySeconds }) => delaySeconds)).toEqual([0, 10, 30, 0]);
  });

  it.each([
    ['no stop', {}],
    ['a timing point', { stops: [{ id: 'B', sections: ['one', 'two'], entry: { due: 500 } }] }],
    ['a slower run', { sectionTimings: ['on', 'two'].map((section) => ({ section, dwell: 5 })) }],
  ])('passes on the platform track with %s', (_, train) => {
    expect(shown(through(train))).toEqual(['A 0 0 stops', 'B 110 180 passes 2', 'C 350 350 stops']);
  });

  it('does not carry a delay on the line to the next place', () => {
    const run = through({ sectionTimings: [{ section: 'in', exit: { due: 20 } }] });
    expect([run.delaySeconds, ...run.calls.map(({ delaySeconds }) => delaySeconds)]).toEqual([30, 0, 0, 0]);
  });
});

describe.each([
  ['have places', [...'ABCD'].map((id) => ({ id, place: id }))],
  ['have only ids', undefined],
])('where sections run between stations that %s', (_, nodes) => {
  const sections = ['AB', 'BC', 'CD'].map((id) => ({ id, from: id[0], to: id[1], runningTime: 100 }));
  const along = (train: object) =>
    runOf(
      { network: { nodes, sections }, trains: [{ id: 'T', sections: ['AB', 'BC', 'CD'], ...train }] },
      'T',
      ...[0, 'AB', 100, 'BC', 260, 'CD', 360],
    );

  it('stops at the ends, and where a departure is timed', () => {
    const run = along({
      nodeTimings: [
        { node: 'B', due: 70 },
        { node: 'C', earliest: 260 },
      ],
    });
    expect(shown(run)).toEqual(['A 0 0 stops', 'B 100 100 passes', 'C 260 260 stops', 'D 360 360 stops']);
    expect(run.calls[1]).toMatchObject({ dueArrival: 70, delaySeconds: 30 });
  });

  it('stands at the end of the section that the stop names', () => {
    const at = (id: string) => shown(along({ stops: [{ id, sections: ['BC'], dwell: 60 }] })).slice(1, 3);
    expect(at('C')).toEqual(['B 100 100 passes', 'C 200 260 stops']);
    expect(at('B')).toEqual(['B 100 160 stops', 'C 260 260 passes']);
  });
});
