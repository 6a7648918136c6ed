import { fork, type ChildProcess } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { BUCKET, HOST, TOPIC_ARN, type Settings } from './settings.js';

/** None of the user's own AWS settings pass, so nothing can reach a real account. */
function localEnvironment({ lambdaPort, s3Port }: Settings): NodeJS.ProcessEnv {
  return {
    // The most that Lambda offers, as nothing limits a local solver.
    SIGNALBOX_SOLVER_MEMORY: '10240',
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^AWS_/i.test(name))),
    AWS_ACCESS_KEY_ID: 'local',
    AWS_SECRET_ACCESS_KEY: 'local',
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_ENDPOINT_URL: `http://${HOST}:${s3Port}`,
    AWS_ENDPOINT_URL_LAMBDA: `http://${HOST}:${lambdaPort}`,
    SIGNALBOX_LOCAL_BUCKET: BUCKET,
    SIGNALBOX_LOCAL_TOPIC: TOPIC_ARN,
  };
}

/** Serves the built handlers. The process ends when its IPC channel to us closes. */
export function startOffline(settings: Settings, logFile: string): ChildProcess {
  const options = {
    stage: 'local',
    host: HOST,
    httpPort: settings.apiPort,
    lambdaPort: settings.lambdaPort,
    // About as long as Lambda keeps an idle gateway, and so its cache.
    terminateIdleLambdaTime: 600,
  };
  const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
  const log = openSync(logFile, 'w');
  const child = fork(
    'node_modules/serverless/bin/serverless.js',
    ['offline', 'start', '--noAuth', '--noSponsor', ...flags],
    {
      env: localEnvironment(settings),
      execArgv: [],
      stdio: ['ignore', log, log, 'ipc'],
    },
  );
  closeSync(log);
  child.on('message', ({ notice }: { notice?: string }) => notice && console.warn(notice));
  return child;
}
