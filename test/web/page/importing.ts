import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { readScenario } from '../../../lib/formats/index.js';
import { passingLoop } from '../../service/scenarios.js';
import {
  downloaded,
  drawn,
  dropFile,
  dropFolder,
  expectAccessible,
  fill,
  follow,
  press,
  rowsOf,
  shows,
  HOSTILE,
  type Browsing,
} from '../browsing.js';

export function importing({ open }: Browsing) {
  it("takes a feed's tables with a choice of routes, and offers the schedule as a feed", async () => {
    const page = await open('/');
    await page.getByText('Choose the day, routes').click();
    await page.getByLabel('Routes').fill('EX');
    await page.getByLabel('Day').fill('2027-03-02');
    const folder = 'examples/estuary-gtfs';
    await page
      .locator('input[type=file]')
      .first()
      .setInputFiles(readdirSync(folder).map((name) => `${folder}/${name}`));
    await shows(page, /took 2 trips with 4 calls on 2027-03-02/);
    await press(page, 'Solve');
    await shows(page, 'Optimal');
    await page.getByText('Download', { exact: true }).click();
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Timetable as GTFS')]);
    const { trains } = readScenario(readFileSync(await download.path())).scenario;
    expect(trains.map(({ id }) => id)).toEqual(['X1', 'X2']);
  });

  it('takes a dragged folder, with a choice of agency and hours', async () => {
    const page = await open('/');
    await page.getByText('Choose the day, routes').click();
    await fill(page, { Agency: 'No such agency', Hours: '7:45-9:00' });
    await dropFolder(page, resolve('examples/estuary-gtfs'));
    expect(await page.getByRole('alert').innerText()).toContain('No such agency');
    await fill(page, { Agency: '' });
    await dropFolder(page, resolve('examples/estuary-gtfs'));
    await shows(page, /took 2 trips/);
  });

  it('goes from a dropped file to the chart, and shows a name as text', async () => {
    const scenario = JSON.parse(passingLoop);
    scenario.trains[0].name = HOSTILE;
    const page = await open('/');
    await shows(page, 'Optimal');
    await expectAccessible(page, 'start');
    await dropFile(
      page,
      'loop.json',
      JSON.stringify({ ...scenario, date: '2030-03-31', utcOffset: '+02:00' }),
    );
    await shows(page, 'Check a schedule');
    await expectAccessible(page, 'scenario');
    await press(page, 'Solve');
    await shows(page, 'Optimal');
    await page.getByText('Loading a better schedule').waitFor({ state: 'hidden' });
    await page.getByRole('application', { name: 'Time-distance chart: 2 trains, 1 late' }).waitFor();

    await page.getByLabel('Find a train').fill('onerror');
    await page.keyboard.press('Enter');
    await shows(page, /Waited .* Westbound/);
    expect(await page.getByRole('complementary').getByRole('heading', { level: 2 }).innerText()).toBe(
      HOSTILE,
    );
    await expectAccessible(page, 'chart');

    await follow(page, 'Timetable');
    expect((await rowsOf(page, 'Timetable')).map((row) => row.slice(0, 4))).toEqual([
      [HOSTILE, '08:00:00', '08:13:30', '+1:30'],
      ['Westbound', '08:01:00', '08:13:00', 'on time'],
    ]);
    expect(await page.locator('tr.selected').innerText()).toContain(HOSTILE);
    await press(page, 'Arrival');
    await page.reload();
    expect((await rowsOf(page, 'Timetable')).map(([name]) => name)).toEqual(['Westbound', HOSTILE]);
    await page.getByLabel('Show').selectOption('One station');
    await page.getByLabel('Place', { exact: true }).selectOption('Loop');
    await shows(page, 'Departures (2)');
    await shows(page, 'Passing trains (0)');
    // The eastbound train waits here, but is due only at its end.
    expect((await rowsOf(page, 'Departures')).map((row) => row.slice(2, 4))).toEqual([
      [expect.stringMatching(/^platform [12]$/), 'no due time'],
      [expect.stringMatching(/^platform [12]$/), 'no due time'],
    ]);
    await expectAccessible(page, 'timetable');

    await follow(page, 'Tracks');
    await page
      .getByRole('application', { name: 'Track occupation at Loop: 2 trains on 2 resources' })
      .waitFor();
    await expectAccessible(page, 'tracks');
    expect(await page.locator('main img').count()).toBe(0);
  });

  it('names a dropped timetable after its file, and corrects it', async () => {
    const page = await open('/');
    await page.getByText('Choose the day, routes').click();
    const buffer = Buffer.from('stations: [{ name: Carr Halt, was: Carr }]');
    await page.getByLabel('Corrections').setInputFiles({ name: 'fix.yaml', mimeType: 'text/plain', buffer });
    await dropFile(page, 'Summer.csv', 'Train;Station;Arrival;Departure\nR1;Ashby;;6.00\nR1;Carr;6.10;\n');
    await page.getByRole('heading', { name: 'Summer', exact: true }).waitFor();
    await shows(page, 'derived from the timetable');
    expect(await downloaded(page, 'Railway file')).toContain('Carr Halt');
  });

  it('names the place of a fault in a file, and then solves an example on a phone', async () => {
    const page = await open('/', { viewport: { width: 390, height: 800 } });
    await dropFile(page, 'bad.json', passingLoop.replace('"earliest": "8:00"', '"earliest": "soon"'));
    expect(await page.getByRole('alert').innerText()).toMatch(
      /bad\.json was not imported\s+trains\[0\]\.nodeTimings\[0\]\.earliest .*soon/,
    );
    await expectAccessible(page, 'bad-file');
    await page.getByRole('button', { name: /^Passing loop/ }).click();
    await drawn(page);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  });
}
