import { describe, expect, it } from 'vitest';
import { readScenario } from '../../../lib/formats/index.js';
import { describeFinding } from '../../../lib/model/input-error.js';
import { errorsIn, LINE, railwayIn, withService } from './support.js';

it.each([
  ['5 min }', '5 min', 'line 8: a "{" is not closed with "}"'],
  ['[Ashby, Dale]', '[Ashby, Dale', 'line 11: a "[" is not closed with "]"'],
  ['7:00', '"7:00', 'line 14: a quotation mark is not closed'],
  [
    'S2',
    "'s-Gravendeel",
    "line 12: a ' is not closed: if a name begins with one, put the name in double quotes",
  ],
  ['S2', '@S2', 'line 12: put a name that begins with "@" in quotes: "- name: @S2"'],
  ['S2', '*S2', 'line 12: no "&S2" stands above; put a name that begins with "*" in quotes'],
  [
    '    tracks',
    '   tracks',
    'line 5: this line does not line up with the keys or items above it: "tracks: 2"',
  ],
  ['], depart', '],\n  depart', 'line 12: indent this line further than line 11, which it continues'],
  ['depart: 7', 'depart 7', 'line 14: a colon is missing after the key: "depart 7:00"'],
  ['6:00 }', '6:00, colour: #c00 }', 'line 11: # begins a comment, so put the colour in quotes: "#c00"'],
  ['7:00', '7:00\n    depart: 8:00', 'line 15: the key "depart" stands twice'],
  ['7:00', '7:00\n---\nrailway: Two', 'line 16: a second document begins here: remove the "---" above it'],
  ['S2', 'S\u008d', 'line 12: this line has a control character: remove it, or save the file as UTF-8'],
  [
    'railway',
    '```yaml\nrailway',
    'line 1: remove the lines with ```, which belong to the page that this was copied from',
  ],
  ['railway', 'railwy', 'line 1: unknown key "railwy"; did you mean "railway"?'],
  ['railway: Line\n', '', '"railway" is missing'],
  ['time: 2', 'tme: 2', 'links[1] (link "Carr" to "Dale", line 9): unknown key "tme"; did you mean "time"?'],
  [', time: 2 min', '', 'links[1] (link "Carr" to "Dale", line 9): "time" is missing'],
  ['6:00 }', '6:00, turn }', 'services[0] (service "S1", line 11): "turn" has no value: write turn: yes'],
])('names the cause where %j is typed as %j', (right, wrong, error) => {
  expect(errorsIn(LINE.replace(right, wrong))).toEqual([error]);
});

it("gives the reader's and the compiler's errors together, in the file's order, and none that only follows", () => {
  const text = LINE.replace('[Ashby, Dale]', '[Ashby, Dael]').replace('7:00', 'seven').replace('5 min', '5');
  expect(errorsIn(text)).toEqual(
    [
      'links[0].time (link "Ashby" to "Carr", line 8): "5" needs a unit: write 5 min or 5 s',
      'services[0].calls[1].at (service "S1", call "Dael", line 11): there is no station "Dael"',
      'services[1].depart (service "S2", line 14): "seven" is not a time: write 6:05, 06:05:30, or 25:10 for the next day',
    ].map((error) => expect.stringContaining(error)),
  );
});

it('does not miss the tracks of a station whose count it could not read', () => {
  const text = withService('calls: [Ashby, { at: Carr, track: 2 }], depart: 9:00');
  expect(errorsIn(text.replace('    tracks: 2', '    tracks: two'))).toEqual([
    'stations[1].tracks (station "Carr", line 5): "two" is not a number such as 2 or 0.5',
  ]);
});

it('gives lines in JSON too', () => {
  const links = [{ from: 'Ashby', to: 'Car', time: '2 min' }];
  expect(errorsIn(JSON.stringify({ railway: 'R', stations: ['Ashby', 'Carr'], links }, null, 2))).toEqual([
    'links[0].to (link "Ashby" to "Car", line 10): there is no station "Car"; did you mean "Carr"?',
  ]);
});

