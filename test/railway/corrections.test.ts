import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readScenario } from '../../lib/formats/index.js';
import { describeFinding } from '../../lib/model/input-error.js';
import { solve } from '../../lib/plan/solve.js';
import { validatePublished } from '../../lib/plan/validate-published.js';
import { railwayOf } from '../../lib/railway/railway-of.js';
import { describeService } from '../formats/spreadsheet/support.js';
import { describeShared, sharedPath } from '../support/shared-data.js';

/** From trains such as `1: Ashby 6:00, Carr 6:10-6:11 on 2`. */
function tableOf(...trains: string[]): string {
  const rows = trains.flatMap((train) => {
    const [id, calls] = train.split(': ');
    return calls.split(', ').map((call) => {
      const [station, times, , track = ''] = call.split(' ');
      const [arrival, departure = arrival] = times.split('-');
      return [id, station, arrival, departure, track].join();
    });
  });
  return ['Train,Station,Arrival,Departure,Track', ...rows].join('\n');
}

const LINE = tableOf(
  '1: Ashby 6:00, Carr 6:10-6:11, Dale 6:20',
  '2: Dale 6:05, Carr 6:14-6:15, Ashby 6:25',
  '3: Ashby 6:30, Dale 6:45',
);
const FORK = tableOf('1: Ashby 6:00, Carr 6:10', '2: Ashby 7:00, Dale 7:12');

function corrected(table: string | Uint8Array, ...lines: string[]) {
  const { scenario, warnings } = readScenario(table, { corrections: lines.join('\n') });
  const railway = railwayOf(scenario)!;
  return {
    scenario,
    ...railway,
    joined: railway.links.map(({ from, to }) => [from, to].sort().join('-')).sort(),
    doubts: warnings.filter(({ place }) => place === 'corrections').map(({ message }) => message),
    conflicts: validatePublished(scenario).violations.map(({ message }) => message),
  };
}

describe('figures', () => {
  it('are kept and no longer derived, while the rest still is', () => {
    const { name, stations, links, doubts } = corrected(
      LINE,
      'railway: Moor',
      'stations: [{ name: Carr, tracks: 3, dwell: 30 s }]',
      'links: [{ from: Carr, to: Ashby, tracks: 2, headway: 4 min }]',
    );
    expect([name, doubts]).toEqual(['Moor', []]);
    expect(stations.slice(0, 2)).toEqual([
      { name: 'Ashby', tracks: 1, derived: true },
      { name: 'Carr', tracks: 3, dwell: 30 },
    ]);
    expect(links).toContainEqual({
      from: 'Carr',
      to: 'Ashby',
      time: expect.any(Number),
      tracks: 2,
      headway: 240,
    });
    expect(links.filter(({ derived }) => derived)).toHaveLength(1);
  });

  it('hold for a whole stretch, unless a shorter one says otherwise', () => {
    const { links } = corrected(
      LINE,
      'links:',
      '- { from: Ashby, to: Carr, tracks: 4 }',
      '- { from: Ashby, to: Dale, tracks: 2, headway: 3 min }',
    );
    expect(links.map(({ tracks, headway }) => [tracks, headway]).sort()).toEqual([
      [2, 180],
      [4, 180],
    ]);
  });

  it('in the defaults are never lowered', () => {
    const close = tableOf('1: Ashby 6:00, Carr 6:10', '2: Ashby 6:03, Carr 6:13');
    expect(corrected(close, 'defaults: { headway: 5 min }').doubts[0]).toContain(
      'need more than two tracks on "Ashby – Carr"',
    );
    expect(
      corrected(close, 'defaults: { headway: 5 min }', 'links: { from: Ashby, to: Carr, tracks: 2 }')
        .conflicts,
    ).toEqual([
      'Train 2 follows train 1 from Ashby at 06:03:00, 3 min after it (06:00:00), but the headway is 5 min.',
    ]);
  });

  it('may lack a track that the timetable names', () => {
    const { doubts, conflicts } = corrected(
      tableOf('1: Ashby 6:00 on 7, Carr 6:10'),
      'stations: { name: Ashby, tracks: 2 }',
    );
    expect([doubts, conflicts]).toEqual([[expect.stringContaining('also names the tracks "7"')], []]);
  });
});

