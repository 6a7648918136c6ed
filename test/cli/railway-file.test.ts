import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { errorsIn, LINE, railwayIn } from '../formats/railway/support.js';
import { signalbox, temporaryFolder } from './signalbox.js';

it('starts a railway that solves as it is, and never overwrites one', () => {
  const file = join(temporaryFolder(), 'mine.yaml');
  expect(signalbox(['init', file]).code).toBe(0);
  expect(signalbox(['solve', file, '--json']).json()).toMatchObject({ status: 'OPTIMAL', warnings: [] });
  writeFileSync(file, LINE);
  expect(signalbox(['init', file])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readFileSync(file, 'utf8')).toBe(LINE);
});

it('reads a table beside the railway file, which the library by itself never does', () => {
  const folder = temporaryFolder();
  const [file, table] = [join(folder, 'line.yaml'), join(folder, 'trains.csv')];
  writeFileSync(file, `${LINE}  - table: trains.csv\n`);
  expect(signalbox(['stats', file]).stderr).toBe(
    `error: ${file}: services[2] (line 15): table "trains.csv": cannot read: no such file or directory\n`,
  );
  writeFileSync(table, 'Train;Station;Arrival;Departure\nT1;Ashby;;8:00\nT1;Dale;8:10;\n');
  const { stdout } = signalbox(['convert', file, '--to', 'railway']);
  expect(railwayIn(stdout).services.map(({ name }) => name)).toEqual(['S1', 'S2', 'T1']);
  expect(errorsIn(`${LINE}  - table: ${JSON.stringify(table)}\n`)).toEqual([
    expect.stringContaining('other files are not read here'),
  ]);
});
