import { expect, it } from 'vitest';
import { errorsIn, trainsIn, warningsIn } from './support.js';

const BOTH_WAYS = [
  '101: Ashby 06:00, Bexley 06:05-06:06, Carr 06:10',
  '102: Carr 07:00, Bexley 07:04-07:05, Ashby 07:10',
];

it.each(
  Object.entries({
    'blocks one below the other': [
      'Ashby to Carr',
      'Station,,101',
      'Ashby,dep,6:00',
      'Bexley,arr,6:05',
      ',dep,6:06',
      'Carr,arr,6:10',
      '',
      'Carr to Ashby',
      'Station,,102',
      'Carr,dep,7:00',
      'Bexley,arr,7:04',
      ',dep,7:05',
      'Ashby,arr,7:10',
      '',
      'x,Stops on request',
    ],
    'blocks with no row between, in digits': [
      ',101',
      'Ashby,600',
      'Bexley,605',
      ',606',
      'Carr,610',
      ',102',
      'Carr,700',
      'Bexley,704',
      ',705',
      'Ashby,710',
    ],
    'blocks side by side': [
      'km;Bahnhof;;101;;km;Bahnhof;;102',
      '0;Ashby;ab;6,00;;0;Carr;ab;7,00',
      '5,25;Bexley;an;6,05;;4,1;Bexley;an;7,04',
      ';;ab;6,06;;;;ab;7,05',
      '9,35;Carr;an;6,10;;9,35;Ashby;an;7,10',
    ],
    'stations in the middle': [
      '101,,Station,,102',
      '6:00,d,Ashby,a,7:10',
      '6:05,a,Bexley,d,7:05',
      '6:06,d,Bexley,a,7:04',
      '6:10,a,Carr,d,7:00',
    ],
    'a column that reads upwards': [
      'Train,,101,102',
      'Ashby,,6:00,7:10',
      'Bexley,arr,6:05,7:04',
      ',dep,6:06,7:05',
      'Carr,,6:10,7:00',
    ],
    suffixes: [
      'Train,101,102',
      'Ashby dep.,6:00,7:10',
      'Bexley (a),6:05,7:05',
      'Bexley (d),6:06,7:04',
      'Carr an,6:10,7:00',
    ],
    'markers in the column of stations': [
      'Train,101,102',
      'Ashby,6:00,7:10',
      'Bexley arr,6:05,7:05',
      'dep,6:06,7:04',
      'Carr,6:10,7:00',
    ],
    'kilometres with no heading': [
      ',,101,102',
      '0.00,Ashby,6.00,7.10',
      '5.25,Bexley,6.05,7.05',
      ',,6.06,7.04',
      '9.35,Carr,6.10,7.00',
    ],
    'headings in another language': [
      'Kilometr,Stanice,,101,102',
      '0,Ashby,odj.,6:00,7:10',
      '5.25,Bexley,příj.,6:05,7:04',
      ',,odj.,6:06,7:05',
      '9.35,Carr,příj.,6:10,7:00',
    ],
    'several rows about the trains': [
      'Zuggattung,RE,RE',
      'Zugnummer,101,102',
      'von,Dale,',
      'Ashby,0600,0710',
      'Bexley,0605,0705',
      'Bexley,0606,0704',
      'Carr,0610,0700',
      'nach,,Dale',
    ],
    'codes and remarks beside the stations': [
      'Code,Station,101,102,Notes',
      'AS,Ashby,6:00,7:10,Buses',
      'BX,Bexley,6:05,7:05,',
      ',,6:06,7:04,',
      'CA,Carr,6:10,7:00,Ferry',
    ],
    'two columns for a train': [
      ',101,,102,',
      'Station,arr,dep,arr,dep',
      'Ashby,,6:00,7:10,',
      'Bexley,6:05,6:06,7:04,7:05',
      'Carr,6:10,,,7:00',
    ],
    'empty rows and columns': [
      '',
      ',Station,,101,,102',
      '',
      ',Ashby,,6:00,,7:10',
      ',,,,,',
      ',Bexley,,6:05,,7:05',
      ',,,6:06,,7:04',
      '',
      ',Carr,,6:10,,7:00',
    ],
    'trains down and stations across': [
      'Train,Ashby,Bexley arr,Bexley dep,Carr',
      '101,6:00,6:05,6:06,6:10',
      '102,7:10,7:04,7:05,7:00',
    ],
  }),
)('reads %s', (_, rows) => {
  expect(trainsIn(...rows)).toEqual(BOTH_WAYS);
});

