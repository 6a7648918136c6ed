import { Errors, quote } from '../../model/findings.js';
import type { Meeting, Railway } from '../../model/railway.js';
import { Topology } from '../topology.js';
import { checkClosure } from './closures.js';
import { checkInfrastructure } from './infrastructure.js';
import { checkServices } from './services.js';
import { ValueCheck } from './values.js';

/** Throws `InputError` with all that is wrong in the railway as written. Nothing is expanded before it has passed. */
export function checkRailway(railway: Railway): Topology {
  const check = new ValueCheck(new Errors(), new Topology(railway));
  const { date } = railway;
  if (date !== undefined && new Date(`${date}T00:00:00Z`).toJSON()?.slice(0, 10) !== date)
    check.errors.add('date', `${quote(date)} is not a date: write YYYY-MM-DD`);
  checkInfrastructure(railway, check);
  checkServices(railway, check);
  for (const kind of ['turnarounds', 'connections', 'joins', 'splits'] as const)
    railway[kind]?.forEach((meeting, index) => checkMeeting(meeting, `${kind}[${index}]`, check));
  railway.closures?.forEach((closure, index) => checkClosure(closure, `closures[${index}]`, check));
  check.errors.throwIfAny();
  return check.topology;
}

function checkMeeting(meeting: Meeting, place: string, check: ValueCheck): void {
  check.seconds(place, meeting, 'time', 'within');
  for (const key of ['at', 'comingFrom', 'towards'] as const) {
    const name = meeting[key];
    if (name !== undefined) check.station(`${place}.${key}`, name);
  }
}
