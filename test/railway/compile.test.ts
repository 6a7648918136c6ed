import { describe, expect, it } from 'vitest';
import { callsOf } from '../../lib/check/calls.js';
import { InputError, solve } from '../../lib/index.js';
import { Findings } from '../../lib/model/findings.js';
import type { Railway, Service, ServiceCall } from '../../lib/model/railway.js';
import { compileRailway } from '../../lib/railway/compile.js';
import { shortTime } from '../../lib/railway/directions.js';
import { railwayOf } from '../../lib/railway/railway-of.js';

const at = (hours: number, minutes = 0) => 3600 * hours + 60 * minutes;
const calls = (names: string): ServiceCall[] => [...names].map((name) => ({ at: name }));
const train = (name: string, way: string, depart: number, more: Partial<Service> = {}): Service => ({
  name,
  calls: calls(way),
  depart,
  ...more,
});
const hourly = { every: 3600, until: at(8, 59) };

/** A to B to C on single track, 5 minutes each, and the long way round from A to C through D. */
function line(more: Partial<Railway>): Railway {
  return {
    name: 'Line',
    stations: [...'ABCD'].map((name) => ({ name, tracks: name === 'D' ? 1 : 2 })),
    links: ['AB', 'BC', 'AD', 'DC'].map(([from, to], i) => ({ from, to, time: i < 2 ? 300 : 600 })),
    services: [],
    ...more,
  };
}

/** Each run as `A 06:00, (B 06:05), C 06:10-06:11`, where brackets mark a pass. */
async function timetable(more: Partial<Railway>) {
  const scenario = compileRailway(line(more));
  const { schedule, score, status } = await solve(scenario, { threads: 1 });
  expect(status).toBe('OPTIMAL');
  const runs = callsOf(scenario, schedule!);
  const shown = runs.map(({ id, calls }) => [
    id,
    calls
      .map(({ place, arrival, departure, stops }) => {
        const text = `${place} ${[...new Set([arrival, departure])].map(shortTime).join('-')}`;
        return stops ? text : `(${text})`;
      })
      .join(', '),
  ]);
  return { shown: Object.fromEntries(shown), delay: score!.delayMinutes, runs };
}

function errorsOf(more: Partial<Railway>) {
  try {
    compileRailway(line(more));
  } catch (error) {
    if (error instanceof InputError) return error.message.split('\n');
    throw error;
  }
  return [];
}

const meetingsOf = (more: Partial<Railway>) =>
  compileRailway(line(more))
    .connections.filter(({ sharesTrack }) => !sharesTrack)
    .map(({ id }) => id);

