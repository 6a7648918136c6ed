import { describe, expect, it } from 'vitest';
import {
  applyChanges,
  InputError,
  readScenario,
  writeScenario,
  type Change,
  type Scenario,
} from '../../lib/index.js';
import { publishedSchedule } from '../../lib/railway/published/schedule.js';
import { at, forkedRailway } from './forked-railway.js';
import { changed, line } from './lines.js';

const day = forkedRailway(`
services:
  - { name: S, calls: [Ashby, Bexley, Carr], depart: 6:00, every: 1 h, until: 10:00, return: 6:30, turn: yes }
  - { name: B, calls: [Bexley, Dale], depart: 6:10, every: 1 h, until: 10:10 }
  - { name: Stone, calls: [Dale, Ashby], depart: 8:40, return: 9:40, category: Goods }
connections:
  - { at: Bexley, from: S, comingFrom: Ashby, to: B }
  - { at: Ashby, from: Stone, to: S 09:00 }`);
const span = { from: at('6:05'), to: at('6:20') };

const trainOf = ({ trains }: Scenario, id: string) => trains.find((train) => train.id === id)!;
const departureOf = (scenario: Scenario, id: string) => trainOf(scenario, id).stops[0].exit!.earliest;
const released = ({ trains }: Scenario) =>
  trains.filter(({ id, repeat }) => !repeat && trainOf(day, id)?.repeat).map(({ id }) => id);
const closed = ({ closures, network }: Scenario) =>
  closures.map(({ resource }) => network.resources[resource].id);
const meetings = ({ connections }: Scenario) =>
  connections.filter(({ sharesTrack }) => !sharesTrack).map(({ id }) => id);
const way = (scenario: Scenario, id: string) => [
  ...new Set(
    trainOf(scenario, id).sections.map(
      (section) => scenario.network.nodes[scenario.network.sections[section].to].id,
    ),
  ),
];

/** What a scenario asks, by ids, whatever the order of its lists and whoever asked it. */
function meaning({ network, trains, connections, closures }: Scenario) {
  const named = (value: unknown) =>
    JSON.stringify(value, (key, own) => {
      if (key === 'whatIf' || key === 'moved') return undefined;
      if (key === 'sections') return own.map((section: number) => network.sections[section].id).sort();
      if (key === 'section') return own === undefined ? own : network.sections[own].id;
      return key === 'train' ? trains[own].id : own;
    });
  return [...trains, ...connections, ...closures].map(named).sort();
}

describe('closures', () => {
  it.each<[Change, string[]]>([
    [{ kind: 'closeLink', between: ['Carr', 'Bexley'], ...span }, ['Bexley – Carr']],
    [{ kind: 'closeLink', between: ['Bexley', 'Ashby'], track: '2', ...span }, ['Bexley → Ashby']],
    [{ kind: 'closeLink', between: ['Dale', 'Carr'], ...span }, ['Bexley – Dale', 'Bexley – Carr']],
    [{ kind: 'closeStation', station: 'Carr', ...span }, ['Carr track 1', 'Carr track 2']],
    [{ kind: 'closeStation', station: 'Bexley', track: '3a', ...span }, ['Bexley track 3a']],
    [{ kind: 'closeResource', resource: 'Ashby → Bexley', ...span }, ['Ashby → Bexley']],
  ])('closes the tracks of %j', (change, tracks) => {
    const scenario = changed(day, change);
    expect(closed(scenario)).toEqual(tracks);
    expect(scenario.closures[0]).toMatchObject({ ...span, whatIf: true });
  });

  it('releases the repeats near a closure, and others once the service has moved', () => {
    const close: Change = {
      kind: 'closeResource',
      resource: 'Bexley – Dale',
      from: at('7:05'),
      to: at('7:20'),
    };
    expect(released(changed(day, close))).toEqual(['B 06:10', 'B 07:10', 'B 08:10']);
    expect(released(changed(day, close, { kind: 'moveService', service: 'B', shift: 3600 }))).toEqual([
      'B 06:10',
      'B 07:10',
    ]);
  });
});