it('refuses a comment in JSON as in any other JSON', () => {
  expect(errorsIn('// mine\n{\n"railway": "R",\n"stations": []\n}')).toEqual([
    'line 1: not valid JSON: expected a value, found a comment, which JSON does not allow',
  ]);
});

it('gives warnings their lines', () => {
  const text = withService('calls: [Ashby, Dale], depart: 6:10, every: 1 h, until: 5:10').replace(
    'S2',
    'Train #2',
  );
  const meeting = 'connections:\n  - { at: Carr, from: Train, to: Early }';
  const early = '  - { name: Early, calls: [Carr, Ashby], depart: 1:00, every: 1 h, until: 2:00 }\n';
  expect(readScenario(text + early + meeting).warnings.map(describeFinding)).toEqual([
    'line 12: "#2" begins a comment: if it is part of a name, put that in quotes',
    'services[2].until (service "X", line 15): lies before the first departure, and so is read as a time of the next day',
    expect.stringMatching(/^connections\[0\] \(connection "Train" to "Early", line 18\): this has no effect/),
  ]);
});

it.each([
  [
    'line 18: aliases repeat more than 1,000,000 values',
    `a0: &a0 [x, x]\n${Array.from({ length: 60 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`).join('')}`,
  ],
  ['line 2: lists and brackets are nested too deep', `stations: ${'['.repeat(100_000)}`],
  ['line 2: a list has more than 200,000 items', `stations: [${'a,'.repeat(200_001)}]`],
  ['the file has more than 3,000,000 lines and values', `stations: [${'a,'.repeat(3_000_000)}]`],
  ['a railway file may have at most 64 MiB', `#${'x'.repeat(2 ** 26)}`],
])('refuses a file that would expand: %s', (error, text) => {
  expect(errorsIn(`railway: R\n${text}`)).toEqual([error]);
});

it('does not take facts for a railway', () => {
  const facts = '% see also, stations: none, links: none\ntl(t). edge(t,1,2). m((1,2),60).';
  expect(readScenario(facts).scenario.origin.format).toBe('facts');
});

describe('a table of services', () => {
  const TABLE =
    'Train,Station,Arrival,Departure\nT1,Ashby,,8:00\nT1,Dale,8:10,\nT2,Dale,,9:00\nT2,Carr,9:03,\n';
  const naming = (entry: string) => LINE.replace('  - name: S2', `  - ${entry}\n  - name: S2`);
  const holding = (text: string) => ({ readTable: (name: string) => (name === 'trains.csv' ? text : '') });

  it("stands for its trains, which take the entry's keys", () => {
    const { services } = railwayIn(naming('{ table: trains.csv, weight: 2 }'), holding(TABLE));
    expect(services.map(({ name, weight, published }) => [name, weight, published])).toEqual([
      ['S1', undefined, undefined],
      ['T1', 2, true],
      ['T2', 2, true],
      ['S2', undefined, undefined],
    ]);
  });

  it('may be all the services', () => {
    const { services } = railwayIn(LINE.replace(/services:[^]*/, 'services: trains.csv'), holding(TABLE));
    expect(services.map(({ name }) => name)).toEqual(['T1', 'T2']);
  });

  it('is named in its errors, and leaves the places of later services as they are', () => {
    const text = naming('trains.csv').replace('[Dale, Carr]', '[Dale, Car]');
    expect(errorsIn(text, holding(TABLE.replace('T2,Carr', 'T2,Carrr')))).toEqual([
      'services[1] (trains.csv, service "T2", call "Carrr", line 12): there is no station "Carrr"; did you mean "Carr"?',
      'services[2].calls[1].at (service "S2", call "Car", line 14): there is no station "Car"; did you mean "Carr"?',
    ]);
    expect(errorsIn(naming('trains.csv'), holding(TABLE.replace('8:10', '8:70')))).toEqual([
      expect.stringMatching(/^services\[1\] \(line 12\): table "trains.csv": .*row 3.*"8:70"/),
    ]);
  });
});
