// Values as people type them, in every format.
import { describe, expect, it } from 'vitest';
import { readSchedule, writeScenario, writeSchedule } from '../../lib/formats/index.js';
import { writeTimetable } from '../../lib/formats/csv/write-timetable.js';
import { describeFinding } from '../../lib/model/input-error.js';
import { displibSample, factsSample, nativeSample, sbbSample } from './samples.js';
import { errorsOf, read, refusal, warningsOf } from './support.js';

const [composed, decomposed] = ['NFC', 'NFD'].map((form) => 'Zürich'.normalize(form));
const timed = (first: object, last: object) =>
  nativeSample({
    train: {
      stops: [],
      nodeTimings: [
        { node: 'c', ...last },
        { node: 'a', ...first },
      ],
    },
  });

describe('a time or a number', () => {
  it('may stand in quotes in facts', () => {
    const typed = factsSample
      .replace('1,100)', '1,"0:01:40")')
      .replace('),60)', '),"PT1M")')
      .replace('r,10', 'r,"10"');
    expect(read(typed)).toEqual(read(factsSample));
  });

  it('may be text in DISPLIB', () => {
    expect(
      read(displibSample({ first: { start_lb: '0:05', start_ub: '0:10', min_duration: 'PT1M' } })),
    ).toEqual(read(displibSample()));
  });

  it('may have a decimal comma, unless that could part thousands', () => {
    const penalty = (text: string) => sbbSample({ section: { penalty: text } });
    expect(['0,5', '12,25', '0,125'].map((text) => read(penalty(text)).network.sections[0].penalty)).toEqual([
      0.5, 12.25, 0.125,
    ]);
    expect(errorsOf(penalty('1,500'))).toEqual([
      'routes[0].route_paths[0].route_sections[0].penalty: expected a number such as 2 or 0.5, found "1,500"',
    ]);
  });

  it('is not taken for seconds where it looks like a time of day', () => {
    expect(errorsOf(timed({ earliest: '8.00' }, {}))).toEqual([
      'trains[0].nodeTimings[1].earliest: "8.00" could be a time of day or seconds: write 8:00 or whole seconds',
    ]);
    expect(errorsOf(`${factsSample}e(t2,2,0800).`)).toEqual([
      'line 6: 0800 begins with 0: put a name in double quotes, and write a time as "8:05" or in seconds',
    ]);
  });

  it('counts the hour that a daylight-saving night skips', () => {
    const night = timed(
      { earliest: '2026-03-29T01:55+01:00' },
      { due: '2026-03-29T03:05+02:00[Europe/Zurich]' },
    );
    const [last, first] = read(night).trains[0].nodeTimings;
    expect([last.due! - first.earliest!, warningsOf(night)]).toEqual([600, []]);
  });

  it('gets a warning where it has no offset among several', () => {
    expect(
      warningsOf(
        timed({ earliest: '2026-03-29T01:55+01:00' }, { due: '2026-03-29T03:05+02:00', latest: '3:30' }),
      ),
    ).toEqual(['the file has several UTC offsets, and a time with none, such as "3:30", is read at +02:00']);
  });
});

describe('midnight', () => {
  const advice = 'has 00:10:00 after 23:50:00; if it runs past midnight, write 24:10:00';

  it('is noticed at nodes, in whatever order they are listed', () => {
    expect(warningsOf(timed({ earliest: '23:50' }, { due: '0:10' }))).toEqual([
      `trains[0].nodeTimings[0]: train "IC1" ${advice}`,
    ]);
    expect(warningsOf(timed({ earliest: '0:10' }, { earliest: '23:50' }))).toEqual([]);
    expect(warningsOf(`${factsSample}e(t2,2,"23:50"). l(t2,3,"0:10").`)).toEqual([
      `line 6: train "t2" ${advice}`,
    ]);
  });

  it('is noticed at a connection, whichever train waits', () => {
    const linked = (departure: string, gaps: object) => {
      const trains = [
        ['Night', '23:50'],
        ['Owl', departure],
      ].map(([id, earliest]) => ({
        id,
        sections: ['halt'],
        stops: [{ id: 'halt', exit: { earliest } }],
      }));
      const [from, to] = trains.map(({ id }) => ({ train: id, stop: 'halt' }));
      return warningsOf(
        nativeSample({
          trains,
          connections: ['maxGap' in gaps ? { from: to, to: from, ...gaps } : { from, to, ...gaps }],
        }),
      );
    };
    const warning =
      'connections[0]: train "Owl" has 00:10:00, but waits for train "Night", which has 23:50:00; if it runs after midnight, write 24:10:00';
    expect(linked('0:10', { minGap: 120 })).toEqual([warning]);
    expect(linked('0:10', { maxGap: -120 })).toEqual([warning]);
    expect(linked('24:10', { minGap: 120 })).toEqual([]);
    expect(linked('0:10', { minGap: '-PT24H' })).toEqual([]);
    expect(linked('0:10', { sharesTrack: true })).toEqual([]);
  });

  it('is noticed in a schedule', () => {
    const runs = [{ train: 'IC1', passages: [{ section: 'a-b', entry: '23:50', exit: '0:10' }] }];
    const { warnings } = readSchedule(JSON.stringify({ version: 1, runs }), read(nativeSample()));
    expect(warnings.map(describeFinding)).toEqual([`train "IC1" ${advice}`]);
  });
});

