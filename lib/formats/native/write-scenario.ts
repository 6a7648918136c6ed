import { formatTime } from '../../model/clock.js';
import type {
  Connection,
  ConnectionEnd,
  Network,
  PassageTiming,
  Scenario,
  Timing,
  Train,
} from '../../model/scenario.js';
import { plainForm } from '../id-index.js';
import { infrastructureToDocument, trafficToDocument } from '../railway/write-document.js';
import type {
  ConnectionDocument,
  NetworkDocument,
  ScenarioDocument,
  StopDocument,
  TimingDocument,
  TrainDocument,
} from './scenario-schema.js';
import { NATIVE_VERSION } from './schema-parts.js';

/** The native document that reads back as this scenario. Defaults are left out. */
export function scenarioToDocument(scenario: Scenario): ScenarioDocument {
  const { network, clock, origin } = scenario;
  const routeIds = nameSharedRoutes(scenario.trains);
  const isPlainOrigin = origin.format === 'native' && origin.label === undefined && origin.hash === undefined;
  return {
    version: NATIVE_VERSION,
    name: scenario.name,
    date: clock.date,
    utcOffset: clock.offset,
    objective: unless('lexicographic', scenario.objective),
    delayUnit: unless(60, scenario.delayUnit),
    instantSwaps: unless(true, scenario.instantSwaps),
    origin: isPlainOrigin ? undefined : origin,
    network: {
      ...networkToDocument(network),
      routes: unlessEmpty(
        [...routeIds].map(([sections, id]) => ({ id, sections: idsOf(network, sections) })),
      ),
    },
    trains: scenario.trains.map((train) => writeTrain(scenario, train, routeIds.get(train.sections))),
    connections: unlessEmpty(scenario.connections.map((connection) => writeConnection(scenario, connection))),
    closures: unlessEmpty(
      scenario.closures.map(({ resource, from, to, whatIf }) => ({
        resource: network.resources[resource].id,
        from: formatTime(from, clock),
        to: formatTime(to, clock),
        whatIf,
      })),
    ),
    traffic: scenario.traffic && trafficToDocument(scenario.traffic),
  };
}

/** Trains that share their array of sections share a route, named after the first of them. */
function nameSharedRoutes(trains: readonly Train[]): Map<readonly number[], string> {
  const firstUser = new Map<readonly number[], string>();
  const shared = new Map<readonly number[], string>();
  for (const { id, sections } of trains) {
    const first = firstUser.get(sections);
    if (first === undefined) firstUser.set(sections, id);
    else shared.set(sections, `route of ${first}`);
  }
  return shared;
}

export function networkToDocument(network: Network): NetworkDocument {
  const { nodes, sections, resources, infrastructure } = network;
  return {
    resources: unlessEmpty(
      resources.map(({ id, releaseTime }) => ({ id, releaseTime: unless(0, releaseTime) })),
    ),
    nodes: areNodesImplied(network) ? undefined : nodes.map(({ id, place }) => ({ id, place })),
    sections: sections.map(({ id, from, to, runningTime, penalty, uses, track, routePath }) => ({
      id: unless(`${nodes[from].id}-${nodes[to].id}`, id),
      from: nodes[from].id,
      to: nodes[to].id,
      runningTime,
      penalty: unless(0, penalty),
      resources: unlessEmpty(uses.map(({ resource }) => resources[resource].id)),
      releaseTimes: unlessEmpty(
        uses.flatMap(({ resource, releaseTime }) =>
          releaseTime === undefined ? [] : { resource: resources[resource].id, releaseTime },
        ),
      ),
      following: unlessEmpty(
        uses.flatMap(({ resource, following }) =>
          following ? { resource: resources[resource].id, ...following } : [],
        ),
      ),
      track,
      routePath,
    })),
    infrastructure: infrastructure && infrastructureToDocument(infrastructure),
  };
}

/** Whether the sections alone give the same nodes, in the same order. */
function areNodesImplied({ nodes, sections }: Network): boolean {
  const mentioned = [...new Set(sections.flatMap(({ from, to }) => [from, to]))];
  return nodes.every(
    ({ id, place }, at) => mentioned[at] === at && place === undefined && id === plainForm(id),
  );
}

function writeTrain(scenario: Scenario, train: Train, route: string | undefined): TrainDocument {
  const { network } = scenario;
  return {
    id: train.id,
    name: unless(train.id, train.name),
    route,
    sections: route === undefined ? idsOf(network, train.sections) : undefined,
    extent: unless('graph', train.extent),
    maxDelay: train.maxDelay,
    whatIf: train.whatIf,
    moved: train.moved,
    publishedRoute: train.publishedRoute && idsOf(network, train.publishedRoute),
    service: train.service,
    line: train.line,
    category: train.category,
    colour: train.colour,
    repeat: train.repeat,
    stops: unlessEmpty(
      train.stops.map((stop) => {
        const sections = idsOf(network, stop.sections);
        const isImplied = sections.length === 1 && sections[0] === stop.id;
        return { id: stop.id, sections: isImplied ? undefined : sections, ...writePassage(scenario, stop) };
      }),
    ),
    nodeTimings: unlessEmpty(
      train.nodeTimings.map((timing) => ({
        node: network.nodes[timing.node].id,
        ...writeTiming(scenario, timing),
      })),
    ),
    sectionTimings: unlessEmpty(
      train.sectionTimings.map((timing) => ({
        section: network.sections[timing.section].id,
        ...writePassage(scenario, timing),
        supplement: timing.supplement,
        whatIf: timing.whatIf,
      })),
    ),
  };
}

function writePassage(scenario: Scenario, { dwell, entry, exit }: PassageTiming): Omit<StopDocument, 'id'> {
  return {
    dwell: unless(0, dwell),
    entry: entry && writeTiming(scenario, entry),
    exit: exit && writeTiming(scenario, exit),
  };
}

function writeTiming(
  { clock }: Scenario,
  { earliest, due, latest, weight, oneOffCost }: Timing,
): TimingDocument {
  const time = (seconds?: number): string | undefined =>
    seconds === undefined ? undefined : formatTime(seconds, clock);
  return {
    earliest: time(earliest),
    due: time(due),
    latest: time(latest),
    weight,
    oneOffCost: oneOffCost && { from: formatTime(oneOffCost.from, clock), amount: oneOffCost.amount },
  };
}

function writeConnection({ network, trains }: Scenario, connection: Connection): ConnectionDocument {
  const writeEnd = ({ train, stop, section, event }: ConnectionEnd): ConnectionDocument['from'] => ({
    train: trains[train].id,
    stop: stop === undefined ? undefined : trains[train].stops[stop].id,
    section: section === undefined ? undefined : network.sections[section].id,
    event,
  });
  return {
    id: connection.id,
    from: writeEnd(connection.from),
    to: writeEnd(connection.to),
    minGap: connection.minGap,
    maxGap: connection.maxGap,
    sharesTrack: unless(false, connection.sharesTrack),
    tracks: connection.tracks?.map((resource) => network.resources[resource].id),
    collisionFree: unlessEmpty(
      connection.collisionFree.map(({ resource, fromSection, toSection }) => ({
        resource: network.resources[resource].id,
        fromSection: network.sections[fromSection].id,
        toSection: network.sections[toSection].id,
      })),
    ),
  };
}

function idsOf(network: Network, sections: readonly number[]): string[] {
  return sections.map((section) => network.sections[section].id);
}

function unless<Value>(usual: NoInfer<Value>, value: Value): Value | undefined {
  return value === usual ? undefined : value;
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
