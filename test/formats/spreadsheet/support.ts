import { readTableServices } from '../../../lib/formats/spreadsheet/index.js';
import { Findings } from '../../../lib/model/findings.js';
import { describeFinding, InputError } from '../../../lib/model/input-error.js';
import type { Service } from '../../../lib/model/railway.js';
import { shortTime } from '../../../lib/railway/directions.js';

/** `101: A 06:00, |B, C 06:10-06:11 on 2`, where a bar marks a pass. */
export function describeService({ name, calls }: Service): string {
  const described = calls.map(({ at, pass, arrive, depart, prefer }) => {
    const times = [...new Set([arrive, depart])].flatMap((time) =>
      time === undefined ? [] : shortTime(time),
    );
    return [(pass ? '|' : '') + at, times.join('-'), prefer && `on ${prefer}`].filter(Boolean).join(' ');
  });
  return `${name}: ${described.join(', ')}`;
}

export function trainsIn(...rows: string[]): string[] {
  return readTableServices(rows.join('\n'), new Findings()).map(describeService);
}

export function warningsIn(...rows: string[]): string[] {
  const warnings = new Findings();
  readTableServices(rows.join('\n'), warnings);
  return warnings.list().map(describeFinding);
}

export function errorsIn(...rows: string[]): string[] {
  try {
    return [`no error: ${trainsIn(...rows).join('; ')}`];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.findings.map(describeFinding);
  }
}
