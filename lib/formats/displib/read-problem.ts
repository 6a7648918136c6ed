import { Errors, type Findings } from '../../model/findings.js';
import type { Subject } from '../../model/invariants/report.js';
import { checkInvariantsExceptNetworkIds } from '../../model/invariants/index.js';
import type {
  NetworkNode,
  Resource,
  ResourceUse,
  Scenario,
  Section,
  SectionTiming,
  Train,
} from '../../model/scenario.js';
import { IdIndex, UNKNOWN } from '../id-index.js';
import { IgnoredKeys } from '../ignored-keys.js';
import type { JsonObject } from '../text/json.js';
import { Values } from '../values.js';
import { readOperations, type Operation } from './operations.js';
import { sectionId } from './section-id.js';

interface GrowingNetwork {
  readonly nodes: NetworkNode[];
  readonly sections: Section[];
  readonly resources: Resource[];
  readonly resourceIndex: IdIndex;
}

/** Operations become sections. Those with the same successors end at one node. */
export function readDisplibProblem(problem: JsonObject, name: string, warnings: Findings): Scenario {
  const errors = new Errors();
  const values = new Values(errors);
  new IgnoredKeys(warnings, {}, 'trains', 'objective').check(problem, '');
  values.require(problem, '', 'trains', 'objective');
  const network: GrowingNetwork = {
    nodes: [],
    sections: [],
    resources: [],
    resourceIndex: new IdIndex('resource'),
  };
  const trains = readOperations(problem, values, warnings).map((operations, train) =>
    addTrain(network, operations, train),
  );
  const scenario: Scenario = {
    name,
    clock: {},
    network: { nodes: network.nodes, sections: network.sections, resources: network.resources },
    trains,
    connections: [],
    closures: [],
    objective: 'weighted',
    delayUnit: 1,
    instantSwaps: false,
    origin: { format: 'displib' },
  };
  checkInvariantsExceptNetworkIds(scenario, (subject, message) =>
    errors.add(placeOf(subject, scenario), message),
  );
  errors.throwIfAny();
  return scenario;
}

function placeOf(subject: Subject, { network, trains }: Scenario): string {
  const placeOfSection = (section: number): string =>
    network.sections[section].id.replace(/(\d+):(\d+).*/, 'trains[$1][$2]');
  if (subject.kind === 'section') return placeOfSection(subject.index);
  if (subject.kind === 'sectionTiming')
    return placeOfSection(trains[subject.train].sectionTimings[subject.index].section);
  return subject.kind === 'train' ? `trains[${subject.index}]` : '';
}

/** A resource is declared by its first use. One that an operation names twice keeps the longer release time. */
function addUses({ resources, resourceIndex }: GrowingNetwork, operation: Operation): ResourceUse[] {
  const releaseTimes = new Map<number, number>();
  for (const { id, releaseTime } of operation.resources) {
    const resource = resourceIndex.findOrAppend({ id, releaseTime: 0 }, resources);
    releaseTimes.set(resource, Math.max(releaseTime, releaseTimes.get(resource) ?? releaseTime));
  }
  return Array.from(releaseTimes, ([resource, releaseTime]) =>
    releaseTime === 0 ? { resource } : { resource, releaseTime },
  );
}

function addTrain(network: GrowingNetwork, operations: readonly Operation[], train: number): Train {
  const { nodes, sections } = network;
  const entries: number[][] = operations.map(() => []);
  const nodeOf = new Map<string, number>();
  const nodeBefore = (successors: readonly number[]): number => {
    const key = successors.join('|') || 'end';
    let node = nodeOf.get(key);
    if (node === undefined) {
      nodeOf.set(key, (node = nodes.push({ id: `${train}:${key}` }) - 1));
      for (const successor of successors) entries[successor].push(node);
    }
    return node;
  };
  if (operations.length > 0) nodeBefore([0]);

  const own: number[] = [];
  const sectionTimings: SectionTiming[] = [];
  operations.forEach((operation, index) => {
    const to = nodeBefore(operation.successors);
    const uses = addUses(network, operation);
    entries[index].forEach((from, copy) => {
      const section =
        sections.push({
          id: sectionId(train, index, copy + 1),
          from,
          to,
          runningTime: operation.duration,
          penalty: 0,
          uses,
        }) - 1;
      own.push(section);
      for (const entry of operation.timings) sectionTimings.push({ section, dwell: 0, entry });
    });
  });
  return {
    id: `${train}`,
    name: `${train}`,
    sections: operations.length > 0 ? own : [UNKNOWN],
    extent: 'graph',
    stops: [],
    nodeTimings: [],
    sectionTimings,
  };
}
