import type { BodyKind, RecordKind } from './keys.js';

export type StoredFormat =
  `${RecordKind}-record` | `${BodyKind}-body` | 'list-entry' | 'idempotency-claim' | 'admissions' | 'letter';

/**
 * For each format, the steps that lift version 1 to 2, 2 to 3, and so on. A new optional field needs none, if an
 * earlier release is right to ignore it. Any other change to a stored type, or to the model in it, needs one.
 */
const upgrades: Partial<Record<StoredFormat, readonly ((data: unknown) => unknown)[]>> = {
  // Version 2 may have `following` and `repeat`. A release that ignored them would solve another problem.
  'network-body': [(data) => data],
  'scenario-body': [(data) => data],
};

interface Envelope {
  readonly format: string;
  readonly version: number;
  readonly data: unknown;
}

class StoredFormatError extends Error {
  override readonly name = 'StoredFormatError';
}

/** The version in which a format is written. */
export function versionOf(format: StoredFormat): number {
  return (upgrades[format]?.length ?? 0) + 1;
}

export function seal(format: StoredFormat, data: unknown): string {
  return JSON.stringify({ format, version: versionOf(format), data } satisfies Envelope);
}

/** The data in today's version of its format. Refuses what a later release wrote. */
export function unseal(format: StoredFormat, bytes: Buffer): unknown {
  const envelope = JSON.parse(bytes.toString()) as Envelope;
  const steps = upgrades[format] ?? [];
  if (envelope.format !== format || !(envelope.version >= 1 && envelope.version <= steps.length + 1)) {
    throw new StoredFormatError(`Cannot read ${envelope.format} version ${envelope.version} as ${format}.`);
  }
  return steps.slice(envelope.version - 1).reduce((data, upgrade) => upgrade(data), envelope.data);
}
