import { quote } from '../../model/findings.js';
import type { Network, NetworkNode, ResourceUse, Section } from '../../model/scenario.js';
import { IdIndex, UNKNOWN } from '../id-index.js';
import type { Values } from '../values.js';
import { resolveField, resolveList } from './references.js';
import type { NetworkDocument } from './scenario-schema.js';

type SectionDocument = NetworkDocument['sections'][number];

export interface IndexedNetwork {
  readonly network: Network;
  readonly nodeIndex: IdIndex;
  readonly sectionIndex: IdIndex;
  readonly resourceIndex: IdIndex;
  readonly routeIndex: IdIndex;
  /** The sections of each named route. */
  readonly routes: readonly (readonly number[])[];
}

export function readNetwork(document: NetworkDocument, values: Values): IndexedNetwork {
  const resources = (document.resources ?? []).map((resource, at) => ({
    id: values.id(resource, 'id', `network.resources[${at}]`) ?? '',
    releaseTime: values.duration(resource, 'releaseTime', `network.resources[${at}]`) ?? 0,
  }));
  const resourceIndex = new IdIndex('resource', resources);

  const nodes = (document.nodes ?? []).map((node, at): NetworkNode => ({
    id: values.id(node, 'id', `network.nodes[${at}]`) ?? '',
    place: node.place?.toString(),
  }));
  const nodeIndex = new IdIndex('node', nodes);
  const nodeNamed = (id = ''): number => {
    const node = nodeIndex.findOrAppend({ id, place: undefined }, nodes);
    return id ? node : UNKNOWN;
  };

  const sections = document.sections.map((section, at): Section => {
    const path = `network.sections[${at}]`;
    const id = values.id(section, 'id', path);
    const from = values.id(section, 'from', path);
    const to = values.id(section, 'to', path);
    return {
      id: id ?? (section.id == null && from && to ? `${from}-${to}` : ''),
      from: nodeNamed(from),
      to: nodeNamed(to),
      runningTime: values.duration(section, 'runningTime', path) ?? 0,
      penalty: values.number(section, 'penalty', path) ?? 0,
      uses: readUses(section, path, resourceIndex, values),
      routePath: section.routePath?.toString(),
      ...(section.track != null && { track: values.id(section, 'track', path) }),
    };
  });
  const sectionIndex = new IdIndex('section', sections);

  const routeIndex = new IdIndex('route');
  const routes = (document.routes ?? []).map((route, at) => {
    const path = `network.routes[${at}]`;
    routeIndex.addNew(values.id(route, 'id', path) ?? '', at, path, values.errors);
    return resolveList(values, sectionIndex, route.sections, `${path}.sections`);
  });
  return {
    network: { nodes, sections, resources },
    nodeIndex,
    sectionIndex,
    resourceIndex,
    routeIndex,
    routes,
  };
}

function readUses(
  section: SectionDocument,
  path: string,
  resourceIndex: IdIndex,
  values: Values,
): ResourceUse[] {
  const resources = resolveList(values, resourceIndex, section.resources ?? [], `${path}.resources`);
  const uses = resources.map((resource): ResourceUse => ({ resource }));
  /** The position of the use that an entry is about, or -1 once its fault is reported. */
  const useOf = (entry: { resource: string | number }, place: string, key: keyof ResourceUse): number => {
    const resource = resolveField(values, resourceIndex, entry, 'resource', place);
    if (resource === UNKNOWN) return -1;
    const at = resources.indexOf(resource);
    if (at >= 0 && uses[at][key] === undefined) return at;
    const fault = at < 0 ? "is not among the section's resources" : 'is listed twice';
    if (at >= 0 || !resources.includes(UNKNOWN))
      values.errors.add(place, `resource ${quote(String(entry.resource))} ${fault}`);
    return -1;
  };
  section.releaseTimes?.forEach((entry, index) => {
    const place = `${path}.releaseTimes[${index}]`;
    const at = useOf(entry, place, 'releaseTime');
    if (at >= 0) uses[at] = { ...uses[at], releaseTime: values.duration(entry, 'releaseTime', place) };
  });
  section.following?.forEach((entry, index) => {
    const place = `${path}.following[${index}]`;
    const at = useOf(entry, place, 'following');
    const headway = values.duration(entry, 'headway', place) ?? 1;
    if (at >= 0) uses[at] = { ...uses[at], following: { direction: entry.direction, headway } };
  });
  return uses;
}
