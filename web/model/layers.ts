// What a corridor's chart shows besides its lines, and the loading of what that needs.
import { useMemo } from 'react';
import type { Station, TrainLine } from '../../lib/chart/geometry.js';
import { useParam, type Loaded } from '../api/hooks.js';
import { useBlocking } from './blocking.js';
import {
  boxesOf,
  closureMarks,
  connectionMarks,
  meetingsOn,
  violationMarks,
  type Box,
  type Mark,
} from './marks.js';
import type { Plan } from './plan.js';
import { useRules } from './rules.js';

/** More marks of one kind than this would bury the stations, so their layer is off at first. */
const MOST_AT_FIRST = { connection: 40, turnaround: 150 };

export interface Layers {
  readonly isOn: Readonly<Record<'connection' | 'turnaround' | 'blocking', boolean>>;
  /** The kinds that trains of the corridor have. */
  readonly kinds: readonly ('connection' | 'turnaround')[];
  readonly boxes: readonly Box[];
  readonly marks: readonly Mark[];
  readonly closureCount: number;
  readonly isLoading: boolean;
  readonly failed?: Pick<Loaded<unknown>, 'error'> & { mutate(): unknown };
}

interface Setting {
  readonly plan: Plan;
  readonly stations: readonly Station[];
  readonly lines: readonly TrainLine[];
  readonly earlier?: Plan;
  readonly oldLines: readonly TrainLine[];
  /** Whether the view is narrow enough for blocking times. */
  readonly isClose: boolean;
}

export function useLayers({ plan, stations, lines, earlier, oldLines, isClose }: Setting): Layers {
  const [selected] = useParam('train');
  const rules = useRules(plan.scenario.id);
  const meetings = useMemo(
    () => meetingsOn(plan, stations, lines, rules.data),
    [plan, stations, lines, rules.data],
  );
  const count = (kind: string): number => meetings.filter((meeting) => meeting.kind === kind).length;
  const chosen = { connection: useParam('connection')[0], turnaround: useParam('turnaround')[0] };
  const kinds = ['connection', 'turnaround'] as const;
  const [connection, turnaround] = kinds.map((kind) =>
    chosen[kind] ? chosen[kind] === 'on' : count(kind) <= MOST_AT_FIRST[kind],
  );
  const showsBlocking = useParam('blocking')[0] === 'on';

  // The selected train's own show even where their layer is off.
  const shown = useMemo(
    () =>
      meetings.filter(
        ({ kind, from, to }) =>
          (kind === 'connection' ? connection : turnaround) ||
          [from, to].some(({ train }) => train.id === selected),
      ),
    [meetings, connection, turnaround, selected],
  );
  const closureCount = rules.data?.closures.length ?? 0;
  const needsAll = (showsBlocking && isClose) || closureCount > 0;
  const traced = new Set([
    ...(needsAll ? lines.map(({ id }) => id) : []),
    ...shown.flatMap(({ from, to }) => [from, to].flatMap(({ section, train }) => (section ? train.id : []))),
  ]);
  const blocking = useBlocking(plan, [...traced]);
  // A closed resource may be one that only the earlier schedule uses.
  const oldBlocking = useBlocking(earlier, closureCount > 0 ? oldLines.map(({ id }) => id) : []);

  const boxes = useMemo(() => boxesOf(lines, blocking.data), [lines, blocking.data]);
  const marks = useMemo(
    () => [
      ...(rules.data ? closureMarks(rules.data, [...boxes, ...boxesOf(oldLines, oldBlocking.data)]) : []),
      ...connectionMarks(plan, shown, stations, blocking.data),
      ...violationMarks(plan, lines),
    ],
    [plan, rules.data, shown, stations, lines, boxes, blocking.data, oldLines, oldBlocking.data],
  );
  return {
    isOn: { connection, turnaround, blocking: showsBlocking },
    kinds: kinds.filter((kind) => count(kind) > 0),
    boxes,
    marks,
    closureCount,
    isLoading: blocking.isLoading || oldBlocking.isLoading,
    failed: [rules, blocking, oldBlocking].find(({ error }) => error),
  };
}
