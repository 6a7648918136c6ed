import { quote } from '../../model/findings.js';
import type { Connection, ConnectionEnd, SectionEvent, Train } from '../../model/scenario.js';
import { IdIndex, UNKNOWN } from '../id-index.js';
import { UniqueIds } from '../../model/unique-ids.js';
import type { Values } from '../values.js';
import type { IndexedNetwork } from './read-network.js';
import { requireEither, resolveField, resolveList } from './references.js';
import type { ConnectionDocument } from './scenario-schema.js';

export function readConnections(
  documents: readonly ConnectionDocument[],
  trains: readonly Train[],
  { sectionIndex, resourceIndex }: IndexedNetwork,
  values: Values,
): Connection[] {
  const trainIndex = new IdIndex('train', trains);
  const ids = new UniqueIds();
  for (const { id } of documents) if (id != null) ids.take(String(id));

  const readEnd = (
    end: ConnectionDocument['from'],
    path: string,
    usualEvent: SectionEvent,
  ): ConnectionEnd => {
    const train = resolveField(values, trainIndex, end, 'train', path);
    const event = end.event ?? usualEvent;
    requireEither(values, end, ['stop', 'section'], path);
    if (end.stop == null || train === UNKNOWN) {
      return { train, event, section: resolveField(values, sectionIndex, end, 'section', path) };
    }
    const stopIndex = new IdIndex(`stop of train ${quote(trains[train].id)}:`, trains[train].stops);
    return { train, event, stop: resolveField(values, stopIndex, end, 'stop', path) };
  };

  return documents.map((connection, at) => {
    const path = `connections[${at}]`;
    const tracks = resolveList(values, resourceIndex, connection.tracks ?? [], `${path}.tracks`);
    if (tracks.length > 0 && connection.sharesTrack === false)
      values.errors.add(path, '"tracks" demands a shared track, but "sharesTrack" is false');
    return {
      id: values.id(connection, 'id', path) ?? ids.take(`${connection.from.train}-${connection.to.train}`),
      from: readEnd(connection.from, `${path}.from`, 'entry'),
      to: readEnd(connection.to, `${path}.to`, 'exit'),
      minGap: values.duration(connection, 'minGap', path),
      maxGap: values.duration(connection, 'maxGap', path),
      sharesTrack: connection.sharesTrack ?? tracks.length > 0,
      ...(tracks.length > 0 && { tracks }),
      collisionFree: (connection.collisionFree ?? []).map((point, index) => {
        const place = `${path}.collisionFree[${index}]`;
        return {
          resource: resolveField(values, resourceIndex, point, 'resource', place),
          fromSection: resolveField(values, sectionIndex, point, 'fromSection', place),
          toSection: resolveField(values, sectionIndex, point, 'toSection', place),
        };
      }),
    };
  });
}
