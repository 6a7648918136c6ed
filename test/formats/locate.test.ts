import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readScenario, readSchedule } from '../../lib/formats/index.js';
import { linesOf } from '../../lib/formats/text/json-lines.js';
import type { Finding, InputError } from '../../lib/model/input-error.js';
import { signalbox } from '../cli/signalbox.js';
import { displibSample, nativeSample, sbbSample } from './samples.js';
import { fixture, read } from './support.js';

/** The first error's place and subject, and the text on its line. */
function located(document: object, action: (text: string) => unknown = readScenario) {
  const text = JSON.stringify(document, undefined, 1);
  let finding: Finding | undefined;
  try {
    action(text);
  } catch (error) {
    [finding] = (error as InputError).findings;
  }
  return [finding?.place, finding?.subject, text.split('\n')[finding!.line! - 1].trim()];
}

it.each([
  [
    nativeSample({ train: { stops: [{ id: 'halt', dwell: 'long' }] } }),
    'trains[0].stops[0].dwell',
    'train "IC1", stop "halt"',
    '"dwell": "long"',
  ],
  [
    nativeSample({ train: { sections: ['a-b', 'halt', 'gone'] } }),
    'trains[0].sections[2]',
    'train "IC1"',
    '"gone"',
  ],
  [nativeSample({ train: { maxDelai: 5 } }), 'trains[0]', 'train "IC1"', '"maxDelai": 5'],
  [
    nativeSample({ network: { sections: [{ from: 'a', to: 'b', runningTime: true }] } }),
    'network.sections[0].runningTime',
    'section "a-b"',
    '"runningTime": true',
  ],
  [
    sbbSample({ requirement: { min_stopping_time: 'x' } }),
    'service_intentions[0].section_requirements[0].min_stopping_time',
    'train "1", stop "A"',
    '"min_stopping_time": "x"',
  ],
  [
    sbbSample({ section: { penalty: 'x' } }),
    'routes[0].route_paths[0].route_sections[0].penalty',
    'route "7", section "7#1"',
    '"penalty": "x"',
  ],
  [
    displibSample({ second: { start_lb: 'x' } }),
    'trains[1][0].start_lb',
    'train "1", section "1:0"',
    '"start_lb": "x"',
  ],
])('names what an error in a scenario lies in, and its line (%#)', (document, ...expected) => {
  expect(located(document)).toEqual(expected);
});

it.each([
  [
    'sbb-list',
    { version: 1, runs: [{ train: 1, passages: [{ section: '1#1', entry: 0, exit: 'x' }] }] },
    'runs[0].passages[0].exit',
    'train "1", section "1#1"',
    '"exit": "x"',
  ],
  [
    'sbb-list',
    [
      {
        verkehrsplanHash: 1,
        zugfahrten: [
          {
            funktionaleAngebotsbeschreibungId: 1,
            zugfahrtabschnitte: [{ fahrwegabschnittId: '1#1', ein: 0, aus: 'x' }],
          },
        ],
      },
    ],
    '[0].zugfahrten[0].zugfahrtabschnitte[0].aus',
    'train "1", section "1#1"',
    '"aus": "x"',
  ],
  [
    'displib-far-exit',
    { events: [{ train: 0, operation: 1, time: 'x' }] },
    'events[0].time',
    'train "0", section "0:1"',
    '"time": "x"',
  ],
])('names what an error in a schedule lies in, and its line (%#)', (name, document, ...expected) => {
  expect(located(document, (text) => readSchedule(text, read(fixture(name))))).toEqual(expected);
});

it('prints the line of a broken invariant, in a gzipped file with Windows line ends', () => {
  const text = [
    '{"version": 1, "network": {"sections": [',
    '{"from": "a", "to": "b", "runningTime": 1}, {"from": "b", "to": "a", "runningTime": 1}]}, "trains": [',
    '{"id": "T", "sections": ["a-b", "b-a"]}]}',
  ].join('\r\n');
  expect(signalbox(['stats', '-'], gzipSync(text)).stderr).toMatch(
    /^error: standard input: trains\[0\] \(train "T", line 3\): the sections of train "T" form a cycle/,
  );
});

it('finds the line of a value after any other', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.string(), (before, key) => {
      const text = JSON.stringify(
        [before, { [`${key}!`]: before, [key]: [before, 'sought'] }],
        undefined,
        '\t',
      );
      const line = text.split('\n').findLastIndex((row) => row.endsWith('\t"sought"')) + 1;
      expect(linesOf(text, [['1', key, '1'], ['1', key, '1', 'missing'], ['2']])).toEqual([
        line,
        line,
        undefined,
      ]);
    }),
  );
});
