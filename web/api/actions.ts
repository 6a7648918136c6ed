import type { SolveStartInput } from '../../lib/client/index.js';
import { call } from './client.js';

/** Returns the upload's id. */
export function upload(file: Blob): Promise<string> {
  return call((client) => client.upload(file));
}

/** Returns the path of the solve's view. */
export async function startSolve(input: SolveStartInput): Promise<string> {
  return `/solves/${(await call((client) => client.startSolve(input))).id}`;
}
