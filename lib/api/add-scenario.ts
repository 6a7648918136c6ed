import type { Scenario } from '../model/scenario.js';
import type { Id } from '../store/ids.js';
import type { Store } from '../store/store.js';
import type { ScenarioRecord } from '../store/stored-types.js';

/** Stores a scenario, and its network under the same name. */
export async function addWithNetwork(store: Store, { network, ...rest }: Scenario): Promise<ScenarioRecord> {
  const { id: networkId } = await store.addNetwork(rest.name, network);
  return store.addScenario(rest, networkId);
}

/** Stores a scenario whose `network` equals the stored one. Undefined if that was deleted meanwhile. */
export async function addScenarioOn(
  store: Store,
  networkId: Id<'network'>,
  scenario: Scenario,
  lineage?: Pick<ScenarioRecord, 'parentId' | 'change'>,
): Promise<ScenarioRecord | undefined> {
  const record = await store.addScenario({ ...scenario, network: undefined }, networkId, lineage);
  if (await store.networks.read(networkId)) return record;
  await store.removeScenario(record);
  return undefined;
}

/**
 * Stores an edit of `parent`, which must leave the network as it is. `change` says in a sentence what differs.
 * Without `name` it takes the parent's. Undefined if the network was deleted meanwhile.
 */
export function addDerivedScenario(
  store: Store,
  parent: ScenarioRecord,
  scenario: Scenario,
  { change, name }: { readonly change: string; readonly name?: string | null },
): Promise<ScenarioRecord | undefined> {
  return addScenarioOn(
    store,
    parent.networkId,
    { ...scenario, name: name ?? parent.name },
    { parentId: parent.id, change },
  );
}
