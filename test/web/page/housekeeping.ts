import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { passingLoop } from '../../service/scenarios.js';
import { until } from '../../support/stack.js';
import { expectAccessible, fill, follow, press, rowsOf, shows, HOSTILE, type Browsing } from '../browsing.js';

async function rename(page: Page, name: string) {
  await press(page, 'Rename…');
  await fill(page, { Name: name });
  await press(page, 'Rename');
}

export function housekeeping({ stack, open, solved }: Browsing) {
  it('renames and deletes a schedule and a solve', async () => {
    const page = await open(await solved(passingLoop, 'Tidy'));
    await rename(page, HOSTILE);
    await shows(page, HOSTILE);
    await follow(page, 'Tidy');
    await follow(page, 'Open');
    await shows(page, 'Its solve');
    await rename(page, ' ');
    expect(await page.getByRole('dialog').getByRole('alert').innerText()).toContain('name');
    await press(page, 'Cancel');
    await rename(page, 'Best');
    await shows(page, /Valid Best/);

    await follow(page, 'Its solve');
    await shows(page, HOSTILE);
    await press(page, 'Delete…');
    await shows(page, 'Its best schedule stays');
    await press(page, 'Delete');
    await shows(page, 'Nothing has been solved yet');
    await follow(page, 'Best');
    await shows(page, /Valid Best/);
    await press(page, 'Delete…');
    await press(page, 'Delete');
    await shows(page, 'No schedule yet');
  });

  it('lists a scenario once, with its history, and renames and deletes its versions', async () => {
    const { id: scenarioId } = (await stack.importScenario({ text: passingLoop, name: 'Autumn' })).scenario;
    for (const train of ['Eastbound', 'Westbound'])
      await stack.ask(
        'mutation ($input: ScenarioChangeInput!) { scenarioChange(input: $input) { scenario { id } } }',
        {
          input: { scenarioId, changes: [{ cancelTrain: { train } }] },
        },
      );
    const { scenario } = await stack.ask('query ($id: ID!) { scenario(id: $id) { network { id } } }', {
      id: scenarioId,
    });
    const page = await open('/');
    await fill(page, { 'Name contains': 'autu' });
    await until(async () =>
      expect((await rowsOf(page, 'Scenarios')).map((row) => row[1])).toEqual(['3 versions']),
    );
    await follow(page, 'Autumn');
    expect((await rowsOf(page, 'History')).map((row) => row.slice(0, 2))).toEqual([
      ['Version 3, shown here', 'Cancelled train "Westbound".'],
      ['Version 2', 'Cancelled train "Eastbound".'],
      ['Version 1', 'As first stored.'],
    ]);
    await rename(page, 'Fall');
    await page.getByRole('heading', { name: 'Fall' }).waitFor();

    await press(page, 'Delete…');
    await shows(page, 'Its 0 solves and 0 schedules go with it');
    await expectAccessible(page, 'delete');
    await press(page, 'Delete');
    await shows(page, 'Version 2, shown here');
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Fall');
    await press(page, 'Delete…');
    await page.getByLabel('Also delete its 1 other version').check();
    await press(page, 'Delete');
    await fill(page, { 'Name contains': 'Fall' });
    await shows(page, 'No scenario has such a name');
    expect(await stack.ask('query ($id: ID!) { network(id: $id) { id } }', scenario.network)).toEqual({
      network: null,
    });
  });
}
