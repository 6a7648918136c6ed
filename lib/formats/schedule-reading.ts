import type { Violation } from '../check/index.js';
import { describeFinding, type Finding } from '../model/input-error.js';
import type { Schedule } from '../model/schedule.js';

/** A broken rule that concerns only what a format repeats or orders. All other rules are the checker's. */
export interface FormatViolation extends Finding {
  readonly rule: 'instance-hash' | 'ordering' | 'route-labels' | 'requirement-labels';
  readonly sbbRule?: number;
}

/** In the checker's shape, so that both kinds can stand in one list. */
export function asViolation(violation: FormatViolation): Omit<Violation, 'rule'> & { readonly rule: string } {
  const { rule, sbbRule } = violation;
  return { rule, sbbRule, message: describeFinding(violation), trains: [], times: [] };
}

/** A schedule as far as it could be read. It is whole only if its reader reported no error. */
export interface ScheduleReading {
  readonly schedule: Schedule;
  readonly violations: FormatViolation[];
}
