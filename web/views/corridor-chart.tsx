import { useMemo, useState, type ReactNode } from 'react';
import { timeSpanOf } from '../../lib/chart/axes.js';
import { corridorOf, linesOf } from '../../lib/chart/geometry.js';
import { kilometresAlong } from '../../lib/chart/kilometres.js';
import { setParam, useParam } from '../api/hooks.js';
import { useChanges, useEarlier } from '../model/changes.js';
import { useColouring } from '../model/colouring.js';
import { chooseCorridor, keepCorridor, latestTrains } from '../model/corridor.js';
import { counted, figure } from '../model/format.js';
import { useLayers } from '../model/layers.js';
import { lineAlong, type Layout } from '../model/layout.js';
import { isRailway, usePlan, useTrains, type Plan } from '../model/plan.js';
import { useTrial } from '../model/trial.js';
import { ColourKeys } from '../parts/chart-keys.js';
import { CorridorPicker } from '../parts/corridor-picker.js';
import { Failed } from '../parts/states.js';
import { BOXES_WITHIN, chartScene } from '../plot/chart-scene.js';
import { Plot } from '../plot/plot.js';
import { LayerKeys, LayoutKeys } from './chart-legend.js';

const TRAITS = ['line', 'category', 'lateness'] as const;

interface Props {
  readonly plan: Plan;
  readonly layout: Layout;
  readonly places: readonly string[];
  /** Whether more of the corridor's trains are on their way. */
  readonly isLoading: boolean;
}

function follow(trainId: string): void {
  chooseCorridor({ corridor: trainId });
  setParam('train', trainId);
}

export function CorridorChart({ plan, layout, places, isLoading }: Props): ReactNode {
  const [selected] = useParam('train');
  const [isClose, setClose] = useState(false);
  const { clock } = plan.scenario;
  const earlierId = useEarlier(plan);
  const loadedEarlier = usePlan(earlierId);
  const earlier = loadedEarlier.data?.id === earlierId ? loadedEarlier.data : undefined;
  const earlierTrains = useTrains(earlier, { places });
  const changes = useChanges(plan);

  const { stations, railway, lines, trains } = useMemo(() => {
    const stations = corridorOf(places, plan.trains, kilometresAlong(layout, places));
    const lines = linesOf(stations, plan.trains, isRailway(plan)).sort(
      (one, other) => one.strokes[0][0].time - other.strokes[0][0].time,
    );
    const trains = lines.flatMap(({ id }) => plan.byId.get(id) ?? []);
    return { stations, railway: isRailway(plan) ? lineAlong(layout, places) : undefined, lines, trains };
  }, [plan, layout, places]);
  const oldLines = useMemo(
    () => (earlier ? linesOf(stations, earlier.trains, isRailway(earlier)) : []),
    [stations, earlier],
  );
  const colouring = useColouring(trains, TRAITS);
  const layers = useLayers({ plan, stations, lines, earlier, oldLines, isClose });
  const trial = useTrial(plan, () => keepCorridor(places));

  const { marks } = layers;
  const boxes = layers.isOn.blocking ? layers.boxes : undefined;
  // Until its own changes arrive, the last schedule's would mark the wrong trains.
  const differences = earlier && !changes.isLoading ? changes.data : undefined;
  const scene = useMemo(() => {
    const changed = differences && new Set(differences.map(({ trainId }) => trainId));
    const before = oldLines.filter(({ id }) => changed?.has(id));
    return chartScene({
      stations,
      railway,
      lines,
      colouring,
      before,
      changed,
      boxes: boxes ?? [],
      marks,
      selected,
      clock,
    });
  }, [stations, railway, lines, colouring, oldLines, differences, boxes, marks, selected, clock]);

  const line = lines.find(({ id }) => id === selected);
  const late = latestTrains(trains);
  const elsewhere = useMemo(() => {
    const here = new Set(trains);
    return latestTrains(plan.trains).find((train) => !here.has(train));
  }, [plan, trains]);
  const failed = [loadedEarlier, earlierTrains, changes].find(({ error }) => error) ?? layers.failed;
  const summary = `${counted(lines.length, 'train')}, ${late.length} late`;
  return (
    <>
      <Failed error={failed?.error} title="Part of the chart is missing" retry={failed?.mutate} />
      <Failed error={trial?.error} title="The train could not be moved" />
      <Plot
        scene={scene}
        clock={clock}
        subject={JSON.stringify([places[0], places.at(-1)])}
        param="view"
        label={`Time-distance chart: ${summary}`}
        trainIds={lines.flatMap(({ id }) => (colouring.colourOf(id) ? id : []))}
        focus={line && timeSpanOf([line])}
        trial={line && trial}
        onView={({ from, to }) => setClose(to - from <= BOXES_WITHIN)}
        controls={
          <>
            <CorridorPicker plan={plan} places={places} />
            <span className="muted">{isLoading ? 'Loading the other hours…' : summary}</span>
            {trial && !line ? (
              <button onClick={() => follow(trial.train.id)}>Not on this corridor: follow it</button>
            ) : (
              elsewhere &&
              !isLoading && (
                <button onClick={() => follow(elsewhere.id)}>
                  {figure(Math.max(1, plan.late.totalCount - late.length))} late elsewhere
                </button>
              )
            )}
          </>
        }
        legend={
          <>
            <ColourKeys colouring={colouring} trains={trains} />
            {earlier && <li className="key-before">Before the change</li>}
            {railway && <LayoutKeys railway={railway} />}
            <LayerKeys plan={plan} layers={layers} isClose={isClose} />
          </>
        }
      />
    </>
  );
}