describe('extra trains', () => {
  it('adds one that must reverse, with the speed and weight of its category', () => {
    const scenario = changed(day, {
      kind: 'addTrain',
      from: 'Ashby',
      via: ['Carr'],
      to: 'Dale',
      departure: at('12:00'),
      category: 'Goods',
    });
    expect(way(scenario, 'extra-1').filter((node) => node.includes('arrival'))).toEqual([
      'Bexley arrival',
      'Carr arrival',
      'Bexley arrival 2',
      'Dale arrival',
    ]);
    expect(trainOf(scenario, 'extra-1')).toMatchObject({ whatIf: true, category: 'Goods' });
    expect(trainOf(scenario, 'extra-1').stops.at(-1)!.entry).toEqual({ due: at('12:39'), weight: 0.5 });
  });

  it('copies a repeat as a train of its line, off the clock-face and on the same network', () => {
    const scenario = applyChanges(day, [
      { kind: 'copyTrain', train: 'S 07:30', departure: at('7:45'), id: 'E' },
    ]);
    expect(trainOf(scenario, 'E')).toMatchObject({ line: 'S', sections: trainOf(day, 'S 07:30').sections });
    expect(trainOf(scenario, 'E').repeat).toBeUndefined();
    expect(departureOf(scenario, 'E')).toBe(at('7:45'));
    expect(scenario.network).toBe(day.network);
  });
});

describe('cancellations', () => {
  it('leaves the partners of a turnaround their own times', () => {
    const scenario = changed(day, { kind: 'cancelTrain', train: 'S 07:30' });
    expect(meetings(day).filter((id) => !meetings(scenario).includes(id))).toEqual([
      'S 07:00 turns into S 07:30 at Carr',
      'S 07:30 turns into S 08:00 at Ashby',
    ]);
    expect(trainOf(scenario, 'S 08:00')).toMatchObject(trainOf(day, 'S 08:00'));
  });

  it('turns no train into one that left before it', () => {
    const gone = day.trains.filter(
      ({ id, service }) => service === 'S' && id !== 'S 10:00' && id !== 'S 06:30',
    );
    const scenario = changed(day, ...gone.map(({ id }): Change => ({ kind: 'cancelTrain', train: id })));
    expect(meetings(scenario).filter((id) => id.includes('turns'))).toEqual([
      'S 06:30 turns into S 10:00 at Ashby',
    ]);
  });

  it('keeps the id of a return whose outward train is gone', () => {
    expect(trainOf(changed(day, { kind: 'cancelTrain', train: 'Stone' }), 'Stone return')).toBeDefined();
  });

  it('cancels a service with its connections, or one direction', () => {
    const { traffic } = changed(day, { kind: 'cancelService', service: 'S' });
    expect(traffic!.services.map(({ name }) => name)).toEqual(['B', 'Stone']);
    expect(traffic!.connections).toBeUndefined();
    const { trains } = changed(day, { kind: 'cancelService', service: 'S', towards: 'Carr' });
    expect(trains.filter(({ service }) => service === 'S').map(({ id }) => id.slice(-2))).toEqual(
      Array(5).fill('30'),
    );
  });
});

it('moves one direction under its old ids, and pairs its trains anew', () => {
  const scenario = changed(day, { kind: 'moveService', service: 'S', towards: 'Carr', shift: 25 * 60 });
  expect(['S 07:00', 'S 07:30'].map((id) => departureOf(scenario, id))).toEqual([at('7:25'), at('7:30')]);
  expect(['S 07:00', 'S 07:30'].map((id) => trainOf(scenario, id).repeat!.moved)).toEqual([true, undefined]);
  expect(meetings(scenario)).toContain('S 07:00 connects to B 08:10 at Bexley');
  expect(meetings(scenario)).not.toContain('S 07:00 connects to B 07:10 at Bexley');
});

it('takes a late train off the clock-face with those that wait for it, and keeps it late through other changes', () => {
  const late: Change = { kind: 'delayTrain', train: 'S 07:00', delay: 600 };
  expect(released(changed(day, late))).toEqual(['S 07:00', 'S 07:30', 'B 07:10']);
  const scenario = changed(day, late, { kind: 'moveService', service: 'S', shift: -60 });
  expect(released(scenario)).toEqual(['S 07:00', 'S 07:30', 'B 07:10']);
  expect(trainOf(scenario, 'S 07:00').sectionTimings[0]).toMatchObject({
    exit: { earliest: at('7:09') },
    whatIf: { delay: 600 },
  });
});

