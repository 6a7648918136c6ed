import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { errorsIn, LINE, railwayIn, serviceWith, withService } from './support.js';

const at = (hours: number, minutes = 0, seconds = 0) => hours * 3600 + minutes * 60 + seconds;
const RUNS = 'calls: [Ashby, Dale], depart: 9:00';

it('reads a railway as plain data, and leaves out what the file does', () => {
  expect(railwayIn(LINE)).toStrictEqual({
    name: 'Line',
    stations: [{ name: 'Ashby', tracks: 2 }, { name: 'Carr', tracks: 2 }, { name: 'Dale' }],
    links: [
      { from: 'Ashby', to: 'Carr', time: 300 },
      { from: 'Carr', to: 'Dale', time: 120 },
    ],
    services: [
      { name: 'S1', calls: [{ at: 'Ashby' }, { at: 'Dale' }], depart: at(6) },
      { name: 'S2', calls: [{ at: 'Dale' }, { at: 'Carr' }], depart: at(7) },
    ],
  });
});

it.each<[string, string | Uint8Array]>([
  ['tabs', LINE.replace(/^ +/gm, (spaces) => '\t'.repeat(spaces.length / 2))],
  ['tabs among spaces', LINE.replace(/^ {4}/gm, '\t')],
  ['dashes from Word', LINE.replaceAll('- ', '– ')],
  ['bullets', LINE.replaceAll('- ', '• ')],
  ['no-break spaces', LINE.replaceAll(' ', '\u00a0')],
  ['curled quotes', LINE.replaceAll('Dale', '“Dale”').replaceAll('Carr', '‘Carr’')],
  ['no space after colons', LINE.replaceAll(': ', ':')],
  ['keys with capitals', LINE.replace(/\b[a-z](?=[a-z]+:)/g, (letter) => letter.toUpperCase())],
  ['CRLF and a byte-order mark', `\uFEFF${LINE.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${LINE}`, 'utf16le')],
  ['gzip', gzipSync(LINE)],
  ['a comment that looks like a directive', `#draft\n${LINE}`],
  ['document marks', `%YAML 1.2\n---\n${LINE}---\n`],
  ['its name last', `${LINE.replace('railway: Line\n', '')}railway: Line`],
  ['a bare station', LINE.replace('{ name: Dale }', 'Dale')],
  ['calls without brackets', LINE.replace('[Dale, Carr]', 'Dale, Carr')],
  ['calls between dashes', LINE.replace('[Dale, Carr]', 'Dale – Carr')],
  ['empty keys', `${LINE}    via:\n    every: ~\nconnections:\n`],
  [
    'aliases',
    LINE.replace('- { name: Ashby', '- &a { name: &n Ashby')
      .replace('[Ashby', '[*n')
      .replace('    tracks: 2', '    <<: *a'),
  ],
  [
    'JSON',
    `{\n\t"stations": [{"name": "Ashby", "tracks": 2}, {"name": "Carr", "tracks": "2"}, "Dale"], "date": null,
    "links": [{"from": "Ashby", "to": "Carr", "time": "PT5M", "derived": null}, {"from":"Carr","to":"Dale","time":"2min"}],
    "services": [{"name": "S1", "label": null, "calls": ["Ashby", "Dale"], "depart": 6.00},
    {"name": "S2", "calls": ["Dale", "Carr"], "depart": "7:00"}], "railway": "Line"}`,
  ],
])('reads the same with %s', (_, input) => expect(railwayIn(input)).toStrictEqual(railwayIn(LINE)));

it.each([
  'No',
  'on',
  '1.10',
  '007',
  '1e3',
  '6:00',
  'null',
  '~',
  '__proto__',
  '=1+1',
  "St Mary's",
  '<script>',
])('keeps the name %s as it is typed', (name) => {
  const { stations, services } = railwayIn(LINE.replaceAll('Dale', name));
  expect([stations[2].name, services[1].calls[0].at]).toEqual([name, name]);
});

it.each([
  ['Zu\u0308rich', 'Zürich'],
  ['Bad Berg', '" Bad\u00a0Berg "'],
  ["St Mary's - East", 'St Mary’s – East'],
])('finds the station %s by another spelling', (declared, typed) => {
  const { links, services } = railwayIn(LINE.replace('Dale', declared).replaceAll('Dale', typed));
  expect([links[1].to, services[0].calls[1].at]).toEqual([declared, declared]);
});

