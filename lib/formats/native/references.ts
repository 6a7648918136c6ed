import { UNKNOWN, type IdIndex } from '../id-index.js';
import type { JsonObject } from '../text/json.js';
import { pathTo, REPORTED, type Values } from '../values.js';

/** The position of what a field names. An unknown id is reported. */
export function resolveField(
  values: Values,
  index: IdIndex,
  object: JsonObject,
  key: string,
  path: string,
): number {
  const id = values.id(object, key, path);
  return id === undefined ? UNKNOWN : index.resolve(id, pathTo(path, key), values.errors);
}

export function requireEither(
  values: Values,
  object: JsonObject,
  keys: [string, string],
  path: string,
): void {
  const [one, other] = keys.map((key) => object[key]);
  if ((one == null) === (other == null) && ![one, other].flat().includes(REPORTED))
    values.errors.add(path, `give either "${keys[0]}" or "${keys[1]}"`);
}

export function resolveList(
  values: Values,
  index: IdIndex,
  ids: readonly (string | number)[],
  path: string,
): number[] {
  return ids.map((value, at) => {
    const place = `${path}[${at}]`;
    const id = values.idOf(value, place);
    return id === undefined ? UNKNOWN : index.resolve(id, place, values.errors);
  });
}
