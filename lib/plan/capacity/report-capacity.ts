import { checkSchedule } from '../../check/index.js';
import { buildTimetable } from '../../check/timetable.js';
import { refuse } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import type { Schedule } from '../../model/schedule.js';
import { blockingsOf } from './blockings.js';
import { delayByResource } from './delay-shares.js';
import { Gaps } from './gaps.js';
import { occupationByHour } from './occupation.js';
import { sitesOf } from './sites.js';
import type { CapacityReport, HourOccupation, SiteCapacity } from './types.js';

/** Where the railway is full under a valid schedule. Throws `InputError` for an invalid one. */
export function reportCapacity(scenario: Scenario, schedule: Schedule): CapacityReport {
  const { violations, score } = checkSchedule(scenario, schedule);
  if (violations.length > 0)
    refuse('schedule', `capacity is reported only for a valid schedule. ${violations[0].message}`);
  return capacityOfValid(scenario, schedule, score.delayMinutes);
}

/**
 * The same, for a schedule that has been checked and has that delay.
 * @internal
 */
export function capacityOfValid(
  scenario: Scenario,
  schedule: Schedule,
  delayMinutes: number,
): CapacityReport {
  const timetable = buildTimetable(scenario, schedule);
  const blockings = blockingsOf(timetable);
  const delays = delayMinutes > 0 ? delayByResource(scenario, schedule) : undefined;
  const delayOf = (resource: number): number => delays?.get(scenario.network.resources[resource].id) ?? 0;
  const gaps = new Gaps(timetable);
  const sites = sitesOf(scenario).flatMap((site): SiteCapacity | [] => {
    const { resources, ...names } = site;
    const hours = occupationByHour(
      site,
      resources.map((resource) => blockings[resource]),
    );
    const delay = resources.reduce((sum, resource) => sum + delayOf(resource), 0);
    if (site.kind === 'resource' && hours.length === 0 && delay === 0) return [];
    const [peak, tightestGap] = [fullest(hours), gaps.add(site, blockings)];
    return {
      ...names,
      tracks: resources.length,
      trains: hours.reduce((sum, { trains }) => sum + trains, 0),
      ...(peak && { peak }),
      hours,
      delayMinutes: Number(delay.toFixed(6)),
      ...(tightestGap && { tightestGap }),
    };
  });
  sites.sort((one, other) => (other.peak?.occupation ?? 0) - (one.peak?.occupation ?? 0));
  return { sites, gaps: gaps.tightest() };
}

function fullest(hours: readonly HourOccupation[]): HourOccupation | undefined {
  return hours.reduce((best, hour) => (hour.occupation > best.occupation ? hour : best), hours[0]);
}
