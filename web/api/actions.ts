import { ask, made } from './client.js';
import { SolveStartDocument, UploadCreateDocument, type SolveStartInput } from './generated/operations.js';

/** Sends a file past the API's limit on requests, and returns the upload's id. */
export async function upload(file: Blob): Promise<string> {
  const { uploadCreate } = await ask(UploadCreateDocument, {});
  const { id, url } = made(uploadCreate.upload, uploadCreate.userErrors);
  const response = await fetch(url, {
    method: 'PUT',
    body: file.slice(0, file.size, 'application/octet-stream'),
  }).catch(() => undefined);
  if (!response?.ok) throw new Error('The file could not be sent to the store.');
  return id;
}

/** Returns the path of the solve's view. */
export async function startSolve(input: SolveStartInput): Promise<string> {
  const { solveStart } = await ask(SolveStartDocument, { input });
  return `/solves/${made(solveStart.solve, solveStart.userErrors).id}`;
}