describe('ways and times', () => {
  it('takes the quickest way, unless it is told another', async () => {
    const services = [train('Quick', 'AC', at(6)), train('Round', 'AC', at(7), { via: ['D'] })];
    expect((await timetable({ services })).shown).toEqual({
      Quick: 'A 06:00, (B 06:05), C 06:10',
      Round: 'A 07:00, (D 07:10), C 07:20',
    });
  });

  it('runs a ring, and reverses without waiting for itself', async () => {
    const services = [train('Ring', 'ACDA', at(6)), train('Back', 'ABA', at(8))];
    expect((await timetable({ services, defaults: { clearance: 600 } })).shown).toEqual({
      Ring: 'A 06:00, (B 06:05), C 06:10-06:11, D 06:21-06:22, A 06:32',
      Back: 'A 08:00, B 08:05-08:06, A 08:11',
    });
  });

  it('keeps wished times, and counts one that cannot be met as delay', async () => {
    const wished = [{ at: 'A' }, { at: 'B', depart: at(6, 10) }, { at: 'C', arrive: at(6, 14) }];
    const { shown, delay } = await timetable({ services: [train('S', '', at(6), { calls: wished })] });
    expect([shown.S, delay]).toEqual(['A 06:00, B 06:05-06:10, C 06:15', 1]);
  });

  it('lets a departure lie anywhere in its span at no cost', async () => {
    const services = [train('S', 'AB', at(6)), train('Free', 'BA', at(6), { departBy: at(6, 20) })];
    const { shown, delay } = await timetable({ services });
    expect([shown.Free, delay]).toEqual(['B 06:05:30, A 06:10:30', 0]);
  });

  it('has a punctual train spend its supplement on the way, and all its repeats', async () => {
    const services = [train('S', 'ACB', at(6), { supplement: 0.2, every: 3600, until: at(7) })];
    expect(Object.values((await timetable({ services })).shown)).toEqual([
      'A 06:00, (B 06:06), C 06:12-06:13, B 06:19',
      'A 07:00, (B 07:06), C 07:12-07:13, B 07:19',
    ]);
  });

  it('lets a late train use up its supplement', async () => {
    const services = [
      train('First', 'AB', at(6), { weight: 9 }),
      train('S', 'AC', at(6, 1), { supplement: 0.1 }),
    ];
    const { shown, delay } = await timetable({ services });
    expect([shown.S, delay]).toEqual(['A 06:02, (B 06:07), C 06:12', 0]);
  });

  it('shows a late departure as delay at its station, unless it lies in a span', async () => {
    const delays = async (more: Partial<Service>) =>
      (
        await timetable({ services: [train('S', 'AB', at(6), { weight: 9 }), train('T', 'BA', at(6), more)] })
      ).runs[1].calls.map(({ delaySeconds }) => delaySeconds);
    expect([await delays({}), await delays({ departBy: at(6, 20) })]).toEqual([
      [330, 330],
      [0, 0],
    ]);
  });

  it('gives a service what its category has, unless it has its own', () => {
    const categories = [{ name: 'freight', slower: 0.5, weight: 0.2, colour: '#884400' }];
    const services = [train('F', 'AB', at(6), { category: 'freight', weight: 2 })];
    const [{ stops, colour }] = compileRailway(line({ categories, services })).trains;
    expect([stops[1].entry, colour]).toEqual([{ due: at(6) + 450, weight: 2 }, '#884400']);
  });

  it('keeps trains from passing through each other where the clearance is 0', async () => {
    const services = [train('East', 'AC', at(6), { via: ['D'] }), train('West', 'CA', at(6), { via: ['D'] })];
    expect((await timetable({ services, defaults: { clearance: 0 } })).delay).toBe(20);
  });
});

describe('repeats', () => {
  const idsOf = (service: Service) =>
    compileRailway(line({ services: [service] })).trains.map(({ id }) => id);

  it('run up to and including "until", and are named by their departures', () => {
    expect(idsOf(train('S', 'AB', at(23), { every: 1800, until: at(24, 30), except: [at(24)] }))).toEqual([
      'S 23:00',
      'S 23:30',
      'S 24:30',
    ]);
  });

  it('return as often, under another name only where the ids would clash', () => {
    const both = (depart: number) =>
      idsOf(train('S', 'AB', at(6), { every: 3600, until: at(7), return: { depart } }));
    expect(both(at(6, 24))).toEqual(['S 06:00', 'S 07:00', 'S 06:24', 'S 07:24']);
    expect(both(at(7))).toEqual(['S 06:00', 'S 07:00', 'S return 07:00', 'S return 08:00']);
  });

  it('leave their clock-face near a closure', () => {
    const services = [train('S', 'AB', at(6), { every: 3600, until: at(11) })];
    const closures = [{ link: ['B', 'A'] as const, from: at(8, 30), to: at(8, 40) }];
    const { trains } = compileRailway(line({ services, closures }));
    expect(trains.filter(({ repeat }) => !repeat).map(({ id }) => id)).toEqual(['S 08:00', 'S 09:00']);
  });
});

