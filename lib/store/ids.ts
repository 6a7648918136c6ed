import { randomBytes } from 'node:crypto';

const prefixes = { network: 'net', scenario: 'scn', solve: 'slv', schedule: 'sch', upload: 'upl' } as const;

export type IdKind = keyof typeof prefixes;

/** Text that `newId` made or `parseId` accepted. Nothing else from a caller may enter a key. */
export type Id<Kind extends IdKind = IdKind> = string & { readonly idOf: Kind };

const LAST_MILLISECOND = 2 ** 48 - 1;

/** S3 lists keys in ascending order only, so an id begins with a countdown: the newest sorts first. */
export function newId<Kind extends IdKind>(kind: Kind): Id<Kind> {
  const countdown = (LAST_MILLISECOND - Date.now()).toString(16).padStart(12, '0');
  return `${prefixes[kind]}_${countdown}${randomBytes(10).toString('hex')}` as Id<Kind>;
}

export function parseId<Kind extends IdKind>(kind: Kind, text: string): Id<Kind> | undefined {
  return new RegExp(`^${prefixes[kind]}_[0-9a-f]{32}$`).test(text) ? (text as Id<Kind>) : undefined;
}
