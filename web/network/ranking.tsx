import type { ReactNode } from 'react';
import type { RankedSiteFragment } from '../api/generated/operations.js';
import { delayText, timeText, type Clock } from '../model/format.js';
import { percent } from './colouring.js';
import { linkNamed, stationNamed, type Graph, type Site } from './graph.js';
import type { Capacity } from './load.js';

interface Props {
  readonly graph: Graph;
  readonly capacity?: Capacity;
  readonly isByDelay: boolean;
  readonly clock: Clock;
  readonly onOpen: (site: Site | undefined) => void;
}

/** The places that are fullest, or that cause most delay. */
export function Ranking({ graph, capacity, isByDelay, clock, onOpen }: Props): ReactNode {
  const title = capacity ? (isByDelay ? 'Most delay caused' : 'Fullest places') : 'Network';
  const figureOf = ({ peak, delayMinutes }: RankedSiteFragment): string | false | null =>
    isByDelay
      ? delayMinutes > 0 && delayText(delayMinutes)
      : peak && `${percent(peak.occupation)} at ${timeText(peak.fromSeconds, clock, false)}`;
  const sites = (isByDelay ? capacity?.mostDelaying : capacity?.fullest)?.nodes.filter(figureOf) ?? [];
  return (
    <aside className="site-panel" aria-label={title}>
      <h2>{title}</h2>
      {capacity && sites.length === 0 && <p className="muted">There are none.</p>}
      <ul className="site-list">
        {sites.map((site, rank) => (
          <li key={rank}>
            <button
              className="plain link"
              onClick={() => onOpen((site.kind === 'LINK' ? linkNamed : stationNamed)(graph, site.name))}
            >
              {site.name}
            </button>
            <span>{figureOf(site)}</span>
          </li>
        ))}
      </ul>
      {capacity && graph.links.some(({ derived }) => derived) && (
        <p className="muted">
          Tracks that were derived from the timetable are the fewest that fit it. The real line may have more
          room.
        </p>
      )}
      <p className="muted">
        Click a station or a link to open it. A second station chooses the corridor between them.
      </p>
    </aside>
  );
}
