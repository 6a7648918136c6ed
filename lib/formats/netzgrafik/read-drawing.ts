import { Errors, quote } from '../../model/findings.js';
import { groupBy } from '../../model/group-by.js';
import type { JsonObject } from '../text/json.js';
import {
  HOUR,
  modulo,
  type Drawing,
  type DrawnConnection,
  type DrawnNode,
  type DrawnSection,
  type Line,
  type SectionEnd,
} from './drawing.js';
import { Items } from './items.js';
import { readLines } from './read-lines.js';
import { readNodes, type ReadNode } from './read-nodes.js';

/** A time may be written as -1 for 59. */
const LEAST_MINUTES = -1440;

/** Throws `InputError`. */
export function readDrawing(document: JsonObject): Drawing {
  const items = new Items(new Errors());
  const nodes = readNodes(document, items);
  const lines = readLines(document, items);
  const sections = items.byId(document, 'trainrunSections', '', (item, path) =>
    readSection(item, path, items, nodes, lines),
  );
  const connections = present(nodes).flatMap((node) => readPorts(node, sections, items));
  items.errors.throwIfAny();

  const withoutPorts = new Set(
    present(nodes).flatMap(({ node, item, path }) =>
      items.list(item, 'ports', path).length > 0 ? [] : node,
    ),
  );
  for (const own of groupBy(present(sections), ({ line }) => line).values()) joinInOrder(own, withoutPorts);
  return {
    nodes: present(nodes).map(({ node }) => node),
    lines: present(lines),
    sections: present(sections),
    connections,
  };
}

function present<Item>(items: ReadonlyMap<string, Item | undefined>): Item[] {
  return [...items.values()].filter((item) => item !== undefined);
}

function readSection(
  item: JsonObject,
  place: string,
  items: Items,
  nodes: ReadonlyMap<string, ReadNode | undefined>,
  lines: ReadonlyMap<string, Line | undefined>,
): DrawnSection | undefined {
  const line = items.lookUp(item, 'trainrunId', place, lines, 'trainrun');
  const minutes = (key: string, part = 'time'): number | undefined =>
    items.minutes(items.object(item, key, place), part, `${place}.${key}`, LEAST_MINUTES);
  const pastTheHour = (key: string, isNeeded: boolean): number => {
    const faults = items.errors.count;
    const time = minutes(key);
    if (time === undefined && isNeeded && items.errors.count === faults)
      items.errors.add(place, `"${key}" has no time`, key);
    return modulo(time ?? 0, HOUR);
  };
  const forward = minutes('travelTime');
  const [source, target] = (['source', 'target'] as const).map((side): SectionEnd | undefined => {
    const node = items.lookUp(item, `${side}NodeId`, place, nodes, 'node')?.node;
    const isSource = side === 'source';
    const isBothWays = line?.isOneWay === false;
    const times = {
      arrival: pastTheHour(`${side}Arrival`, !isSource || isBothWays),
      departure: pastTheHour(`${side}Departure`, isSource || isBothWays),
      consecutiveDeparture: minutes(`${side}Departure`, 'consecutiveTime'),
      travelTime: isSource ? forward : (minutes('backwardTravelTime') ?? forward),
    };
    return node && { node, ...times };
  });
  if (!line || !source || !target) return undefined;
  if (source.node !== target.node) return { place, line, ends: [source, target] };
  items.errors.add(place, `this section leads from ${quote(source.node.name)} to itself`);
  return undefined;
}

/** Joins the sections that the node's transitions join, and returns its connections. */
function readPorts(
  { node, item, path }: ReadNode,
  sections: ReadonlyMap<string, DrawnSection | undefined>,
  items: Items,
): DrawnConnection[] {
  const ports = items.byId(item, 'ports', path, (port, place) => {
    const section = items.lookUp(port, 'trainrunSectionId', place, sections, 'section');
    const end = section?.ends.find((own) => own.node === node);
    if (section && !end) items.errors.add(place, `its section does not touch ${quote(node.name)}`);
    return end && { end, line: section?.line };
  });
  const connections: DrawnConnection[] = [];
  if (ports.size === 0) return connections;
  for (const key of ['transitions', 'connections']) {
    items.each(item, key, path, (pair, place) => {
      const [one, other] = ['port1Id', 'port2Id'].map((id) => items.lookUp(pair, id, place, ports, 'port'));
      if (!one || !other) return;
      if (key === 'connections') return void connections.push({ place, ends: [one.end, other.end] });
      if (one.line !== other.line) items.errors.add(place, 'this transition joins two different trainruns');
      else if (one.end === other.end || one.end.onward || other.end.onward)
        items.errors.add(place, `a line cannot branch, but at ${quote(node.name)} a section goes on twice`);
      else join(one.end, other.end, pair.isNonStopTransit === true || pair.isNonStopTransit === 'true');
    });
  }
  return connections;
}

/** Other programs may leave ports out. As in the editor, sections then follow in order, and a dwell of 0 is a pass. */
function joinInOrder(sections: readonly DrawnSection[], withoutPorts: ReadonlySet<DrawnNode>): void {
  sections.slice(1).forEach(({ ends }, at) => {
    for (const end of sections[at].ends.toReversed()) {
      const next = ends.find(({ node }) => node === end.node);
      if (next && !end.onward && withoutPorts.has(end.node))
        return join(end, next, end.arrival === next.departure);
    }
  });
}

function join(one: SectionEnd, other: SectionEnd, isPass: boolean): void {
  Object.assign(one, { onward: other, isPass });
  Object.assign(other, { onward: one, isPass });
}
