import { checkSchedule } from '../../lib/check/index.js';
import type { Connection, ConnectionEnd, Scenario, Section, Train } from '../../lib/model/scenario.js';
import type { Run } from '../../lib/model/schedule.js';

/**
 * Builds a scenario from words. A section `a-b` joins nodes a and b, takes 10 s and lists its resources;
 * `a-b'` lies beside it. A train lists its sections.
 */
export function smallScenario(
  layout: Record<string, string>,
  routes: Record<string, string>,
  releaseTime = 5,
): Scenario {
  const words = (text: string) => text.split(' ').filter(Boolean);
  const ends = (id: string) => id.replaceAll("'", '').split('-');
  const sectionIds = Object.keys(layout);
  const nodes = [...new Set(sectionIds.flatMap(ends))];
  const resources = [...new Set(Object.values(layout).flatMap(words))];
  return {
    name: 'small',
    clock: {},
    network: {
      nodes: nodes.map((id) => ({ id })),
      resources: resources.map((id) => ({ id, releaseTime })),
      sections: sectionIds.map((id) => ({
        id,
        from: nodes.indexOf(ends(id)[0]),
        to: nodes.indexOf(ends(id)[1]),
        runningTime: 10,
        penalty: 0,
        uses: words(layout[id]).map((resource) => ({ resource: resources.indexOf(resource) })),
      })),
    },
    trains: Object.entries(routes).map(([id, route]) => ({
      id,
      name: id,
      sections: words(route).map((section) => sectionIds.indexOf(section)),
      extent: 'graph',
      stops: [],
      nodeTimings: [],
      sectionTimings: [],
    })),
    connections: [],
    closures: [],
    objective: 'lexicographic',
    delayUnit: 60,
    instantSwaps: true,
    origin: { format: 'native' },
  };
}

export function withTrain(scenario: Scenario, change: Partial<Train>): Scenario {
  return { ...scenario, trains: scenario.trains.with(0, { ...scenario.trains[0], ...change }) };
}

export function withSections(scenario: Scenario, change: (section: Section) => Partial<Section>): Scenario {
  const sections = scenario.network.sections.map((section) => ({ ...section, ...change(section) }));
  return { ...scenario, network: { ...scenario.network, sections } };
}

export function withConnection(
  scenario: Scenario,
  from: ConnectionEnd,
  to: ConnectionEnd,
  terms: Partial<Connection>,
): Scenario {
  const connection = { id: 'link', from, to, sharesTrack: false, collisionFree: [], ...terms };
  return { ...scenario, connections: [...scenario.connections, connection] };
}

/** `run('A', '0 a-b 10 b-c 20')`: times and sections in turn. `10#2` is second 10 with rank 2. */
export function run(train: string, course: string): Run {
  const words = course.split(' ');
  const passages = [];
  for (let index = 1; index < words.length; index += 2) {
    const [entry, entryRank] = words[index - 1].split('#').map(Number);
    const [exit, exitRank] = words[index + 1].split('#').map(Number);
    passages.push({ section: words[index], entry, exit, entryRank, exitRank });
  }
  return { train, passages };
}

/** Each violation as `rule: message`. */
export function faults(scenario: Scenario, ...runs: Run[]): string[] {
  return checkSchedule(scenario, { runs }).violations.map(({ rule, message }) => `${rule}: ${message}`);
}

export function brokenRules(scenario: Scenario, ...runs: Run[]): string[] {
  return checkSchedule(scenario, { runs }).violations.map(({ rule }) => rule);
}
