import { useMemo, useState, type ReactNode } from 'react';
import { timeSpanOf } from '../../lib/chart/axes.js';
import { corridorOf, linesOf, placesOf } from '../../lib/chart/geometry.js';
import { setParam, useParam } from '../api/hooks.js';
import { useBlocking } from '../model/blocking.js';
import { useChanges } from '../model/changes.js';
import { counted } from '../model/format.js';
import { boxesOf, closureMarks, connectionMarks, trainsToTrace, violationMarks } from '../model/marks.js';
import {
  corridorsIn,
  firstCall,
  isRailway,
  lastCall,
  usePlan,
  type Plan,
  type Train,
} from '../model/plan.js';
import { useRules } from '../model/rules.js';
import { Choice } from '../parts/fields.js';
import { Empty, Failed } from '../parts/states.js';
import { BOXES_WITHIN, chartScene } from '../plot/chart-scene.js';
import { Plot } from '../plot/plot.js';

function chooseCorridor(trainId: string): void {
  setParam('view', undefined);
  setParam('corridor', trainId);
}

function Chart({ plan, route, picker }: { plan: Plan; route: Train; picker: ReactNode }): ReactNode {
  const [selected] = useParam('train');
  const [isClose, setClose] = useState(false);
  const { clock } = plan.scenario;
  const rules = useRules(plan.scenario.id);
  const baseline = usePlan(plan.solve?.baseline?.id);
  const changes = useChanges(plan);
  const hasClosures = Boolean(rules.data?.closures.length);

  const stations = useMemo(() => corridorOf(placesOf(route), plan.trains), [route, plan]);
  const lines = useMemo(
    () =>
      linesOf(stations, plan.trains).sort((one, other) => one.strokes[0][0].time - other.strokes[0][0].time),
    [stations, plan],
  );
  const oldLines = useMemo(() => linesOf(stations, baseline.data?.trains ?? []), [stations, baseline.data]);

  const namesSections = rules.data?.connections.some(({ from, to }) => from.section ?? to.section);
  const traced = useMemo(() => trainsToTrace(plan, stations, rules.data), [plan, stations, rules.data]);
  const blocking = useBlocking(isClose || hasClosures || namesSections ? plan.id : undefined, traced);
  // A closed resource may be one that only the baseline uses.
  const oldTraced = useMemo(() => oldLines.map(({ id }) => id), [oldLines]);
  const oldBlocking = useBlocking(hasClosures ? baseline.data?.id : undefined, oldTraced);

  const boxes = useMemo(() => boxesOf(lines, blocking.data), [lines, blocking.data]);
  const marks = useMemo(
    () => [
      ...(rules.data ? closureMarks(rules.data, [...boxes, ...boxesOf(oldLines, oldBlocking.data)]) : []),
      ...(rules.data ? connectionMarks(plan, rules.data, stations, blocking.data) : []),
      ...violationMarks(plan, lines),
    ],
    [plan, rules.data, stations, lines, boxes, blocking.data, oldLines, oldBlocking.data],
  );
  const scene = useMemo(() => {
    // Until its own changes arrive, the last schedule's would mark the wrong trains.
    const changed =
      changes.data && !changes.isLoading ? new Set(changes.data.map(({ trainId }) => trainId)) : undefined;
    return chartScene({
      stations,
      lines,
      before: oldLines.filter(({ id }) => changed?.has(id)),
      changed,
      boxes,
      marks,
      selected,
      clock,
    });
  }, [stations, lines, oldLines, changes.data, changes.isLoading, boxes, marks, selected, clock]);

  const line = lines.find(({ id }) => id === selected);
  const count = (kind: string): number => marks.filter((mark) => mark.kind === kind).length;
  const unplaced = (rules.data?.closures.length ?? 0) - count('closure');
  const failed = [rules, baseline, changes, blocking, oldBlocking].find(({ error }) => error);
  const summary = `${counted(lines.length, 'train')}, ${lines.filter(({ delaySeconds }) => delaySeconds > 0).length} late`;
  return (
    <>
      <Failed error={failed?.error} title="Part of the chart is missing" retry={failed?.mutate} />
      <Plot
        scene={scene}
        clock={clock}
        subject={route.id}
        param="view"
        label={`Time-distance chart: ${summary}`}
        trainIds={lines.map(({ id }) => id)}
        focus={line && timeSpanOf([line])}
        onView={({ from, to }) => setClose(to - from <= BOXES_WITHIN)}
        controls={
          <>
            {picker}
            <span className="muted">{summary}</span>
            {selected !== undefined && plan.byId.has(selected) && selected !== route.id && (
              <button onClick={() => chooseCorridor(selected)}>
                {line ? 'Follow selected train' : 'Not on this corridor: follow it'}
              </button>
            )}
          </>
        }
        legend={
          <>
            <li className="key-train">On time</li>
            <li className="key-late">Late, +min:s</li>
            {baseline.data && <li className="key-before">Before the change</li>}
            <li className="key-box">
              Blocking time{isClose ? blocking.isLoading && ' (loading…)' : ' (zoom in)'}
            </li>
            {count('connection') > 0 && (
              <li className="key-connection">Connection{isRailway(plan) && ' or turnaround'}</li>
            )}
            {hasClosures && (
              <li className="key-closure">
                Closure
                {unplaced > 0 &&
                  (blocking.isLoading || oldBlocking.isLoading
                    ? ' (loading…)'
                    : ` (${unplaced} not on a route shown)`)}
              </li>
            )}
            {!plan.valid && (
              <li className="key-violation">
                Violation ({count('violation')} of {plan.violations.nodes.length} here)
              </li>
            )}
          </>
        }
      />
    </>
  );
}

export function ChartTab({ plan }: { plan: Plan }): ReactNode {
  const [chosen] = useParam('corridor');
  const corridors = useMemo(() => corridorsIn(plan), [plan]);
  // While a solve runs, another train may come to have the longest route. The axis must not jump to it.
  const [usual] = useState(corridors.at(0)?.train.id);
  const route = plan.byId.get(chosen ?? usual ?? '') ?? corridors.at(0)?.train;
  if (!route) return <Empty>This schedule has no runs to draw.</Empty>;
  const options = corridors.map(({ train, label }) => [train.id, label] as const);
  if (!options.some(([id]) => id === route.id))
    options.unshift([route.id, `${firstCall(route).place} – ${lastCall(route).place} (${route.name})`]);
  const picker = (
    <Choice
      label="Corridor"
      options={options}
      value={route.id}
      onChange={({ target }) => chooseCorridor(target.value)}
    />
  );
  return <Chart plan={plan} route={route} picker={picker} />;
}