describe('meetings', () => {
  it('turns each train into the next that it can reach', () => {
    expect(
      meetingsOf({
        services: [train('S', 'AC', at(6), { ...hourly, return: { depart: at(6, 13) }, turn: true })],
      }),
    ).toEqual([
      'S 06:00 turns into S 06:13 at C',
      'S 07:00 turns into S 07:13 at C',
      'S 08:00 turns into S 08:13 at C',
      'S 06:13 turns into S 07:00 at A',
      'S 07:13 turns into S 08:00 at A',
    ]);
  });

  it('never turns a train into one that leaves before it is planned to arrive', () => {
    const services = [train('S', 'AC', at(6), { ...hourly, return: { depart: at(6, 9) }, turn: true })];
    expect(meetingsOf({ services })[0]).toBe('S 06:00 turns into S 07:09 at C');
  });

  it('turns a ring into its own next repeat', () => {
    expect(meetingsOf({ services: [train('O', 'ACDA', at(6), { ...hourly, turn: true })] })).toEqual([
      'O 06:00 turns into O 07:00 at A',
      'O 07:00 turns into O 08:00 at A',
    ]);
  });

  it('keeps the platform in a turnaround, and does not wait for its own clearance', async () => {
    const services = [train('S', 'AB', at(6), { return: { name: 'Back', depart: at(6, 6) }, turn: true })];
    const { shown, runs } = await timetable({ services, defaults: { clearance: 600, turnaround: 60 } });
    expect(shown).toEqual({ S: 'A 06:00, B 06:05', Back: 'B 06:06, A 06:11' });
    expect(runs[1].calls[0].track).toBe(runs[0].calls[1].track);
  });

  it('holds a departure that is a little early, and misses one that is long gone', () => {
    const connect = (depart: number) =>
      meetingsOf({
        services: [train('S', 'AB', at(6, 30), hourly), train('T', 'BC', depart, hourly)],
        connections: [{ at: 'B', from: 'S', to: 'T' }],
      })[0];
    expect(connect(at(6, 33))).toBe('S 06:30 connects to T 06:33 at B');
    expect(connect(at(6, 20))).toBe('S 06:30 connects to T 07:20 at B');
  });

  it('warns of one that pairs no trains', () => {
    const warnings = new Findings();
    const services = [train('S', 'AB', at(12)), train('T', 'BC', at(6), hourly)];
    compileRailway(line({ services, connections: [{ at: 'B', from: 'S', to: 'T' }] }), warnings);
    expect(warnings.list().map(({ place }) => place)).toEqual(['connections[0]']);
  });
});

describe('errors', () => {
  it('come together, with their places and near misses', () => {
    expect(
      errorsOf({
        stations: [{ name: 'Ashby', tracks: 0 }, { name: 'Carr' }, { name: 'Carr' }],
        links: [{ from: 'Ashbey', to: 'Carr', time: 60, headway: 0 }],
        services: [
          { name: 'S', calls: [{ at: 'Ashby' }, { at: 'Carr', prefer: '2' }], depart: 0, every: 60 },
        ],
      }),
    ).toEqual([
      'stations[2].name: another station is called "Carr"',
      'stations[0].tracks: a station has from 1 to 200 tracks',
      'links[0].from: there is no station "Ashbey"; did you mean "Ashby"?',
      'links[0].headway: must be whole seconds from 1 to 100,000,000',
      'services[0].calls[1].prefer: "Carr" has no track "2", only "1"',
      'services[0].every: needs "until", the last departure',
    ]);
  });

  it.each<[Partial<Railway>, string]>([
    [{ links: [], services: [train('S', 'AB', 0)] }, 'services[0].calls[1]: no links lead from "A" to "B"'],
    [
      { services: [train('S', 'AB', 0), train('S', 'BC', 0)] },
      'services[1]: another train is already called "S": rename one service',
    ],
    [
      {
        services: [train('S', 'AC', 0), train('T', 'BC', 0)],
        turnarounds: [{ at: 'B', from: 'S', to: 'T' }],
      },
      'turnarounds[0].from: "S" does not end at "B"',
    ],
    [
      { stations: [{ name: 'Dale' }], links: [], closures: [{ station: 'Dael', from: 0, to: 60 }] },
      'closures[0].station: there is no station "Dael"; did you mean "Dale"?',
    ],
    [{ closures: [{ link: ['A', 'C'], from: 0, to: 60 }] }, 'closures[0].link: no link joins "A" and "C"'],
    [
      { services: [train('S', 'AB', 0, { every: 1, until: 365 * 86_400 })] },
      'services[0]: with it, the railway has 31,536,001 trains, and the limit is 100,000',
    ],
  ])('%#: names the cause', (more, message) => expect(errorsOf(more)).toEqual([message]));
});

it('keeps the railway in the scenario', () => {
  const railway = line({
    date: '2026-03-01',
    defaults: { dwell: 30 },
    services: [train('S', 'AC', at(6), hourly)],
  });
  expect(railwayOf(compileRailway(railway))).toEqual(railway);
});

it('keeps tracks apart whose names would give one id', () => {
  const stations = [
    { name: 'A', tracks: [{ name: '1 track 1' }] },
    { name: 'A track 1' },
    { name: '__proto__' },
  ];
  const { sections, resources } = compileRailway(line({ stations, links: [] })).network;
  expect([sections, resources].map((items) => new Set(items.map(({ id }) => id)).size)).toEqual([3, 3]);
});
