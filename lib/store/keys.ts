// The layout of the bucket. The roles and lifecycle rules in serverless.yml name these prefixes too.
import { createHash } from 'node:crypto';
import type { Id } from './ids.js';

export type RecordKind = 'network' | 'scenario' | 'solve' | 'schedule';
export type BodyKind = Exclude<RecordKind, 'solve'>;

/** Whose list it is: one object's, or the whole store's. `removed` holds those whose entries are being removed. */
export type ListOwner = Id | 'all' | 'removed';

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export const keys = {
  record: (kind: RecordKind, id: Id): string => `records/${kind}s/${id}.json`,
  body: (kind: BodyKind, id: Id): string => `bodies/${kind}s/${id}.json.gz`,
  list: (kind: RecordKind, owner: ListOwner): string => `lists/${kind}s/${owner}/`,
  idempotency: (key: string): string => `idempotency/${digest(key)}.json`,
  admissions: 'admissions.json',
  expiries: 'expiries/',
  letter: (solveId: Id<'solve'>, worker: number): string => `letters/${solveId}/${worker}.json.gz`,
  upload: (id: Id<'upload'>): string => `uploads/${id}`,
  export: (day: string, identity: string): string => `exports/${day}/${digest(identity)}`,
};
