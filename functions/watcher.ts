// Runs every minute.
import { serviceFromEnvironment } from '../lib/jobs/environment.js';
import { expireSchedules } from '../lib/jobs/expire-schedules.js';
import { watchSolves } from '../lib/jobs/watch-solves.js';

const service = serviceFromEnvironment({ cacheBytes: 0 });

export async function handler(): Promise<void> {
  await watchSolves(service);
  await expireSchedules(service.store);
}
