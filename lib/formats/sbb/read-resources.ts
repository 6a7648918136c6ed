import type { Resource } from '../../model/scenario.js';
import { IgnoredKeys } from '../ignored-keys.js';
import type { JsonObject } from '../text/json.js';
import { pathTo } from '../values.js';
import type { Context } from './context.js';

export function readResources(
  instance: JsonObject,
  { keys, values, errors, warnings }: Context,
): { resources: Resource[]; paths: string[] } {
  const key = keys.resource;
  const ignored = new IgnoredKeys(warnings, key, 'id', 'disabled', 'competent_Area');
  const resources: Resource[] = [];
  const paths: string[] = [];
  values.each(instance, keys.instance.resources, '', (resource, path) => {
    ignored.check(resource, path);
    values.require(resource, path, 'id', key.releaseTime);
    for (const flag of [key.following, 'disabled']) {
      const value = resource[flag] ?? false;
      if (value === true || value === 'true') {
        errors.add(
          pathTo(path, flag),
          `"${flag}": true is not supported, since SBB publishes no rule for it`,
        );
      } else if (value !== false && value !== 'false') values.wrong(value, 'false', pathTo(path, flag));
    }
    resources.push({
      id: values.id(resource, 'id', path) ?? '',
      releaseTime: values.duration(resource, key.releaseTime, path) ?? 0,
    });
    paths.push(path);
  });
  return { resources, paths };
}
