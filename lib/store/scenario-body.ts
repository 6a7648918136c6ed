import type { Network, Scenario } from '../model/scenario.js';
import type { Id } from './ids.js';
import type { ScenarioBody } from './stored-types.js';

export function toScenarioBody(scenario: Omit<Scenario, 'network'>, networkId: Id<'network'>): ScenarioBody {
  const positions = new Map<readonly number[], number>();
  const trains = scenario.trains.map(({ sections, ...train }) => {
    const sectionList = positions.get(sections) ?? positions.size;
    positions.set(sections, sectionList);
    return { ...train, sectionList };
  });
  return { ...scenario, networkId, sectionLists: [...positions.keys()], trains };
}

const trainsOf = new WeakMap<ScenarioBody, Scenario['trains']>();

/** A cached body is unpacked once. */
export function fromScenarioBody(body: ScenarioBody, network: Network): Scenario {
  const trains =
    trainsOf.get(body) ??
    body.trains.map(({ sectionList, ...train }) => ({ ...train, sections: body.sectionLists[sectionList] }));
  trainsOf.set(body, trains);
  return { ...body, network, trains };
}
