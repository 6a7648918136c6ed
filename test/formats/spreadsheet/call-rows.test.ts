import { expect, it } from 'vitest';
import { errorsIn, trainsIn, warningsIn } from './support.js';

const BODY = ['1,Ashby,,6:00,1', '1,Bexley,6:05,6:06,3a', '1,Carr,6:10,,'];
const TRAIN = '1: Ashby 06:00 on 1, Bexley 06:05-06:06 on 3a, Carr 06:10';
const HEADER = 'Train,Station,Arrival,Departure';

it.each([
  'Train,Station,Arrival,Departure,Platform',
  'trip_id,stop_name,arrival_time,departure_time,track',
  'TrainNumber,Stop,Arr.,Dep. (hh:mm),Track',
  'Zug-Nr.,Bahnhof,an,ab,Gleis',
  'N° de train,Gare,Arrivée,Départ,Voie',
  'Treno,Stazione,Arrivo,Partenza,Binario',
  'Tren,Estación,Llegada,Salida,Vía',
  'Treinnummer,Station,Aankomst,Vertrek,Spoor',
])('knows the header %s', (header) => {
  expect(trainsIn(header, ...BODY)).toEqual([TRAIN]);
});

it.each([';', '\t', ' , '])('finds the separator %j', (separator) => {
  expect(trainsIn(...[`${HEADER},Track`, ...BODY].map((row) => row.replaceAll(',', separator)))).toEqual([
    TRAIN,
  ]);
});

it('passes over titles, empty rows and columns, a repeated header and footnotes', () => {
  const header = '|Dep||Station|No.|Train|Arr';
  expect(
    trainsIn(
      'sep=|',
      'Winter 2026, draft',
      '',
      header,
      '|6:00||Ashby|1|S1|',
      '||||||',
      '|||Carr|2||6:10',
      header,
      '|7:00||Carr|3|S2|',
      '|||Ashby|4||7:10',
      '',
      '|Not on 25 December',
    ),
  ).toEqual(['S1: Ashby 06:00, Carr 06:10', 'S2: Carr 07:00, Ashby 07:10']);
});

it.each([
  ['Stop', 'x', ''],
  ['Stop', '', 'pass'],
  ['Halt', 'ja', 'nein'],
  ['Pass', '', 'x'],
  ['Pass', 'FALSE', 'TRUE'],
])('reads a column %s with %j and %j', (heading, stop, pass) => {
  expect(
    trainsIn(`${HEADER},${heading}`, `1,X,,6:00,${stop}`, `1,Y,,6:05,${pass}`, `1,Z,6:10,,${stop}`),
  ).toEqual(['1: X 06:00, |Y 06:05, Z 06:10']);
});

it('reads rows that are sorted by station', () => {
  expect(
    trainsIn(HEADER, '1,X,,23:50', '2,X,7:20,', '1,Y,0:20,', '2,Y,,7:00', '1,Z,0:05,0:06', '2,Z,7:10,7:11'),
  ).toEqual(['1: X 23:50, Z 24:05-24:06, Y 24:20', '2: Y 07:00, Z 07:10-07:11, X 07:20']);
});

it('reads a row for each event', () => {
  expect(
    trainsIn('Train,Station,Event,Time', '1,X,dep,6:00', '1,Y,arr,6:05', '1,Y,dep,6:07', '1,Z,arr,6:10'),
  ).toEqual(['1: X 06:00, Y 06:05-06:07, Z 06:10']);
});

it('tells trains of one name apart by their departures', () => {
  expect(
    trainsIn(
      HEADER,
      'S1,X,,6:00',
      'S1,Y,6:10,',
      'S1,X,,7:00',
      'S1,W,7:05,7:06',
      'S1,Y,7:10,',
      'S1,Y,,7:20',
      'S1,X,7:30,',
    ),
  ).toEqual([
    'S1 06:00: X 06:00, Y 06:10',
    'S1 07:00: X 07:00, W 07:05-07:06, Y 07:10',
    'S1 07:20: Y 07:20, X 07:30',
  ]);
});

it('warns of what it does not read, and of a name that may be a slip', () => {
  expect(
    warningsIn(
      `${HEADER},Driver`,
      '1,Ashby,,6:00',
      '1,Bexley,6:10',
      '2,Bexly,,7:00',
      '2,ASHBY,7:10',
      '3,Ashby,,8:00',
    ),
  ).toEqual([
    'row 1: these columns were not read: "Driver"',
    'row 6, column B: train "3" is left out: it needs times at two stations',
    'row 4, column B: "Bexly" is taken as a station of its own; did you mean "Bexley"?',
  ]);
});

it.each([
  [['Station,Arrival,Departure', 'X,,6:00', 'Y,6:10,'], 'row 1: the table needs a column "Train"'],
  [['Train,Wo,Arrival', '1,X,6:00', '1,Y,6:10'], 'row 1: the table needs a column "Station"'],
  [[HEADER, ',X,,6:00', '1,Y,6:10,'], 'row 2, column A: the train is missing'],
  [[HEADER, '1,X,,6:00', '1,,6:10,'], 'row 3, column B: the station is missing'],
  [
    [HEADER, '1,X,,6:00', '1,Y,,', '1,Z,6:10'],
    'row 3, column B: "Y" has no time: give one, or "|" where the train passes',
  ],
  [
    [HEADER, '1,X,,6:00', '1,Y,6:10,6:11', '1,Z,soon'],
    'row 4, column C: "soon" is not a time: write hours and minutes, as in 6:05, or "|" where the train passes',
  ],
  [[HEADER, '1,X,,6:00', '1,"Y,6:10,'], 'row 3: a quotation mark (") is not closed where its cell ends'],
  [
    [HEADER, '1,X,,6:00', '1,Y,5:10,'],
    'row 3, column C: train "1" goes from "6:00" (row 2, column D) back to "5:10": correct one of them, or write the hours up to 24 and beyond',
  ],
  [[HEADER], 'the table has no train with times at two stations'],
])('refuses %j', (rows, message) => {
  expect(errorsIn(...rows)).toEqual([message]);
});
