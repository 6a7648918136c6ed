import { describe, expect, it } from 'vitest';
import { readSchedule, writeSchedule } from '../../lib/formats/index.js';
import { nativeSample, sbbSample } from './samples.js';
import { errorsOf, read, refusal, warningsOf } from './support.js';

const SECTION = 'routes[0].route_paths[0].route_sections[0]';
const REQUIREMENT = 'service_intentions[0].section_requirements[0]';

describe('an instance', () => {
  it('joins sections at their labels', () => {
    const { nodes, sections } = read(sbbSample()).network;
    expect(nodes.map(({ place }) => place)).toEqual(['Aach', undefined, 'Berg', 'Berg']);
    expect(sections).toEqual([
      { id: '7#1', from: 0, to: 1, runningTime: 60, penalty: 0, uses: [{ resource: 0 }], routePath: '1' },
      { id: '7#2', from: 1, to: 2, runningTime: 60, penalty: 0, uses: [{ resource: 1 }], routePath: '1' },
      {
        id: '7#3',
        from: 1,
        to: 3,
        runningTime: 60,
        penalty: 0.1,
        uses: [{ resource: 2 }],
        routePath: 'side',
      },
    ]);
  });

  it('orders requirements by number, and takes a missing weight as 0', () => {
    const { trains } = read(sbbSample());
    expect(trains[1]).toMatchObject({ id: '77]877', extent: 'stops', maxDelay: 86_400 });
    expect(trains[1].stops).toEqual([
      { id: 'A', sections: [0], dwell: 0 },
      { id: 'B', sections: [1, 2], dwell: 30, entry: { due: 32_400, weight: 0 } },
    ]);
    expect(trains[1].sections).toBe(trains[0].sections);
  });

  it('orders sections by number', () => {
    const sample = sbbSample({ section: { sequence_number: '1' } });
    sample.routes[0].route_paths[0].route_sections.reverse();
    expect(read(sample)).toEqual(read(sbbSample()));
  });

  it.each([
    { resource_occupations: [{ resource: 'R1' }, null, { resource: 'R1' }] },
    { route_alternative_marker_at_entry: [''], penalty: null },
    { route_alternative_marker_at_entry: [], penalty: '0' },
    { route_alternative_marker_at_exit: ['N', 'M'], section_marker: 'A', minimum_running_time: 60 },
  ])('takes a section with %j', (section) => expect(read(sbbSample({ section }))).toEqual(read(sbbSample())));

  it('reports all faults with their paths', () => {
    const sample = sbbSample({
      resource: { following_allowed: true, disabled: true },
      section: {
        sequence_number: 2,
        minimum_running_time: 'soon',
        resource_occupations: [{ resource: 'r1' }],
      },
      requirement: {
        section_marker: 'Z',
        connections: [{ onto_service_intention: 5, onto_section_marker: 'B' }],
      },
    });
    expect(errorsOf(sample)).toEqual([
      'resources[0].following_allowed: "following_allowed": true is not supported, since SBB publishes no rule for it',
      'resources[0].disabled: "disabled": true is not supported, since SBB publishes no rule for it',
      `${SECTION}.minimum_running_time: "soon" is not a duration: write PT2M30S, 0:02:30 or whole seconds`,
      `${SECTION}.resource_occupations[0].resource: unknown resource "r1"; did you mean "R1"?`,
      'routes[0].route_paths[0].route_sections[1]: the sequence number 2 is used twice in route "7"',
      `${REQUIREMENT}.section_marker: no section of route "7" has the marker "Z"`,
      `${REQUIREMENT}.connections[0].onto_service_intention: unknown train "5"`,
      `${REQUIREMENT}.connections[0]: "min_connection_time" is missing`,
    ]);
  });

  it("reports a broken invariant at the file's own path", () => {
    expect(errorsOf(sbbSample({ requirement: { sequence_number: 9 }, section: { penalty: -1 } }))).toEqual([
      `${SECTION}: the penalty must be from 0 to 1000000000, not -1`,
      `${REQUIREMENT}: no route of train "1" passes stop "A" next after stop "B"`,
    ]);
  });

  it('warns of keys that it ignores', () => {
    const sample = sbbSample({
      section: { additionalTime: 'PT6S' },
      requirement: { exit_lastest: '8:00' },
      park: [],
    });
    const ignored = 'is ignored wherever it stands, which could change the result';
    expect(warningsOf(sample)).toEqual([
      `${SECTION}.additionalTime: "additionalTime" ${ignored}`,
      `${REQUIREMENT}.exit_lastest: "exit_lastest" ${ignored}; did you mean "exit_latest"?`,
    ]);
  });

  it("reads the challenge's connections and the 2019 edition's links", () => {
    const link = {
      id: 'L',
      fromFaID: '77]877',
      onto_section_marker: 'B',
      fromEvent: 'austritt',
      onEvent: 'eintritt',
    };
    const types = ['umlauf', 'umlauf_gleisbelegend', 'besetzte_einfahrt', 'Wenden'];
    const requirement = {
      connections: [
        { id: 'C', onto_service_intention: '77]877', onto_section_marker: 'B', min_connection_time: 'PT2M' },
      ],
      connections1: types.map((type) => ({ ...link, type, maxDuration: 'PT1M' })),
    };
    const rows = read(sbbSample({ requirement })).connections.map(
      ({ id, from, to, minGap, maxGap, sharesTrack }) => {
        expect([from.train, from.stop, to.train, to.stop]).toEqual([0, 0, 1, 1]);
        return [id, from.event, to.event, minGap, maxGap, sharesTrack];
      },
    );
    expect(rows).toEqual([
      ['C', 'entry', 'exit', 120, undefined, false],
      ['L', 'exit', 'entry', 0, 0, false],
      ['L (2)', 'exit', 'entry', 0, 0, true],
      ['L (3)', 'exit', 'entry', undefined, undefined, true],
      ['L (4)', 'exit', 'entry', 0, 60, false],
    ]);
  });

  it('lets a train have its own delay limit', () => {
    const parameters = { maxBandabweichung: 'PT3M', mbaByTrain: { 1: 'PT30M' } };
    expect(read(sbbSample({ parameters })).trains.map(({ maxDelay }) => maxDelay)).toEqual([1800, 180]);
  });
});

