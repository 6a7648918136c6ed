import { MAX_VIOLATIONS_PER_RULE, type Violation } from '../check/index.js';
import type { Findings } from '../model/findings.js';
import { describeFinding, type Finding } from '../model/input-error.js';

/** A broken rule that concerns only what a format repeats or orders. All other rules are the checker's. */
export interface FormatViolation extends Finding {
  readonly rule: 'instance-hash' | 'ordering' | 'route-labels' | 'requirement-labels';
  readonly sbbRule?: number;
}

/** Keeps as many of each rule as the checker does, and knows whether there were more. */
export class FormatViolations {
  readonly kept: FormatViolation[] = [];
  truncated = false;
  private readonly counts = new Map<FormatViolation['rule'], number>();

  add(violation: FormatViolation): void {
    const count = (this.counts.get(violation.rule) ?? 0) + 1;
    this.counts.set(violation.rule, count);
    if (count > MAX_VIOLATIONS_PER_RULE) this.truncated = true;
    else this.kept.push(violation);
  }
}

/** In the checker's shape, so that both kinds can stand in one list. */
export function asViolation(violation: FormatViolation): Omit<Violation, 'rule'> & { readonly rule: string } {
  const { rule, sbbRule } = violation;
  return { rule, sbbRule, message: describeFinding(violation), trains: [], times: [] };
}

/** Where a schedule's reader reports. What it returns is whole only if it reported no error. */
export interface ScheduleReports {
  readonly errors: Findings;
  readonly warnings: Findings;
  readonly violations: FormatViolations;
}