it('gives a railway file that means the same, in whichever order the changes come', () => {
  const changes: Change[] = [
    { kind: 'closeLink', between: ['Ashby', 'Carr'], ...span },
    { kind: 'closeResource', resource: 'Bexley track 3a', ...span },
    {
      kind: 'addTrain',
      from: 'Dale',
      via: ['Ashby'],
      to: 'Carr',
      departure: at('12:00'),
      id: 'Tour',
      name: 'A tour',
    },
    { kind: 'copyTrain', train: 'Stone return', shift: 1800, id: 'E' },
    { kind: 'cancelTrain', train: 'S 09:00' },
    { kind: 'cancelTrain', train: 'Stone' },
    { kind: 'moveService', service: 'S', towards: 'Ashby', shift: -300 },
    { kind: 'moveService', service: 'B', shift: 2400 },
    { kind: 'moveService', service: 'S', shift: 120 },
  ];
  const results = [changes, changes.toReversed()].map((order) => changed(day, ...order));
  for (const scenario of results) {
    const again = changed(readScenario(writeScenario(scenario, 'railway')).scenario);
    expect(meaning(again)).toEqual(meaning(scenario));
  }
  expect(meaning(results[0])).toEqual(meaning(results[1]));
});

it('moves a published timetable with its service, and leaves a copy out of it', () => {
  const published = forkedRailway(`
services:
  - { name: P, published: yes, calls: [{ at: Ashby, depart: 6:00 }, { at: Bexley, arrive: 6:07 }] }`);
  const { runs } = publishedSchedule(
    changed(
      published,
      { kind: 'copyTrain', train: 'P', shift: 60 },
      { kind: 'moveService', service: 'P', shift: 60 },
    ),
  )!;
  expect(runs).toMatchObject([{ train: 'P', passages: [{}, { entry: at('6:01'), exit: at('6:08') }, {}] }]);
});

const add = { kind: 'addTrain', from: 'Ashby', to: 'Carr', departure: 0 } as const;
const link = { kind: 'closeLink', ...span } as const;
it.each<[Change, string, Scenario?]>([
  [
    { ...link, between: ['Ashby', 'Bexly'] },
    'between: the railway has no station "Bexly"; did you mean "Bexley"?',
  ],
  [{ ...link, between: ['Ashby'] }, 'between: needs two stations'],
  [{ ...link, between: ['Ashby', 'Ashby'] }, 'between: needs two different stations'],
  [
    { ...link, between: ['Ashby', 'Carr'], track: '1' },
    'track: "Ashby" and "Carr" are not neighbours: close the track of each link between them',
  ],
  [
    { kind: 'closeStation', station: 'Bexley', track: '3', ...span },
    'track: "Bexley" has no track "3", only "1", "2", "3a"',
  ],
  [
    { kind: 'closeResource', resource: 'Carr', ...span },
    'resource: "Carr" is a station, not one track: close the station, or "Carr track 1"',
  ],
  [
    { kind: 'moveService', service: 'Stoen', shift: 1 },
    'service: the railway has no service "Stoen"; did you mean "Stone"?',
  ],
  [
    { kind: 'moveService', service: 'S', towards: 'Dale', shift: 1 },
    'towards: "S" does not end at "Dale", but at "Carr" and "Ashby"',
  ],
  [
    { kind: 'moveService', service: 'S', shift: -at('7:00') },
    "shift: would move the train before the start of the scenario's clock",
  ],
  [{ kind: 'cancelTrain', train: 'S' }, 'train: "S" is a service: name one of its trains, such as "S 06:00"'],
  [{ ...add, via: ['Dal'] }, 'via: the railway has no station "Dal"; did you mean "Dale"?'],
  [{ ...add, category: 'goods' }, 'category: the railway has no category "goods"; did you mean "Goods"?'],
  [{ ...add, id: 'S' }, 'id: the railway already has a service "S"'],
  [
    { kind: 'cancelService', service: 'S' },
    ': this scenario did not come from a railway, so it has no stations, links or services',
    line('AB'),
  ],
])('refuses %j', (change, expected, scenario = day) => {
  const [, field, message] = /^(\w*): (.*)$/.exec(expected)!;
  expect(() => applyChanges(scenario, [change])).toThrow(
    new InputError([{ place: `changes[0]${field && `.${field}`}`, message }]),
  );
});
