import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../support/browser.js';
import { useStack, type Json } from '../support/stack.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const HOSTILE = '<img src=x onerror=alert(1)>';

export type Browsing = ReturnType<typeof useBrowser>;

/** A browser on a stack of its own. A test fails on any console error, dialog or request to another site. */
export function useBrowser() {
  const stack = useStack();
  let browser: Browser;
  let faults: string[] = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    const found = faults;
    await Promise.all(browser.contexts().map((context) => context.close()));
    faults = [];
    expect(found).toEqual([]);
  });

  async function open(
    path: string,
    { expected, ...options }: BrowserContextOptions & { expected?: RegExp } = {},
  ) {
    // Far from UTC, and by a fraction of an hour, so that any use of the browser's zone would show.
    const page = await browser.newPage({
      timezoneId: 'Asia/Kathmandu',
      baseURL: stack.url,
      reducedMotion: 'reduce',
      ...options,
    });
    page.setDefaultTimeout(90_000);
    const report = (fault: string) => expected?.test(fault) || faults.push(fault);
    page.on('console', (message) => message.type() === 'error' && report(message.text()));
    page.on('pageerror', (error) => report(error.message));
    page.on('dialog', (dialog) => (report(`dialog: ${dialog.message()}`), dialog.dismiss()));
    page.on('request', (request) => new URL(request.url()).hostname !== '127.0.0.1' && report(request.url()));
    await page.goto(path);
    return page;
  }

  const solves = new Map<string, string>();

  /** Returns the path of the ended solve. Tests share it, so one that renames or deletes it gives a name of its own. */
  async function solved(text: string, name?: string) {
    const key = JSON.stringify([text, name]);
    if (!solves.has(key)) {
      const { scenario } = await stack.importScenario({ text, name });
      const { solve } = await stack.startSolve({ scenarioId: scenario.id, threads: 1 });
      await stack.ended(solve.id, 'id');
      solves.set(key, `/solves/${solve.id}`);
    }
    return solves.get(key)!;
  }

  return { stack, open, solved };
}

export async function dropFile(page: Page, name: string, content: string | Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    ([name, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([typeof content === 'string' ? content : new Uint8Array(content)], name));
      return transfer;
    },
    [name, content] as const,
  );
  await page.locator('.drop').dispatchEvent('drop', { dataTransfer });
}

/** Only the browser itself can put a folder into a drag. */
export async function dropFolder(page: Page, path: string) {
  const zone = (await page.locator('.drop').boundingBox())!;
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: zone.x + 20, y: zone.y + 20, data });
}

export async function fill(page: Page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values))
    await page.getByLabel(label, { exact: true }).fill(value);
}

/** The text of a file in the Download menu. */
export async function downloaded(page: Page, name: string) {
  await page.getByText('Download', { exact: true }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return readFileSync(await download.path(), 'utf8');
}

export const shows = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();
export const follow = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();
export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

export async function drawn(page: Page) {
  const canvas = page.locator('canvas[data-view]');
  await canvas.waitFor();
  return canvas;
}

export async function rowsOf(page: Page, name: string) {
  const rows = page.getByRole('table', { name }).locator('tbody tr');
  await rows.first().waitFor();
  return (await rows.allInnerTexts()).map((row) => row.split('\t').map((cell) => cell.trim()));
}

/** With SIGNALBOX_SCREENSHOTS set to a folder, this also saves the view there. */
export async function expectAccessible(page: Page, view: string) {
  const folder = process.env.SIGNALBOX_SCREENSHOTS;
  if (folder) {
    mkdirSync(folder, { recursive: true });
    await page.screenshot({ path: `${folder}/${view}.png` });
  }
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(AXE);
  // Bringing the whole report out of the browser takes as long as making it.
  const violations = await page.evaluate<Json>(
    'axe.run({ resultTypes: ["violations"] }).then((all) => all.violations)',
  );
  const serious = violations.filter(({ impact }: Json) => impact === 'serious' || impact === 'critical');
  expect(
    serious.map(({ id, nodes }: Json) => `${id}: ${nodes[0].html}`),
    view,
  ).toEqual([]);
}
