import type { PassageTiming, Stop, Timing, Train } from '../../model/scenario.js';
import { UNKNOWN } from '../id-index.js';
import { defined, type Values } from '../values.js';
import type { IndexedNetwork } from './read-network.js';
import { requireEither, resolveField, resolveList } from './references.js';
import type { StopDocument, TimingDocument, TrainDocument } from './scenario-schema.js';

export function readTrain(
  train: TrainDocument,
  path: string,
  network: IndexedNetwork,
  values: Values,
): Train {
  const id = values.id(train, 'id', path) ?? '';
  requireEither(values, train, ['route', 'sections'], path);
  return {
    id,
    name: String(train.name ?? id),
    sections: train.sections
      ? resolveList(values, network.sectionIndex, train.sections, `${path}.sections`)
      : (network.routes[resolveField(values, network.routeIndex, train, 'route', path)] ?? [UNKNOWN]),
    extent: train.extent ?? 'graph',
    stops: (train.stops ?? []).map((stop, at) => readStop(stop, `${path}.stops[${at}]`, network, values)),
    nodeTimings: (train.nodeTimings ?? []).map((timing, at) => {
      const place = `${path}.nodeTimings[${at}]`;
      const node = resolveField(values, network.nodeIndex, timing, 'node', place);
      return { node, ...readTiming(timing, place, values) };
    }),
    sectionTimings: (train.sectionTimings ?? []).map((timing, at) => {
      const place = `${path}.sectionTimings[${at}]`;
      const section = resolveField(values, network.sectionIndex, timing, 'section', place);
      const whatIf = timing.whatIf && {
        delay: values.duration(timing.whatIf, 'delay', `${place}.whatIf`) ?? 0,
        heldAt: timing.whatIf.heldAt?.toString(),
      };
      const supplement = values.duration(timing, 'supplement', place);
      return {
        section,
        ...readPassage(timing, place, values),
        ...(supplement && { supplement }),
        ...(whatIf && { whatIf }),
      };
    }),
    maxDelay: values.duration(train, 'maxDelay', path),
    ...(train.whatIf && { whatIf: true }),
    ...(train.moved && { moved: true }),
    ...(train.publishedRoute && {
      publishedRoute: resolveList(
        values,
        network.sectionIndex,
        train.publishedRoute,
        `${path}.publishedRoute`,
      ),
    }),
    ...readMembership(train, path, values),
  };
}

/** What ties a train to its service. */
function readMembership(train: TrainDocument, path: string, values: Values): Partial<Train> {
  const { repeat, colour } = train;
  if (colour != null && !/^#[\da-f]{6}$/i.test(colour))
    values.wrong(colour, 'a colour as #rrggbb', `${path}.colour`);
  return defined({
    service: values.id(train, 'service', path),
    line: values.id(train, 'line', path),
    category: values.id(train, 'category', path),
    colour: colour ?? undefined,
    repeat: repeat
      ? {
          clockFace: values.id(repeat, 'clockFace', `${path}.repeat`) ?? '',
          offset: values.duration(repeat, 'offset', `${path}.repeat`) ?? 0,
          ...(repeat.moved && { moved: true }),
        }
      : undefined,
  });
}

function readStop(stop: StopDocument, path: string, { sectionIndex }: IndexedNetwork, values: Values): Stop {
  const id = values.id(stop, 'id', path) ?? '';
  const sections = stop.sections
    ? resolveList(values, sectionIndex, stop.sections, `${path}.sections`)
    : [id ? sectionIndex.resolve(id, `${path}.id`, values.errors) : UNKNOWN];
  return { id, sections, ...readPassage(stop, path, values) };
}

function readPassage(
  passage: Omit<StopDocument, 'id' | 'sections'>,
  path: string,
  values: Values,
): PassageTiming {
  return {
    dwell: values.duration(passage, 'dwell', path) ?? 0,
    entry: passage.entry ? readTiming(passage.entry, `${path}.entry`, values) : undefined,
    exit: passage.exit ? readTiming(passage.exit, `${path}.exit`, values) : undefined,
  };
}

function readTiming(timing: TimingDocument, path: string, values: Values): Timing {
  const { oneOffCost } = timing;
  return {
    earliest: values.time(timing, 'earliest', path),
    latest: values.time(timing, 'latest', path),
    due: values.time(timing, 'due', path),
    weight: values.number(timing, 'weight', path),
    oneOffCost: oneOffCost
      ? {
          from: values.time(oneOffCost, 'from', `${path}.oneOffCost`) ?? 0,
          amount: values.number(oneOffCost, 'amount', `${path}.oneOffCost`) ?? 0,
        }
      : undefined,
  };
}
