import { expect, it } from 'vitest';
import { readScenario, writeSchedule } from '../../../lib/formats/index.js';
import { longLine, shuttle } from '../../service/scenarios.js';
import { dropFile, expectAccessible, follow, press, rowsOf, shows, type Browsing } from '../browsing.js';

export function timetables({ stack, open, solved }: Browsing) {
  it('shows stations by trains, and prints them ten across', async () => {
    const page = await open(`${await solved(shuttle.replace('until: 8:00', 'until: 17:00'))}/timetable`);
    await page.getByLabel('Route').selectOption('Carr to Ashby');
    expect((await rowsOf(page, 'Carr to Ashby')).map((row) => row.slice(0, 4))).toEqual([
      ['Category', 'local', '', 'local'],
      ['Carr', 'dep', '06:30', '06:45'],
      ['Bexley', 'arr', '06:34', '|'],
      ['dep', '06:35', '|', '07:35'],
      ['Ashby', 'arr', '06:40', '06:54'],
    ]);
    await expectAccessible(page, 'stations-by-trains');

    await page.getByLabel('Route').selectOption('Ashby to Carr');
    // A headless browser has no print dialog, but makes a PDF by the same steps.
    await page.evaluate(() => {
      window.print = () => document.body.setAttribute('data-printed', '');
      addEventListener('beforeprint', () => {
        const tables = [...document.querySelectorAll('table')];
        document.body.dataset.across = tables
          .map((table) => table.querySelectorAll('[scope=col]').length)
          .join();
      });
    });
    await press(page, 'Print');
    await page.pdf();
    expect(await page.locator('body[data-printed]').getAttribute('data-across')).toBe('10,2');
    await page.emulateMedia({ media: 'print' });
    expect(await page.getByRole('navigation').count()).toBe(0);
  });

  it("keeps a station's departures, arrivals and passing trains apart, each with its delay there", async () => {
    const closed = `${shuttle}closures: [{ link: [Bexley, Carr], from: 6:00, to: 6:10 }]\n`;
    const page = await open(`${await solved(closed)}/timetable?place=Bexley`);
    const platform = expect.stringMatching(/^(1|2a)$/);
    const departures = await rowsOf(page, 'Departures');
    expect(departures[0]).toEqual(['06:10:00', 'S 06:00', platform, '+4:00', 'Carr', '']);
    expect(departures.flat()).not.toContain('Stone');
    await expectAccessible(page, 'departures');
    await page.getByLabel('Passing trains (1)').check();
    expect((await rowsOf(page, 'Passing trains')).map((row) => [row[0], row[1], row[4]])).toEqual([
      ['06:49:00', 'Stone', 'Ashby'],
    ]);
    await page.getByLabel('Arrivals').check();
    await page.getByLabel('Place', { exact: true }).selectOption('Carr');
    expect((await rowsOf(page, 'Arrivals'))[0]).toEqual([
      '06:14:00',
      'S 06:00',
      expect.any(String),
      '+4:00',
      'Ashby',
      'Bexley',
    ]);
  });

  it('pages a long timetable, and shows a train that crosses a place without calling there', async () => {
    const { scenario, runs } = longLine(600, 1);
    scenario.network.sections.push({ id: 'x', from: 'a', to: 'b', runningTime: 60, resources: ['r0'] });
    scenario.trains.push({ id: 'crossing', sections: ['x'] });
    runs.push({ train: 'crossing', passages: [{ section: 'x', entry: 60, exit: 120 }] });
    const text = JSON.stringify(scenario);
    const page = await open(`/scenarios/${(await stack.importScenario({ text })).scenario.id}`);
    await dropFile(page, 'runs.json', writeSchedule({ runs }, readScenario(text).scenario));
    await follow(page, 'Timetable');
    await shows(page, 'Rows 1 to 500 of 601');
    await page.getByLabel('Find a train').fill('t599');
    await page.keyboard.press('Enter');
    await shows(page, 'Rows 501 to 601 of 601');
    expect(await page.locator('tr.selected').innerText()).toContain('t599');
    await press(page, 'Previous');
    await shows(page, 'Rows 1 to 500 of 601');

    await follow(page, 'Tracks');
    await page.getByLabel('Place', { exact: true }).selectOption('a');
    await page
      .getByRole('application', { name: 'Track occupation at a: 601 trains on 1 resource' })
      .waitFor();
  });
}
