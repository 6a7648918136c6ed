import { isDeepStrictEqual } from 'node:util';
import { quote } from '../model/findings.js';
import { groupBy } from '../model/group-by.js';
import type { Scenario } from '../model/scenario.js';

/** As stored, where a key that is undefined is missing. */
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));
const differ = (one: unknown, other: unknown): boolean => !isDeepStrictEqual(plain(one), plain(other));

function describeList<Item>(
  before: readonly Item[],
  after: readonly Item[],
  label: (item: Item) => string,
): string[] {
  const [old, now] = [groupBy(before, label), groupBy(after, label)];
  return [
    ...[...now].flatMap(([name, items]) =>
      differ(old.get(name), items) ? `${old.has(name) ? 'Changed' : 'Added'} ${name}.` : [],
    ),
    ...[...old.keys()].filter((name) => !now.has(name)).map((name) => `Removed ${name}.`),
  ];
}

/** Sentences on how a file differs from the version before it: for railways, by station, link and service. */
export function describeRevision(before: Scenario, after: Scenario): string[] {
  const [old, now] = [before, after].map(
    ({ network: { infrastructure }, traffic }) =>
      infrastructure && traffic && { ...infrastructure, ...traffic },
  );
  if (!old || !now) return ['Replaced by a file.'];
  const others = (Object.keys({ ...old, ...now }) as (keyof typeof now)[]).filter(
    (key) => !['stations', 'links', 'services'].includes(key) && differ(old[key], now[key]),
  );
  const changes = [
    ...describeList(old.stations, now.stations, ({ name }) => `station ${quote(name)}`),
    ...describeList(old.links, now.links, ({ from, to }) => `the link from ${quote(from)} to ${quote(to)}`),
    ...describeList(old.services, now.services, ({ name }) => `service ${quote(name)}`),
    ...others.map((key) => `Changed the ${key}.`),
  ];
  return changes.length > 0 ? changes : ['Replaced by a file with the same stations, links and services.'];
}
