// Nearly all of a large file is read here. The loops over sections take the usual case inline, and work out a
// path only where a value is new or unusual.
import { quote } from '../../model/findings.js';
import type { Resource, ResourceUse } from '../../model/scenario.js';
import { IdIndex, UNKNOWN } from '../id-index.js';
import { IgnoredKeys } from '../ignored-keys.js';
import type { JsonObject } from '../text/json.js';
import { pathTo } from '../values.js';
import type { Context } from './context.js';
import { MarkerReader } from './read-markers.js';
import { UseReader } from './read-uses.js';
import { RouteNodes } from './route-nodes.js';
import { SectionSources } from './section-sources.js';

export interface Route {
  readonly id: string;
  readonly sections: number[];
  /** The sections that carry each marker, by its plain form. */
  readonly marked: Map<string, number[]>;
  /** Whether it was read with no error. Only then is it known where trains can go on it. */
  isWhole: boolean;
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

export class RouteReader {
  readonly nodes: DraftNode[] = [];
  readonly sections: DraftSection[] = [];
  readonly routes: Route[] = [];
  readonly routeIndex = new IdIndex('route');
  readonly sources: SectionSources;

  private readonly markers: MarkerReader;
  private readonly uses: UseReader;
  private readonly ignored: IgnoredKeys;
  /** By the value in the file. */
  private readonly knownDurations = new Map<unknown, number>();
  /** By sequence number: the latest route that has it. */
  private readonly lastRoute = new Map<number, Route>();

  constructor(
    private readonly context: Context,
    resources: readonly Resource[],
  ) {
    this.sources = new SectionSources(context);
    this.markers = new MarkerReader(context.values, this.sources);
    this.uses = new UseReader(context, this.sources, resources);
    this.ignored = new IgnoredKeys(context.warnings, context.keys.section, 'penalty');
  }

  read(instance: JsonObject): void {
    const { keys, values, errors, warnings } = this.context;
    const ignoredInRoute = new IgnoredKeys(warnings, keys.route, 'id');
    const ignoredInPath = new IgnoredKeys(warnings, keys.path, 'id');
    values.each(instance, keys.instance.routes, '', (source, path) => {
      const errorsBefore = errors.count;
      ignoredInRoute.check(source, path);
      values.require(source, path, 'id', keys.route.paths);
      const route: Route = {
        id: values.id(source, 'id', path) ?? '',
        sections: [],
        marked: new Map(),
        isWhole: false,
      };
      this.routeIndex.addNew(route.id, this.routes.push(route) - 1, path, errors);

      const ends = new RouteNodes();
      values.each(source, keys.route.paths, path, (routePath, place) => {
        ignoredInPath.check(routePath, place);
        values.require(routePath, place, 'id', keys.path.sections);
        const list = values.list(routePath, keys.path.sections, place);
        this.sources.append(list, pathTo(place, keys.path.sections));
        this.readPath(route, values.id(routePath, 'id', place) ?? '', ends);
      });
      this.numberNodes(route, ends);
      route.isWhole = errors.count === errorsBefore;
    });
  }

  /** Reads the sections whose sources were appended last. */
  private readPath(route: Route, routePath: string, ends: RouteNodes): void {
    const key = this.context.keys.section;
    const { objects } = this.sources;
    const prefix = `${route.id}#`;
    let from = ends.add();
    for (let section = this.sections.length; section < objects.length; section++) {
      const source = objects[section];
      const number = Number(source[key.number]);
      if (this.lastRoute.get(number) === route) {
        const message = `the sequence number ${number} is used twice in route ${quote(route.id)}`;
        this.context.errors.add(this.sources.pathOf(section), message);
      }
      this.lastRoute.set(number, route);
      if (this.ignored.hasNews(source)) this.ignored.check(source, this.sources.pathOf(section));

      const to = ends.add();
      if (source[key.entryMarkers] != null) this.join(section, key.entryMarkers, ends, from);
      if (source[key.exitMarkers] != null) this.join(section, key.exitMarkers, ends, to);
      if (source[key.marker] != null) this.mark(section, route);
      const penalty = source.penalty ?? 0;
      this.sections.push({
        id: prefix + number,
        from,
        to,
        runningTime: this.knownDurations.get(source[key.runningTime]) ?? this.learnDuration(section),
        penalty: typeof penalty === 'number' ? penalty : this.readPenalty(section),
        uses: this.uses.read(section),
        routePath,
      });
      route.sections.push(section);
      from = to;
    }
  }

  private join(section: number, key: string, ends: RouteNodes, end: number): void {
    const markers = this.markers.read(section, key);
    for (let i = 0; i < markers.length; i++) ends.mark(end, markers[i]);
  }

  private mark(section: number, route: Route): void {
    const key = this.context.keys.section.marker;
    const markers = this.markers.read(section, key);
    if (markers.length === 0) return;
    if (markers.length > 1) {
      this.context.errors.add(
        pathTo(this.sources.pathOf(section), key),
        'a section may have only one marker',
      );
    }
    const marked = route.marked.get(markers[0]);
    if (marked) marked.push(section);
    else route.marked.set(markers[0], [section]);
  }

  private learnDuration(section: number): number {
    const { keys, values } = this.context;
    const source = this.sources.objects[section];
    const path = this.sources.pathOf(section);
    values.require(source, path, keys.section.runningTime);
    const seconds = values.duration(source, keys.section.runningTime, path);
    if (seconds !== undefined) this.knownDurations.set(source[keys.section.runningTime], seconds);
    return seconds ?? 0;
  }

  private readPenalty(section: number): number {
    return (
      this.context.values.number(this.sources.objects[section], 'penalty', this.sources.pathOf(section)) ?? 0
    );
  }

  /** Replaces the route's section ends by nodes of the network, each named after its first end. */
  private numberNodes(route: Route, ends: RouteNodes): void {
    const { entryPlace, exitPlace } = this.context.keys.section;
    const nodeOf = new Int32Array(ends.count).fill(UNKNOWN);
    for (let i = 0; i < route.sections.length; i++) {
      const section = this.sections[route.sections[i]];
      const source = this.sources.objects[route.sections[i]];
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
