import { MAX_SECONDS } from '../../model/limits.js';
import { mayBeExempt } from '../../preprocess/exemptions.js';
import { mayFollow, reachOf } from '../../preprocess/following.js';
import type { Timetable } from './timetable.js';

/** When a train that enters an edge must leave it, to fit a timetable. Any possible exemption is taken for granted. */
export class Vacancy {
  leaveFrom = 0;
  leaveBy = 0;
  /** The next entry that allows a later exit. */
  nextEntry = 0;

  find(timetable: Timetable, edge: number, entry: number, latestExit: number): this {
    const { firstUse } = timetable.problem.areas;
    this.leaveFrom = 0;
    this.leaveBy = latestExit;
    this.nextEntry = MAX_SECONDS + 1;
    for (let use = firstUse[edge]; use < firstUse[edge + 1]; use++) this.narrow(timetable, use, entry);
    return this;
  }

  private narrow(timetable: Timetable, use: number, entry: number): void {
    const { areas, exemptions } = timetable.problem;
    const { enter, exit, free } = timetable;
    const area = areas.useArea[use];
    const list = timetable.occupations[areas.resource[area]];
    const reach = reachOf(areas, use);
    for (let at = timetable.firstNotOver(areas.resource[area], entry); at < list.length; at++) {
      const other = list[at];
      if (enter[other] - reach > this.leaveBy) return;
      if (mayBeExempt(exemptions, area, other)) continue;
      if (!mayFollow(areas, area, other)) {
        if (free[other] > entry)
          this.precede(timetable.blockedFrom(other) - areas.useRelease[use], free[other]);
        continue;
      }
      const [own, others] = [areas.headway[area], areas.headway[other]];
      if (entry >= enter[other] + others) this.leaveFrom = Math.max(this.leaveFrom, exit[other] + others);
      else this.precede(entry + own <= enter[other] ? exit[other] - own : -1, enter[other] + others);
    }
  }

  private precede(leaveBy: number, nextEntry: number): void {
    if (leaveBy >= this.leaveBy) return;
    this.leaveBy = leaveBy;
    this.nextEntry = nextEntry;
  }
}
