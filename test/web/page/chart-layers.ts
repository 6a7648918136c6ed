import type { Page } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import { until } from '../../support/stack.js';
import { drawn, dropFile, expectAccessible, press, shows, type Browsing } from '../browsing.js';

const RAILWAY = `
railway: Fork
defaults: { headway: 2 min, clearance: 30 s, dwell: 1 min, turnaround: 5 min }
stations:
  - { name: Ashby, tracks: 2, km: 0 }
  - { name: Bexley, tracks: 3, km: 5 }
  - { name: Carr, km: 20 }
  - { name: Dale }
links:
  - { from: Ashby, to: Bexley, time: 10 min, tracks: 2 }
  - { from: Bexley, to: Carr, time: 10 min }
  - { from: Bexley, to: Dale, time: 5 min }
services:
  - { name: S, calls: [Ashby, Bexley, Carr], depart: 6:00, return: 6:40, turn: yes }
  - { name: Goods, calls: [Ashby, Carr], depart: 7:10 }
  - { name: B, calls: [Bexley, Dale], depart: 6:15 }
  - { name: Milk, calls: [Dale, Bexley], depart: 6:18 }
connections:
  - { at: Bexley, from: S, comingFrom: Ashby, to: B, time: 3 min }`;

/** Two trains over one resource, the second 100 s after the first. */
const DISPLIB = JSON.stringify({
  trains: [100, 300].map((start) => [
    { start_ub: 0, min_duration: 0, successors: [1] },
    { start_lb: start, min_duration: 100, resources: [{ resource: 'bridge' }], successors: [2] },
    { min_duration: 0, successors: [] },
  ]),
  objective: [200, 400].map((threshold, train) => ({
    type: 'op_delay',
    train,
    operation: 2,
    threshold,
    coeff: 1,
  })),
});

/** Notes the texts of the last picture, each with the left and top of where it is written. */
const NOTE_TEXTS = `{
  const { fillText, setTransform } = CanvasRenderingContext2D.prototype;
  Object.assign(CanvasRenderingContext2D.prototype, {
    setTransform(...all) { window.texts = []; setTransform.apply(this, all); },
    fillText(text, x, y) {
      const at = this.getTransform().transformPoint({ x, y });
      texts.push([text, at.x, at.y]);
      fillText.call(this, text, x, y);
    },
  });
}`;

const textsOn = (page: Page) => page.evaluate<[string, number, number][]>('window.texts ?? []');
const wordsOn = async (page: Page) => (await textsOn(page)).map(([text]) => text);
const note = (page: Page) => page.getByRole('status', { name: 'Moving a train' });
const says = (page: Page, text: string) => note(page).getByText(text).first().waitFor();
const isPutBack = (page: Page) => until(async () => expect(await note(page).innerText()).toBe(''));

/** Where on the screen a minute after 6:00 lies, at a row. It goes by the axes, as a reader does. */
async function pointAt(page: Page, minute: number, row: string) {
  await until(async () =>
    expect(await wordsOn(page)).toEqual(expect.arrayContaining(['06:00', '07:00', row])),
  );
  const [texts, box] = [await textsOn(page), (await (await drawn(page)).boundingBox())!];
  const [six, seven, station] = ['06:00', '07:00', row].map((wanted) =>
    texts.find(([text]) => text === wanted)!,
  );
  return [box.x + six[1] + ((seven[1] - six[1]) * minute) / 60, box.y + station[2]] as const;
}

