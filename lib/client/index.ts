// `signalbox/client`. It runs in browsers too, so it imports nothing of Node's and nothing else of ours.
export { Client, type ImportOptions, type Page, type WaitOptions } from './client.js';
export type { AwsCredentials, ClientOptions } from './credentials.js';
export { RefusedError, ServiceError, type UserError } from './errors.js';
export type { SolveProgressFragment as SolveProgress, SolveStartInput } from './generated/operations.js';
export type { Operation, RequestOptions } from './request.js';
