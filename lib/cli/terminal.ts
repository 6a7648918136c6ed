import { describeFinding, type Finding } from '../model/input-error.js';
import { ExitCode } from './exit-code.js';

/** Control characters, and those that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Ids and names come from files, and must not steer the terminal. The escapes are JSON's. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function printLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  if (lines.length > 0) stream.write(`${lines.map(printable).join('\n')}\n`);
}

export function printJson(value: object): void {
  printLines(process.stdout, JSON.stringify(value, undefined, 2).split('\n'));
}

export function printWarnings(file: string, warnings: readonly Finding[]): void {
  printLines(
    process.stderr,
    warnings.map((warning) => `warning: ${file}: ${describeFinding(warning)}`),
  );
}

/** A reader such as `head` may leave early. The command then still finishes, with its own exit code. */
export function tolerateClosedPipes(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    printLines(process.stderr, [`error: standard output: ${error.message}`]);
    process.exit(ExitCode.badInput);
  });
}
