import { useEffect, useRef, type ReactNode } from 'react';
import { formatDuration } from '../../lib/model/durations.js';
import { counted, figure } from '../model/format.js';
import { Figures } from '../parts/figures.js';
import { nameOf, tracksText, type Graph, type Site } from './graph.js';

interface Props {
  readonly graph: Graph;
  readonly site: Site;
  readonly onOpen: (site: Site | undefined) => void;
  /** What a schedule adds. */
  readonly children?: ReactNode;
}

const durationText = (seconds: number | undefined): string | undefined =>
  seconds === undefined ? undefined : formatDuration(seconds);

function summaryOf({ stations, links }: Graph, { kind, index }: Site): string {
  const { tracks, km, derived } = kind === 'link' ? links[index] : stations[index];
  const names = stations[index]?.tracks?.map(({ name, platform }) =>
    platform ? name : `${name} (no platform)`,
  );
  return [
    kind === 'link'
      ? tracksText(links[index])
      : tracks && `${counted(tracks.length, 'track')}: ${names?.join(', ')}`,
    km != null && (kind === 'link' ? `${figure(km)} km` : `km ${figure(km)}`),
    derived && 'derived from the timetable',
  ]
    .filter(Boolean)
    .join(' · ');
}

/** A station's links, or a link's stations. By these, the keyboard walks the network. */
function Adjoining({ graph, site: { kind, index }, onOpen }: Props): ReactNode {
  const sites: Site[] =
    kind === 'station'
      ? graph.neighbours[index].map(({ link }) => ({ kind: 'link', index: link }))
      : [graph.links[index].from, graph.links[index].to].map((end) => ({ kind: 'station', index: end }));
  return (
    <section>
      <h3>{kind === 'station' ? 'Links' : 'Stations'}</h3>
      <ul className="site-list">
        {sites.map((site) => (
          <li key={site.index}>
            <button className="plain link" onClick={() => onOpen(site)}>
              {nameOf(graph, site)}
            </button>
            <span className="muted">{site.kind === 'link' && tracksText(graph.links[site.index])}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function SitePanel(props: Props): ReactNode {
  const { graph, site, onOpen, children } = props;
  const name = nameOf(graph, site);
  const link = site.kind === 'link' ? graph.links[site.index] : undefined;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // The button that led here has gone, and the focus with it.
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
    // On a phone, the panel is below the picture.
    heading.current?.scrollIntoView({ block: 'nearest' });
  }, [name]);
  return (
    <aside key={name} className="site-panel" aria-label={name}>
      <div>
        <header>
          <h2 ref={heading} tabIndex={-1}>
            {name}
          </h2>
          <button aria-label={`Hide ${name}`} onClick={() => onOpen(undefined)}>
            ×
          </button>
        </header>
        <p className="muted">{summaryOf(graph, site)}</p>
      </div>
      {link?.tracks && (
        <Figures
          items={{
            'Least time': durationText(link.runningSeconds),
            Headway: durationText(link.headwaySeconds),
          }}
        />
      )}
      {children}
      <Adjoining {...props} />
    </aside>
  );
}
