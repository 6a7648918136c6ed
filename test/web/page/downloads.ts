import { expect, it } from 'vitest';
import { readScenario } from '../../../lib/formats/index.js';
import { passingLoop, shuttle } from '../../service/scenarios.js';
import { downloaded, dropFile, expectAccessible, follow, rowsOf, shows, type Browsing } from '../browsing.js';

export function downloads({ stack, open, solved }: Browsing) {
  it('downloads a schedule, and marks the violations of an edited one', async () => {
    const page = await open(await solved(passingLoop));
    const schedule = await downloaded(page, 'Schedule as Signalbox JSON');
    await page.getByText('Download', { exact: true }).click();
    await expectAccessible(page, 'downloads');
    await page.keyboard.press('Escape');
    expect(await downloaded(page, 'Table back to West, to print')).toContain(
      '<caption>East to West</caption>',
    );
    const edited = schedule.replaceAll('2 eastward', '1 eastward').replaceAll('2 westward', '1 westward');
    await follow(page, 'Passing loop');
    await dropFile(page, 'edited.json', edited);
    await shows(page, 'Violation (1 of 1 here)');
    await expectAccessible(page, 'invalid');
    await follow(page, 'Violations');
    expect(await rowsOf(page, 'Violations')).toEqual([
      ['resources', expect.stringMatching(/Westbound.*platform 1/)],
    ]);
  });

  it("gives every file of a railway's schedule and scenario", async () => {
    const page = await open(await solved(shuttle));
    for (const [name, content] of Object.entries({
      'Timetable as CSV': /S 06:00,.*Bexley/,
      'Chart as SVG': /<svg.*Bexley/s,
      'Every table, to print': /<caption>Ashby to Carr<.*<caption>Carr to Ashby</s,
      'Table to Carr, to print': /<caption>Ashby to Carr</,
      'Table to Carr, as CSV': /Ashby,dep,06:00,07:00,08:00/,
      'Table back to Ashby, as CSV': /Carr,dep,06:30,06:45/,
    }))
      expect(await downloaded(page, name), name).toMatch(content);
    await follow(page, 'Shuttle');
    await shows(page, 'Check a schedule');
    const trainsIn = async (name: string) =>
      readScenario(await downloaded(page, name)).scenario.trains.length;
    expect(await trainsIn('Scenario as Signalbox JSON')).toBe(7);
    await page.goto(`/scenarios/${(await stack.importScenario({ text: passingLoop })).scenario.id}`);
    expect(await trainsIn('Scenario as ASP facts')).toBe(2);
  });

  it("gives a schedule in the solution format of its problem's file", async () => {
    const operations = [
      { min_duration: 5, successors: [1] },
      { min_duration: 0, successors: [] },
    ];
    const page = await open(await solved(JSON.stringify({ trains: [operations], objective: [] })));
    expect(JSON.parse(await downloaded(page, 'Schedule as DISPLIB solution')).events).toEqual([
      { time: 0, train: 0, operation: 0 },
      { time: 5, train: 0, operation: 1 },
    ]);
  });
}
