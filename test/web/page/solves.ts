import { expect, it } from 'vitest';
import { bottleneck, passingLoop } from '../../service/scenarios.js';
import { until } from '../../support/stack.js';
import { drawn, expectAccessible, fill, press, rowsOf, shows, type Browsing } from '../browsing.js';

export function solves({ stack, open, solved }: Browsing) {
  it('shows the best schedule while a solve runs, and keeps it after a cancel, and searches on from it', async () => {
    const { scenario } = await stack.importScenario({ text: bottleneck });
    const { solve } = await stack.startSolve({ scenarioId: scenario.id, timeLimitSeconds: 600, threads: 1 });
    const page = await open(`/solves/${solve.id}`);
    await drawn(page);
    await page.getByRole('img', { name: /Delay over time: best \d/ }).waitFor();
    await press(page, 'Cancel solve');
    await shows(page, 'Cancelled');
    await drawn(page);
    expect(await stack.ended(solve.id, 'state status')).toEqual({ state: 'CANCELLED', status: 'FEASIBLE' });
    await expectAccessible(page, 'cancelled');

    await fill(page, { 'Time limit (s)': '600' });
    await press(page, 'Keep searching');
    await page.getByRole('button', { name: 'Cancel solve' }).waitFor();
    await drawn(page);
    const next = new URL(page.url()).pathname.split('/')[2];
    const { schedule } = await stack.ended(solve.id, 'schedule { id delayMinutes }');
    const running = await stack.ask('query ($id: ID!) { solve(id: $id) { schedule { id } } }', { id: next });
    await page.goto(`/schedules/${running.solve.schedule.id}`);
    await press(page, 'Delete…');
    await press(page, 'Delete');
    expect(await page.getByRole('dialog').getByRole('alert').innerText()).toContain('solve has not ended');
    await stack.ask('mutation ($id: ID!) { solveCancel(id: $id) { solve { id } } }', { id: next });
    const later = await stack.ended(
      next,
      'schedule { delayMinutes } options { timeLimitSeconds startFromSchedule { id } }',
    );
    expect(later.options).toEqual({ timeLimitSeconds: 600, startFromSchedule: { id: schedule.id } });
    expect(later.schedule.delayMinutes).toBeLessThanOrEqual(schedule.delayMinutes);

    await page.goto('/');
    await page.getByLabel('State').selectOption('Cancelled');
    await until(async () =>
      expect((await rowsOf(page, 'Solves')).map((row) => row.slice(0, 2).join())).toEqual(
        Array(2).fill('Bottleneck,■ Cancelled'),
      ),
    );
  });

  it("solves with the form's objective and limits", async () => {
    const page = await open(`/scenarios/${(await stack.importScenario({ text: passingLoop })).scenario.id}`);
    await page.getByLabel('Objective').selectOption('WEIGHTED');
    await fill(page, { 'Time limit (s)': '30', 'Delay limit (s)': '600' });
    await press(page, 'Solve');
    await page.waitForURL(/solves/);
    const id = new URL(page.url()).pathname.split('/')[2];
    expect(await stack.ended(id, 'options { objective timeLimitSeconds maxDelaySeconds }')).toEqual({
      options: { objective: 'WEIGHTED', timeLimitSeconds: 30, maxDelaySeconds: 600 },
    });
  });

  it("puts the chart first on a phone, and a selected train's panel in view", async () => {
    const page = await open(`${await solved(passingLoop)}?train=Eastbound`, {
      viewport: { width: 390, height: 844 },
    });
    const chart = (await (await drawn(page)).boundingBox())!;
    const panel = (await page.getByRole('complementary').boundingBox())!;
    expect(chart.y).toBeLessThan((await page.locator('.figures').boundingBox())!.y);
    expect(panel.y - chart.y).toBeGreaterThan(200);
    expect(panel.y + panel.height).toBeCloseTo(844);
  });
}
