// Nearly all of a large file is read here. The loops over sections take the usual case inline, and work out a
// path only where a value is new or unusual.
import { quote } from '../../model/findings.js';
import type { Resource, ResourceUse } from '../../model/scenario.js';
import { IdIndex, plainForm, UNKNOWN } from '../id-index.js';
import { isObject, type JsonObject } from '../text/json.js';
import { pathTo } from '../values.js';
import type { Context } from './context.js';
import { IgnoredKeys } from '../ignored-keys.js';
import { RouteNodes } from './route-nodes.js';
import { UseList } from './use-lists.js';

export interface Route {
  readonly id: string;
  readonly sections: number[];
  /** The sections that carry each marker, by its plain form. */
  readonly marked: Map<string, number[]>;
}

interface DraftNode {
  readonly id: string;
  place: string | undefined;
}

interface DraftSection {
  readonly id: string;
  from: number;
  to: number;
  readonly runningTime: number;
  readonly penalty: number;
  readonly uses: readonly ResourceUse[];
  readonly routePath: string;
}

/** A route path: its sections as the file lists them, and the position of the first in the network. */
interface Listing {
  readonly list: readonly unknown[];
  readonly path: string;
  readonly first: number;
}

/** Each beginning of a list of uses is kept, so its memory grows with the square of its length. */
const MAX_OCCUPATIONS = 500;
const NO_LABELS: readonly string[] = [];

export class RouteReader {
  readonly nodes: DraftNode[] = [];
  readonly sections: DraftSection[] = [];
  readonly routes: Route[] = [];
  readonly routeIndex = new IdIndex('route');

  /** By section: the object that it was read from. */
  private readonly sources: JsonObject[] = [];
  private readonly listings: Listing[] = [];
  private readonly resourceIndex: IdIndex;
  private readonly ignored: IgnoredKeys;
  /** Many routes cross the same track, so equal lists of uses are one array. */
  private readonly noUses = new UseList();
  /** By the value in the file. */
  private readonly knownDurations = new Map<unknown, number>();
  private readonly knownLabels = new Map<unknown, readonly string[]>();
  /** By sequence number: the latest route that has it. */
  private readonly lastRoute = new Map<number, Route>();

  constructor(
    private readonly context: Context,
    resources: readonly Resource[],
  ) {
    this.resourceIndex = new IdIndex('resource', resources);
    this.ignored = new IgnoredKeys(context.warnings, context.keys.section, 'penalty');
  }

  read(instance: JsonObject): void {
    const { keys, values, errors, warnings } = this.context;
    const ignoredInRoute = new IgnoredKeys(warnings, keys.route, 'id');
    const ignoredInPath = new IgnoredKeys(warnings, keys.path, 'id');
    values.each(instance, keys.instance.routes, '', (source, path) => {
      ignoredInRoute.check(source, path);
      values.require(source, path, 'id', keys.route.paths);
      const route: Route = { id: values.id(source, 'id', path) ?? '', sections: [], marked: new Map() };
      if (this.routeIndex.find(route.id) !== UNKNOWN)
        errors.add(path, `another route has the id ${quote(route.id)}`);
      this.routeIndex.add(route.id, this.routes.push(route) - 1);

      const ends = new RouteNodes();
      values.each(source, keys.route.paths, path, (routePath, place) => {
        ignoredInPath.check(routePath, place);
        values.require(routePath, place, 'id', keys.path.sections);
        const list = values.list(routePath, keys.path.sections, place);
        this.listings.push({ list, path: pathTo(place, keys.path.sections), first: this.sections.length });
        this.readPath(route, values.id(routePath, 'id', place) ?? '', list, ends);
      });
      this.numberNodes(route, ends);
    });
  }

  pathOfSection(section: number): string {
    const { listings } = this;
    let [low, high] = [0, listings.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (listings[middle].first <= section) low = middle;
      else high = middle - 1;
    }
    return `${listings[low].path}[${listings[low].list.indexOf(this.sources[section])}]`;
  }

  private readPath(route: Route, routePath: string, list: readonly unknown[], ends: RouteNodes): void {
    const key = this.context.keys.section;
    const ordered = this.isOrdered(list) ? list : this.order(list);
    const prefix = `${route.id}#`;
    let from = ends.add();
    for (let i = 0; i < ordered.length; i++) {
      const source = ordered[i];
      const section = this.sources.push(source) - 1;
      const number = Number(source[key.number]);
      if (this.lastRoute.get(number) === route) {
        const message = `the sequence number ${number} is used twice in route ${quote(route.id)}`;
        this.context.errors.add(this.pathOfSection(section), message);
      }
      this.lastRoute.set(number, route);
      if (this.ignored.hasNews(source)) this.ignored.check(source, this.pathOfSection(section));

      const to = ends.add();
      if (source[key.entryLabels] != null) this.join(section, key.entryLabels, ends, from);
      if (source[key.exitLabels] != null) this.join(section, key.exitLabels, ends, to);
      if (source[key.marker] != null) this.mark(section, route);
      const penalty = source.penalty ?? 0;
      this.sections.push({
        id: prefix + number,
        from,
        to,
        runningTime: this.knownDurations.get(source[key.runningTime]) ?? this.learnDuration(section),
        penalty: typeof penalty === 'number' ? penalty : this.readPenalty(section),
        uses: this.readUses(section),
        routePath,
      });
      route.sections.push(section);
      from = to;
    }
  }

  private isOrdered(list: readonly unknown[]): list is readonly JsonObject[] {
    const key = this.context.keys.section.number;
    let previous = -Infinity;
    for (let i = 0; i < list.length; i++) {
      const number = (list[i] as JsonObject | null)?.[key];
      if (typeof number !== 'number' || number < previous) return false;
      previous = number;
    }
    return true;
  }

