import type { MessagePort } from 'node:worker_threads';
import { InputError } from '../model/input-error.js';
import type { Schedule } from '../model/schedule.js';
import { solve } from '../plan/solve.js';
import type { SolveProgress } from '../solve/types.js';
import type { SearchOrder, SearchReport } from './search-messages.js';

/** The far side of `SearchThread`. */
export function serveSearches(port: MessagePort): void {
  const report = (message: SearchReport): void => port.postMessage(message);
  let stop: AbortController | undefined;

  port.on('message', async (order: SearchOrder) => {
    if (order.kind === 'stop') return stop?.abort();
    stop = new AbortController();
    let sent: Schedule | undefined;
    const lean = <Progress extends SolveProgress>(progress: Progress): Progress => {
      if (progress.schedule === sent) return { ...progress, schedule: undefined };
      sent = progress.schedule;
      return progress;
    };
    try {
      const result = await solve(order.scenario, {
        ...order.options,
        signal: stop.signal,
        onProgress: (progress) => report({ kind: 'progress', progress: lean(progress) }),
      });
      report({ kind: 'result', progress: lean(result) });
    } catch (error) {
      // An error loses its class between threads.
      report(
        error instanceof InputError
          ? { kind: 'refused', findings: error.findings }
          : { kind: 'failed', error },
      );
    }
  });
}
