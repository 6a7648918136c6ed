import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { platformFile, visit } from '../plan/platform.js';
import { signalbox, temporaryFolder } from './signalbox.js';

const text = platformFile([visit('A', 0, { due: 60 }), visit('B', 10, { due: 70 })]);

it('says why there is no schedule', () => {
  const { code, stdout } = signalbox(['solve', '-', '--max-delay', '20'], text);
  expect(code).toBe(3);
  expect(stdout).toContain(
    '  Each train may be at most 20 s late.\nRaising the delay limit by 30 s, to 50 s, gives a schedule.',
  );
  expect(signalbox(['solve', '-', '--max-delay', '20', '--json'], text).json().conflict).toMatchObject({
    minimal: true,
    members: [{ trains: ['A'] }, { trains: ['B'] }, { kind: 'delayLimit', seconds: 20 }],
    relaxation: { seconds: 30, sufficient: true },
  });
});

it('explains and exports a schedule', () => {
  const folder = temporaryFolder();
  const [file, schedule] = [join(folder, 'scenario.json'), join(folder, 'schedule.json')];
  writeFileSync(file, text);
  signalbox(['solve', file, '--out', schedule]);
  expect(signalbox(['explain', file, schedule]).stdout).toBe(
    'Train B: weighted delay 50 s\n  leaves P at 00:02:00, 50 s late\n    50 s: waited at P for train A to clear platform\n',
  );
  expect(signalbox(['explain', file, schedule, '--train', 'Z'])).toMatchObject({
    code: 2,
    stderr: 'error: --train: the scenario has no train "Z"\n',
  });
  expect(signalbox(['explain', '-', schedule], platformFile([visit('A', 5), visit('B', 10)])).code).toBe(1);
  expect(signalbox(['export', file, schedule, '--to', 'csv']).stdout).toContain(
    'B,B,P,P,00:01:00,00:02:00,50',
  );
  const table = ['export', file, schedule, '--to', 'table'];
  expect(signalbox(table).stdout).toContain('P,dep,00:01,00:02');
  signalbox([...table, '--out', join(folder, 'table.html')]);
  expect(readFileSync(join(folder, 'table.html'), 'utf8')).toContain('<td>00:02</td>');
  expect(signalbox([...table, '--html']).stdout).toMatch(/^<!doctype html>/);
  expect(signalbox(['export', file, schedule, '--to', 'csv', '--reverse']).stderr).toBe(
    'error: --reverse: needs --to table\n',
  );
  expect(signalbox(['export', file, schedule, '--to', 'svg', '--places', 'P,X\\, Y'])).toMatchObject({
    code: 2,
    stderr: 'error: --places: no train passes a place "X, Y"\n',
  });
});
