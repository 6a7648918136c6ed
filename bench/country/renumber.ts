import type { Connection, ConnectionEnd, Train } from '../../lib/model/scenario.js';

/** What is added to each kind of position. */
export interface Offsets {
  readonly node: number;
  readonly section: number;
  readonly resource: number;
  readonly train: number;
}

/** `routes` keeps the lists of sections that trains share, so that they still do. */
export function renumberTrain(
  train: Train,
  by: Offsets,
  routes: Map<readonly number[], readonly number[]>,
): Train {
  const moved = (sections: readonly number[]): number[] => sections.map((section) => section + by.section);
  const sections = routes.get(train.sections) ?? moved(train.sections);
  routes.set(train.sections, sections);
  return {
    ...train,
    sections,
    stops: train.stops.map((stop) => ({ ...stop, sections: moved(stop.sections) })),
    nodeTimings: train.nodeTimings.map((timing) => ({ ...timing, node: timing.node + by.node })),
    sectionTimings: train.sectionTimings.map((timing) => ({
      ...timing,
      section: timing.section + by.section,
    })),
  };
}

export function renumberConnection(connection: Connection, by: Offsets): Connection {
  const moved = (end: ConnectionEnd): ConnectionEnd =>
    end.section === undefined
      ? { ...end, train: end.train + by.train }
      : { ...end, train: end.train + by.train, section: end.section + by.section };
  return {
    ...connection,
    from: moved(connection.from),
    to: moved(connection.to),
    tracks: connection.tracks?.map((resource) => resource + by.resource),
    collisionFree: connection.collisionFree.map(({ resource, fromSection, toSection }) => ({
      resource: resource + by.resource,
      fromSection: fromSection + by.section,
      toSection: toSection + by.section,
    })),
  };
}
