import { useMemo, useState, type ReactNode } from 'react';
import { openingHours, useCorridor } from '../model/corridor.js';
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
  // A large schedule's chart appears with the trains of its opening hours, and the rest of the day follows.
  const [span] = useState(() => openingHours(plan));
  const trains = useTrains(plan, corridor.isLoading ? undefined : { places, span });
  const rest = useTrains(plan, trains.data && { places });
  const error = corridor.error ?? trains.error ?? rest.error;
  if (error) return <Failed error={error} title="Could not load the chart" retry={() => location.reload()} />;
  if (!layout || corridor.isLoading || trains.isLoading) return <Loading what="the chart" />;
  return (
    <>
      {problem && (
        <p className="notice warned" role="alert">
          {problem}
        </p>
      )}
      <CorridorChart plan={plan} layout={layout} places={places} isLoading={rest.isLoading} />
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