describe('an id', () => {
  it('is refused as a number that JSON cannot keep', () => {
    const sections = [{ id: '1.1', from: 'a', to: 'b', runningTime: 1 }];
    const text = JSON.stringify(
      nativeSample({ network: { sections }, train: { id: 'ID', sections: 'LIST', stops: [] } }),
    );
    const advice = (value: string) =>
      `put this id in quotes: as a number it reads ${value}, which may not be what was typed`;
    expect(errorsOf(text.replace('"ID"', '9007199254740993').replace('"LIST"', '[1.10]'))).toEqual([
      `trains[0].id: ${advice('9007199254740992')}`,
      `trains[0].sections[0]: ${advice('1.1')}`,
    ]);
    expect(errorsOf(sbbSample({ section: { route_alternative_marker_at_exit: [1.1] } }))).toEqual([
      `routes[0].route_paths[0].route_sections[0].route_alternative_marker_at_exit: ${advice('1.1')}`,
    ]);
  });

  it.each([composed, decomposed, '007', '1.10'])('comes back as %j in every output', (id) => {
    const scenario = read(nativeSample({ train: { id } }));
    const runs = [
      {
        train: id.normalize(),
        passages: [
          { section: 'a-b', entry: 0, exit: 60 },
          { section: 'halt', entry: 60, exit: 150 },
        ],
      },
    ];
    const { schedule } = readSchedule(JSON.stringify({ version: 1, runs }), scenario);
    for (const format of ['native', 'facts'] as const)
      expect(read(writeScenario(scenario, format)).trains[0].id).toBe(id);
    for (const format of ['native', 'sbb'] as const)
      expect(writeSchedule(schedule, scenario, format)).toContain(`"${id}"`);
    expect(writeTimetable(schedule, scenario)).toContain(`\n${id},`);
  });

  it('names one resource in either Unicode form', () => {
    const displib = read(displibSample({ second: { resources: [{ resource: decomposed }] } }));
    expect(displib.network.resources.map(({ id }) => id)).toEqual([composed]);
    const facts = read(`b("${composed}",1). b("${decomposed}",1). ${factsSample}`);
    expect(facts.network.resources).toEqual([
      { id: composed, releaseTime: 1 },
      { id: 'r', releaseTime: 10 },
    ]);
  });

  it("finds its train's limit in either Unicode form", () => {
    const text = JSON.stringify(sbbSample({ parameters: { mbaByTrain: { [decomposed]: 'PT1M' } } }));
    expect(read(text.replace('77]877', composed)).trains[1].maxDelay).toBe(60);
  });

  it('names one node with or without characters that cannot be seen', () => {
    const sections = [
      { id: 'a-b', from: 'a', to: 'Bad Ems', runningTime: 1 },
      { id: 'halt', from: 'Bad\u00a0Ems\u200b', to: 'c', runningTime: 1 },
    ];
    expect(read(nativeSample({ network: { sections } })).network.nodes.map(({ id }) => id)).toEqual([
      'a',
      'Bad Ems',
      'c',
    ]);
  });

  it('gets a warning where it only looks like another', () => {
    const resources = [{ id: 'line' }, { id: 'platform' }, { id: 'line ' }];
    expect(warningsOf(nativeSample({ network: { resources } }))).toEqual([
      'network.resources[2]: "line " differs from another resource only in its spaces or Unicode form, and counts as a resource of its own',
    ]);
  });

  it('gets a warning where its quotes cut a route of facts in two', () => {
    expect(warningsOf('tl(t). edge(t,1,2). edge(t,"2",3). m(((1,2);("2",3)),60).')).toEqual([
      'line 1: section "(\\"2\\",3)" is not joined to section "(1,2)", so train "t" uses only one of them; is a node misspelt?',
    ]);
  });
});

