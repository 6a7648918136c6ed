import { getSystemErrorMap } from 'node:util';
import { describeFinding, InputError } from '../model/input-error.js';
import { ExitCode } from './exit-code.js';
import { printLines } from './terminal.js';

/** Says in a few words why the system refused a file. Any other error comes back as it is. */
export function fileError(path: string, action: 'read' | 'write', error: unknown): unknown {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const cause = code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? message);
  return new InputError([{ place: path, message: `cannot ${action}: ${cause}` }]);
}

/** Names the places of an `InputError` as the user typed them. Any other error comes back as it is. */
export function relocated(error: unknown, placeOf: (place: string) => string): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(error.findings.map((finding) => ({ ...finding, place: placeOf(finding.place) })));
}

export function reportFailure(error: unknown): ExitCode {
  if (error instanceof InputError) {
    printLines(
      process.stderr,
      error.findings.map((finding) => `error: ${describeFinding(finding)}`),
    );
    return ExitCode.badInput;
  }
  const { message, stack = message } = error instanceof Error ? error : new Error(String(error));
  const details = process.env.SIGNALBOX_DEBUG ? stack.split('\n') : ['Set SIGNALBOX_DEBUG=1 to see where.'];
  printLines(process.stderr, [`error: a fault in Signalbox: ${message.split('\n')[0]}`, ...details]);
  return ExitCode.fault;
}
