import { join } from 'node:path';
import { expect, it } from 'vitest';
import { LOOP, root, signalbox, temporaryFolder, VALLEY } from './signalbox.js';

it('gives an optimal baseline back, and says so in JSON', () => {
  const [before, after] = ['before.json', 'after.json'].map((name) => join(temporaryFolder(), name));
  expect(signalbox(['solve', LOOP, '--out', before, '--json']).json().changedTrains).toBeNull();
  expect(signalbox(['solve', LOOP, '--baseline', before, '--out', after, '--json']).json()).toMatchObject({
    status: 'OPTIMAL',
    changedTrains: 0,
  });
  expect(signalbox(['compare', LOOP, before, after, '--json']).json()).toMatchObject({
    trains: [],
    unchangedTrains: 2,
    change: { delayMinutes: 0 },
  });
});

it('applies changes in the order given, and lets a name hold a comma', () => {
  const { trains } = signalbox([
    'change',
    VALLEY,
    '--copy',
    'V1,at=9:00,name=Late, slow,id=E',
    '--cancel',
    'V1',
    '--copy',
    'E,shift=PT5M',
  ]).json();
  expect(trains.slice(-2)).toMatchObject([{ id: 'E', name: 'Late, slow' }, { id: 'extra-1' }]);
});

it('changes a railway by its names, with durations as its file has them', () => {
  const { traffic } = signalbox([
    ...['change', join(root, 'examples/moorland.yaml'), '--cancel-service', 'X'],
    ...['--move', 'S,by=-5 min,towards=Gorton', '--close-station', 'Dale,track=2,from=9:00,to=9:30'],
    ...['--close-link', 'between=Bexley Jn,and=Holm,from=9:00,to=10:00'],
  ]).json();
  expect(traffic.services.map(({ name }: { name: string }) => name)).not.toContain('X');
  expect(traffic.services[0]).toMatchObject({ depart: '5:55', movedFrom: '6:00' });
  expect(traffic.closures).toMatchObject([{ station: 'Dale' }, { link: ['Bexley Jn', 'Holm'] }]);
});

it.each([
  [
    ['change', VALLEY, '--close-link', 'between=A,from=1:00,to=2:00'],
    '--close-link "between=A,from=1:00,to=2:00": needs and=',
  ],
  [
    ['change', VALLEY],
    'give a change: --copy, --add, --cancel, --late, --move-train, --close, --close-link, --close-station, --move or --cancel-service',
  ],
  [['change', VALLEY, '--late', 'V1'], '--late "V1": needs by='],
  [
    ['change', VALLEY, '--copy', 'V1,shfit=60'],
    '--copy "V1,shfit=60": "shfit" is not a key; did you mean "shift"?',
  ],
  [
    ['change', VALLEY, '--late', 'V1,by=60,stop=Dunhalow'],
    '--late "V1,by=60,stop=Dunhalow": stop: train "V1" has no stop "Dunhalow"; did you mean "Dunhallow"?',
  ],
  [['change', VALLEY, '--move-train', 'V1'], '--move-train "V1": give either a shift or a departure time'],
  [['solve', VALLEY, '--pin', 'V1'], '--pin: needs --baseline'],
])('refuses bad usage (%#)', (args, message) => {
  expect(signalbox(args)).toMatchObject({ code: 2, stdout: '', stderr: `error: ${message}\n` });
});
