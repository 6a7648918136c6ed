// How soon the web page shows a schedule, and how smoothly it pans. See docs/benchmarks.md.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { writeScenario } from '../lib/index.js';
import { launchChromium } from '../test/support/browser.js';
import { countriesOf, SHARED_ROUTES, WHOLE_COUNTRY } from './country/files.js';
import { dataPath, readInstance } from './data.js';
import { median, rounded, startTable, target } from './report.js';
import { withStack, type Stack } from './service-stack.js';

const FRAMES = 120;
/** Two frames at 60 a second, with room for the timer's grain. */
const SMOOTH_MILLISECONDS = 34;

/** Notes when each schedule's chart has reached the screen: two frames after it entered the document. */
const WATCH = `window.shown = {};
(function watch() {
  const id = document.querySelector('canvas[data-view], canvas[data-pan]')?.closest('[data-schedule]').dataset.schedule;
  if (id && !(id in shown)) {
    shown[id] = 0;
    requestAnimationFrame(() => requestAnimationFrame(() => (shown[id] = Date.now())));
  }
  requestAnimationFrame(watch);
})();`;

/** Drags to and fro, one move in each frame. Moves sent from outside would time the protocol instead. */
const DRAG = `(async () => {
  const canvas = document.querySelector('canvas');
  const send = (type, clientX) =>
    canvas.dispatchEvent(new MouseEvent(type, { clientX, clientY: 400, view: window, bubbles: true, buttons: 1 }));
  const [times, views] = [[], new Set()];
  send('mousedown', 700);
  for (let frame = 0; frame <= ${FRAMES}; frame++) {
    send('mousemove', 700 + 150 * Math.sin(frame / 10));
    times.push(await new Promise(requestAnimationFrame));
    views.add(canvas.dataset.view ?? canvas.dataset.pan);
  }
  send('mouseup', 700);
  if (views.size < 10) throw new Error('The chart did not pan.');
  return times.slice(1).map((time, index) => time - times[index]);
})()`;

async function shownAt(page: Page, scheduleId: string): Promise<number> {
  return Number(await (await page.waitForFunction(`shown['${scheduleId}']`)).jsonValue());
}

async function timeView(
  stack: Stack,
  page: Page,
  name: string,
  file: Buffer,
  view: 'chart' | 'network',
): Promise<void> {
  const id = await stack.startSolve({ scenarioId: await stack.importFile(file), timeLimitSeconds: 120 });
  await page.goto(new URL(`/solves/${id}/${view}`, stack.url).href);
  const { schedule } = await stack.ended(id);
  if (!schedule) throw new Error('The solve found no schedule.');
  const shown = await shownAt(page, schedule.id);
  const { solve } = await stack.ask<{ solve: { endedAt: string } }>(`{ solve(id: "${id}") { endedAt } }`);
  const seconds = (shown - Date.parse(solve.endedAt)) / 1000;
  target(
    `the ${view} of ${name}'s final schedule appears within 2 s of the solve's end`,
    `${rounded(seconds)} s`,
    seconds <= 2,
  );
}

/** No gateway has read the schedule before. */
async function timeOpening(stack: Stack, page: Page): Promise<void> {
  const { scenario } = (await countriesOf(SHARED_ROUTES))(WHOLE_COUNTRY);
  const scenarioId = await stack.importFile(gzipSync(writeScenario(scenario, 'native')));
  const { schedule } = await stack.ended(await stack.startSolve({ scenarioId, timeLimitSeconds: 240 }));
  if (!schedule) throw new Error('The solve found no schedule.');
  const begun = Date.now();
  await page.goto(new URL(`/schedules/${schedule.id}`, stack.url).href);
  const seconds = ((await shownAt(page, schedule.id)) - begun) / 1000;
  target(
    `a schedule of ${scenario.trains.length} trains opens within 4 s`,
    `${rounded(seconds)} s`,
    seconds <= 4,
  );
}

/** The median frame and the 95th percentile, in milliseconds. */
async function pan(page: Page): Promise<{ usual: number; slow: number }> {
  const frames = await page.evaluate<number[]>(DRAG);
  return {
    usual: median(frames),
    slow: frames.toSorted((one, other) => one - other)[Math.floor(FRAMES * 0.95)],
  };
}

async function timePanning(page: Page, instance: string): Promise<void> {
  const row = startTable(`Panning the chart of ${instance}`, [
    'View',
    'Median frame (ms)',
    '95th percentile (ms)',
  ]);
  const views = {
    'As opened': [],
    'Most of the day': ['0', '+'],
    'With blocking times': Array<string>(6).fill('+'),
  };
  let worst = 0;
  await page.getByText('Loading the other hours').waitFor({ state: 'hidden' });
  for (const [name, keys] of Object.entries(views)) {
    for (const key of keys) await page.locator('canvas').press(key);
    if (name === 'With blocking times') {
      await page.getByLabel('Blocking times').check();
      await page.waitForTimeout(500);
      await page.getByText('Blocking times', { exact: true }).waitFor();
    }
    const { usual, slow } = await pan(page);
    row(name, rounded(usual, 1), rounded(slow, 1));
    worst = Math.max(worst, slow);
  }
  target(
    `95% of frames take at most ${SMOOTH_MILLISECONDS} ms in every view of ${instance}, with no GPU`,
    `${rounded(worst, 1)} ms`,
    worst <= SMOOTH_MILLISECONDS,
  );
}

export async function benchPage(): Promise<void> {
  const browser = await launchChromium();
  try {
    await withStack(async (stack) => {
      // The page's policy forbids the evaluated text by which this watches it.
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, bypassCSP: true });
      await page.addInitScript(WATCH);
      const files = {
        '07': readInstance('sbb/07'),
        Slovakia: readFileSync(dataPath('gtfs/zssk-slovakia.zip')),
      };
      for (const [name, file] of Object.entries(files)) {
        await timeView(stack, page, name, file, 'chart');
        await timePanning(page, name);
      }
      await timeView(stack, page, 'Slovakia', files.Slovakia, 'network');
      const { slow } = await pan(page);
      target(
        `95% of frames take at most ${SMOOTH_MILLISECONDS} ms in Slovakia's network`,
        `${rounded(slow, 1)} ms`,
        slow <= SMOOTH_MILLISECONDS,
      );
      await page.goto('about:blank');
      await timeOpening(stack, page);
    });
  } finally {
    await browser.close();
  }
}