describe('the line', () => {
  it('gets a junction in place of false links', () => {
    const { joined, services, conflicts } = corrected(
      FORK,
      'stations: [{ name: Junction, add: yes }]',
      'links:',
      '- { from: Ashby, to: Junction, time: 4 min }',
      '- { from: Junction, to: Carr, time: 4 min }',
      '- { from: Junction, to: Dale, time: 6 min }',
      '- { from: Ashby, to: Carr, remove: yes }',
      '- { from: Dale, to: Ashby, remove: yes }',
    );
    expect([joined, conflicts]).toEqual([['Ashby-Junction', 'Carr-Junction', 'Dale-Junction'], []]);
    expect(services.map(({ calls }) => calls.at(-1)!.arrive)).toEqual([22_200, 25_920]);
  });

  it('loses a link, whose trains keep their times on the other way', () => {
    const table = tableOf('1: Ashby 6:00, Carr 6:30, Dale 7:00', '2: Ashby 8:00, Dale 8:10');
    expect(corrected(table, 'railway: X').joined).toHaveLength(3);
    const { joined, services, conflicts } = corrected(
      table,
      'links: [{ from: Ashby, to: Dale, remove: yes }]',
    );
    expect([joined, conflicts]).toEqual([['Ashby-Carr', 'Carr-Dale'], []]);
    expect(describeService(services[1])).toBe('2: Ashby 08:00, |Carr, Dale 08:10');
  });

  it('gets a direct link for an express', () => {
    expect(corrected(LINE, 'links: [{ from: Ashby, to: Dale, add: yes }]').joined).toEqual([
      'Ashby-Carr',
      'Ashby-Dale',
      'Carr-Dale',
    ]);
  });

  it('has stations renamed and merged', () => {
    const table = tableOf(
      '1: Ashby 6:00, Low 6:10-6:11, High 6:12-6:13, Dale 6:20',
      '2: Low 7:00, High 7:01',
    );
    const { services } = corrected(
      table,
      'stations:',
      '- { name: Carr, was: [Low, High] }',
      '- { name: __proto__, was: Dale }',
    );
    expect(services.map(describeService)).toEqual(['1: Ashby 06:00, Carr 06:10-06:13, __proto__ 06:20']);
  });
});

it('adds closures and meetings', () => {
  const { conflicts } = corrected(
    LINE,
    'closures: [{ link: [Ashby, Carr], from: 6:28, to: 7:00 }]',
    'turnarounds: [{ at: Ashby, from: 2, to: 3, time: 6 min }]',
  );
  expect(conflicts.sort()).toEqual(
    [
      expect.stringMatching(/turnaround at Ashby/),
      expect.stringMatching(/^Train 3 blocks .* closed from 06:28:00/),
    ].sort(),
  );
});

it('passes over what the timetable no longer has, with the near miss', () => {
  const { doubts, conflicts } = corrected(
    LINE.replaceAll('Dale', 'Dale Station'),
    'stations: [{ name: Car, tracks: 2 }, { name: X, was: Ashbi }]',
    'links: [{ from: Carr, to: Dale, tracks: 1 }]',
    'categories: [{ name: IC, weight: 2 }]',
    'connections: [{ at: Carr, from: 1, to: 77 }]',
    'closures: [{ station: Carr, track: 9, from: 6:00, to: 7:00 }]',
  );
  expect(conflicts).toEqual([]);
  expect(doubts.map((doubt) => doubt.replace(/ \(.*line (\d)\): this is passed over/, ' $1'))).toEqual([
    'categories[0] 3: the timetable has no category "IC"',
    'stations[1].was 1: the timetable has no station "Ashbi"; did you mean "Ashby"?',
    'stations[0] 1: the timetable has no station "Car"; did you mean "Carr"?',
    'links[0] 2: the timetable has no station "Dale"; did you mean "Dale Station"?',
    'connections[0].to 4: there is no service "77"',
    'closures[0].track 5: "Carr" has no track "9", only "1"',
  ]);
});

it.each([
  ['', 'the file is empty'],
  [
    'stations: [{ name: Carr, tracks: 0 }]',
    'stations[0].tracks (station "Carr", line 1): a station has from 1 to 200 tracks',
  ],
  ['links: [{ from: Ashby, to: Carr, trakcs: 2 }]', 'unknown key "trakcs"; did you mean "tracks"?'],
  [
    'links: [{ from: Ashby, to: Carr, remove: yes }]',
    'without this link, "1" has no way to "Carr": add another',
  ],
  ['links: [{ from: Dale, to: Carr, add: yes }]', 'this link needs a "time", since no train shows it'],
  ['services: []', 'unknown key "services"'],
])('refuses %j', (text, message) => {
  expect(() => corrected(FORK, text)).toThrow(
    expect.objectContaining({
      findings: [{ place: 'corrections', message: expect.stringContaining(message) }],
    }),
  );
});

it('refuses corrections to a railway file', () => {
  expect(() => corrected(readFileSync('examples/moorland.yaml'), 'railway: X')).toThrow(
    'edit this file itself',
  );
});

describeShared('Caltrain with a single track and a longer headway', () => {
  it('has conflicts only there, which a solve mends by changing few trains', async () => {
    const { scenario, warnings } = readScenario(readFileSync(sharedPath('data/gtfs/caltrain.zip')), {
      hours: '5:00-8:00',
      corrections: `links:
        - { from: Menlo Park Station, to: Redwood City Station, tracks: 1 }
        - { from: Lawrence Station, to: Sunnyvale Station, tracks: 2, headway: 9 min }`,
    });
    expect(warnings.map(describeFinding).join()).toContain('With the tracks that are given, trains conflict');
    const { violations } = validatePublished(scenario);
    expect(new Set(violations.map(({ resource }) => resource))).toEqual(
      new Set(['Menlo Park Station – Redwood City Station', 'Lawrence Station → Sunnyvale Station']),
    );
    const { status, score, changedTrains } = await solve(scenario, { threads: 1 });
    expect(status).toBe('OPTIMAL');
    expect(score!.delayMinutes).toBeGreaterThan(0);
    expect(changedTrains).toBeLessThanOrEqual(2 * violations.length);
  });
});
