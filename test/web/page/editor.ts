import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { expectAccessible, follow, HOSTILE, press, rowsOf, shows, type Browsing } from '../browsing.js';

const LINE = `railway: Typed line # kept as it was typed
stations:
  - { name: Ashby, tracks: 2 }
  - { name: "${HOSTILE}", tracks: 2 }
  - { name: Dale, tracks: 2 }
links:
  - { from: Ashby, to: "${HOSTILE}", time: 6 min }
  - { from: "${HOSTILE}", to: Dale, time: 8 min }
services:
  - { name: S1, calls: [Ashby, Dalle], depart: 6:00, every: 1 h, until: 7:00 }`;

const textOf = (page: Page) => page.getByRole('textbox', { name: 'Railway file' });

async function retypeEnd(page: Page, characters: number, text: string) {
  await textOf(page).press('ControlOrMeta+End');
  for (let count = 0; count < characters; count++) await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.insertText(text);
}

export function editor({ stack, open }: Browsing) {
  it('goes from an empty editor to a printed timetable, and makes an edit the next version', async () => {
    const page = await open('/');
    await page.getByRole('link', { name: /^Empty text/ }).click();
    await shows(page, 'Nothing is written yet.');
    await page.keyboard.insertText(LINE);
    await shows(page, /^Line 10: .*"Dalle".*"Dale"/);
    expect(await page.locator('.cm-line:has(.cm-lintRange-error)').innerText()).toContain('Dalle');
    await expectAccessible(page, 'editor-with-error');
    await page.keyboard.press('ControlOrMeta+Enter');
    await shows(page, 'The railway was not saved or solved');

    await page.reload();
    await press(page, 'Line 10:');
    await page.keyboard.press('Home');
    await page.keyboard.press('Shift+End');
    await page.keyboard.type('- { name: S1, calls: [Ashby, Dale], depart: 6:00, every: 1 h, until: 7:00 }');
    await shows(page, '3 stations, 2 links, 2 trains, no errors');
    await page.getByRole('application', { name: 'Network: 3 stations, 2 links' }).waitFor();
    await page.keyboard.press('ControlOrMeta+Enter');
    await shows(page, 'Optimal');

    await follow(page, 'Timetable');
    await page.evaluate('window.print = () => document.body.setAttribute("data-printed", "")');
    await press(page, 'Print');
    await page.locator('body[data-printed]').waitFor();
    await page.emulateMedia({ media: 'print' });
    expect((await rowsOf(page, 'Ashby to Dale')).filter((row) => /arr|dep/.test(row[1]))).toEqual([
      ['Ashby', 'dep', '06:00', '07:00'],
      [HOSTILE, 'dep', '|', '|'],
      ['Dale', 'arr', '06:14', '07:14'],
    ]);
    await page.emulateMedia({ media: 'screen' });

    await follow(page, 'Network');
    await follow(page, 'Edit the railway');
    await shows(page, '# kept as it was typed');
    await retypeEnd(page, '7:00 }'.length, '8:00 }');
    await shows(page, '3 trains, no errors');
    await press(page, 'Save');
    await page.waitForURL(/scenarios\/\w+$/);
    const { scenario } = await stack.ask(
      'query ($id: ID!) { scenario(id: $id) { name history { nodes { trains { totalCount } } } } }',
      { id: page.url().split('/').at(-1) },
    );
    expect(scenario).toEqual({
      name: 'Typed line',
      history: { nodes: [{ trains: { totalCount: 3 } }, { trains: { totalCount: 2 } }] },
    });
  });

  it('opens each template without an error, offers keys and stations, and discards changes', async () => {
    const page = await open('/');
    for (const [name, summary] of [
      ['Line with a branch', '8 stations, 7 links, 87 trains, no errors'],
      ['Double track', '5 stations, 4 links, 97 trains, no errors'],
      ['Single track', '3 stations, 2 links, 32 trains, no errors'],
    ]) {
      await follow(page, 'Start');
      await page.getByRole('link', { name: new RegExp(`^${name}`) }).click();
      await shows(page, summary);
    }
    await retypeEnd(page, 0, 'closures:\n  - { ');
    for (const [typed, offered] of [
      ['stat', 'station'],
      ['Ca', 'Carr'],
    ]) {
      await page.keyboard.type(typed);
      await page.getByRole('option', { name: offered, exact: true }).click();
    }
    await page.keyboard.insertText(', from: 9:00, to: 9:10 }');
    await shows(page, '- { station: Carr, from: 9:00, to: 9:10 }');
    await press(page, 'Discard changes');
    expect(await textOf(page).innerText()).not.toContain('closures');
  });

  it("edits a stored railway of megabytes, and gives it the text's new name", async () => {
    const { scenario } = await stack.importScenario({ text: LINE.replace('Dalle', 'Dale') });
    const page = await open(`/scenarios/${scenario.id}/edit`);
    await shows(page, '2 trains, no errors');
    await textOf(page).press('ControlOrMeta+a');
    await textOf(page).evaluate(
      (element, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text + `\n# ${'.'.repeat(997)}`.repeat(3100));
        element.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
      },
      LINE.replace('Typed', 'Long').replace('Dalle', 'Dale').replace('7:00', '9:00'),
    );
    await shows(page, '4 trains, no errors');
    await page.reload();
    await press(page, 'Save');
    await page.getByRole('heading', { name: 'Long line' }).waitFor();
  });
}
