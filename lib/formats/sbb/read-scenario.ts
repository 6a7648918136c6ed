import { Errors, type Findings, quote } from '../../model/findings.js';
import type { Subject } from '../../model/invariants/report.js';
import { checkInvariantsExceptNetworkIds } from '../../model/invariants/index.js';
import type { Clock, Scenario, Seconds } from '../../model/scenario.js';
import { plainForm } from '../id-index.js';
import { IgnoredKeys } from '../ignored-keys.js';
import { warnOfSurprises } from '../surprises.js';
import { isObject, type JsonObject } from '../text/json.js';
import { inferClock } from '../time.js';
import { Values } from '../values.js';
import type { Context } from './context.js';
import { ENGLISH, GERMAN, type Keys } from './keys.js';
import { readConnections } from './read-connections.js';
import { readResources } from './read-resources.js';
import { RouteReader } from './read-routes.js';
import { readTrains } from './read-trains.js';

/** Settings of SBB's own solvers, which say nothing of the problem. */
const SOLVER_SETTINGS = ['aglibPrm', 'cplexPrm', 'gurobiPrm'];

/** Reads an instance of the challenge edition or of the 2019 edition, in either language. */
export function readSbbScenario(instance: JsonObject, name: string, warnings: Findings): Scenario {
  const keys = Object.values(GERMAN.instance).some((key) => key in instance) ? GERMAN : ENGLISH;
  const errors = new Errors();
  const values = new Values(errors, findClock(instance, keys));
  const context: Context = { keys, values, errors, warnings };
  new IgnoredKeys(warnings, keys.instance, 'label', 'hash', 'parameters', 'challenge').check(instance, '');
  values.require(instance, '', ...Object.values(keys.instance));
  errors.throwIfAny();

  const label = instance.label === '' ? undefined : values.id(instance, 'label', '');
  const hash = values.number(instance, 'hash', '');
  const limits = readDelayLimits(instance, context);
  const { resources, paths: resourcePaths } = readResources(instance, context);
  const routes = new RouteReader(context, resources);
  routes.read(instance);
  const trains = readTrains(
    instance,
    routes,
    (id) => limits.byTrain.get(plainForm(id)) ?? limits.general,
    context,
  );
  const { connections, paths: connectionPaths } = readConnections(trains, context);

  const scenario: Scenario = {
    name: label ?? name,
    clock: values.clock,
    network: { nodes: routes.nodes, sections: routes.sections, resources },
    trains: trains.map(({ train }) => train),
    connections,
    closures: [],
    objective: 'lexicographic',
    delayUnit: 60,
    instantSwaps: true,
    origin: { format: 'sbb', label, hash },
  };
  const placeOf = (subject: Subject): string => {
    if (subject.kind === 'section') return routes.sources.pathOf(subject.index);
    if (subject.kind === 'resource') return resourcePaths[subject.index];
    if (subject.kind === 'train') return trains[subject.index].path;
    if (subject.kind === 'stop') return trains[subject.train].requirements[subject.index].path;
    return subject.kind === 'connection' ? connectionPaths[subject.index] : '';
  };
  checkInvariantsExceptNetworkIds(scenario, (subject, message) => errors.add(placeOf(subject), message));
  errors.throwIfAny();

  warnOfSurprises(scenario, placeOf, warnings);
  values.warnOfMixedOffsets(warnings);
  const trainIds = new Set(scenario.trains.map(({ id }) => plainForm(id)));
  for (const id of limits.byTrain.keys()) {
    if (!trainIds.has(id)) warnings.add('parameters.mbaByTrain', `there is no train ${quote(id)}`);
  }
  return scenario;
}

function findClock(instance: JsonObject, keys: Keys): Clock {
  const { entryEarliest, entryDue, exitEarliest, exitDue } = keys.requirement;
  const timeKeys = [entryEarliest, entryDue, exitEarliest, exitDue];
  const objectsAt = (object: JsonObject, key: string): JsonObject[] =>
    Array.isArray(object[key]) ? object[key].filter(isObject) : [];
  const dated = new Set<string>();
  for (const train of objectsAt(instance, keys.instance.trains)) {
    for (const requirement of objectsAt(train, keys.train.requirements)) {
      for (let i = 0; i < timeKeys.length; i++) {
        const time = requirement[timeKeys[i]];
        if (typeof time === 'string' && time.includes('-')) dated.add(time);
      }
    }
  }
  return inferClock([...dated]);
}

function readDelayLimits(
  instance: JsonObject,
  { values, warnings }: Context,
): { general: Seconds | undefined; byTrain: Map<string, Seconds | undefined> } {
  const objectAt = (value: unknown, path: string): JsonObject =>
    isObject(value) ? value : ((value == null ? undefined : values.wrong(value, 'an object', path)) ?? {});
  const parameters = objectAt(instance.parameters, 'parameters');
  new IgnoredKeys(warnings, {}, 'maxBandabweichung', 'mbaByTrain', ...SOLVER_SETTINGS).check(
    parameters,
    'parameters',
  );
  const path = 'parameters.mbaByTrain';
  const byTrain = objectAt(parameters.mbaByTrain, path);
  return {
    general: values.duration(parameters, 'maxBandabweichung', 'parameters'),
    byTrain: new Map(Object.keys(byTrain).map((id) => [plainForm(id), values.duration(byTrain, id, path)])),
  };
}