describe('values', () => {
  it.each([
    ...['6:05', '06:05', '06:05:00', '6.05', '06.05', '0605', '6h05', '6:05 am'].map((text) => [
      text,
      at(6, 5),
    ]),
    ['6:05 pm', at(18, 5)],
    ['6pm', at(18)],
    ['12:10 a.m.', at(0, 10)],
    ['6.10', at(6, 10)],
    ['25:10', at(25, 10)],
    ['1:10+1', at(25, 10)],
  ])('reads the time %s', (text, seconds) => {
    expect(serviceWith(`calls: [Ashby, Dale], depart: ${text}`).depart).toBe(seconds);
  });

  it.each([
    ...[
      '90 s',
      '90s',
      '1.5 min',
      '1,5 min',
      '1½ min',
      '1 min 30 s',
      '1m30',
      'PT1M30S',
      '0:01:30',
      '90 Sec.',
    ].map((text) => [text, 90]),
    ['1 h 5 min', 3900],
    ['1h05', 3900],
    ['2 minutes', 120],
    ['0.1 h', 360],
    ['0', 0],
  ])('reads the duration %s', (text, seconds) => {
    expect(serviceWith(`dwell: ${text}, ${RUNS}`).dwell).toBe(seconds);
  });

  it.each([
    ['slower: 7 %', { slower: 0.07 }],
    ['supplement: 2,5%', { supplement: 0.025 }],
    ['weight: 0,2', { weight: 0.2 }],
    ['passengers: No', { passengers: false }],
    ['clock-face: false', { clockFace: false }],
    ['stop loss: 1 min', { stopLoss: 60 }],
    ['colour: "#c00"', { colour: '#cc0000' }],
    ['color: Red', { colour: '#cc0000' }],
  ])('reads %s', (text, fields) => expect(serviceWith(`${text}, ${RUNS}`)).toMatchObject(fields));

  it.each([
    ['dwell: 2', '"2" needs a unit: write 2 min or 2 s'],
    ['dwell: 2:30', '"2:30" could be hours or minutes: write 2 min 30 s or 2 h 30 min'],
    ['dwell: -2 min', '"-2 min" is negative'],
    ['dwell: 1.5 s', '"1.5 s" is not a whole number of seconds'],
    ['dwell: 30 s 1 min', '"30 s 1 min" is not a duration: write 2 min, 30 s or 1 h 5 min'],
    ['until: 600', '"600" is not a time: write 6:05, 06:05:30, or 25:10 for the next day'],
    ['until: 6.5', '"6.5" is not a time: write 6:05, 06:05:30, or 25:10 for the next day'],
    ['slower: 0.07', '"0.07" needs a per cent sign, as in 7 %'],
    ['weight: 1,500', '"1,500" could be 1.500 or 1500: write one of those'],
    ['turn: maybe', 'expected yes or no, found "maybe"'],
    ['return: yes', 'say when the return leaves, as in return: 6:30'],
  ])('refuses %s', (text, message) => {
    const place = `services[2].${text.split(':')[0]} (service "X", line 15)`;
    expect(errorsIn(withService(`${text}, ${RUNS}`))).toEqual([`${place}: ${message}`]);
  });
});

describe('short forms', () => {
  it.each([
    ['pass: Carr', { pass: true }],
    ['{ at: Carr, pass: yes }', { pass: true }],
    ['{ pass: Carr, depart: 9:06 }', { pass: true, depart: at(9, 6) }],
    ['Carr: 9:06', { depart: at(9, 6) }],
    ['{ at: Carr, track: 2 }', { tracks: ['2'] }],
  ])('reads the call %s', (call, fields) => {
    const { calls } = serviceWith(`calls: [Ashby, ${call}, Dale], depart: 9:00`);
    expect(calls[1]).toStrictEqual({ at: 'Carr', ...fields });
  });

  it('reads spans of departure', () => {
    expect(serviceWith('calls: [Ashby, Dale], depart: 6:00-6:20, return: 7.00 – 7.10')).toMatchObject({
      depart: at(6),
      departBy: at(6, 20),
      return: { depart: at(7), departBy: at(7, 10) },
    });
  });

  it("gives a service's tracks to the calls that name none", () => {
    const calls = '[Ashby, Carr, { at: Ashby, track: 1 }]';
    expect(
      serviceWith(`calls: ${calls}, depart: 9:00, tracks: {Ashby:2}, prefer: { Carr: 1 }`).calls,
    ).toEqual([
      { at: 'Ashby', tracks: ['2'] },
      { at: 'Carr', prefer: '1' },
      { at: 'Ashby', tracks: ['1'] },
    ]);
  });
});

describe('midnight', () => {
  it('takes the end of a service, and what it leaves out, to the next day', () => {
    const service = serviceWith(
      'calls: [Ashby, Dale], depart: 6:00, every: 30 min, until: 0:30, except: 0:00',
    );
    expect(service).toMatchObject({ until: at(24, 30), except: [at(24)] });
  });

  it('follows calls and a return across it', () => {
    const calls = '[Ashby: 23:54, { at: Carr, arrive: 23:59, depart: 0:01 }, Dale: 0:05]';
    expect(serviceWith(`calls: ${calls}, return: 0:20`)).toMatchObject({
      calls: [{}, { depart: at(24, 1) }, { depart: at(24, 5) }],
      return: { depart: at(24, 20) },
    });
  });

  it('leaves a return on the same morning, or on the day that it states', () => {
    expect(serviceWith(`${RUNS}, return: 8:30`).return).toEqual({ depart: at(8, 30) });
    expect(serviceWith('calls: [Ashby, Dale], depart: 23:00, return: 1:00+0').return).toEqual({
      depart: at(1),
    });
  });

  it('ends a closure on the next day', () => {
    expect(railwayIn(`${LINE}closures: { link: Carr - Dale, from: 22:00, to: 5:00 }`).closures).toEqual([
      { link: ['Carr', 'Dale'], from: at(22), to: at(29) },
    ]);
  });

  it('does not take a slip of minutes for a day', () => {
    expect(errorsIn(withService('calls: [Ashby: 6:05, Dale: 6:03]'))).toEqual([
      expect.stringMatching(
        /^services\[2\]\.calls\[1\]\.depart \(service "X", call "Dale", line 15\): 06:03 /,
      ),
    ]);
  });
});
