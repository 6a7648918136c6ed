// `node scripts/run.mjs COMMAND ARGUMENTS` runs a development tool on its own Node, and first installs what is missing.
import { runNode, scriptOf } from './toolchain.mjs';

const [command, ...args] = process.argv.slice(2);
runNode([scriptOf(command), ...args]);
