import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { nameOf, stationNamed, type Graph, type Site } from '../network/graph.js';
import { useGraph } from '../network/load.js';
import { NetworkPicture } from '../network/picture.js';
import { SitePanel } from '../network/site-panel.js';
import { StationChoice } from '../network/station-choice.js';
import { When } from '../parts/states.js';

function Railway({ id, graph }: { id: string; graph: Graph }): ReactNode {
  const [site, open] = useState<Site>();
  return (
    <>
      <div className="toolbar">
        <h2>Network</h2>
        <StationChoice
          label="Station"
          graph={graph}
          value={site?.kind === 'station' ? nameOf(graph, site) : undefined}
          onChoose={(name) => open(stationNamed(graph, name))}
        />
        <Link href={`/scenarios/${id}/edit`}>Edit the railway</Link>
      </div>
      <div className="network-browser">
        <NetworkPicture graph={graph} selected={site} onPick={open} />
        {site && <SitePanel graph={graph} site={site} onOpen={open} />}
      </div>
    </>
  );
}

/** For the page of a scenario that has a railway. */
export function ScenarioNetwork({ id }: { id: string }): ReactNode {
  return (
    <section className="card scenario-network">
      <When loaded={useGraph(id)} what="the network">
        {(graph) => <Railway id={id} graph={graph} />}
      </When>
    </section>
  );
}