  /** Sorts the current path's sections, and leaves out those that cannot be placed. */
  private order(list: readonly unknown[]): JsonObject[] {
    const { keys, values } = this.context;
    const key = keys.section.number;
    const usable = list.filter((item, index): item is JsonObject => {
      const path = `${this.listings[this.listings.length - 1].path}[${index}]`;
      if (!isObject(item)) return values.wrong(item, 'an object', path) ?? false;
      values.require(item, path, key);
      return values.number(item, key, path) !== undefined;
    });
    return usable.sort((one, other) => Number(one[key]) - Number(other[key]));
  }

  private join(section: number, key: string, ends: RouteNodes, end: number): void {
    const labels = this.labels(section, key);
    for (let i = 0; i < labels.length; i++) ends.label(end, labels[i]);
  }

  private mark(section: number, route: Route): void {
    const key = this.context.keys.section.marker;
    const markers = this.labels(section, key);
    if (markers.length === 0) return;
    if (markers.length > 1) {
      this.context.errors.add(pathTo(this.pathOfSection(section), key), 'a section may have only one marker');
    }
    const marked = route.marked.get(markers[0]);
    if (marked) marked.push(section);
    else route.marked.set(markers[0], [section]);
  }

  /** The labels in their plain form, without empty ones. */
  private labels(section: number, key: string): readonly string[] {
    const value = this.sources[section][key];
    if (!Array.isArray(value)) return this.learnLabels(section, key, [value]);
    if (value.length === 0) return NO_LABELS;
    return (value.length === 1 && this.knownLabels.get(value[0])) || this.learnLabels(section, key, value);
  }

  private learnLabels(section: number, key: string, list: readonly unknown[]): string[] {
    const labels: string[] = [];
    for (const label of list) {
      if (typeof label === 'string' || typeof label === 'number') labels.push(plainForm(String(label)));
      else if (label !== null)
        this.context.values.wrong(label, 'a marker', pathTo(this.pathOfSection(section), key));
    }
    const filled = labels.filter((label) => label !== '');
    if (list.length === 1) this.knownLabels.set(list[0], filled);
    return filled;
  }

  private learnDuration(section: number): number {
    const { keys, values } = this.context;
    const source = this.sources[section];
    const path = this.pathOfSection(section);
    values.require(source, path, keys.section.runningTime);
    const seconds = values.duration(source, keys.section.runningTime, path);
    if (seconds !== undefined) this.knownDurations.set(source[keys.section.runningTime], seconds);
    return seconds ?? 0;
  }

  private readPenalty(section: number): number {
    return this.context.values.number(this.sources[section], 'penalty', this.pathOfSection(section)) ?? 0;
  }

  private readUses(section: number): readonly ResourceUse[] {
    const { keys, values } = this.context;
    const key = keys.occupation.resource;
    const value = this.sources[section][keys.section.occupations];
    const occupations: readonly unknown[] = Array.isArray(value)
      ? value
      : values.list(this.sources[section], keys.section.occupations, this.pathOfSection(section));
    if (occupations.length > MAX_OCCUPATIONS) {
      values.errors.add(
        this.pathOfSection(section),
        `a section may occupy at most ${MAX_OCCUPATIONS} resources`,
      );
      return this.noUses.uses;
    }
    let list = this.noUses;
    for (let i = 0; i < occupations.length; i++) {
      const occupation = occupations[i] as JsonObject | null;
      list = list.longer.get(occupation?.[key]) ?? this.learnUse(list, section, occupation, i);
    }
    return list.uses;
  }

  private learnUse(list: UseList, section: number, occupation: unknown, index: number): UseList {
    if (occupation === null) return list;
    const { keys, values, errors } = this.context;
    const key = keys.occupation.resource;
    const name = (occupation as JsonObject)[key];
    let resource = typeof name === 'string' ? this.resourceIndex.find(name) : UNKNOWN;
    if (resource === UNKNOWN) {
      const path = `${this.pathOfSection(section)}.${keys.section.occupations}[${index}]`;
      if (!isObject(occupation)) return values.wrong(occupation, 'an object', path) ?? list;
      values.require(occupation, path, key);
      const id = values.id(occupation, key, path);
      if (id !== undefined) resource = this.resourceIndex.resolve(id, pathTo(path, key), errors);
    }
    return resource === UNKNOWN ? list : list.extend(name, resource);
  }

  /** Replaces the route's section ends by nodes of the network, each named after its first end. */
  private numberNodes(route: Route, ends: RouteNodes): void {
    const { entryPlace, exitPlace } = this.context.keys.section;
    const nodeOf = new Int32Array(ends.count).fill(UNKNOWN);
    for (let i = 0; i < route.sections.length; i++) {
      const section = this.sections[route.sections[i]];
      const source = this.sources[route.sections[i]];
      section.from = this.nodeAt(nodeOf, ends.find(section.from), section.id, ':entry', source[entryPlace]);
      section.to = this.nodeAt(nodeOf, ends.find(section.to), section.id, ':exit', source[exitPlace]);
    }
  }

  private nodeAt(nodeOf: Int32Array, end: number, section: string, suffix: string, place: unknown): number {
    if (nodeOf[end] === UNKNOWN)
      nodeOf[end] = this.nodes.push({ id: section + suffix, place: undefined }) - 1;
    if (place) this.nodes[nodeOf[end]].place ??= typeof place === 'object' ? undefined : String(place);
    return nodeOf[end];
  }
}
