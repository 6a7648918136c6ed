import { Metrics } from '@aws-lambda-powertools/metrics';

const units = {
  SolvesStarted: 'Count',
  SolvesRefused: 'Count',
  SolvesOverdue: 'Count',
  SolvesCompleted: 'Count',
  SolvesCancelled: 'Count',
  SolvesFailed: 'Count',
  SolveSeconds: 'Seconds',
  NoticesLost: 'Count',
  InternalErrors: 'Count',
} as const;

export type Measure = (name: keyof typeof units, value: number) => void;

/** Each value is a log line in CloudWatch's embedded format, written at once as the process may die. */
export function cloudWatchMetrics(serviceName: string): Measure {
  const metrics = new Metrics({ namespace: 'Signalbox', serviceName });
  return (name, value) => void metrics.addMetric(name, units[name], value).publishStoredMetrics();
}
