import type { Rules, Traits } from '../model/railway.js';

/** What applies where a railway says nothing. Extra time on a link has no limit. */
export const DEFAULT_RULES = {
  headway: 120,
  clearance: 30,
  dwell: 60,
  reversal: 0,
  turnaround: 300,
  change: 120,
  coupling: 180,
  supplement: 0,
  stopLoss: 0,
  maxExtra: Infinity,
} as const satisfies Required<Rules>;

/** The rules in force in one railway. */
export class RuleBook {
  constructor(private readonly defaults: Rules = {}) {}

  /** At a station or on a link, for a service with those traits or else for any. */
  at(key: keyof Rules, place: Rules, traits?: Traits): number {
    return traits?.[key] ?? place[key] ?? this.defaults[key] ?? DEFAULT_RULES[key];
  }
}
