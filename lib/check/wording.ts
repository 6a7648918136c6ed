// A scenario that came from a railway is spoken of by its stations, tracks and links, and any other by its ids.
import { sectionsOfEnd } from '../model/connection-end.js';
import { meetingNoun } from '../model/meeting-ids.js';
import type { Connection, Network, Scenario, Section, SectionEvent, Train } from '../model/scenario.js';
import type { TimedEvent } from './timed-events.js';

export function trainLabel({ id, name }: Pick<Train, 'id' | 'name'>): string {
  return name === id || name === '' ? id : `${name} (${id})`;
}

/** The stations at the ends of a railway's section. They are the same for a station track. */
export function stationsOf(network: Network, section: Section): { from: string; to: string } | undefined {
  const [from, to] = [network.nodes[section.from].place, network.nodes[section.to].place];
  return network.infrastructure && from !== undefined && to !== undefined ? { from, to } : undefined;
}

/** Such as "Ashby track 2", "the link from Ashby to Carr", or "section 12". */
export function sectionLabel(network: Network, section: Section): string {
  const ends = stationsOf(network, section);
  if (!ends) return `section ${section.id}`;
  if (ends.from !== ends.to) return `the link from ${ends.from} to ${ends.to}`;
  return section.track === undefined ? ends.from : `${ends.from} track ${section.track}`;
}

/** The ids of a railway's resources are the names of its tracks. */
export function resourceLabel({ resources, infrastructure }: Network, resource: number): string {
  return `${infrastructure ? '' : 'resource '}${resources[resource].id}`;
}

/** Such as "Carr – Dale", or "resource R on section 12". */
export function useLabel(network: Network, resource: number, section: Section): string {
  return resourceLabel(network, resource) + (network.infrastructure ? '' : ` on section ${section.id}`);
}

/** Such as "the turnaround at Ashby", or "connection c1". */
export function connectionLabel(scenario: Scenario, connection: Connection): string {
  const { network } = scenario;
  const { id, from, to } = connection;
  const ends = stationsOf(network, network.sections[sectionsOfEnd(scenario, from)[0]]);
  const noun = meetingNoun(scenario, connection);
  if (ends && noun) return `the ${noun} at ${ends.from}`;
  const isOfLink =
    ends && from.train === to.train && from.section !== undefined && from.section === to.section;
  return isOfLink ? `the limit on extra time from ${ends.from} to ${ends.to}` : `connection ${id}`;
}

/** What a train does on entering or leaving a railway's section, and at which station. */
export function stationEvent(
  network: Network,
  section: Section,
  event: SectionEvent,
): { arrives: boolean; station: string } | undefined {
  const ends = stationsOf(network, section);
  if (!ends) return undefined;
  const arrives = (event === 'entry') === (ends.from === ends.to);
  return { arrives, station: arrives ? ends.to : ends.from };
}

/** Such as "reaches Ashby", or "enters section 12 (stop A)". */
export function describeEvent(
  network: Network,
  { visit, event, stop, node }: Omit<TimedEvent, 'time' | 'timing'>,
): string {
  if (node !== undefined) return `passes node ${node.id}${node.place ? ` (${node.place})` : ''}`;
  const at = stationEvent(network, visit.section, event);
  if (at) return `${at.arrives ? 'reaches' : 'leaves'} ${at.station}`;
  const verb = event === 'entry' ? 'enters' : 'leaves';
  return `${verb} section ${visit.section.id}${stop ? ` (stop ${stop.id})` : ''}`;
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
