// Trying the selected train at another time.
import { useMemo, useState } from 'react';
import type { Call } from '../../lib/model/calls.js';
import type { MoveTrainChangeInput } from '../api/generated/operations.js';
import { useAction, useFixed, useParam } from '../api/hooks.js';
import { holdsOf, loadBlocking, usersOf, type Blocking } from './blocking.js';
import { conflictFinder, tracksFor, type Conflict } from './conflicts.js';
import { useLayout, type Layout } from './layout.js';
import { firstCall, hasPlaces, type Plan, type Train } from './plan.js';
import { useRules } from './rules.js';
import { useWhatIfs } from './what-ifs.js';

export interface Trial {
  readonly train: Train;
  /** Its first, as planned. A scenario without places has none that means anything. */
  readonly call?: Call;
  /** In seconds. At 0, nothing is being tried. */
  readonly shift: number;
  /** Undefined until the other trains' blocking times have arrived. */
  readonly conflicts?: readonly Conflict[];
  readonly isBusy: boolean;
  readonly error?: Error;
  move(shift: number): void;
  /** Re-plans with the train at that shift, and with all pending what-ifs. */
  drop(shift: number): void;
}

async function loadNeighbours(plan: Plan, layout: Layout, trainId: string): Promise<Blocking> {
  const own = (await loadBlocking(plan, [trainId])).get(trainId) ?? [];
  const tracks = new Set(holdsOf(own).flatMap((hold) => tracksFor(hold, layout)));
  return loadBlocking(plan, [trainId, ...(await usersOf(plan, [...tracks]))]);
}

export function useTrial(plan: Plan, onDrop?: () => void): Trial | undefined {
  const [trainId] = useParam('train');
  const train = plan.byId.get(trainId ?? '');
  const [tried, setTried] = useState<{ trainId?: string; shift: number }>({ shift: 0 });
  if (tried.trainId !== trainId) setTried({ trainId, shift: 0 });
  const { shift } = tried;

  const [{ data: layout }, { data: rules }] = [useLayout(plan), useRules(plan.scenario.id)];
  // They are loaded on selection, so as to be there when a drag begins. A large schedule's wait for the drag.
  const isWanted = train && layout && (plan.isWhole || shift !== 0);
  const { data: blocking, error } = useFixed(
    isWanted ? ['neighbours', plan.id, trainId] : undefined,
    async () => (isWanted ? loadNeighbours(plan, layout, train.id) : undefined),
  );
  const conflictsAt = useMemo(
    () => train && layout && rules && blocking && conflictFinder({ plan, layout, rules, blocking }, train.id),
    [plan, layout, rules, blocking, train],
  );

  const whatIfs = useWhatIfs(plan);
  const replan = useAction(async (moveTrain: MoveTrainChangeInput) => {
    onDrop?.();
    whatIfs.add({ moveTrain });
    try {
      await whatIfs.replan();
    } finally {
      setTried({ trainId, shift: 0 });
    }
  });
  const conflicts = useMemo(() => (shift === 0 ? [] : conflictsAt?.(shift)), [conflictsAt, shift]);
  const isByPlace = useMemo(() => hasPlaces(plan), [plan]);
  if (!train) return undefined;
  const call = isByPlace ? firstCall(train) : undefined;
  const departure = Math.round(call?.departure ?? Infinity);
  // By its departure, a train that runs late is moved from where the chart shows it.
  const timeOf = (to: number): object => (call ? { departure: Math.max(0, departure + to) } : { shift: to });
  return {
    train,
    call,
    shift,
    conflicts,
    isBusy: replan.isBusy,
    error: replan.error ?? error,
    move: (to) => replan.isBusy || setTried({ trainId, shift: Math.max(to, -departure) }),
    drop: (to) => to !== 0 && replan.run({ train: train.id, ...timeOf(to) }),
  };
}
