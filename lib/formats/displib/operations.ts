import type { Findings } from '../../model/findings.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { Resource, Timing } from '../../model/scenario.js';
import { IgnoredKeys } from '../ignored-keys.js';
import { isObject, type JsonObject } from '../text/json.js';
import type { Values } from '../values.js';

export interface Operation {
  readonly duration: number;
  readonly successors: readonly number[];
  /** Each with its release time after this operation. */
  readonly resources: readonly Resource[];
  /** Its limits and its components of the objective. */
  readonly timings: Timing[];
}

/** By train. */
export function readOperations(problem: JsonObject, values: Values, warnings: Findings): Operation[][] {
  const operationKeys = new IgnoredKeys(
    warnings,
    {},
    'min_duration',
    'successors',
    'start_lb',
    'start_ub',
    'resources',
  );
  const useKeys = new IgnoredKeys(warnings, {}, 'resource', 'release_time');
  const trains = values.list(problem, 'trains', '').map((list, train) => {
    if (!Array.isArray(list) || list.length === 0)
      return values.wrong(list, 'a list of operations', `trains[${train}]`) ?? [];
    const reached = new Set([0]);
    return list.map((operation: unknown, index): Operation => {
      const path = `trains[${train}][${index}]`;
      if (!isObject(operation))
        return (
          values.wrong(operation, 'an operation', path) ?? {
            duration: 0,
            successors: [],
            resources: [],
            timings: [],
          }
        );
      operationKeys.check(operation, path);
      if (!reached.has(index))
        values.errors.add(path, 'no operation leads here, but a train has only one entry');
      const successors = readSuccessors(operation, index, list.length, path, values);
      for (const successor of successors) reached.add(successor);

      const resources: Resource[] = [];
      values.each(operation, 'resources', path, (use, usePath) => {
        useKeys.check(use, usePath);
        values.require(use, usePath, 'resource');
        const id = values.id(use, 'resource', usePath) ?? '';
        // The exit never ends.
        const releaseTime =
          successors.length === 0 ? MAX_SECONDS : (values.duration(use, 'release_time', usePath) ?? 0);
        resources.push({ id, releaseTime });
      });
      const earliest = values.time(operation, 'start_lb', path) || undefined;
      const greatest = values.seconds(operation, 'start_ub', path);
      const latest = greatest === undefined || greatest > MAX_SECONDS ? undefined : greatest;
      const duration = successors.length === 0 ? 0 : (values.duration(operation, 'min_duration', path) ?? 0);
      const timings = earliest === undefined && latest === undefined ? [] : [{ earliest, latest }];
      return { duration, successors, resources, timings };
    });
  });
  readObjective(problem, trains, values, warnings);
  return trains;
}

function readSuccessors(
  operation: JsonObject,
  index: number,
  count: number,
  path: string,
  values: Values,
): number[] {
  const listed = values.list(operation, 'successors', path);
  if (listed.length === 0 && index < count - 1)
    values.errors.add(path, 'it has no successors, but only the last operation is an exit');
  const successors = listed.flatMap((item, i) => {
    const successor = typeof item === 'string' ? Number(item) : item;
    if (
      typeof successor === 'number' &&
      Number.isInteger(successor) &&
      successor > index &&
      successor < count
    )
      return successor;
    return (
      values.wrong(item, `a later operation of the train, which has ${count}`, `${path}.successors[${i}]`) ??
      []
    );
  });
  return [...new Set(successors)].sort((one, other) => one - other);
}

function readObjective(problem: JsonObject, trains: Operation[][], values: Values, warnings: Findings): void {
  const keys = new IgnoredKeys(warnings, {}, 'type', 'train', 'operation', 'threshold', 'coeff', 'increment');
  values.each(problem, 'objective', '', (component, path) => {
    keys.check(component, path);
    values.require(component, path, 'type');
    if (component.type == null) return;
    if (component.type !== 'op_delay') return values.wrong(component.type, '"op_delay"', `${path}.type`);
    values.require(component, path, 'train', 'operation');
    const [train, index, weight = 0, amount = 0] = ['train', 'operation', 'coeff', 'increment'].map((key) =>
      values.number(component, key, path),
    );
    if (train === undefined || index === undefined) return;
    const operation: Operation | undefined = trains[train]?.[index];
    if (!operation) return values.errors.add(path, `there is no operation ${index} of train ${train}`);
    const threshold = values.time(component, 'threshold', path) ?? 0;
    operation.timings.push({
      ...(weight !== 0 && { due: threshold, weight }),
      ...(amount !== 0 && { oneOffCost: { from: threshold, amount } }),
    });
  });
}
