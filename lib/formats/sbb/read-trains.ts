import { quote } from '../../model/findings.js';
import type { Seconds, Stop, Timing, Train } from '../../model/scenario.js';
import { didYouMean } from '../../model/suggest.js';
import { plainForm, UNKNOWN } from '../id-index.js';
import { IgnoredKeys } from '../ignored-keys.js';
import type { JsonObject } from '../text/json.js';
import { pathTo } from '../values.js';
import { sortByNumber, type Context } from './context.js';
import type { Route, RouteReader } from './read-routes.js';

interface Requirement {
  readonly source: JsonObject;
  readonly path: string;
  readonly number: number;
}

export interface TrainSource {
  readonly train: Train;
  readonly path: string;
  /** In the order of the train's stops. */
  readonly requirements: readonly Requirement[];
}

export function readTrains(
  instance: JsonObject,
  { routes, routeIndex }: RouteReader,
  maxDelayOf: (train: string) => Seconds | undefined,
  context: Context,
): TrainSource[] {
  const { keys, values, errors, warnings } = context;
  const ignoredInTrain = new IgnoredKeys(warnings, keys.train, 'id');
  const ignoredInRequirement = new IgnoredKeys(warnings, keys.requirement);
  const trains: TrainSource[] = [];
  values.each(instance, keys.instance.trains, '', (source, path) => {
    ignoredInTrain.check(source, path);
    values.require(source, path, 'id', keys.train.route, keys.train.requirements);
    const id = values.id(source, 'id', path) ?? '';
    const routeId = values.id(source, keys.train.route, path);
    const route: Route | undefined =
      routeId === undefined
        ? undefined
        : routes[routeIndex.resolve(routeId, pathTo(path, keys.train.route), errors)];

    const errorsBefore = errors.count;
    const requirements: Requirement[] = [];
    values.each(source, keys.train.requirements, path, (requirement, place) => {
      ignoredInRequirement.check(requirement, place);
      values.require(requirement, place, keys.requirement.number, keys.requirement.marker);
      const number = values.number(requirement, keys.requirement.number, place) ?? NaN;
      requirements.push({ source: requirement, path: place, number });
    });
    sortByNumber(requirements, (place, message) => errors.add(place, message));
    const isOrdered = errors.count === errorsBefore && source[keys.train.requirements] != null;
    const train: Train = {
      id,
      name: id,
      sections: route?.isWhole && isOrdered ? route.sections : [UNKNOWN],
      extent: 'stops',
      stops: requirements.map((requirement) => readStop(requirement, route, context)),
      nodeTimings: [],
      sectionTimings: [],
      maxDelay: maxDelayOf(id),
    };
    trains.push({ train, path, requirements });
  });
  return trains;
}

function readStop(requirement: Requirement, route: Route | undefined, context: Context): Stop {
  const { source, path } = requirement;
  const { values, errors } = context;
  const key = context.keys.requirement;
  const id = values.id(source, key.marker, path) ?? '';
  const sections = route?.marked.get(id) ?? route?.marked.get(plainForm(id));
  if (route && id && !sections) {
    const hint = didYouMean(id, route.marked.keys());
    const message = `no section of route ${quote(route.id)} has the marker ${quote(id)}${hint}`;
    errors.add(pathTo(path, key.marker), message);
  }
  return {
    id,
    sections: sections ?? [UNKNOWN],
    dwell: values.duration(source, key.dwell, path) ?? 0,
    entry: readTiming(requirement, key.entryEarliest, key.entryDue, key.entryWeight, context),
    exit: readTiming(requirement, key.exitEarliest, key.exitDue, key.exitWeight, context),
  };
}

function readTiming(
  { source, path }: Requirement,
  earliestKey: string,
  dueKey: string,
  weightKey: string,
  { values }: Context,
): Timing | undefined {
  const earliest = values.time(source, earliestKey, path);
  const due = values.time(source, dueKey, path);
  const weight = values.number(source, weightKey, path) ?? 0;
  if (earliest === undefined && due === undefined) return undefined;
  return { earliest, due, weight: due === undefined ? undefined : weight };
}
