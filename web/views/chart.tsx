import { useMemo, type ReactNode } from 'react';
import { useCorridor } from '../model/corridor.js';
import { useLayout } from '../model/layout.js';
import { hasPlaces, useTrains, type Plan } from '../model/plan.js';
import { useAllResources } from '../model/tracks.js';
import { Empty, Failed, Loading, When } from '../parts/states.js';
import { WholePlan } from '../parts/whole-plan.js';
import { CorridorChart } from './corridor-chart.js';
import { Occupation } from './occupation.js';

function AlongCorridor({ plan }: { plan: Plan }): ReactNode {
  const corridor = useCorridor(plan);
  const layout = useLayout(plan).data;
  const { places, problem } = corridor;
  const trains = useTrains(plan, corridor.isLoading ? undefined : { places });
  const error = corridor.error ?? trains.error;
  if (error) return <Failed error={error} title="Could not load the chart" retry={() => location.reload()} />;
  if (!layout || corridor.isLoading || trains.isLoading) return <Loading what="the chart" />;
  return (
    <>
      {problem && (
        <p className="notice warned" role="alert">
          {problem}
        </p>
      )}
      <CorridorChart plan={plan} layout={layout} places={places} />
    </>
  );
}

function ByResource({ plan }: { plan: Plan }): ReactNode {
  return (
    <When loaded={useAllResources(plan)} what="the blocking times">
      {(tracks) => <Occupation plan={plan} tracks={tracks} />}
    </When>
  );
}

export function ChartTab({ plan }: { plan: Plan }): ReactNode {
  const isByPlace = useMemo(() => hasPlaces(plan), [plan]);
  if (plan.trains.length === 0) return <Empty>This schedule has no runs to draw.</Empty>;
  if (isByPlace) return <AlongCorridor plan={plan} />;
  return (
    <WholePlan plan={plan}>
      <ByResource plan={plan} />
    </WholePlan>
  );
}
