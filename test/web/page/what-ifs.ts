import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { passingLoop, shuttle } from '../../service/scenarios.js';
import { until } from '../../support/stack.js';
import {
  downloaded,
  dropFile,
  expectAccessible,
  fill,
  follow,
  press,
  rowsOf,
  shows,
  HOSTILE,
  type Browsing,
} from '../browsing.js';

async function pendingOn(page: Page) {
  const items = await page.getByRole('list', { name: 'Changes to make' }).locator('li').allTextContents();
  return items.map((text) => text.replace('✕', ''));
}

export function whatIfs({ open, solved }: Browsing) {
  it('re-plans around a closure, and lists the changes', async () => {
    const page = await open(`${await solved(passingLoop)}/what-if`, { colorScheme: 'dark' });
    await page.getByLabel('Close a resource').check();
    await page.getByLabel('Resource', { exact: true }).fill('west lime');
    await page.getByLabel('From').fill('8:08');
    await page.getByLabel('Until').fill('8:11');
    await press(page, 'Add change');
    await press(page, 'Re-plan');
    expect(await page.getByRole('alert').innerText()).toContain('west lime');
    await expectAccessible(page, 'what-if');
    await press(page, 'Remove: Close west lime from 8:08 until 8:11');
    await page.getByLabel('Resource', { exact: true }).fill('west line');
    await press(page, 'Add change');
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
    await fill(page, values);
    await press(page, 'Add change');
    await press(page, 'Re-plan');
    await shows(page, 'Added a train from "Aldermere"');
    await follow(page, 'Changes');
    await until(async () =>
      expect((await rowsOf(page, 'Changes')).map((row) => row.slice(0, 2))).toEqual([['Special', 'Added']]),
    );
  });

  it('takes a railway file, gives it back, and re-plans by its links, tracks and services', async () => {
    const page = await open('/');
    await dropFile(page, 'shuttle.yaml', shuttle);
    expect(await downloaded(page, 'Railway file')).toMatch(/^railway: Shuttle/);
    await press(page, 'Solve');
    await shows(page, 'Optimal');
    await follow(page, 'What if');

    const span = { From: '6:00', Until: '6:10' };
    const whatIfs = [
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
      ['Cancel a service', { Service: 'Stone' }, {}, 'Cancelled service "Stone"'],
    ] as const;
    for (const [form, choices, values] of whatIfs) {
      await page.getByLabel(form).check();
      for (const [name, label] of Object.entries(choices))
        await page.getByLabel(name, { exact: true }).selectOption({ label });
      await fill(page, values);
      if (form === 'Close a link') await expectAccessible(page, 'railway-what-if');
      await press(page, 'Add change');
    }
    expect(await pendingOn(page)).toEqual([
      'Move S towards Ashby 2 min earlier',
      'Close track 2 of Ashby – Bexley from 6:00 until 6:10',
      'Close track 2a of Bexley from 6:00 until 6:10',
      'Cancel Stone',
    ]);
    await press(page, 'Re-plan');
    for (const [, , , change] of whatIfs) await shows(page, change);
  });

  it('keeps several what-ifs across tabs and a reload, and makes those that are left in one solve', async () => {
    const page = await open(`${await solved(shuttle)}/what-if`);
    for (const [form, train, values] of [
      ['Delay a train', 'S 06:00', { Minutes: '3' }],
      ['Move a train', 'Stone', { Departure: '9:40' }],
      ['Copy a train', 'Stone', { Departure: '10:00', Name: HOSTILE }],
      ['Cancel a train', 'S 08:00', {}],
    ] as const) {
      await page.getByLabel(form).check();
      await page.getByLabel('Train', { exact: true }).selectOption(train);
      await fill(page, values);
      await press(page, 'Add change');
    }
    await page.getByLabel('Add a train').check();
    await press(page, 'Add a stop');
    await fill(page, { From: 'Ashby', 'Stop 1': 'Bexley', To: 'Carr', Departure: '11:00' });
    await fill(page, { 'Each stop (s)': '120', Category: 'local', Name: 'Special' });
    await press(page, 'Add change');

    await follow(page, 'Timetable');
    await page.reload();
    await press(page, 'Remove: Delay S 06:00 by 3 min');
    expect(await pendingOn(page)).toEqual([
      'Run Stone at 9:40',
      `Copy Stone as ${HOSTILE} at 10:00`,
      'Cancel S 08:00',
      'Add Special (local) from Ashby to Carr at 11:00, stopping at Bexley',
    ]);
    await expectAccessible(page, 'pending');
    await press(page, 'Re-plan');
    await shows(page, 'Stone is selected');
    await follow(page, 'Changes');
    await until(async () =>
      expect((await rowsOf(page, 'Changes')).map((row) => row.slice(0, 3).join()).sort()).toEqual([
        `${HOSTILE},Added,–`,
        'S 08:00,Removed,–',
        'Special,Added,–',
        expect.stringMatching(/^Stone,Re\w+,\+2:55:00$/),
      ]),
    );
    expect(await pendingOn(page)).toEqual([]);
    await press(page, 'Special');
    await until(async () =>
      expect((await rowsOf(page, 'Calls'))[1].slice(1, 3)).toEqual(['11:05:00', '11:07:00']),
    );
  });

  it('explains a what-if that has no schedule', async () => {
    const page = await open(`${await solved(passingLoop)}/what-if?train=Westbound`);
    const pin = page.getByLabel('Keep everything before');
    await pin.fill('8');
    expect(await pin.and(page.locator(':invalid')).count()).toBe(1);
    await pin.clear();
    await page.getByLabel('Minutes').fill('20');
    await press(page, 'Add change');
    await page.getByLabel('Delay limit').fill('300');
    await press(page, 'Re-plan');
    await shows(page, 'No schedule exists');
    expect(await page.locator('.reasons').innerText()).toContain('Westbound');
    await expectAccessible(page, 'infeasible');
  });

  it('compares a solve with its published timetable, or with any other schedule', async () => {
    const table = (time: string) =>
      `Train;Station;Arrival;Departure\nR1;Ashby;;${time}\nR1;Carr;6:10;\nR2;Ashby;;7:00\nR2;Carr;7:10;\n`;
    await solved(table('5:58'), 'Winter');
    const page = await open(`${await solved(table('6:00'), 'Spring')}/changes`);
    await shows(page, '0 trains changed from the published timetable');
    expect(await page.locator('.figures').innerText()).toMatch(/Changed\s+0/);
    const choice = page.getByLabel('Compare with');
    await choice.selectOption({ label: await choice.locator('option', { hasText: 'Winter' }).innerText() });
    expect((await rowsOf(page, 'Changes')).map((row) => row.slice(0, 3))).toEqual([
      ['R1', 'Retimed', '+2:00'],
    ]);
    await follow(page, 'Chart');
    await page.locator('.key-before').waitFor();
  });
}
