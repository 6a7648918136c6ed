// Damaged files must be read or refused, and never crash a reader. FUZZ_RUNS sets a longer run.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readScenario, readSchedule, writeScenario, writeSchedule } from '../../lib/formats/index.js';
import { InputError } from '../../lib/model/input-error.js';
import { factsSample, nativeSample, sbbSample } from './samples.js';
import { read } from './support.js';

const options = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };

function orRefused<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return undefined;
  }
}

function expectSoundOrRefused(text: string): void {
  const scenario = orRefused(() => readScenario(text).scenario);
  if (scenario) expect(read(writeScenario(scenario, 'native'))).toEqual(scenario);
}

function damagedText(text: string): fc.Arbitrary<string> {
  const pieces = fc.constantFrom(
    ...'( ) , ; . .. " \\ % %* *% :- - 0 9 t1 r X #inf é { } [ ] : (1,2) ""'.split(' '),
    '',
    '\n',
  );
  return fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(3), pieces), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((result, [at, cut, piece]) => result.slice(0, at) + piece + result.slice(at + cut), text),
    );
}

/** The document with a few of its values, at any depth, replaced. */
function damagedDocument(document: object): fc.Arbitrary<string> {
  const values = fc.constantFrom<unknown>(
    undefined,
    null,
    true,
    -1,
    0,
    1.5,
    1e300,
    '',
    ' ',
    'A',
    '__proto__',
    '8:00',
    '0000-01-01T00:00+23:00',
    [],
    [null],
    [[]],
    [{}],
    {},
    { toString: 1 },
  );
  let count = 0;
  JSON.stringify(document, (_, value) => (count++, value));
  return fc
    .array(fc.tuple(fc.integer({ min: 1, max: count }), values), { minLength: 1, maxLength: 2 })
    .map((edits) => {
      const changes = new Map(edits);
      let position = -1;
      return JSON.stringify(document, (_, value) =>
        changes.has(++position) ? structuredClone(changes.get(position)) : value,
      );
    });
}

const link = { fromFaID: 1, onto_section_marker: 'B', fromEvent: 'austritt', onEvent: 'eintritt', type: 'x' };
const connections = [
  { from: { train: 'IC1', stop: 'halt' }, to: { train: 'IC1', section: 'a-b' }, minGap: 1 },
];

it.each([
  [
    'facts',
    damagedText(
      `${factsSample} start(t1,1). connection(c,t1,(1,2),t2,(2,3),0,5,2,2). free(c,t1,(1,2),t2,(2,3),r).`,
    ),
  ],
  ['JSON text', damagedText(JSON.stringify(nativeSample()))],
  [
    'native documents',
    damagedDocument(nativeSample({ connections, closures: [{ resource: 'line', from: 0, to: 9 }] })),
  ],
  ['SBB instances', damagedDocument(sbbSample({ requirement: { connections1: [link] } }))],
])('survives damaged %s', (_, texts) => fc.assert(fc.property(texts, expectSoundOrRefused), options));

it.each(['native', 'sbb'] as const)('survives damaged %s schedules', (format) => {
  const scenario = read(sbbSample());
  const schedule = { runs: [{ train: '1', passages: [{ section: '7#1', entry: 0, exit: 60 }] }] };
  const texts = damagedDocument(JSON.parse(writeSchedule(schedule, scenario, format)));
  fc.assert(
    fc.property(texts, (text) => void orRefused(() => readSchedule(text, scenario))),
    options,
  );
});
