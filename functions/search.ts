// The solver Lambda's search thread.
import { parentPort } from 'node:worker_threads';
import { serveSearches } from '../lib/jobs/serve-searches.js';

if (parentPort) serveSearches(parentPort);