describe('a solution', () => {
  const scenario = read(sbbSample());
  const passages = [
    { section: '7#1', entry: 28_800, exit: 28_860 },
    { section: '7#3', entry: 28_860, exit: 28_920 },
  ];
  const schedule = { runs: [{ train: '1', passages }] };
  const solution = () => JSON.parse(writeSchedule(schedule, scenario));

  it('gives numerals back as numbers', () => {
    const labels = (
      route_path: unknown,
      route_section_id: string,
      sequence_number: number,
      section_requirement: string,
    ) => ({ route: 7, route_path, route_section_id, sequence_number, section_requirement });
    expect(solution()).toEqual({
      problem_instance_label: 'small',
      problem_instance_hash: 42,
      hash: 0,
      train_runs: [
        {
          service_intention_id: 1,
          train_run_sections: [
            { entry_time: '08:00:00', exit_time: '08:01:00', ...labels(1, '7#1', 1, 'A') },
            { entry_time: '08:01:00', exit_time: '08:02:00', ...labels('side', '7#3', 2, 'B') },
          ],
        },
      ],
    });
  });

  it('is read in the order of its sequence numbers', () => {
    const reversed = solution();
    reversed.train_runs[0].train_run_sections.reverse();
    expect(readSchedule(JSON.stringify(reversed), scenario)).toEqual({
      schedule,
      warnings: [],
      violations: [],
      truncated: false,
    });
  });

  it('is read in German', () => {
    const abschnitt = {
      ein: '08:00',
      aus: '08:01',
      fahrweg: 7,
      abschnittsfolge: 1,
      fahrwegabschnittId: '7#1',
    };
    const zugfahrtabschnitte = [{ ...abschnitt, reihenfolge: 1, abschnittsvorgabe: 'A' }];
    const text = JSON.stringify({
      verkehrsplanHash: 42,
      zugfahrten: [{ funktionaleAngebotsbeschreibungId: 1, zugfahrtabschnitte }],
    });
    const runs = [{ train: '1', passages: [passages[0]] }];
    expect(readSchedule(text, scenario)).toEqual({
      schedule: { runs },
      warnings: [],
      violations: [],
      truncated: false,
    });
  });

  it("is still read where it breaks the format's own rules", () => {
    const broken = { ...solution(), problem_instance_hash: 1 };
    const wrong = { sequence_number: 1, route: 8, route_path: 1, section_requirement: null };
    Object.assign(broken.train_runs[0].train_run_sections[1], wrong);
    const result = readSchedule(JSON.stringify(broken), scenario);
    const place = 'train_runs[0].train_run_sections[1]';
    expect(result.schedule).toEqual(schedule);
    expect(
      result.violations.map(({ rule, sbbRule, place, message }) => `${sbbRule} ${rule} ${place}: ${message}`),
    ).toEqual([
      '1 instance-hash problem_instance_hash: the solution was made for another problem: "small" with hash 1, not "small" with hash 42',
      `4 route-labels ${place}.route: expected "7" for section "7#3", found "8"`,
      `4 route-labels ${place}.route_path: expected "side" for section "7#3", found "1"`,
      `6 requirement-labels ${place}.section_requirement: expected "B" for section "7#3", found null`,
      `3 ordering ${place}: the sequence number 1 is used twice`,
    ]);
  });

  it('can be written for a scenario of another format, unless that needs ranks', () => {
    const native = read(nativeSample());
    const own = { runs: [{ train: 'IC1', passages: [{ section: 'halt', entry: 0, exit: 90 }] }] };
    expect(readSchedule(writeSchedule(own, native, 'sbb'), native)).toEqual({
      schedule: own,
      warnings: [],
      violations: [],
      truncated: false,
    });
    expect(refusal(() => writeSchedule(own, { ...native, instantSwaps: false }, 'sbb'))).toEqual([
      'an SBB solution cannot order simultaneous events, as this scenario needs: write a native schedule',
    ]);
  });
});
