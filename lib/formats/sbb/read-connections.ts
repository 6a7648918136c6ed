import { quote } from '../../model/findings.js';
import type { Connection, SectionEvent } from '../../model/scenario.js';
import { IdIndex, UNKNOWN } from '../id-index.js';
import { UniqueIds } from '../../model/unique-ids.js';
import { IgnoredKeys } from '../ignored-keys.js';
import type { JsonObject } from '../text/json.js';
import { pathTo } from '../values.js';
import type { Context } from './context.js';
import type { TrainSource } from './read-trains.js';

/** What a connection of the challenge edition, or a link of the 2019 edition, demands. */
interface Demand extends Pick<Connection, 'minGap' | 'maxGap' | 'sharesTrack'> {
  readonly fromEvent: SectionEvent;
  readonly toEvent: SectionEvent;
}

export function readConnections(
  sources: readonly TrainSource[],
  context: Context,
): { connections: Connection[]; paths: string[] } {
  const { keys, values, errors, warnings } = context;
  const trains = sources.map(({ train }) => train);
  const trainIndex = new IdIndex('train', trains);
  const ids = new UniqueIds();
  const connections: Connection[] = [];
  const paths: string[] = [];

  const findTarget = (
    source: JsonObject,
    path: string,
    key: Record<'train' | 'marker', string>,
  ): { train: number; stop: number } | undefined => {
    values.require(source, path, key.train, key.marker);
    const trainId = values.id(source, key.train, path);
    const marker = values.id(source, key.marker, path);
    if (trainId === undefined || marker === undefined) return undefined;
    const train = trainIndex.resolve(trainId, pathTo(path, key.train), errors);
    if (train === UNKNOWN) return undefined;
    const stops = new IdIndex(`requirement of train ${quote(trainId)}:`, trains[train].stops);
    return { train, stop: stops.resolve(marker, pathTo(path, key.marker), errors) };
  };

  const kinds = [
    { list: keys.requirement.connections, key: keys.connection, readDemand: readChange },
    { list: keys.requirement.links, key: keys.link, readDemand: readLink },
  ];
  for (const { list, key, readDemand } of kinds) {
    const ignored = new IgnoredKeys(warnings, key, 'id');
    sources.forEach(({ requirements }, train) =>
      requirements.forEach((requirement, stop) => {
        if (requirement.source[list] == null) return;
        values.each(requirement.source, list, requirement.path, (source, path) => {
          ignored.check(source, path);
          const target = findTarget(source, path, key);
          const { fromEvent, toEvent, minGap, maxGap, sharesTrack } = readDemand(source, path, context);
          if (!target) return;
          connections.push({
            id: ids.take(values.id(source, 'id', path) ?? `${trains[train].id}_${trains[target.train].id}`),
            from: { train, stop, event: fromEvent },
            to: { train: target.train, stop: target.stop, event: toEvent },
            minGap,
            maxGap,
            sharesTrack,
            collisionFree: [],
          });
          paths.push(path);
        });
      }),
    );
  }
  return { connections, paths };
}

function readChange(source: JsonObject, path: string, { keys, values }: Context): Demand {
  values.require(source, path, keys.connection.minGap);
  const minGap = values.duration(source, keys.connection.minGap, path);
  return { fromEvent: 'entry', toEvent: 'exit', minGap, sharesTrack: false };
}

function readLink(source: JsonObject, path: string, { keys, values, warnings }: Context): Demand {
  const key = keys.link;
  const type = String(values.id(source, key.type, path))
    .trim()
    .toLowerCase();
  const isTimed = type !== 'besetzte_einfahrt';
  if (isTimed) values.require(source, path, key.fromEvent, key.toEvent);
  const [fromEvent, toEvent] = [key.fromEvent, key.toEvent].map((name): SectionEvent => {
    const event = values.id(source, name, path)?.trim().toLowerCase() ?? 'eintritt';
    if (event === 'austritt') return 'exit';
    if (event !== 'eintritt') values.wrong(source[name], '"eintritt" or "austritt"', pathTo(path, name));
    return 'entry';
  });
  const isTurnaround = type === 'umlauf' || type === 'umlauf_gleisbelegend';
  if (!isTimed || isTurnaround) {
    for (const name of [key.minGap, key.maxGap]) {
      if (values.duration(source, name, path))
        warnings.add(
          pathTo(path, name),
          `${quote(name)} is ignored in a link of the type ${quote(type)}, which could change the result`,
        );
    }
  }
  if (!isTimed) return { fromEvent, toEvent, sharesTrack: true };
  if (isTurnaround) return { fromEvent, toEvent, minGap: 0, maxGap: 0, sharesTrack: type !== 'umlauf' };
  const minGap = values.duration(source, key.minGap, path) ?? 0;
  return {
    fromEvent,
    toEvent,
    minGap,
    maxGap: values.duration(source, key.maxGap, path),
    sharesTrack: false,
  };
}
