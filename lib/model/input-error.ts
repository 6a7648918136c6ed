/** One thing that is wrong with, or notable in, a user's input. */
export interface Finding {
  /** A line (`line 12`), a path in the file (`trains[3].stops[0]`) or an option. Empty for the whole input. */
  readonly place: string;
  readonly message: string;
}

export function describeFinding({ place, message }: Finding): string {
  return place ? `${place}: ${message}` : message;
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
