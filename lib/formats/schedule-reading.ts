import type { Finding } from '../model/input-error.js';
import type { Schedule } from '../model/schedule.js';

/** A broken rule that concerns only what a format repeats or orders. All other rules are the checker's. */
export interface FormatViolation extends Finding {
  readonly rule: 'instance-hash' | 'ordering' | 'route-labels' | 'requirement-labels';
  readonly sbbRule?: number;
}

/** A schedule as far as it could be read. It is whole only if its reader reported no error. */
export interface ScheduleReading {
  readonly schedule: Schedule;
  readonly violations: FormatViolation[];
}
