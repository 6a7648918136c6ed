import { sectionsOfEnd } from '../model/connection-end.js';
import type { Connection, ConnectionEnd } from '../model/scenario.js';
import type { Journey, Timetable, Visit } from './timetable.js';

export interface UsedConnection {
  readonly connection: Connection;
  readonly from: Visit;
  readonly to: Visit;
}

const cache = new WeakMap<Timetable, UsedConnection[]>();

/** The connections that apply, because the routes use both ends' sections. */
export function usedConnectionsOf(timetable: Timetable): readonly UsedConnection[] {
  const used = cache.get(timetable) ?? findUsedConnections(timetable);
  cache.set(timetable, used);
  return used;
}

function findUsedConnections({ scenario, journeyOf }: Timetable): UsedConnection[] {
  const visitsBySection = new Map<Journey, Map<number, Visit>>();
  const visitAt = (end: ConnectionEnd): Visit | undefined => {
    const journey = journeyOf[end.train];
    if (!journey) return undefined;
    const visits =
      visitsBySection.get(journey) ?? new Map(journey.visits.map((visit) => [visit.sectionIndex, visit]));
    visitsBySection.set(journey, visits);
    return visits.get(sectionsOfEnd(scenario, end).find((section) => visits.has(section)) ?? -1);
  };
  return scenario.connections.flatMap((connection) => {
    const from = visitAt(connection.from);
    const to = visitAt(connection.to);
    return from && to ? [{ connection, from, to }] : [];
  });
}
