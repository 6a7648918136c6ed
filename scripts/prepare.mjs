// npm's `prepare`, which builds for whoever takes this folder as a package: `npm pack`, or an install from git.
// npm also runs it after each install in a clone, and for `npx signalbox`, which need no build.
// package.json first looks for this folder, because an unpacked tarball has none.
import { realpathSync } from 'node:fs';
import { root } from './toolchain.mjs';

const { npm_command: command, npm_config_local_prefix: project, npm_config_global: global } = process.env;

// For a global install from git, npm links to its temporary clone, deletes that, and reports success.
if (global === 'true' && process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_install_links !== 'true') {
  console.error('To install Signalbox globally from git, add --install-links.');
  process.exit(1);
}

const isOwnProject = project && global !== 'true' && realpathSync(project) === realpathSync(root);

if (!isOwnProject || ['pack', 'publish', 'link'].includes(command)) await import('./build.mjs');
