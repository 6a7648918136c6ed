// `npm start`
import { prepare, runOn, stopWithNpm } from './prepare.mjs';

stopWithNpm();
// The IPC channel closes however this process ends, and the stack stops when it does.
runOn(prepare(), ['--import', 'tsx', 'scripts/local/main.ts'], ['ignore', 'inherit', 'inherit', 'ipc']);