export function chartLayers({ open, solved }: Browsing) {
  let fork: string;
  beforeAll(async () => {
    fork = await solved(RAILWAY);
  });

  async function chart(query: string, options = {}) {
    const page = await open('/icon.svg', {
      viewport: { width: 1366, height: 768 },
      expected: /404/,
      ...options,
    });
    await page.addInitScript(NOTE_TEXTS);
    await page.goto(`${fork}/chart?${query}`);
    await drawn(page);
    return page;
  }

  it('opens where the delay is, and makes a corridor of any two stations', async () => {
    const page = await chart('');
    await page.getByRole('application', { name: 'Time-distance chart: 2 trains, 1 late' }).waitFor();
    await page.getByLabel('From', { exact: true }).selectOption('Carr');
    await page.getByLabel('To', { exact: true }).selectOption('Dale');
    await page.getByRole('application', { name: 'Time-distance chart: 5 trains, 1 late' }).waitFor();
    await page.getByLabel('To', { exact: true }).selectOption('Ashby');
    await press(page, '1 late elsewhere');
    await shows(page, /(B|Milk) is selected, .* late/);
    await page.goto(`${fork}/chart?from=Ashby&to=Nowhere`);
    await shows(page, 'There is no corridor from “Ashby” to “Nowhere”.');
  });

  it('shows kilometres, tracks, layers and minutes, and hides a line', async () => {
    const page = await chart('from=Ashby&to=Carr');
    const [ashby, bexley, carr] = [
      await pointAt(page, 0, 'Ashby'),
      await pointAt(page, 0, 'Bexley'),
      await pointAt(page, 0, 'Carr'),
    ];
    expect((bexley[1] - ashby[1]) / (carr[1] - ashby[1])).toBeCloseTo(5 / 20, 1);
    expect(await wordsOn(page)).toEqual(expect.arrayContaining(['km', 'Goods', '11', '21']));
    for (const key of ['Single track', 'Double track', 'Loop']) await shows(page, key);

    const tipAt = async (minute: number, row: string) => {
      await page.mouse.move(...(await pointAt(page, minute, row)));
      return (await page.getByRole('tooltip').allInnerTexts()).join();
    };
    await until(async () => expect(await tipAt(30, 'Carr')).toBe('S turns into S return at Carr'));
    await until(async () => expect(await tipAt(14, 'Bexley')).toBe('S connects to B at Bexley'));
    await page.getByLabel('Turnarounds').uncheck();
    await until(async () => expect(await tipAt(30, 'Carr')).toBe(''));
    await page.getByLabel('Blocking times').check();
    await press(page, 'Goods');
    await until(async () => expect(await wordsOn(page)).not.toContain('Goods'));
    await expectAccessible(page, 'railway-chart');
    await page.getByLabel('Colour by').selectOption('lateness');
    await until(async () => expect(await wordsOn(page)).toContain('Goods'));
  });

  it('shows the conflicts of a dragged train, and re-plans it earlier when it is dropped', async () => {
    const page = await chart('from=Ashby&to=Carr&train=Goods');
    await shows(page, 'Drag the selected train');
    const dragTo = async (minute: number) => page.mouse.move(...(await pointAt(page, minute, 'Ashby')));
    await dragTo(70);
    await page.mouse.down();
    await dragTo(1);
    await says(page, 'Too close to S on Ashby → Bexley');
    await dragTo(10);
    await says(page, 'No free track at Carr, where S');
    await dragTo(35);
    await says(page, 'Meets S return on the single track');
    await dragTo(55);
    await says(page, 'Goods leaves Ashby at 06:55, 15 min earlier. No conflict');
    await page.mouse.up();
    await shows(page, 'Moved train "Goods" to leave at 06:55');
    await shows(page, 'Optimal');
    await page.getByRole('link', { name: 'Changes' }).click();
    await page.getByRole('row', { name: /Goods.*[-−]15:00/ }).waitFor();
  });

  it('moves a train by keys and by touch', async () => {
    const page = await chart('from=Ashby&to=Carr&train=S', { hasTouch: true });
    const canvas = await drawn(page);
    for (let step = 0; step < 3; step++) await canvas.press('Shift+ArrowRight');
    await says(page, 'Misses the connection to B at Bexley');
    await canvas.press('Escape');
    await isPutBack(page);

    const session = await page.context().newCDPSession(page);
    const touch = async (type: 'touchStart' | 'touchMove', minute: number) => {
      const [x, y] = await pointAt(page, minute, 'Ashby');
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
    };
    await touch('touchStart', 0);
    await touch('touchMove', 16);
    await says(page, 'Misses the turnaround to S return at Carr');
    await session.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
    await isPutBack(page);

    await canvas.press('+');
    await page.waitForURL(/view=/);
    const view = await canvas.getAttribute('data-view');
    await canvas.press('Shift+ArrowRight');
    await canvas.press('Enter');
    await shows(page, 'Moved train "S" to leave at 06:01');
    expect(new URL(page.url()).searchParams.get('view')).toBe(view);
  });

  it("loads only a large schedule's corridor, until another train is looked for", async () => {
    const lines = ['AB', 'CD', 'EF', 'GH'];
    const solve = await solved(
      JSON.stringify({
        railway: 'Large',
        stations: [...lines.join('')].map((name) => ({ name })),
        links: lines.map(([from, to]) => ({ from, to, time: '1 min' })),
        services: lines.map((name) => ({
          name,
          calls: [...name],
          depart: '0:00',
          every: '2 min',
          until: '17:00',
        })),
      }),
    );
    const page = await open('/');
    const loaded = new Set<string>();
    await page.route('**/graphql', async (route) => {
      const response = await route.fetch();
      for (const [, line] of (await response.text()).matchAll(/"trainId":"(\w\w) 16:00"/g)) loaded.add(line);
      await route.fulfill({ response });
    });
    await page.goto(`${solve}/chart?from=D&to=C`);
    await page.getByRole('application', { name: 'Time-distance chart: 511 trains, 0 late' }).waitFor();
    expect([...loaded]).toEqual(['CD']);
    await page.getByLabel('Find a train').fill('GH 16:00');
    await page.getByText('Looking…').waitFor({ state: 'hidden' });
    await page.getByLabel('Find a train').press('Enter');
    await press(page, 'Not on this corridor: follow it');
    await shows(page, 'Drag the selected train');
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  });

  it('charts the resources of a scenario without places, under the name of its file', async () => {
    const page = await open('/');
    await dropFile(page, 'bridge.json', DISPLIB);
    await press(page, 'Solve');
    await page
      .getByRole('application', { name: 'Trains and resources over time: 2 trains on 1 resource' })
      .waitFor();
    await page.getByRole('heading', { name: 'bridge' }).waitFor();
    await expectAccessible(page, 'resource-chart');
    const canvas = await drawn(page);
    await canvas.press('p');
    await shows(page, 'Drag the selected train');
    for (let step = 0; step < 2; step++) await canvas.press('Shift+ArrowLeft');
    await says(page, '0 holds bridge');
    await canvas.press('Shift+ArrowRight');
    await says(page, 'No conflict');
    await canvas.press('Enter');
    await shows(page, 'Moved train "1" 1 min earlier.');
  });
}
