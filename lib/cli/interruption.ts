import { ExitCode } from './exit-code.js';

/** `npx` and `npm run` pass on a signal that the terminal has sent to us as well. */
const ECHO_MS = 1000;

/** From now on Ctrl-C and SIGTERM abort the signal. Pressing Ctrl-C again later ends the process. */
export function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  const interrupt = (): void => {
    firstAt ??= performance.now();
    if (performance.now() - firstAt > ECHO_MS) process.exit(ExitCode.interrupted);
    controller.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return controller.signal;
}
