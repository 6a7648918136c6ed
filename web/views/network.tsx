import { useMemo, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { setParam, useParam } from '../api/hooks.js';
import { isRailway, type Plan } from '../model/plan.js';
import { ClosureForm } from '../network/closure-form.js';
import { byDelay, byOccupation } from '../network/colouring.js';
import { graphOfCalls, nameOf, stationNamed, type Graph } from '../network/graph.js';
import { useCapacity, useGraph, type Capacity } from '../network/load.js';
import { NetworkPicture } from '../network/picture.js';
import { Ranking } from '../network/ranking.js';
import { SiteOccupation } from '../network/site-occupation.js';
import { SitePanel } from '../network/site-panel.js';
import { StationChoice } from '../network/station-choice.js';
import { useSelection } from '../network/use-selection.js';
import { Choice } from '../parts/fields.js';
import { Failed, When } from '../parts/states.js';
import { WholePlan } from '../parts/whole-plan.js';

const COLOURS = [
  ['occupation', 'Occupation'],
  ['delay', 'Delay caused'],
] as const;

function Network({ plan, graph, capacity }: { plan: Plan; graph: Graph; capacity?: Capacity }): ReactNode {
  const { site, from, to, corridor, open, pick } = useSelection(plan, graph);
  const [shade, setShade] = useParam('shade');
  const isByDelay = shade === 'delay';
  const colouring = useMemo(
    () => capacity && (isByDelay ? byDelay : byOccupation)(capacity),
    [capacity, isByDelay],
  );
  const [path] = useLocation();
  const tab = (name: string, params: Record<string, string>): string =>
    `${path.replace(/[^/]*$/, name)}?${new URLSearchParams(params)}`;
  const choose = (end: 'from' | 'to') => (name: string | undefined) => {
    setParam(end, name);
    // The chart's zoom belongs to its former corridor.
    setParam('view', undefined);
    open(stationNamed(graph, name));
  };

  return (
    <>
      <div className="toolbar network-bar">
        <StationChoice label="Station" graph={graph} value={from} onChoose={choose('from')} />
        <StationChoice label="Corridor to" graph={graph} value={to} onChoose={choose('to')} />
        <span role="status">
          {from && to && corridor.length > 0 && (
            <Link href={tab('chart', { from, to })}>Chart of this corridor</Link>
          )}
          {from && to && from !== to && corridor.length === 0 && 'No line joins them.'}
        </span>
        {capacity && (
          <Choice
            label="Colour"
            value={isByDelay ? 'delay' : 'occupation'}
            options={COLOURS}
            onChange={({ target }) => setShade(target.value)}
          />
        )}
        {isRailway(plan) && (
          <Link className="edit" href={`/scenarios/${plan.scenario.id}/edit`}>
            Edit the railway
          </Link>
        )}
      </div>
      <div className="network-browser">
        <NetworkPicture
          graph={graph}
          colouring={colouring}
          selected={site}
          corridor={corridor}
          onPick={pick}
        />
        {site ? (
          <SitePanel graph={graph} site={site} onOpen={open}>
            {site.kind === 'station' && (
              <p className="links">
                <Link href={tab('timetable', { place: nameOf(graph, site) })}>Departures</Link>
                <Link href={tab('tracks', { place: nameOf(graph, site) })}>Trains on its tracks</Link>
              </p>
            )}
            {capacity && <SiteOccupation plan={plan} kind={site.kind} name={nameOf(graph, site)} />}
            {isRailway(plan) && <ClosureForm plan={plan} graph={graph} site={site} />}
          </SitePanel>
        ) : (
          <Ranking
            graph={graph}
            capacity={capacity}
            isByDelay={isByDelay}
            clock={plan.scenario.clock}
            onOpen={open}
          />
        )}
      </div>
    </>
  );
}

function RailwayNetwork({ plan }: { plan: Plan }): ReactNode {
  const graph = useGraph(plan.scenario.id);
  // The picture does not wait for its colours, which take the service longer.
  const { data, error, mutate } = useCapacity(graph.data && plan.id);
  return (
    <>
      <Failed error={error} title="Could not load the occupation" retry={mutate} />
      <When loaded={graph} what="the network">
        {(graph) => <Network plan={plan} graph={graph} capacity={data ?? undefined} />}
      </When>
    </>
  );
}

function Places({ plan }: { plan: Plan }): ReactNode {
  const graph = useMemo(() => graphOfCalls(plan.trains), [plan.trains]);
  return <Network plan={plan} graph={graph} />;
}

export function NetworkTab({ plan }: { plan: Plan }): ReactNode {
  return isRailway(plan) ? (
    <RailwayNetwork plan={plan} />
  ) : (
    <WholePlan plan={plan}>
      <Places plan={plan} />
    </WholePlan>
  );
}
