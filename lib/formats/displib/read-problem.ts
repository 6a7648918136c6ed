import { Findings } from '../../model/findings.js';
import { checkInvariantsExceptNetworkIds } from '../../model/invariants.js';
import type { NetworkNode, Scenario, Section, SectionTiming, Train } from '../../model/scenario.js';
import { IgnoredKeys } from '../ignored-keys.js';
import type { JsonObject } from '../text/json.js';
import { Values } from '../values.js';
import { readOperations, type Operation } from './operations.js';
import { sectionId } from './section-id.js';

interface GrowingNetwork {
  readonly nodes: NetworkNode[];
  readonly sections: Section[];
  readonly resources: Map<string, number>;
}

/** Operations become sections. Those with the same successors end at one node. */
export function readDisplibProblem(problem: JsonObject, name: string, warnings: Findings): Scenario {
  const errors = new Findings();
  const values = new Values(errors);
  new IgnoredKeys(warnings, {}, 'trains', 'objective').check(problem, '');
  values.require(problem, '', 'trains', 'objective');
  const network: GrowingNetwork = { nodes: [], sections: [], resources: new Map() };
  const trains = readOperations(problem, values, warnings).map((operations, train) =>
    addTrain(network, operations, train),
  );
  const scenario: Scenario = {
    name,
    clock: {},
    network: {
      ...network,
      resources: Array.from(network.resources.keys(), (id) => ({ id, releaseTime: 0 })),
    },
    trains,
    connections: [],
    closures: [],
    objective: 'weighted',
    delayUnit: 1,
    instantSwaps: false,
    origin: { format: 'displib' },
  };
  checkInvariantsExceptNetworkIds(scenario, (subject, message) => {
    const place =
      subject.kind === 'section'
        ? network.sections[subject.index].id.replace(/(\d+):(\d+).*/, 'trains[$1][$2]')
        : '';
    errors.add(subject.kind === 'train' ? `trains[${subject.index}]` : place, message);
  });
  errors.throwIfAny();
  return scenario;
}

function addTrain(
  { nodes, sections, resources }: GrowingNetwork,
  operations: readonly Operation[],
  train: number,
): Train {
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
  nodeBefore([0]);

  const own: number[] = [];
  const sectionTimings: SectionTiming[] = [];
  operations.forEach((operation, index) => {
    const to = nodeBefore(operation.successors);
    const uses = Array.from(operation.resources, ([id, releaseTime]) => {
      const resource = resources.get(id) ?? resources.size;
      resources.set(id, resource);
      return releaseTime === 0 ? { resource } : { resource, releaseTime };
    });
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
    sections: own,
    extent: 'graph',
    stops: [],
    nodeTimings: [],
    sectionTimings,
  };
}
