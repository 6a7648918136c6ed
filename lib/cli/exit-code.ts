export const ExitCode = {
  success: 0,
  invalidSchedule: 1,
  badInput: 2,
  infeasible: 3,
  noSchedule: 4,
  /** A fault in Signalbox: EX_SOFTWARE of sysexits.h. */
  fault: 70,
  /** As a shell reports a process that Ctrl-C ended. */
  interrupted: 130,
} as const;

export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

/** How a command that can end in several ways says which. */
export type ExitWith = (code: ExitCode) => void;
