import type { MessagePort } from 'node:worker_threads';
import { InputError } from '../model/input-error.js';
import type { Schedule } from '../model/schedule.js';
import { solveWith } from '../plan/solve.js';
import type { FanOut } from '../solve/team/fan-out.js';
import type { Letter } from '../solve/team/letters.js';
import type { SolveProgress } from '../solve/types.js';
import type { SearchOrder, SearchReport } from './search-messages.js';

/** The far side of `SearchThread`. */
export function serveSearches(port: MessagePort): void {
  const report = (message: SearchReport): void => port.postMessage(message);
  let stop: AbortController | undefined;
  let deliver: ((letters: readonly Letter[]) => void) | undefined;
  const exchange: FanOut['exchange'] = (letter) =>
    new Promise((resolve) => {
      deliver = resolve;
      report({ kind: 'exchange', letter });
    });

  port.on('message', async (order: SearchOrder) => {
    if (order.kind === 'stop') return stop?.abort();
    if (order.kind === 'letters') return deliver?.(order.letters);
    stop = new AbortController();
    const fanOut = order.fanOut && { ...order.fanOut, exchange };
    let sent: Schedule | undefined;
    const lean = <Progress extends SolveProgress>(progress: Progress): Progress => {
      if (progress.schedule === sent) return { ...progress, schedule: undefined };
      sent = progress.schedule;
      return progress;
    };
    try {
      const onProgress = (progress: SolveProgress): void =>
        report({ kind: 'progress', progress: lean(progress) });
      // A helper's findings travel in its letters, and the leader checks them.
      const helps = Boolean(fanOut?.worker);
      const options = { ...order.options, signal: stop.signal, onProgress: helps ? undefined : onProgress };
      const result = await solveWith(order.scenario, options, { fanOut });
      if (helps) sent = result.schedule;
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
