// Serverless loads its plugins with plain Node, which cannot follow our imports of other TypeScript files.

interface Serverless {
  readonly classes: { readonly Error: new (message: string) => Error };
  readonly service: {
    readonly provider: { readonly environment: Record<string, string> };
    readonly functions: Record<'gateway' | 'solver', { memorySize?: number; reservedConcurrency?: number }>;
    readonly resources: {
      readonly Resources: { SolverHoursAlarm?: { readonly Properties: { Threshold: number } } };
    };
  };
}

const MILLISECONDS_IN_AN_HOUR = 3_600_000;
const MOST = 100_000;

function applySettings({ service, classes }: Serverless, env: NodeJS.ProcessEnv): void {
  const settings = { ...env, ...service.provider.environment };
  const read = (name: string, least = 1, most = MOST): number => {
    const text = settings[name] ?? '';
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new classes.Error(`${name} must be a whole number from ${least} to ${most}, not "${text}".`);
  };
  const { gateway, solver } = service.functions;
  const { Resources } = service.resources;

  // The Lambdas read these two. A wrong one would deploy, and then fail every request.
  read('SIGNALBOX_MAX_SOLVES');
  read('SIGNALBOX_MAX_WORKERS');
  const totalWorkers = read('SIGNALBOX_MAX_TOTAL_WORKERS');
  solver.memorySize = read('SIGNALBOX_SOLVER_MEMORY', 1024, 10_240);
  if (env.SIGNALBOX_GATEWAY_CONCURRENCY) gateway.reservedConcurrency = read('SIGNALBOX_GATEWAY_CONCURRENCY');
  // With fewer, a solve's helpers could keep another's leader from running.
  if (env.SIGNALBOX_SOLVER_CONCURRENCY)
    solver.reservedConcurrency = read('SIGNALBOX_SOLVER_CONCURRENCY', totalWorkers);
  if (env.SIGNALBOX_ALARM_SOLVER_HOURS && Resources.SolverHoursAlarm)
    Resources.SolverHoursAlarm.Properties.Threshold =
      read('SIGNALBOX_ALARM_SOLVER_HOURS') * MILLISECONDS_IN_AN_HOUR;
  else delete Resources.SolverHoursAlarm;
}

/** Checks the settings for memory and concurrency, and applies them. See docs/deploying.md. */
export default class Capacity {
  readonly hooks: Record<string, () => void>;

  constructor(serverless: Serverless) {
    // Not a hook of `package`, so that `deploy function` and the local stack meet it too.
    this.hooks = { initialize: () => applySettings(serverless, process.env) };
  }
}
