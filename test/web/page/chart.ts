import { expect, it } from 'vitest';
import { passingLoop } from '../../service/scenarios.js';
import { until } from '../../support/stack.js';
import { drawn, shows, type Browsing } from '../browsing.js';

export function chart({ open, solved }: Browsing) {
  it('pans, zooms and selects by keyboard and by mouse, and keeps the view in the URL', async () => {
    const page = await open(await solved(passingLoop));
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
}
