import { readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { passingLoop, shuttle } from '../../service/scenarios.js';
import {
  dropFile,
  expectAccessible,
  fill,
  follow,
  press,
  rowsOf,
  shows,
  type Browsing,
} from '../browsing.js';

const FEED = 'examples/estuary-gtfs';

async function picture(page: Page) {
  const canvas = page.locator('canvas[data-zoom]');
  await canvas.waitFor();
  return canvas;
}

/** Moves down the middle of the picture until the tip names the station or link, and clicks. */
async function clickOn(page: Page, name: string) {
  const { x, y, width, height } = (await (await picture(page)).boundingBox())!;
  for (let step = 0; step < height / 5; step++) {
    const down = y + height / 2 + (step % 2 ? -5 : 5) * step;
    await page.mouse.move(x + width / 2, down);
    await page.evaluate('new Promise(requestAnimationFrame)');
    const [tip] = await page.locator('.tip').allInnerTexts();
    if (tip?.split('\n')[0] === name) return page.mouse.click(x + width / 2, down);
  }
  throw new Error(`The picture has no ${name} along its middle.`);
}

export function network({ open, solved }: Browsing) {
  it('goes from a dropped GTFS zip through a closure in the picture to the list of changes', async () => {
    const page = await open('/');
    const files = readdirSync(FEED).map((name) => [name, readFileSync(`${FEED}/${name}`)]);
    await dropFile(page, 'estuary.zip', zipSync(Object.fromEntries(files)));
    await shows(page, 'The timetable as published has no conflict');
    await picture(page);
    await expectAccessible(page, 'scenario-network');
    await press(page, 'Solve');
    await shows(page, 'Optimal');
    await follow(page, 'Network');
    await shows(page, 'Fullest places');
    await shows(page, 'By coordinates');

    await clickOn(page, 'Osterley Marsh – Penny Ferry');
    await page.getByRole('img', { name: 'Occupation by hour' }).waitFor();
    await fill(page, { From: '7:40', Until: '7:45' });
    await press(page, 'Close this link');
    await expectAccessible(page, 'network-link');
    await press(page, 'Re-plan');
    await page.waitForURL(/\/chart/);
    await follow(page, 'Changes');
    await shows(page, 'Optimal');
    await page.getByText('Loading a better schedule').waitFor({ state: 'hidden' });
    expect((await rowsOf(page, 'Changes')).map((row) => row.slice(0, 2))).toEqual([['2102', 'Retimed']]);

    await follow(page, 'Network');
    await page.getByLabel('Colour').selectOption('Delay caused');
    await page
      .getByRole('complementary', { name: 'Most delay caused' })
      .getByText('Osterley Marsh – Penny Ferry')
      .waitFor();
  });

  it('chooses a corridor with two clicks, and walks the network by keys', async () => {
    const page = await open(`${await solved(shuttle)}/network`);
    await clickOn(page, 'Bexley');
    await shows(page, '3 tracks: 1, 2a, loop (no platform)');
    await clickOn(page, 'Carr');
    expect(await page.getByRole('link', { name: 'Chart of this corridor' }).getAttribute('href')).toMatch(
      /\/chart\?from=Bexley&to=Carr$/,
    );
    await expectAccessible(page, 'network-station');

    await (await picture(page)).press('+');
    await page.locator('canvas[data-zoom="1.60"]').waitFor();
    await page.keyboard.press('0');
    await page.locator('canvas[data-zoom="1.00"]').waitFor();
    await page.getByRole('button', { name: 'Bexley – Carr' }).press('Enter');
    await page.locator('h2:focus', { hasText: 'Bexley – Carr' }).waitFor();
    await page.getByLabel('Station', { exact: true }).selectOption('Ashby');
    await follow(page, 'Departures');
    expect((await rowsOf(page, 'Departures'))[0]).toContain('S 06:00');
  });

  it('draws the places of a scenario that is no railway', async () => {
    const page = await open(`${await solved(passingLoop)}/network`);
    expect(await (await picture(page)).getAttribute('aria-label')).toBe('Network: 3 stations, 2 links');
  });

  it("applies corrections on import, and lists the published timetable's conflicts", async () => {
    const page = await open('/');
    await page.getByText('Choose the day, routes').click();
    const corrections = 'links: [{ from: Eastport, to: Westhaven, tracks: 1, clearance: 2 min }]';
    await page.getByLabel('Corrections').setInputFiles({
      name: 'corrections.yaml',
      mimeType: 'application/yaml',
      buffer: Buffer.from(corrections),
    });
    await dropFile(page, 'coast-line.csv', readFileSync('examples/coast-line.csv', 'utf8'));
    await shows(page, /The timetable as published has \d+ conflicts/);
    await shows(page, /Train 101 takes Glen Cross – Harbour Road at 06:17:00, but train 102 blocks it/);
  });
}
