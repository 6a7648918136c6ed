import { BUCKET, HOST, TOPIC_ARN } from '../../scripts/local/settings.js';

/** For a bundled handler that runs beside the local stack at `port`. */
export function lambdaEnvironment(port: number): NodeJS.ProcessEnv {
  return {
    AWS_REGION: 'us-east-1',
    AWS_ACCESS_KEY_ID: 'local',
    AWS_SECRET_ACCESS_KEY: 'local',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_ENDPOINT_URL: `http://${HOST}:${port + 2}`,
    AWS_ENDPOINT_URL_LAMBDA: `http://${HOST}:${port + 1}`,
    MALLOC_MMAP_THRESHOLD_: '131072',
    SIGNALBOX_BUCKET: BUCKET,
    SIGNALBOX_SOLVER: 'signalbox-local-solver',
    SIGNALBOX_SERVICE: 'signalbox-local',
    SIGNALBOX_MAX_SOLVES: '20',
    SIGNALBOX_MAX_WORKERS: '16',
    SIGNALBOX_MAX_TOTAL_WORKERS: '6',
    SIGNALBOX_SOLVER_MEMORY: '3008',
    SIGNALBOX_TOPIC: TOPIC_ARN,
  };
}
