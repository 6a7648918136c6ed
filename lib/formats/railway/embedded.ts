// The railway within a native scenario, which keeps the planner's names through what-ifs and conversions.
import { Findings } from '../../model/findings.js';
import { InputError } from '../../model/input-error.js';
import type { Infrastructure, Traffic } from '../../model/railway.js';
import { checkRailway } from '../../railway/check/index.js';
import { Fields } from './fields.js';
import { INFRASTRUCTURE, TRAFFIC } from './keys.js';
import { readInfrastructure } from './read-infrastructure.js';
import { readTraffic } from './read-traffic.js';
import { Tables } from './tables.js';

const INFRASTRUCTURE_PATH = 'network.infrastructure';
const TRAFFIC_PATH = 'traffic';

/** Reads and checks `network.infrastructure` and `traffic`. Either may be missing. */
export function readEmbeddedRailway(
  documents: { readonly infrastructure: unknown; readonly traffic: unknown },
  errors: Findings,
): { infrastructure?: Infrastructure; traffic?: Traffic } {
  if (documents.infrastructure == null) {
    if (documents.traffic != null) errors.add(TRAFFIC_PATH, `needs "${INFRASTRUCTURE_PATH}"`);
    return {};
  }
  const [fields, faults, warnings] = [new Fields(errors), errors.count, new Findings()];
  const infrastructure = readInfrastructure(
    fields.object(documents.infrastructure, INFRASTRUCTURE_PATH, INFRASTRUCTURE, ['stations', 'links']),
    INFRASTRUCTURE_PATH,
    fields,
  );
  const { traffic } = readTraffic(
    fields.object(documents.traffic ?? {}, TRAFFIC_PATH, TRAFFIC),
    TRAFFIC_PATH,
    {
      fields,
      warnings,
      tables: new Tables(undefined, errors, warnings),
    },
  );
  try {
    if (errors.count === faults) checkRailway({ name: '', ...infrastructure, ...traffic });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const { place, message } of error.findings) {
      const owner = Object.hasOwn(INFRASTRUCTURE, place.split(/[.[]/)[0])
        ? INFRASTRUCTURE_PATH
        : TRAFFIC_PATH;
      errors.add(place && `${owner}.${place}`, message);
    }
  }
  return documents.traffic == null ? { infrastructure } : { infrastructure, traffic };
}