it('does not take trains that stand down the side for stations', () => {
  expect(trainsIn('Train,Ashby,Carr', 'S1,6:00,6:10', 'S2,7:00,7:10')).toEqual([
    'S1: Ashby 06:00, Carr 06:10',
    'S2: Ashby 07:00, Carr 07:10',
  ]);
});

it('tells passing from not running', () => {
  expect(
    trainsIn('Train,1,2,3,4', 'A,6:00,…,8:00,|', 'B,|,7:05,~,9:05', 'C,/,7:10,,9:10', 'D,6:15,-,8:15,'),
  ).toEqual([
    '1: A 06:00, |B, |C, D 06:15',
    '2: B 07:05, C 07:10',
    '3: A 08:00, D 08:15',
    '4: B 09:05, C 09:10',
  ]);
});

it('takes letters for the names of trains', () => {
  expect(trainsIn('Station,A,B', 'Ashby,6:00,7:00', 'Carr,6:10,7:10')).toEqual([
    'A: Ashby 06:00, Carr 06:10',
    'B: Ashby 07:00, Carr 07:10',
  ]);
});

it('reads rows of tracks', () => {
  expect(trainsIn('Zug,,1,3', 'Baar,ab,600,700', ',Gleis,1,2', 'Zug,an,605,705', 'Gl.,,3a,-')).toEqual([
    '1: Baar 06:00 on 1, Zug 06:05 on 3a',
    '3: Baar 07:00 on 2, Zug 07:05',
  ]);
});

it('knows Zug as a town and as a heading', () => {
  expect(trainsIn('Zug,1201', 'Zug,1200', 'Baar,1205', '', 'Zug,1302', 'Baar,1300', 'Zug,1305')).toEqual([
    '1201: Zug 12:00, Baar 12:05',
    '1302: Baar 13:00, Zug 13:05',
  ]);
});

it('names trains that have no name, or the same, by their departures', () => {
  expect(trainsIn('Ashby,6:00', 'Carr,6:10')).toEqual(['Ashby 06:00: Ashby 06:00, Carr 06:10']);
  expect(trainsIn('Line,S1,S1', 'Ashby,6:00,7:00', 'Carr,6:10,7:10')[1]).toBe(
    'S1 07:00: Ashby 07:00, Carr 07:10',
  );
});

it('warns that running days are not read', () => {
  expect(warningsIn('Train,1,2', 'Days,Mo-Fr,Sa', 'Ashby,6:00,7:00', 'Carr,6:10,7:10')).toEqual([
    'row 2, column B: "Days" was not read: all trains are taken to run on one day',
  ]);
});

it.each([
  [['Train,1', 'Ashby,6:00', 'Bexley,late', 'Carr,6:10'], 'row 3, column B: "late" is not a time'],
  [
    ['Train,1,2', 'Ashby,6:00,7:00', 'Bexley,6:05,7:05', 'Carr,6:10,7;10'],
    'row 4, column C: "7;10" is not a time',
  ],
  [
    ['Train,,1,2', 'Ashby,dep,6:00,7:00', 'Bexley,arr,6:06,7:05', ',dep,6:05,7:06', 'Carr,arr,6:10,7:10'],
    'row 4, column C: train "1" goes from "6:06" (row 3, column C) back to "6:05"',
  ],
  [
    ['Train,,1,2', 'Ashby,dep,6:00,7:00', 'Carr,arr,6:10,6:10'],
    'row 3, column D: train "2" goes from "7:00" (row 2, column D) back to "6:10"',
  ],
  [['Train,1', 'Ashby,6:00', 'Bexley,6:05', 'Carr,5:10', 'Dale,5:05', 'Eden,5:00', 'Fen,6:30'], 'back to'],
])('refuses %j', (rows, message) => {
  expect(errorsIn(...rows)).toEqual([expect.stringContaining(message)]);
});
