import { checkSchedule } from '../../lib/check/index.js';
import { Findings } from '../../lib/model/findings.js';
import type { Railway, Service, ServiceCall } from '../../lib/model/railway.js';
import { compileRailway } from '../../lib/railway/compile.js';
import { deriveRailway, type Timetable } from '../../lib/railway/derive/index.js';
import { publishedSchedule } from '../../lib/railway/published/schedule.js';

/** From `A 0, B 5-6 on 2, C 10`, in minutes after 6:00. */
export function train(name: string, text: string, more: Partial<Service> = {}): Service {
  const calls = text.split(', ').map((call): ServiceCall => {
    const [at, times, , prefer] = call.split(' ');
    const [arrive, depart = arrive] = times.split('-').map((minutes) => 21_600 + 60 * Number(minutes));
    return { at, arrive, depart, prefer };
  });
  return { name, calls, published: true, ...more };
}

export function derive(services: readonly Service[], more: Partial<Timetable> = {}): Railway {
  return deriveRailway({ name: 'Test', services, ...more }, new Findings());
}

/** What the checker says of the timetable as published. */
export function checkPublished(railway: Railway) {
  const scenario = compileRailway(railway);
  const { violations, score } = checkSchedule(scenario, publishedSchedule(scenario)!);
  return {
    violations: violations.map(({ message }) => message),
    delay: score.delayMinutes,
    penalty: score.routePenalty,
  };
}

export const FITS = { violations: [], delay: 0, penalty: 0 };
