import type { ReactNode } from 'react';
import type { Colouring } from './colouring.js';
import type { Graph } from './graph.js';
import type { Layout } from './layout.js';

const PLACINGS: Record<Layout['kind'], string> = {
  coordinates: 'By coordinates',
  drawing: 'As drawn',
  diagram: 'Not to scale',
};

interface Props {
  readonly graph: Graph;
  readonly layout: Layout;
  readonly colouring?: Colouring;
}

export function Legend({ graph, layout, colouring }: Props): ReactNode {
  return (
    <ul className="network-legend" aria-label="Legend">
      {graph.stations.some(({ tracks }) => tracks) && (
        <>
          <li className="single">Single track</li>
          <li className="double">Double</li>
          <li className="halt">One station track</li>
          <li className="loop">Several</li>
        </>
      )}
      {colouring && <li className="title">{colouring.title}:</li>}
      {colouring?.legend.map((text, grade) => (
        <li key={text} className={`grade grade-${grade}`}>
          {text}
        </li>
      ))}
      <li className="placing">{PLACINGS[layout.kind]}</li>
    </ul>
  );
}
