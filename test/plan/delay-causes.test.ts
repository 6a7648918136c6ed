import { describe, expect, it } from 'vitest';
import { explainDelays, type DelayCause, type Run, type Scenario } from '../../lib/index.js';
import { changed, fixture, line, run } from './lines.js';

const lines = (causes: readonly DelayCause[], indent = ''): string[] =>
  causes.flatMap(({ seconds, message, because }) => [
    `${indent}${seconds} ${message}`,
    ...lines(because, `${indent}  `),
  ]);
const causesOf = (scenario: Scenario, train: string, ...runs: Run[]) =>
  explainDelays(scenario, { runs }, { train })[0].lateEvents.at(-1)!.causes;
const why = (scenario: Scenario, train: string, ...runs: Run[]) => lines(causesOf(scenario, train, ...runs));

const stop = (place: string, more: object = {}) => ({ id: place, sections: [`${place}1`], ...more });
/** May leave A at 1000, with no earliest entry, and is due at C at 1600. */
const T = {
  id: 'T',
  sections: ['A1', 'AB', 'B1', 'BC', 'C1'],
  stops: [stop('A', { exit: { earliest: 1000 } }), stop('C', { entry: { due: 1600 } })],
};
/** Stands on a place's first track until a time. */
const standing = (id: string, place: string, until: number) => ({
  id,
  sections: [`${place}1`],
  stops: [stop(place, { exit: { earliest: until } })],
});

describe('a wait is put where the train stood', () => {
  const scenario = line('ABC', [T, standing('S', 'C', 1700)]);
  const S = run('S', '1000 C1 1700');
  const forS = 'for train S to clear C1';

  it.each([
    ['0 A1 1000 AB 1300 B1 1300 BC 1700 C1 1700', [`100 waited on the line between B and C ${forS}`]],
    ['1000 A1 1000 AB 1300 B1 1400 BC 1700 C1 1700', [`100 waited at B ${forS}`]],
    ['1100 A1 1100 AB 1400 B1 1400 BC 1700 C1 1700', [`100 waited at A ${forS}`]],
    [
      '1000 A1 1000 AB 1300 B1 1360 BC 1700 C1 1700',
      [`60 waited at B ${forS}`, `40 waited on the line between B and C ${forS}`],
    ],
    [
      '1000 A1 1000 AB 1300 B1 1430 BC 1730 C1 1730',
      [`100 waited at B ${forS}`, '30 waited at B with nothing in its way'],
    ],
  ])('%s', (times, expected) => {
    expect(why(scenario, 'T', run('T', times), S)).toEqual(expected);
  });

  it('shares it between the line and the platform beyond', () => {
    const P = { id: 'P', sections: ['BC'], nodeTimings: [{ node: 'B out', earliest: 1040 }] };
    const runs = [run('T', '1000 A1 1000 AB 1300 B1 1400 BC 1700 C1 1700'), S, run('P', '1040 BC 1340')];
    expect(why(line('ABC', [T, standing('S', 'C', 1700), P]), 'T', ...runs)).toEqual([
      '40 waited at B for train P to clear BC',
      `60 waited at B ${forS}`,
    ]);
  });

  it('does so down the chain, where a first entry that is just in time is no wait', () => {
    const U = { id: 'U', sections: ['B1'], stops: [stop('B', { entry: { earliest: 1300, due: 1300 } })] };
    const runs = [run('T', '1000 A1 1000 AB 1300 B1 1400 BC 1700 C1 1700'), S, run('U', '1400 B1 1400')];
    expect(why(line('ABC', [T, standing('S', 'C', 1700), U]), 'U', ...runs)).toEqual([
      '100 waited at B for train T to clear B1',
      `  100 waited at B ${forS}`,
    ]);
  });

  it('is at a stop, and otherwise on the line, where sections run from station to station', () => {
    const nodeTimings = [
      { node: 'A', earliest: 0 },
      { node: 'C', due: 660 },
    ];
    const P = { id: 'P', sections: ['BC'], nodeTimings: [{ node: 'B', earliest: 100 }] };
    const where = (stops: object[]) =>
      why(
        line('', [{ id: 'T', sections: ['AB', 'BC'], stops, nodeTimings }, P]),
        'T',
        run('T', '0 AB 400 BC 700'),
        run('P', '100 BC 400'),
      );
    expect(where([{ id: 'B', sections: ['AB'], dwell: 60 }])).toEqual([
      '40 waited at B for train P to clear BC',
    ]);
    expect(where([])).toEqual(['40 waited on the line between A and B for train P to clear BC']);
  });
});