it('reads files of facts that were joined with their byte-order marks', () => {
  expect(read(`\uFEFF${factsSample}\uFEFF${factsSample}`)).toEqual(read(factsSample));
});

it('warns of what it ignores in an SBB occupation or turnaround', () => {
  const link = {
    type: 'umlauf',
    fromFaID: '77]877',
    onto_section_marker: 'A',
    fromEvent: 'austritt',
    onEvent: 'eintritt',
    minimum_duration: 'PT5M',
  };
  expect(
    warningsOf(
      sbbSample({
        section: { resource_occupations: [{ resource: 'R1', release_time: 'PT1M' }] },
        requirement: { connections1: [link] },
      }),
    ),
  ).toEqual([
    'routes[0].route_paths[0].route_sections[0].resource_occupations[0].release_time: "release_time" is ignored wherever it stands, which could change the result',
    'service_intentions[0].section_requirements[0].connections1[0].minimum_duration: "minimum_duration" is ignored in a link of the type "umlauf", which could change the result',
  ]);
});

it('warns of thresholds in facts that weigh delay unevenly', () => {
  expect(warningsOf(factsSample)).toEqual([]);
  expect(warningsOf(factsSample.replace('481,180', '481,900'))).toEqual([
    'line 5: potlate(t1,3,481,900) does not cost the seconds since the threshold before it; such weights are ignored wherever they stand, which could change the result',
  ]);
});

describe('errors come together', () => {
  it('in a native file, whether of keys, types, values or references', () => {
    const sections = [{ id: 'halt', from: 'a', to: 'b', runingTime: 60, penalty: true, resources: ['lime'] }];
    expect(
      errorsOf(nativeSample({ network: { sections }, train: { sections: ['halt'], maxDelay: '2:30' } })),
    ).toEqual([
      'network.sections[0]: "runningTime" is missing',
      'network.sections[0].penalty: expected text or a number, found true',
      'network.sections[0]: unknown key "runingTime"; did you mean "runningTime"?',
      'network.sections[0].resources[0]: unknown resource "lime"; did you mean "line"?',
      'trains[0].maxDelay: "2:30" could be hours or minutes: write PT2M30S, 0:02:30 or whole seconds',
    ]);
  });

  it('in a DISPLIB problem, from its trains and its objective', () => {
    expect(errorsOf(displibSample({ first: { resources: 1 }, component: { train: 2 } }))).toEqual([
      'trains[0][0].resources: expected a list, found 1',
      'objective[0]: there is no operation 1 of train 2',
    ]);
  });
});

describe('a schedule for another problem', () => {
  const warningsFor = (schedule: object, scenario: object) =>
    readSchedule(JSON.stringify(schedule), read(scenario)).warnings.map(describeFinding);

  it('shows by its routes, though the trains have the same ids', () => {
    const events = [0, 1].flatMap((train) => [0, 1, 2].map((operation) => ({ time: 0, train, operation })));
    expect(warningsFor({ events }, displibSample())).toEqual([
      "most of the schedule's runs do not fit the scenario's trains and routes: it seems made for another problem",
    ]);
  });

  it('shows by its name, unless it suits the scenario all the same', () => {
    const schedule = (exit: number) => ({
      version: 1,
      scenario: 'Monday',
      runs: [
        {
          train: 'IC1',
          passages: [
            { section: 'a-b', entry: 0, exit: 60 },
            { section: 'halt', entry: 60, exit },
          ],
        },
      ],
    });
    expect(warningsFor(schedule(150), nativeSample())).toEqual([]);
    expect(warningsFor(schedule(61), nativeSample())).toEqual([
      'scenario: the schedule was made for another problem: "Monday", not "Zürich – Genève"',
    ]);
  });

  it('is called that before the times that cannot be read', () => {
    const passage = {
      sequence_number: 1,
      route_section_id: '7#1',
      entry_time: '2019-01-01T08:00',
      exit_time: 0,
    };
    const solution = {
      problem_instance_hash: 1,
      train_runs: [{ service_intention_id: 1, train_run_sections: [passage] }],
    };
    expect(refusal(() => warningsFor(solution, sbbSample()))).toEqual([
      'the solution was made for another problem: hash 1, not "small" with hash 42',
      'train_runs[0].train_run_sections[0].entry_time: "2019-01-01T08:00" has a date, but the scenario has none',
    ]);
  });
});
