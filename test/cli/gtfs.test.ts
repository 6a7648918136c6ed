import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { LINE } from '../formats/railway/support.js';
import { root, signalbox, temporaryFolder } from './signalbox.js';

const ESTUARY = join(root, 'examples/estuary-gtfs');

it('solves a chosen day of a folder, and writes a zip that has the same trains', () => {
  const [schedule, zip] = ['schedule.json', 'feed.zip'].map((name) => join(temporaryFolder(), name));
  const sunday = ['--date', '2027-03-07'];
  const solved = signalbox(['solve', ESTUARY, ...sunday, '--out', schedule, '--json']);
  expect(solved.json()).toMatchObject({ status: 'OPTIMAL', delayMinutes: 0, routePenalty: 0 });
  expect(signalbox(['export', ESTUARY, schedule, ...sunday, '--to', 'gtfs', '--out', zip]).code).toBe(0);
  expect(signalbox(['stats', zip]).stderr).toContain('took 2 trips with 8 calls on 2027-03-07');
});

it('names the flag that is wrong', () => {
  expect(signalbox(['stats', ESTUARY, '--routes', 'E1,Estuary Expres'])).toMatchObject({
    code: 2,
    stderr: 'error: --routes: there is no route "Estuary Expres"; did you mean "Estuary Express"?\n',
  });
});

it('takes --date as the day of a railway that has none', () => {
  const [railway, schedule] = ['line.yaml', 'schedule.json'].map((name) => join(temporaryFolder(), name));
  writeFileSync(railway, LINE);
  signalbox(['solve', railway, '--out', schedule]);
  expect(signalbox(['export', railway, schedule, '--to', 'gtfs', '--date', '2027-03-01'])).toMatchObject({
    code: 2,
    stderr: 'error: GTFS needs "lat" and "lon" for 3 stations: "Ashby", "Dale", "Carr"\n',
  });
});
