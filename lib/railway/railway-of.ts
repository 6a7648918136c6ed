import type { Railway } from '../model/railway.js';
import type { Scenario } from '../model/scenario.js';

/** The railway that a scenario was compiled from, if it was. */
export function railwayOf({ name, clock: { date }, network, traffic }: Scenario): Railway | undefined {
  if (!network.infrastructure || !traffic) return undefined;
  return { name, ...(date !== undefined && { date }), ...network.infrastructure, ...traffic };
}
