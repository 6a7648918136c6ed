// Damaged files must be read or refused, and never crash a reader. FUZZ_RUNS and FUZZ_SEED set another run.
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDuration } from '../../lib/formats/duration.js';
import { describeFact } from '../../lib/formats/facts/fact-table.js';
import { parseFacts } from '../../lib/formats/facts/parse.js';
import {
  formatTime,
  parseTime,
  readScenario,
  readSchedule,
  writeScenario,
  writeSchedule,
} from '../../lib/formats/index.js';
import { railwayToDocument } from '../../lib/formats/railway/write-document.js';
import { decode } from '../../lib/formats/text/decode.js';
import { parseJson } from '../../lib/formats/text/json.js';
import { unpack } from '../../lib/formats/text/unpack.js';
import { inferClock } from '../../lib/formats/time.js';
import { Findings } from '../../lib/model/findings.js';
import { InputError } from '../../lib/model/input-error.js';
import { archived, gzippedTar, streamedZip, zip, zip64 } from './archives.js';
import { EVERY_KEY, LINE, railwayIn } from './railway/support.js';
import { displibSample, factsSample, nativeSample, sbbSample } from './samples.js';
import { read, refusal } from './support.js';

const options = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 500) };

function check<Value>(values: fc.Arbitrary<Value>, test: (value: Value) => unknown): void {
  fc.assert(
    fc.property(values, (value) => void test(value)),
    options,
  );
}

function orRefused<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|\[object /);
    return undefined;
  }
}

function expectSoundOrRefused(text: string | Uint8Array): void {
  const scenario = orRefused(() => readScenario(text).scenario);
  if (scenario) expect(read(writeScenario(scenario, 'native'))).toEqual(scenario);
}

const SYNTAX = [
  ...'( ) , ; . .. " \\ % %* *% :- - 0 9 t1 r X #inf é { } [ ] : (1,2) "" "8:05" null'.split(' '),
  '\n',
  '\r',
];
const YAML_SYNTAX = [...`# & * ! ? | > ' “ ” – ~ << --- &a *a min`.split(' '), ' ', '\t', '\n  - ', '\0'];
const TIME_SYNTAX = [
  ...'0 1 9 24 60 99999999999 : . , - + T Z P D H M S pm e [ ] ٣'.split(' '),
  ' ',
  '\u00a0',
];

function damagedText(text: string, syntax = SYNTAX): fc.Arbitrary<string> {
  const pieces = fc.constantFrom('', ...syntax);
  return fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(3), pieces), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((result, [at, cut, piece]) => result.slice(0, at) + piece + result.slice(at + cut), text),
    );
}

/** With a few bytes overwritten, and perhaps cut short. */
function damagedBytes(...originals: Buffer[]): fc.Arbitrary<Buffer> {
  return fc.constantFrom(...originals).chain((original) => {
    const place = fc.noBias(fc.nat(original.length - 1));
    const edits = fc.array(fc.tuple(place, fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), { maxLength: 3 });
    return fc.tuple(edits, fc.option(place, { freq: 2 })).map(([changes, end]) => {
      const bytes = Buffer.from(original);
      for (const [at, byte] of changes) bytes[at] = byte;
      return bytes.subarray(0, end ?? undefined);
    });
  });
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
    '23:59',
    '1,5',
    2,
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
  [
    'railways',
    fc.oneof(
      damagedText(EVERY_KEY, [...SYNTAX, ...YAML_SYNTAX]),
      damagedDocument(railwayToDocument(railwayIn(EVERY_KEY))),
      damagedDocument(JSON.parse(writeScenario(read(LINE), 'native'))),
    ),
  ],
  ['SBB instances', damagedDocument(sbbSample({ requirement: { connections1: [link] } }))],
  ['DISPLIB problems', damagedDocument(displibSample())],
  ['tar files', damagedBytes(gunzipSync(gzippedTar).subarray(0, 5632))],
  [
    'encodings',
    damagedBytes(
      ...(['utf8', 'utf16le', 'latin1'] as const).map((name) =>
        Buffer.from(`place(1,"é"). ${archived}`, name),
      ),
    ),
  ],
])('survives damaged %s', (_, inputs) => check<string | Buffer>(inputs, expectSoundOrRefused));

