import type { Scenario, Seconds } from '../../lib/model/scenario.js';
import { shifted } from '../../lib/plan/changes/copy-train.js';
import { renumberConnection, renumberTrain, type Offsets } from './renumber.js';

const NO_OFFSETS: Offsets = { node: 0, section: 0, resource: 0, train: 0 };

/** The same trains again and again on one network, each time a period later. */
export function repeated(base: Scenario, times: number, period: Seconds): Scenario {
  const rounds = Array.from({ length: times }, (_, round) => round);
  const label = (id: string, round: number): string => (round === 0 ? id : `${id}+${round}`);
  return {
    ...base,
    trains: rounds.flatMap((round) =>
      base.trains.map((train) => ({
        ...shifted(train, round * period, 'repeats'),
        id: label(train.id, round),
        name: label(train.name, round),
      })),
    ),
    connections: rounds.flatMap((round) =>
      base.connections.map((connection) => ({
        ...renumberConnection(connection, { ...NO_OFFSETS, train: round * base.trains.length }),
        id: label(connection.id, round),
      })),
    ),
  };
}

/** One scenario of regions that have nothing in common. Each id begins with its region's number. */
export function sideBySide(regions: readonly Scenario[]): Scenario {
  let next = NO_OFFSETS;
  const moved = regions.map((region, index) => {
    const by = next;
    const { nodes, sections, resources } = region.network;
    next = {
      node: by.node + nodes.length,
      section: by.section + sections.length,
      resource: by.resource + resources.length,
      train: by.train + region.trains.length,
    };
    return renumbered(region, `R${index + 1}.`, by);
  });
  return {
    ...regions[0],
    network: {
      nodes: moved.flatMap(({ network }) => network.nodes),
      sections: moved.flatMap(({ network }) => network.sections),
      resources: moved.flatMap(({ network }) => network.resources),
    },
    trains: moved.flatMap(({ trains }) => trains),
    connections: moved.flatMap(({ connections }) => connections),
    closures: moved.flatMap(({ closures }) => closures),
    origin: { format: 'native' },
  };
}

function renumbered(region: Scenario, prefix: string, by: Offsets): Scenario {
  const { nodes, sections, resources } = region.network;
  const routes = new Map<readonly number[], readonly number[]>();
  return {
    ...region,
    network: {
      nodes: nodes.map(({ id, place }) => ({ id: prefix + id, place: place && prefix + place })),
      sections: sections.map((section) => ({
        ...section,
        id: prefix + section.id,
        from: section.from + by.node,
        to: section.to + by.node,
        uses: section.uses.map((use) => ({ ...use, resource: use.resource + by.resource })),
      })),
      resources: resources.map((resource) => ({ ...resource, id: prefix + resource.id })),
    },
    trains: region.trains.map((train) => ({
      ...renumberTrain(train, by, routes),
      id: prefix + train.id,
      name: prefix + train.name,
    })),
    connections: region.connections.map((connection) => ({
      ...renumberConnection(connection, by),
      id: prefix + connection.id,
    })),
    closures: region.closures.map((closure) => ({ ...closure, resource: closure.resource + by.resource })),
  };
}
