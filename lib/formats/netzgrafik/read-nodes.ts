import { groupBy } from '../../model/group-by.js';
import { MAX_STATION_TRACKS } from '../../model/limits.js';
import type { Seconds } from '../../model/scenario.js';
import { UniqueIds } from '../../model/unique-ids.js';
import type { JsonObject } from '../text/json.js';
import type { DrawnNode } from './drawing.js';
import type { Items } from './items.js';

/** What the editor gives every new node, even Zürich. */
const DEFAULT_CAPACITY = 2;
const DWELLS = 'trainrunCategoryHaltezeiten';

/** A node, and where its ports can be read once the sections are known. */
export interface ReadNode {
  readonly node: DrawnNode;
  readonly item: JsonObject;
  readonly path: string;
}

export function readNodes(document: JsonObject, items: Items): Map<string, ReadNode | undefined> {
  const resources = items.byId(document, 'resources', '', (item, path) => ({ item, path }));
  const tracksOf = (item: JsonObject, path: string): number | undefined => {
    const resource = resources.get(items.id(item, 'resourceId', path) ?? '');
    const count = resource && items.number(resource.item, 'capacity', resource.path);
    // A junction may have no track to stop on, but trains still pass it.
    if (!resource || !count || count === DEFAULT_CAPACITY) return undefined;
    if (Number.isInteger(count) && count > 0 && count <= MAX_STATION_TRACKS) return count;
    return items.wrong(count, `from 1 to ${MAX_STATION_TRACKS} tracks`, `${resource.path}.capacity`);
  };
  const labelled = items.byId(document, 'nodes', '', (item, path) => {
    const [full, short] = ['fullName', 'betriebspunktName'].map((key) => items.text(item, key, path));
    return { item, path, full, short };
  });
  const namesakes = groupBy([...labelled.values()], (one) => one?.full);
  const names = new UniqueIds();
  const nodes = new Map<string, ReadNode | undefined>();
  for (const [id, one] of labelled) {
    if (!one) continue;
    const { item, path, full, short } = one;
    // New nodes all have one full name, until the planner types another.
    const name = (namesakes.get(full)?.length === 1 ? full || short : short || full) || `Node ${id}`;
    const [x, y] = ['positionX', 'positionY'].map((key) => items.number(item, key, path));
    const node: DrawnNode = {
      name: names.take(name),
      ...(x !== undefined && y !== undefined && { x, y }),
      tracks: tracksOf(item, path),
      connectionTime: items.minutes(item, 'connectionTime', path),
      dwells: readDwells(items.object(item, DWELLS, path), `${path}.${DWELLS}`, items),
    };
    nodes.set(id, { node, item, path });
  }
  return nodes;
}

function readDwells(classes: JsonObject, path: string, items: Items): Map<string, Seconds> {
  const dwells = new Map<string, Seconds>();
  for (const key of Object.keys(classes)) {
    const rule = items.object(classes, key, path);
    const dwell = items.minutes(rule, 'haltezeit', `${path}.${key}`);
    if (dwell !== undefined && rule.no_halt !== true) dwells.set(key, dwell);
  }
  return dwells;
}
