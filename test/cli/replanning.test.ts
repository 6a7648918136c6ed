import { join } from 'node:path';
import { expect, it } from 'vitest';
import { LOOP, signalbox, temporaryFolder, VALLEY } from './signalbox.js';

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

it.each([
  [
    ['change', VALLEY],
    'give a change: --copy, --add, --cancel, --late, --close, --close-link, --close-station, --move or --cancel-service',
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
  [['solve', VALLEY, '--pin', 'V1'], '--pin: needs --baseline'],
])('refuses bad usage (%#)', (args, message) => {
  expect(signalbox(args)).toMatchObject({ code: 2, stdout: '', stderr: `error: ${message}\n` });
});
