// How soon the web page shows instance 07, and how smoothly it pans. See docs/page.md.
import type { Page } from 'playwright-core';
import { launchChromium } from '../test/support/browser.js';
import { readInstance } from './data.js';
import { median, rounded, startTable, target } from './report.js';
import { withStack, type Stack } from './service-stack.js';

const FRAMES = 120;
/** Two frames at 60 a second, with room for the timer's grain. */
const SMOOTH_MILLISECONDS = 34;

/** Notes when each schedule's chart has reached the screen: two frames after it entered the document. */
const WATCH = `window.shown = {};
(function watch() {
  const id = document.querySelector('canvas[data-view]')?.closest('[data-schedule]').dataset.schedule;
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
    views.add(canvas.dataset.view);
  }
  send('mouseup', 700);
  if (views.size < 10) throw new Error('The chart did not pan.');
  return times.slice(1).map((time, index) => time - times[index]);
})()`;

async function timeChart(stack: Stack, page: Page): Promise<void> {
  const id = await stack.startSolve({
    scenarioId: await stack.importFile(readInstance('sbb/07')),
    timeLimitSeconds: 120,
  });
  await page.addInitScript(WATCH);
  await page.goto(new URL(`/solves/${id}`, stack.url).href);
  const { schedule } = await stack.ended(id);
  if (!schedule) throw new Error('The solve found no schedule.');
  const shown = Number(await (await page.waitForFunction(`shown['${schedule.id}']`)).jsonValue());
  const { solve } = await stack.ask<{ solve: { endedAt: string } }>(`{ solve(id: "${id}") { endedAt } }`);
  const seconds = (shown - Date.parse(solve.endedAt)) / 1000;
  target(
    "the chart of 07's final schedule appears within 2 s of the solve's end",
    `${rounded(seconds)} s`,
    seconds <= 2,
  );
}

async function timePanning(page: Page): Promise<void> {
  const row = startTable('Panning the chart of 07', ['View', 'Median frame (ms)', '95th percentile (ms)']);
  const views = {
    'As opened': [],
    'Most of the day': ['0', '+'],
    'With blocking times': Array<string>(6).fill('+'),
  };
  let worst = 0;
  for (const [name, keys] of Object.entries(views)) {
    for (const key of keys) await page.locator('canvas').press(key);
    if (name === 'With blocking times') {
      await page.waitForTimeout(500);
      await page.getByText('Blocking time', { exact: true }).waitFor();
    }
    const frames = await page.evaluate<number[]>(DRAG);
    const slow = frames.toSorted((one, other) => one - other)[Math.floor(FRAMES * 0.95)];
    row(name, rounded(median(frames), 1), rounded(slow, 1));
    worst = Math.max(worst, slow);
  }
  target(
    `95% of frames take at most ${SMOOTH_MILLISECONDS} ms in every view, with no GPU`,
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
      await timeChart(stack, page);
      await timePanning(page);
    });
  } finally {
    await browser.close();
  }
}
