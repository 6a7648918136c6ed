import { expect, it } from 'vitest';
import { passingLoop } from '../../service/scenarios.js';
import { drawn, expectAccessible, follow, press, shows, type Browsing } from '../browsing.js';

export function service({ open, solved }: Browsing) {
  it('runs every example of the explorer', async () => {
    // The examples look at the newest schedule.
    await solved(passingLoop, 'Newest');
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
    await page.goto(await solved(passingLoop));
    await page.getByLabel('Token').fill('old');
    await press(page, 'Continue');
    await shows(page, 'The token was refused');
    await expectAccessible(page, 'token');
    await page.getByLabel('Token').fill('a.b.c');
    await press(page, 'Continue');
    expect(await (await drawn(page)).getAttribute('aria-label')).toContain('2 trains');
    await press(page, 'Forget token');
    await page.reload();
    await page.getByLabel('Token').waitFor();
  });

  it('says when something is missing, and recovers when the service is back', async () => {
    const page = await open('/solves/none', { expected: /ERR_FAILED/ });
    expect(await page.getByRole('alert').innerText()).toContain('There is no such solve');
    await page.route('**/graphql', (route) => route.abort());
    await page.goto(await solved(passingLoop));
    await shows(page, 'The service cannot be reached');
    await page.unrouteAll();
    // The page also tries again by itself, and the button is then gone.
    await page.evaluate('document.querySelector("[role=alert] button")?.click()');
    await drawn(page);
  });
}
