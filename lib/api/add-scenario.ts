import type { Scenario } from '../model/scenario.js';
import type { Id } from '../store/ids.js';
import { sizeOf } from '../store/scenario-size.js';
import type { Store } from '../store/store.js';
import type { ScenarioRecord } from '../store/stored-types.js';
import { countServices } from './services.js';

/** Sentences in `Scenario.change`, which every listing reads. */
const MAX_DESCRIBED = 5;

/** Stores a scenario, and its network under the same name. */
export async function addWithNetwork(store: Store, scenario: Scenario): Promise<ScenarioRecord> {
  const { id: networkId } = await store.addNetwork(scenario.name, scenario.network);
  return store.addScenario({ ...scenario, network: undefined }, networkId, {
    serviceCount: countServices(scenario),
    size: sizeOf(scenario.trains, scenario.network),
  });
}

/** Stores a scenario whose `network` equals the stored one. Undefined if that was deleted meanwhile. */
export async function addScenarioOn(
  store: Store,
  networkId: Id<'network'>,
  scenario: Scenario,
  lineage?: Pick<ScenarioRecord, 'parentId' | 'change' | 'originalId'>,
): Promise<ScenarioRecord | undefined> {
  const record = await store.addScenario({ ...scenario, network: undefined }, networkId, {
    ...lineage,
    serviceCount: countServices(scenario),
    size: sizeOf(scenario.trains, scenario.network),
  });
  if (await store.networks.read(networkId)) return record;
  await store.removeScenario(record);
  return undefined;
}

/**
 * Stores an edit of `parent`, which must leave the network as it is. `changes` say in sentences what differs.
 * Without `name` it takes the parent's, and joins its history. Undefined if the network was deleted meanwhile.
 */
export function addDerivedScenario(
  store: Store,
  parent: ScenarioRecord,
  scenario: Scenario,
  { changes, name }: { readonly changes: readonly string[]; readonly name?: string | null },
): Promise<ScenarioRecord | undefined> {
  const rest = changes.length - MAX_DESCRIBED;
  const change = [...changes.slice(0, MAX_DESCRIBED), ...(rest > 0 ? [`And ${rest} more.`] : [])].join(' ');
  const originalId = name == null || name === parent.name ? (parent.originalId ?? parent.id) : undefined;
  return addScenarioOn(
    store,
    parent.networkId,
    { ...scenario, name: name ?? parent.name },
    { parentId: parent.id, change, originalId },
  );
}
