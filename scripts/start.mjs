// `npm start`
import { root, runNode } from './toolchain.mjs';

// The IPC channel closes however this process ends, and the stack stops when it does.
runNode(['--import', 'tsx', 'scripts/local/main.ts'], {
  cwd: root,
  stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
});
