// Installs what a fresh clone lacks. This runs before anything is installed, on Node 20.19 or later.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const manifest = readJson(join(root, 'package.json'));
const nodeExecutable = process.platform === 'win32' ? 'node.exe' : 'node';

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

function npm(args) {
  const options = { cwd: root, stdio: ['ignore', 'inherit', 'inherit'] };
  const quiet = [...args, '--no-audit', '--no-fund'];
  const cli = process.env.npm_execpath;
  // On Windows, npm on the PATH is a batch file, which only a shell can run.
  const { status } = cli?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [cli, ...quiet], options)
    : spawnSync('npm', quiet, { ...options, shell: process.platform === 'win32' });
  if (status !== 0) {
    console.error(`"npm ${args.join(' ')}" failed.`);
    process.exit(1);
  }
}

function installDependencies() {
  const locked = readJson(join(root, 'package-lock.json')).packages;
  const isInstalled = (name) => {
    const path = join(root, 'node_modules', name, 'package.json');
    return existsSync(path) && readJson(path).version === locked[`node_modules/${name}`]?.version;
  };
  if (Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every(isInstalled)) return;
  console.log('Installing the dependencies.');
  // `npm ci` would first delete node_modules, and with it the Node that may be running this script.
  const command = existsSync(join(root, 'node_modules')) ? ['install', '--no-save'] : ['ci'];
  npm([...command, '--include=dev']);
}

/** The package `node` gets its binary by an install script. Where those are off, fetch the binary's own package. */
function installNode() {
  const usual = join(root, 'node_modules', 'node', 'bin', nodeExecutable);
  if (existsSync(usual)) return usual;

  const version = manifest.devDependencies.node;
  const platform = `${process.platform.replace('win32', 'win')}-${process.arch}`;
  const name = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
  const prefix = `node_modules/.cache/node-${version}`;
  const fetched = join(root, prefix, 'node_modules', name, 'bin', nodeExecutable);
  if (!existsSync(fetched)) {
    console.log(`Installing Node ${version}.`);
    npm(['install', '--no-save', '--prefix', prefix, `${name}@${version}`]);
  }
  return fetched;
}

/** Returns the path of the Node that the development tools run on. */
export function prepare() {
  installDependencies();
  return installNode();
}

/** Runs that Node in our process group, passes signals on to it, and exits as it does. */
export function runOn(node, args, stdio = 'inherit') {
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const env = { ...process.env, [pathKey]: dirname(node) + delimiter + process.env[pathKey] };
  const child = spawn(node, args, { cwd: root, env, stdio });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}

/** npm signals only the shell that it started, and some shells die without passing that on. */
export function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) return;
  const parent = process.ppid;
  setInterval(() => {
    if (process.ppid !== parent) process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}
