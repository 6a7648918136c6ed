// `npm test`. Vitest's global setup makes the build.
import { prepare, runOn, stopWithNpm } from './prepare.mjs';

stopWithNpm();
runOn(prepare(), ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)]);
