import type { ReactNode } from 'react';
import type { Layers } from '../model/layers.js';
import { isLoop, type Line } from '../model/layout.js';
import type { Plan } from '../model/plan.js';
import { LayerKey } from '../parts/chart-keys.js';

export function LayoutKeys({ railway }: { railway: Line }): ReactNode {
  const counts = railway.links.flatMap((link) => link?.tracks.length ?? []);
  return (
    <>
      {counts.includes(1) && <li className="key-single">Single track</li>}
      {counts.some((count) => count > 1) && <li className="key-double">Double track</li>}
      {railway.stations.some((_, at) => isLoop(railway, at)) && <li className="key-loop">Loop</li>}
      {railway.links.some((link) => link?.derived) && <li>Tracks are derived</li>}
    </>
  );
}

export function LayerKeys({
  plan,
  layers,
  isClose,
}: {
  plan: Plan;
  layers: Layers;
  isClose: boolean;
}): ReactNode {
  const { isOn, kinds, marks, closureCount, isLoading } = layers;
  const count = (kind: string): number => marks.filter((mark) => mark.kind === kind).length;
  const unplaced = closureCount - count('closure');
  return (
    <>
      {kinds.map((kind) => (
        <LayerKey key={kind} name={kind} isOn={isOn[kind]}>
          {kind === 'connection' ? 'Connections' : 'Turnarounds'}
        </LayerKey>
      ))}
      <LayerKey name="blocking" isOn={isOn.blocking}>
        Blocking times{isOn.blocking && (isClose ? isLoading && ' (loading…)' : ' (zoom in)')}
      </LayerKey>
      {closureCount > 0 && (
        <li className="key-closure">
          Closure{unplaced > 0 && (isLoading ? ' (loading…)' : ` (${unplaced} not on a route shown)`)}
        </li>
      )}
      {!plan.valid && (
        <li className="key-violation">
          Violation ({count('violation')} of {plan.violations.nodes.length} here)
        </li>
      )}
    </>
  );
}