describe('an exact gap blames the train that was last', () => {
  const tie = (id: string, from: string, to: string, gap = 0) => {
    const end = (text: string) => {
      const [train, section, event] = text.split(' ');
      return { train, section, event };
    };
    return { id, from: end(from), to: end(to), minGap: gap, maxGap: gap };
  };
  const over = (id: string, section: string, earliest?: number, due?: number) => ({
    id,
    sections: [section],
    sectionTimings: [{ section, entry: { earliest }, exit: { due } }],
  });

  it.each(['28800 arr 29460', '29400 arr 29460'])('where two join, and the first runs %s', (front) => {
    const runs = [run('Front', front), run('Rear', '29400 arr 29460'), run('Joined', '29460 dep 29520')];
    expect(why(fixture('explain-join'), 'Joined', ...runs)).toEqual([
      '600 waited at dep for train Rear, to keep connection Rear-Joined',
    ]);
  });

  it('where one splits, and a part cannot start', () => {
    const trains = [over('Whole', 'AB', 0), over('Front', 'BC', 300, 600), over('Rear', 'CD', 300)];
    const connections = ['Front BC', 'Rear CD'].map((part) => tie(part[0], 'Whole AB exit', `${part} entry`));
    const scenario = line('', trains, { connections, closures: [{ resource: 'CD', from: 0, to: 400 }] });
    const runs = [run('Whole', '0 AB 400'), run('Front', '400 BC 700'), run('Rear', '400 CD 700')];
    expect(why(scenario, 'Front', ...runs)).toEqual([
      '100 waited at B for train Whole, to keep connection F',
      '  100 waited at B for train Rear, to keep connection R',
      '    100 waited at C for CD to reopen',
    ]);
  });

  it('along a chain of turnarounds', () => {
    const trains = [over('X', 'AB', 0), over('Y', 'BC', undefined, 600), over('Z', 'CD', undefined, 900)];
    const connections = [tie('XY', 'X AB exit', 'Y BC entry'), tie('YZ', 'Y BC exit', 'Z CD entry')];
    const scenario = changed(line('', trains, { connections }), {
      kind: 'delayTrain',
      train: 'X',
      delay: 60,
    });
    expect(why(scenario, 'Z', run('X', '60 AB 360'), run('Y', '360 BC 660'), run('Z', '660 CD 960'))).toEqual(
      [
        '60 waited at C for train Y, to keep connection YZ',
        '  60 waited at B for train X, to keep connection XY',
        '    60 waited at A, as a what-if makes it start 1 min late',
      ],
    );
  });

  describe('in a clock-face timetable', () => {
    const trains = [0, 1, 2].map((hour) => over(`T${hour}`, 'AB', 3600 * hour, 3600 * hour + 300));
    const connections = [0, 1].map((hour) =>
      tie(`tie ${hour}`, `T${hour} AB entry`, `T${hour + 1} AB entry`, 3600),
    );
    const runs = [0, 1, 2].map((hour) => run(`T${hour}`, `${3600 * hour + 50} AB ${3600 * hour + 350}`));

    it('leads from each train to the one that was stopped', () => {
      const scenario = line('', trains, {
        connections,
        closures: [{ resource: 'AB', from: 3600, to: 3650 }],
      });
      expect(why(scenario, 'T1', ...runs)).toEqual(['50 waited at A for AB to reopen']);
      expect(why(scenario, 'T0', ...runs)).toEqual([
        '50 waited at A for train T1, to keep connection tie 0',
        '  50 waited at A for AB to reopen',
      ]);
    });

    it('blames none where all wait for nothing', () => {
      expect(why(line('', trains, { connections }), 'T1', ...runs)).toEqual([
        '50 waited at A with nothing in its way',
      ]);
    });
  });
});

describe('a what-if is named', () => {
  const scenario = line('ABC', [T]);

  it.each(['0', '1120'])('for a late start, with the first entry at %s', (entry) => {
    const late = changed(scenario, { kind: 'delayTrain', train: 'T', delay: 120 });
    expect(causesOf(late, 'T', run('T', `${entry} A1 1120 AB 1420 B1 1420 BC 1720 C1 1720`))).toEqual([
      {
        kind: 'late',
        seconds: 120,
        place: 'A',
        whatIf: true,
        message: 'waited at A, as a what-if makes it start 2 min late',
        because: [],
      },
    ]);
  });

  it('for a hold, and not a train that passes meanwhile', () => {
    const P = { id: 'P', sections: ['BC'] };
    const held = changed(line('ABC', [T, P]), { kind: 'delayTrain', train: 'T', delay: 400, stop: 'B' });
    expect(
      why(held, 'T', run('T', '1000 A1 1000 AB 1300 B1 1700 BC 2000 C1 2000'), run('P', '1350 BC 1650')),
    ).toEqual(['400 waited at B, as a what-if holds it at B for 6 min 40 s']);
  });

  it('for a closure that the train waits for, or goes round', () => {
    const close = { kind: 'closeResource', resource: 'B1', from: 1200, to: 1350 } as const;
    expect(
      why(changed(scenario, close), 'T', run('T', '1050 A1 1050 AB 1350 B1 1350 BC 1650 C1 1650')),
    ).toEqual(['50 waited at A for B1, closed by a what-if, to reopen']);
    const free = changed(line('ABC', [{ ...T, sections: [...T.sections, 'B2'] }]), close);
    expect(why(free, 'T', run('T', '1000 A1 1000 AB 1300 B2 1310 BC 1610 C1 1610'))).toEqual([
      '10 took a slower route, as B1 is closed by a what-if',
    ]);
  });

  it('for an extra train in the way', () => {
    const extra = changed(scenario, { kind: 'copyTrain', train: 'T', id: 'E', shift: -200 });
    const runs = [
      run('E', '800 A1 800 AB 1100 B1 1100 BC 1400 C1 1400'),
      run('T', '1100 A1 1100 AB 1400 B1 1400 BC 1700 C1 1700'),
    ];
    expect(why(extra, 'T', ...runs)).toEqual([
      '100 waited at A for train E, added by a what-if, to clear AB',
    ]);
  });
});
