import { checkFollowing } from './following.js';
import { checkMembership } from './membership.js';
import { checkRanges } from './ranges.js';
import { checkRepeats } from './repeats.js';
import type { Report } from './report.js';
import { checkRoutes } from './routes.js';
import { checkSizes } from './sizes.js';
import { checkIds, checkNetworkIds } from './ids.js';
import type { Scenario } from '../scenario.js';

/**
 * Reports all that the model's types promise in words but cannot enforce. Times that cannot be met break no
 * invariant. A scenario beyond the limits on size is refused with an `InputError`.
 *
 * What a reader could not read is its own to report. It leaves an empty id or a negative position there, and
 * whatever depends on that is passed over, so that all of a file's faults come together, and each only once.
 */
export function checkInvariants(scenario: Scenario, report: Report): void {
  checkNetworkIds(scenario.network, report);
  checkInvariantsExceptNetworkIds(scenario, report);
}

/** For a reader that makes up the network's ids itself, and so need not pay for hashing them all. */
export function checkInvariantsExceptNetworkIds(scenario: Scenario, report: Report): void {
  checkSizes(scenario);
  checkIds(scenario, report);
  checkRepeats(scenario, report);
  checkRanges(scenario, report);
  const sound = checkMembership(scenario, report);
  checkRoutes(scenario, sound, report);
  checkFollowing(scenario, sound, report);
}
