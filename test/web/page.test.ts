import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { readScenario, writeSchedule } from '../../lib/formats/index.js';
import { bottleneck, longLine, passingLoop, shuttle } from '../service/scenarios.js';
import { findChromium } from '../support/browser.js';
import { until } from '../support/stack.js';
import { drawn, dropFile, expectAccessible, follow, press, rowsOf, shows, useBrowser } from './browsing.js';

const isSkipped = !findChromium() && !process.env.CI;
// Vitest hides the console of a file whose tests are all skipped.
if (isSkipped)
  process.stderr.write(
    "Skipped the web page's tests: there is no Chromium. Install it, or set CHROMIUM to its path.\n",
  );

const HOSTILE = '<img src=x onerror=alert(1)>';

describe.skipIf(isSkipped)('the web page', () => {
  const { stack, open, solved } = useBrowser();
  let loop: string;
  beforeAll(async () => {
    loop = await solved(passingLoop);
  });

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
    await page.getByLabel('Place', { exact: true }).selectOption('Loop');
    await shows(page, '2 calls');
    expect((await rowsOf(page, 'Timetable')).map((row) => row.slice(3, 6))).toEqual([
      ['on time', expect.stringMatching(/^platform [12]$/), 'stops'],
      ['on time', expect.stringMatching(/^platform [12]$/), 'stops'],
    ]);
    await expectAccessible(page, 'timetable');

    await follow(page, 'Tracks');
    await page
      .getByRole('application', { name: 'Track occupation at Loop: 2 trains on 2 resources' })
      .waitFor();
    await expectAccessible(page, 'tracks');
    expect(await page.locator('main img').count()).toBe(0);
  });

  it('pans, zooms and selects by keyboard and by mouse, and keeps the view in the URL', async () => {
    const page = await open(loop);
    const canvas = await drawn(page);
    const view = async () => (await canvas.getAttribute('data-view'))!.split('_').map(Number);
    const [from, to] = await view();

    // At 08:04 the eastbound train is four fifths of the way to the loop.
    const box = (await canvas.boundingBox())!;
    const left = box.x + 96 + ((box.width - 96) * (8 * 3600 + 240 - from)) / (to - from);
    await page.mouse.move(left, box.y + 42 + (box.height - 58) * 0.8 * (5 / 11));
    expect(await page.getByRole('tooltip').innerText()).toMatch(
      /^Eastbound \+1:30\n08:0[34]:\d\d near Loop$/,
    );
    await page.mouse.down();
    await page.mouse.up();
    await shows(page, 'Eastbound is selected, 1 min 30 s late.');
    await canvas.press('n');
    await shows(page, 'Westbound is selected, on time.');

    await canvas.press('+');
    await until(async () => expect((await view())[0]).toBeGreaterThan(from));
    const [zoomed] = await view();
    await page.mouse.down();
    await page.mouse.move(left - 60, box.y + 200);
    await page.mouse.up();
    await until(async () => expect((await view())[0]).toBeGreaterThan(zoomed));
    await until(async () => expect(page.url()).toContain(`view=${(await view()).join('_')}`));
    const panned = await view();
    await page.reload();
    expect(await view()).toEqual(panned);
  });

  it('re-plans around a closure, and lists the changes', async () => {
    const page = await open(`${loop}/what-if`, { colorScheme: 'dark' });
    await page.getByLabel('Close a resource').check();
    await page.getByLabel('Resource', { exact: true }).fill('west lime');
    await page.getByLabel('From').fill('8:08');
    await page.getByLabel('Until').fill('8:11');
    await press(page, 'Re-plan');
    expect(await page.getByRole('alert').innerText()).toContain('west lime');
    await expectAccessible(page, 'what-if');
    await page.getByLabel('Resource', { exact: true }).fill('west line');
    await press(page, 'Re-plan');
    await shows(page, 'Optimal');
    await shows(page, 'Before the change');
    await page.getByText('Closure', { exact: true }).waitFor();
    await expectAccessible(page, 'overlay');
    await follow(page, 'Changes');
    await until(async () =>
      expect((await rowsOf(page, 'Changes')).map((row) => [row[0], row[3]])).toEqual([
        ['Westbound', '+3:00'],
      ]),
    );
    await expectAccessible(page, 'changes');
  });

  it('adds a train between two places', async () => {
    const page = await open('/');
    await page.getByRole('table', { name: 'Solves' }).getByRole('link', { name: 'Valley line' }).click();
    await follow(page, 'What if');
    await page.getByLabel('Add a train').check();
    const values = { From: 'Aldermere', To: 'Elverhead', Departure: '10:00', Name: 'Special' };
    for (const [label, value] of Object.entries(values))
      await page.getByLabel(label, { exact: true }).fill(value);
    await press(page, 'Re-plan');
    await follow(page, 'Changes');
    await until(async () =>
      expect((await rowsOf(page, 'Changes')).map((row) => row.slice(0, 2))).toEqual([['Special', 'Added']]),
    );
  });

  it('takes a railway file, gives it back, and re-plans by its links, tracks and services', async () => {
    const page = await open('/');
    await dropFile(page, 'shuttle.yaml', shuttle);
    await page.getByText('Download', { exact: true }).click();
    const download = page.waitForEvent('download');
    await press(page, 'Railway file');
    expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^railway: Shuttle/);
    await press(page, 'Solve');
    await shows(page, 'Optimal');
    await follow(page, 'What if');
    const whatIf = page.url();

    const span = { From: '6:00', Until: '6:10' };
    for (const [form, choices, values, change] of [
      [
        'Move a service',
        { Direction: 'To Ashby' },
        { 'Minutes later': '-2' },
        '"S" towards "Ashby" 2 min earlier',
      ],
      [
        'Close a link',
        { Track: 'Bexley → Ashby' },
        span,
        'track "2" of the line between "Ashby" and "Bexley"',
      ],
      ['Close a station track', { Station: 'Bexley', Track: '2a' }, span, 'track "2a" of "Bexley"'],
    ] as const) {
      await page.goto(whatIf);
      await page.getByLabel(form).check();
      for (const [name, label] of Object.entries(choices))
        await page.getByLabel(name, { exact: true }).selectOption({ label });
      for (const [name, value] of Object.entries(values))
        await page.getByLabel(name, { exact: true }).fill(value);
      if (form === 'Close a link') await expectAccessible(page, 'railway-what-if');
      await press(page, 'Re-plan');
      await shows(page, change);
    }
  });

  it('names a dropped timetable after its file', async () => {
    const page = await open('/');
    await dropFile(page, 'Summer.csv', 'Train;Station;Arrival;Departure\nR1;Ashby;;6.00\nR1;Carr;6.10;\n');
    await page.getByRole('heading', { name: 'Summer', exact: true }).waitFor();
    await shows(page, 'derived from the timetable');
  });

  it('explains a what-if that has no schedule', async () => {
    const page = await open(`${loop}/what-if?train=Westbound`);
    const pin = page.getByLabel('Keep everything before');
    await pin.fill('8');
    expect(await pin.and(page.locator(':invalid')).count()).toBe(1);
    await pin.clear();
    await page.getByLabel('Minutes').fill('20');
    await page.getByLabel('Delay limit').fill('300');
    await press(page, 'Re-plan');
    await shows(page, 'No schedule exists');
    expect(await page.locator('.reasons').innerText()).toContain('Westbound');
    await expectAccessible(page, 'infeasible');
  });

  it('shows the best schedule while a solve runs, and keeps it after a cancel', async () => {
    const { scenario } = await stack.importScenario({ text: bottleneck });
    const { solve } = await stack.startSolve({ scenarioId: scenario.id, timeLimitSeconds: 600, threads: 1 });
    const page = await open(`/solves/${solve.id}`);
    await drawn(page);
    await page.getByRole('img', { name: /Delay over time: best \d/ }).waitFor();
    await press(page, 'Cancel solve');
    await shows(page, 'Cancelled');
    await drawn(page);
    expect(await stack.ended(solve.id, 'state status')).toEqual({ state: 'CANCELLED', status: 'FEASIBLE' });
    await expectAccessible(page, 'cancelled');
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

  it('downloads a schedule, and marks the violations of an edited one', async () => {
    const page = await open(loop);
    await page.getByText('Download', { exact: true }).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Schedule as Signalbox JSON'),
    ]);
    await page.getByText('Download', { exact: true }).click();
    await expectAccessible(page, 'downloads');
    const [table] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Table back to West, to print'),
    ]);
    expect(readFileSync(await table.path(), 'utf8')).toContain('<caption>East to West</caption>');
    const edited = readFileSync(await download.path(), 'utf8')
      .replaceAll('2 eastward', '1 eastward')
      .replaceAll('2 westward', '1 westward');
    await follow(page, 'Passing loop');
    await dropFile(page, 'edited.json', edited);
    await shows(page, 'Violation (1 of 1 here)');
    await expectAccessible(page, 'invalid');
    await follow(page, 'Violations');
    expect(await rowsOf(page, 'Violations')).toEqual([
      ['resources', expect.stringMatching(/Westbound.*platform 1/)],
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

  it('runs every example of the explorer', async () => {
    // The examples look at the newest schedule.
    await solved(passingLoop);
    const page = await open('/explorer');
    const examples = page.getByLabel('Example');
    await examples.waitFor();
    const fields = ['"state"', '"stops"', '"causes"', '"chartUrl"', '"NOT_FOUND"'];
    expect(await examples.locator('option').count()).toBe(fields.length);
    for (const [index, field] of fields.entries()) {
      await examples.selectOption({ index });
      await press(page, 'Run');
      await shows(page, field);
      expect(await page.getByRole('region', { name: 'Answer' }).innerText()).not.toContain('"errors"');
    }
    await follow(page, 'NetworkPage');
    await shows(page, 'type NetworkPage');
    await expectAccessible(page, 'explorer');
  });

  it('asks for a token when the API demands one, and sends it', async () => {
    const page = await open('/none', { expected: /status of 40[14]/ });
    await page.route('**/graphql', (route) =>
      route.request().headers().authorization === 'Bearer a.b.c'
        ? route.continue()
        : route.fulfill({ status: 401, json: { message: 'Unauthorized' } }),
    );
    await page.goto(loop);
    await page.getByLabel('Token').fill('old');
    await press(page, 'Continue');
    await shows(page, 'The token was refused');
    await expectAccessible(page, 'token');
    await page.getByLabel('Token').fill('a.b.c');
    await press(page, 'Continue');
    expect(await (await drawn(page)).getAttribute('aria-label')).toContain('2 trains');
  });

  it('says when something is missing, and recovers when the service is back', async () => {
    const page = await open('/solves/none', { expected: /ERR_FAILED/ });
    expect(await page.getByRole('alert').innerText()).toContain('There is no such solve');
    await page.route('**/graphql', (route) => route.abort());
    await page.goto(loop);
    await shows(page, 'The service cannot be reached');
    await page.unrouteAll();
    // The page also tries again by itself, and the button is then gone.
    await page.evaluate('document.querySelector("[role=alert] button")?.click()');
    await drawn(page);
  });
});
