// Installs what a fresh clone lacks, and runs the tools on it. This runs before anything is installed, on Node 20.19 or later.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const manifest = readJson(join(root, 'package.json'));
const locked = readJson(join(root, 'package-lock.json')).packages;
const direct = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
const onWindows = process.platform === 'win32';
const nodeExecutable = onWindows ? 'node.exe' : 'node';

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

function npmInstall(args) {
  // Standard output belongs to the script that needs the install, such as `npm pack --json`.
  const options = { cwd: root, stdio: ['ignore', 2, 2] };
  // The npm that runs us hands down its own flags.
  const all = [
    ...args,
    '--loglevel=error',
    '--no-audit',
    '--no-fund',
    '--no-global',
    '--no-dry-run',
    '--no-json',
  ];
  const cli = process.env.npm_execpath;
  // On Windows, npm on the PATH is a batch file, which only a shell can run.
  const { status } = cli?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [cli, ...all], options)
    : spawnSync('npm', all, { ...options, shell: onWindows });
  if (status !== 0) {
    console.error(`"npm ${args.join(' ')}" failed.`);
    process.exit(1);
  }
}

export function installDependencies() {
  const isInstalled = (name) => {
    const path = join(root, 'node_modules', name, 'package.json');
    return existsSync(path) && readJson(path).version === locked[`node_modules/${name}`]?.version;
  };
  if (direct.every(isInstalled)) return;
  console.error('Installing the dependencies. This can take a minute.');
  // `npm ci` would first delete node_modules, and with it the Node that may be running this script.
  const command = existsSync(join(root, 'node_modules')) ? ['install', '--no-save'] : ['ci'];
  npmInstall([...command, '--include=dev', '--prefix', '.']);
}

/** Returns the path of that release of Node, which it keeps in node_modules/.cache. */
export function fetchNode(version) {
  const platform = `${process.platform.replace('win32', 'win')}-${process.arch}`;
  const name = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
  const prefix = `node_modules/.cache/node-${version}`;
  const fetched = join(root, prefix, 'node_modules', name, 'bin', nodeExecutable);
  if (!existsSync(fetched)) {
    console.error(`Installing Node ${version}.`);
    npmInstall(['install', '--no-save', '--prefix', prefix, `${name}@${version}`]);
  }
  return fetched;
}

/** Returns the path of the Node that the development tools run on. */
function installTools() {
  installDependencies();
  // The package `node` gets its binary by an install script, and those may be off.
  const usual = join(root, 'node_modules', 'node', 'bin', nodeExecutable);
  return existsSync(usual) ? usual : fetchNode(manifest.devDependencies.node);
}

/** The script behind a dependency's command. On Windows, node_modules/.bin has only batch files. */
export function scriptOf(command) {
  const folder = direct.map((name) => `node_modules/${name}`).find((path) => locked[path]?.bin?.[command]);
  if (!folder) throw new Error(`No dependency has the command "${command}".`);
  return join(root, folder, locked[folder].bin[command]);
}

/** Runs the tools' Node in our process group, passes signals on to it, and exits as it does. */
export function runNode(args, { cwd, stdio = 'inherit' } = {}) {
  stopWithNpm();
  const node = installTools();
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const env = { ...process.env, [pathKey]: dirname(node) + delimiter + process.env[pathKey] };
  const child = spawn(node, args, { cwd, env, stdio });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // A Windows console tells the child itself, and kill() there would leave it no time to clean up.
    process.on(signal, () => onWindows || child.kill(signal));
  }
  child.on('exit', (code) => process.exit(code ?? 1));
}

/** npm signals only the shell that it started, and some shells die without passing that on. */
function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) return;
  const parent = process.ppid;
  setInterval(() => {
    if (process.ppid !== parent) process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}
