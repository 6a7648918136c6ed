import type { Conflict } from '../model/conflict.js';
import type { StoredConflict } from '../store/stored-types.js';

/** A search that ran out of time may name the whole scenario, and a solve's record must stay small. */
const MAX_MEMBERS = 1000;

export function keptConflict(conflict: Conflict): StoredConflict {
  const { members } = conflict;
  return { ...conflict, members: members.slice(0, MAX_MEMBERS), truncated: members.length > MAX_MEMBERS };
}
