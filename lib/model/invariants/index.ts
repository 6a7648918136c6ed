import { checkMembership } from './membership.js';
import { checkRanges } from './ranges.js';
import type { Report } from './report.js';
import { checkRoutes } from './routes.js';
import { checkSizes } from './sizes.js';
import { checkIds, checkNetworkIds } from './ids.js';
import type { Scenario } from '../scenario.js';

/**
 * Reports all that the model's types promise in words but cannot enforce. Positions must lie within their
 * lists: an unknown id is the reader's to report. Times that cannot be met break no invariant. A scenario
 * beyond the limits on size is refused with an `InputError`.
 */
export function checkInvariants(scenario: Scenario, report: Report): void {
  checkNetworkIds(scenario.network, report);
  checkInvariantsExceptNetworkIds(scenario, report);
}

/** For a reader that makes up the network's ids itself, and so need not pay for hashing them all. */
export function checkInvariantsExceptNetworkIds(scenario: Scenario, report: Report): void {
  checkSizes(scenario);
  checkIds(scenario, report);
  checkRanges(scenario, report);
  checkRoutes(scenario, checkMembership(scenario, report), report);
}
