import { expect, it } from 'vitest';
import { readScenario } from '../../lib/formats/index.js';
import { SearchThread } from '../../lib/jobs/search-thread.js';
import { passingLoop } from './scenarios.js';

const { scenario } = readScenario(passingLoop);

/** A thread that answers its order by running this code. */
function threadThat(code: string) {
  const script = `import { parentPort } from 'node:worker_threads'; parentPort.on('message', () => { ${code} });`;
  return new SearchThread(new URL(`data:text/javascript,${encodeURIComponent(script)}`));
}

it('cancels a search that blocks its thread, and keeps its schedule', async () => {
  const progress = { seconds: 1, bound: {}, schedule: { runs: [] } };
  const thread = threadThat(
    `parentPort.postMessage(${JSON.stringify({ kind: 'progress', progress })}); for (;;);`,
  );
  const stop = new AbortController();
  const options = { timeLimitSeconds: 600, signal: stop.signal, onProgress: () => stop.abort() };
  expect(await thread.search(scenario, options)).toMatchObject({ ...progress, stopReason: 'CANCELLED' });
});

it('fails if the thread dies, and starts another for the next search', async () => {
  const thread = threadThat('process.exit(1)');
  await expect(thread.search(scenario, { timeLimitSeconds: 600 })).rejects.toThrow('no result');
  await expect(thread.search(scenario, { timeLimitSeconds: 600 })).rejects.toThrow('no result');
});
