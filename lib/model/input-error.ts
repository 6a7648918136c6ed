/** One thing that is wrong with, or notable in, a user's input. */
export interface Finding {
  /** A line (`line 12`), a path in the file (`trains[3].stops[0]`) or an option. Empty for the whole input. */
  readonly place: string;
  readonly message: string;
  /** In a JSON or railway file: what the path lies in, by id, such as `train "IC 1", stop "Berg"`. */
  readonly subject?: string;
  /** In a JSON or railway file: the line of the path, from 1. */
  readonly line?: number;
  /** @internal The key at fault within the place, which may stand on a later line. */
  readonly key?: string;
}

export function describeFinding({ place, message, subject, line }: Finding): string {
  const details = [subject, line && `line ${line}`].filter(Boolean).join(', ');
  const where = place && details ? `${place} (${details})` : place || details;
  return where ? `${where}: ${message}` : message;
}

/** Input that the user can mend. Any other error is a fault in Signalbox. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[]) {
    super(findings.map(describeFinding).join('\n'));
    this.findings = findings;
  }
}