it.each([
  ['native', sbbSample(), '1', '7#1'],
  ['sbb', sbbSample(), '1', '7#1'],
  ['displib', displibSample(), '0', '0:0'],
] as const)('survives damaged %s schedules', (format, problem, train, section) => {
  const scenario = read(problem);
  const schedule = {
    runs: [{ train, passages: [{ section, entry: 0, exit: 60, entryRank: 1, exitRank: 2 }] }],
  };
  check(damagedDocument(JSON.parse(writeSchedule(schedule, scenario, format))), (text) => {
    const runs = orRefused(() => readSchedule(text, scenario))?.schedule.runs ?? [];
    const times = runs.flatMap(({ passages }) => passages.flatMap(({ entry, exit }) => [entry, exit]));
    expect(times.filter((time) => !Number.isFinite(time))).toEqual([]);
  });
});

it('never unzips a damaged file to other content', () => {
  const archives = [
    gzipSync(archived),
    zip({ a: archived }),
    zip({ a: archived }, 0),
    streamedZip(archived),
    zip64,
  ];
  check(damagedBytes(...archives), (bytes) => {
    const content = orRefused(() => unpack(bytes));
    // Without its signature, an archive passes as it is.
    if (content && !content.equals(bytes)) expect(content.toString()).toBe(archived);
  });
});

it('decodes any text from UTF-8 and UTF-16', () => {
  check(fc.string({ unit: 'grapheme' }), (name) => {
    const text = JSON.stringify({ name });
    const wide = (content: string) => Buffer.from(content, 'utf16le');
    for (const bytes of [Buffer.from(text), wide(text), wide(text).swap16(), wide(`\uFEFF${text}`)])
      expect(decode(bytes, new Findings())).toBe(text);
  });
});

it('finds the line of every fault that JSON.parse finds, and of no other but a repeated key', () => {
  const original = JSON.stringify(nativeSample(), null, 1);
  check(damagedText(original), (text) => {
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      const firstChange = [...text].findIndex((char, at) => char !== original[at]);
      const line = Number(/^line (\d+): /.exec(refusal(() => parseJson(text))[0])?.[1]);
      return expect(line).toBeGreaterThanOrEqual(text.slice(0, firstChange).trimEnd().split('\n').length - 1);
    }
    if (orRefused(() => parseJson(text)) === undefined)
      expect(refusal(() => parseJson(text))[0]).toMatch(/stands twice/);
    else expect(parseJson(text)).toEqual(value);
  });
});

it('reads facts again as it prints them', () => {
  const print = (text: string) =>
    parseFacts(text, new Findings())
      .map((fact) => `${describeFact(fact)}.`)
      .join('\n');
  check(damagedText('a(1..3,f(x;"y\\"",-4),(1,),()). %* b %* c *% *% d((1,2);#sup). % e\nf(g).'), (text) => {
    const printed = orRefused(() => print(text)) ?? '';
    expect(print(printed)).toBe(printed);
  });
});

it('reads a damaged time as one that it can write and read again', () => {
  const times = ['8:05', '25:10:00', '8:05 pm', '2026-03-29T02:30:00.000+01:00', '0000-01-01 00:00Z', '90'];
  check(fc.oneof(...times.map((time) => damagedText(time, TIME_SYNTAX))), (text) => {
    const clock = inferClock([text]);
    const seconds = orRefused(() => parseTime(text, clock)) ?? 0;
    expect(seconds).toBeGreaterThanOrEqual(0);
    if (seconds <= 100_000_000) expect(parseTime(formatTime(seconds, clock), clock)).toBeCloseTo(seconds, 5);
  });
});

it('reads a damaged duration as a number with its sign', () => {
  const durations = ['P1DT2H3M4S', '-PT0.5M', '0:02:30', '150'];
  check(fc.oneof(...durations.map((duration) => damagedText(duration, TIME_SYNTAX))), (text) => {
    const seconds = orRefused(() => parseDuration(text)) ?? 0;
    expect(text.trim().startsWith('-') ? 0 - seconds : seconds).toBeGreaterThanOrEqual(0);
  });
});

it('reads a duration the same in each of its forms', () => {
  check(fc.tuple(fc.nat(999), fc.nat(59), fc.nat(59)), ([hours, minutes, seconds]) => {
    const total = hours * 3600 + minutes * 60 + seconds;
    const forms = [`PT${hours}H${minutes}M${seconds}S`, `pt${total}s`, formatTime(total, {}), `${total}`];
    expect(forms.map(parseDuration)).toEqual(forms.map(() => total));
  });
});
