import { isSharedTrack, sectionsOfEnd } from '../model/connection-end.js';
import type { Connection, Scenario } from '../model/scenario.js';
import type { Connections, Link, RouteGraph } from './problem.js';
import { anchorsOf, edgesOfSections } from './timings.js';

/** A connection with the edges at which each of its ends can lie. */
export interface PlacedConnection {
  readonly connection: Connection;
  readonly fromEdges: readonly number[];
  readonly toEdges: readonly number[];
}

/** Leaves out the connections that can never apply. */
export function placeConnections(scenario: Scenario, graph: RouteGraph): PlacedConnection[] {
  return scenario.connections
    .map((connection) => ({
      connection,
      fromEdges: edgesOfSections(graph, connection.from.train, sectionsOfEnd(scenario, connection.from)),
      toEdges: edgesOfSections(graph, connection.to.train, sectionsOfEnd(scenario, connection.to)),
    }))
    .filter(({ fromEdges, toEdges }) => fromEdges.length > 0 && toEdges.length > 0);
}

export function computeConnections(
  scenario: Scenario,
  graph: RouteGraph,
  placed: readonly PlacedConnection[],
): Connections {
  const links: Link[] = [];
  const apart: [number, number][] = [];
  for (const { connection, fromEdges, toEdges } of placed) {
    const { minGap, maxGap } = connection;
    const from = anchorsOf(fromEdges, connection.from.event);
    const to = anchorsOf(toEdges, connection.to.event);
    const fromTrain = connection.from.train;
    const toTrain = connection.to.train;
    if (minGap !== undefined) links.push({ fromTrain, toTrain, from, to, gap: minGap });
    if (maxGap !== undefined) {
      links.push({ fromTrain: toTrain, toTrain: fromTrain, from: to, to: from, gap: -maxGap });
    }
    if (!connection.sharesTrack) continue;
    for (const one of fromEdges) {
      for (const other of toEdges) {
        if (!isSharedTrack(connection, commonResources(scenario, graph, one, other)))
          apart.push([one, other]);
      }
    }
  }
  return { links, apart };
}

export function commonResources(scenario: Scenario, graph: RouteGraph, one: number, other: number): number[] {
  const { sections } = scenario.network;
  const others = sections[graph.section[other]].uses;
  return sections[graph.section[one]].uses
    .map((use) => use.resource)
    .filter((resource) => others.some((use) => use.resource === resource));
}
