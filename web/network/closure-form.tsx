import type { ReactNode } from 'react';
import type { Plan } from '../model/plan.js';
import { useWhatIfs } from '../model/what-ifs.js';
import { Choice, submitting, TimeField, type Values } from '../parts/fields.js';
import { endsOf, type Graph, type Site } from './graph.js';

/** Adds a closure to the pending what-ifs. */
export function ClosureForm({ plan, graph, site }: { plan: Plan; graph: Graph; site: Site }): ReactNode {
  const { add } = useWhatIfs(plan);
  const { kind, index } = site;
  const { tracks = [] } = kind === 'link' ? graph.links[index] : graph.stations[index];
  const close = ({ track, from = '', to = '' }: Values): void =>
    add(
      kind === 'link'
        ? { closeLink: { between: endsOf(graph, index), track, from, to } }
        : { closeStation: { station: graph.stations[index].name, track, from, to } },
    );
  return (
    <form onSubmit={submitting(close)}>
      <h3>What if it is closed</h3>
      <div className="fields">
        <TimeField label="From" name="from" />
        <TimeField label="Until" name="to" />
        {tracks.length > 1 && (
          <Choice
            label="Track"
            name="track"
            options={[['', 'All'], ...tracks.map(({ name }) => [name, name] as const)]}
          />
        )}
      </div>
      <div>
        <button>Close this {kind}</button>
      </div>
    </form>
  );
}
