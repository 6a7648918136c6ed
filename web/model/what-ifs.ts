// The what-ifs that wait for one re-plan. They are kept for the scenario, because a running solve's schedule keeps changing.
import { useMemo, useSyncExternalStore } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { startSolve } from '../api/actions.js';
import { ask, found } from '../api/client.js';
import { ScenarioChangeDocument, type ChangeInput } from '../api/generated/operations.js';
import type { Plan } from './plan.js';

export interface ReplanOptions {
  readonly timeLimitSeconds?: number;
  readonly maxDelaySeconds?: number;
  readonly pinBefore?: string;
}

export interface WhatIfs {
  readonly pending: readonly ChangeInput[];
  readonly add: (change: ChangeInput) => void;
  readonly remove: (index: number) => void;
  /** Solves with all that is pending, even if added a moment ago, and opens the solve. If it throws, they stay pending. */
  readonly replan: (options?: ReplanOptions) => Promise<void>;
}

/** What the URL says of the chart, and still holds for the new schedule. */
const KEPT_PARAMS = ['corridor', 'from', 'to', 'train', 'colour', 'connection', 'turnaround', 'blocking'];

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const keyOf = ({ scenario }: Plan): string => `signalbox-what-ifs-${scenario.id}`;
const storedFor = (plan: Plan): string => sessionStorage.getItem(keyOf(plan)) ?? '[]';
const parse = (text: string): ChangeInput[] => JSON.parse(text) as ChangeInput[];

function store(plan: Plan, changes: readonly ChangeInput[]): void {
  sessionStorage.setItem(keyOf(plan), JSON.stringify(changes));
  for (const listener of listeners) listener();
}

function paramsAfter(changes: readonly ChangeInput[]): URLSearchParams {
  // A dropped train must reappear where it was dropped. After other changes, the chart opens where the delay is.
  const kept = changes.at(-1)?.moveTrain ? [...KEPT_PARAMS, 'view'] : KEPT_PARAMS;
  const params = new URLSearchParams(
    [...new URLSearchParams(location.search)].filter(([name]) => kept.includes(name)),
  );
  const moved = changes.flatMap(({ delayTrain, moveTrain }) => delayTrain ?? moveTrain ?? []).at(-1);
  if (moved) params.set('train', String(moved.train));
  return params;
}

async function replan(plan: Plan, options?: ReplanOptions): Promise<void> {
  const changes = parse(storedFor(plan));
  const input = { scenarioId: plan.scenario.id, changes };
  const { scenario, warnings } = (await ask(ScenarioChangeDocument, { input })).scenarioChange;
  const path = await startSolve({
    scenarioId: found(scenario, 'scenario').id,
    baselineScheduleId: plan.id,
    objective: plan.solve?.options.objective,
    ...options,
  });
  navigate(`${path}/chart?${paramsAfter(changes)}`, { state: { warnings } });
  store(plan, []);
}

export function useWhatIfs(plan: Plan): WhatIfs {
  const stored = useSyncExternalStore(subscribe, () => storedFor(plan));
  return useMemo(
    () => ({
      pending: parse(stored),
      add: (change) => store(plan, [...parse(storedFor(plan)), change]),
      remove: (index) => store(plan, parse(storedFor(plan)).toSpliced(index, 1)),
      replan: (options) => replan(plan, options),
    }),
    [plan, stored],
  );
}
