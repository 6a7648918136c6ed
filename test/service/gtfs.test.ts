import { expect, it } from 'vitest';
import { writeSchedule } from '../../lib/formats/index.js';
import { zip } from '../formats/archives.js';
import { feed, read } from '../formats/gtfs/support.js';
import { useApi } from './in-process.js';
import { clientOf } from './planning-support.js';

const api = useApi();
const { mutate, look } = clientOf(api);
const TRIPS = { T: 'A 6:00, B 6:05', twin: 'A 6:00, B 6:05', late: 'B 23:00, A 23:05' };
const file = zip(feed(TRIPS));

it('imports the chosen hours of a feed, and gives its schedule back as one', async () => {
  const hours = '5:00-9:00';
  const { scenario } = await mutate('scenarioImport', { ...(await api.send(file)), hours });
  const own = read(file, { hours });
  const text = writeSchedule(own.schedule, own.scenario);
  const { schedule } = await mutate('scheduleImport', { scenarioId: scenario.id, text }, 'schedule { id }');
  const { gtfsUrl } = await look('schedule', schedule.id, 'gtfsUrl');
  const { railway, trains } = read(new Uint8Array(await (await fetch(gtfsUrl)).arrayBuffer()));
  expect(trains).toEqual({ T: TRIPS.T });
  expect(railway.gtfs!.trips!.map(({ id }) => id)).toEqual(['T', 'twin']);
});

it('blames the argument for a day without trains', async () => {
  const { userErrors } = await mutate('scenarioImport', { ...(await api.send(file)), date: '2020-01-01' });
  expect(userErrors).toMatchObject([{ code: 'INVALID_ARGUMENT', path: ['input', 'date'] }]);
});

it('refuses tables that would take too long, by their stated size', async () => {
  const large = Buffer.from(file);
  // The size stands 22 bytes before the name in the zip's directory.
  large.writeUInt32LE(2 ** 31, large.lastIndexOf('stop_times.txt') - 22);
  expect((await mutate('scenarioImport', await api.send(large))).userErrors).toMatchObject([
    { code: 'TOO_LARGE' },
  ]);
});
