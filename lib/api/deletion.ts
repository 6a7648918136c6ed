// What depends on an object goes before it, so a deletion that is cut short leaves nothing dangling and can be
// repeated. It is swept again afterwards, for whatever was added meanwhile.
import { cancelSolve } from '../jobs/cancel-solve.js';
import type { Service } from '../jobs/service.js';
import type { Id } from '../store/ids.js';
import type { NetworkRecord, ScenarioRecord } from '../store/stored-types.js';

const AT_ONCE = 10;

async function forEach<Item>(items: readonly Item[], act: (item: Item) => Promise<unknown>): Promise<void> {
  for (let at = 0; at < items.length; at += AT_ONCE)
    await Promise.all(items.slice(at, at + AT_ONCE).map(act));
}

async function deleteSchedule({ store }: Service, id: Id<'schedule'>): Promise<void> {
  const schedule = await store.schedules.read(id);
  if (schedule) await store.removeSchedule(schedule);
}

/** Ends the solve first, so that its worker stops and its best schedule is saved. */
export async function deleteSolve(service: Service, id: Id<'solve'>): Promise<void> {
  const { store } = service;
  const solve = await cancelSolve(service, id);
  if (!solve) return;
  const sweep = async (): Promise<void> =>
    forEach(await store.schedules.list(id), (scheduleId) =>
      scheduleId === solve.findings.best?.scheduleId
        ? store.schedules.unlist(scheduleId, [id])
        : deleteSchedule(service, scheduleId),
    );
  await sweep();
  await store.removeSolve(solve);
  await sweep();
}

export async function deleteScenario(service: Service, scenario: ScenarioRecord): Promise<void> {
  const { store } = service;
  const sweep = async (): Promise<void> => {
    await forEach(await store.solves.list(scenario.id), (id) => deleteSolve(service, id));
    await forEach(await store.schedules.list(scenario.id), (id) => deleteSchedule(service, id));
  };
  await sweep();
  await store.removeScenario(scenario);
  await sweep();
}

export async function deleteNetwork(service: Service, network: NetworkRecord): Promise<void> {
  const { store } = service;
  const sweep = async (): Promise<void> =>
    forEach(await store.scenarios.list(network.id), async (id) => {
      const scenario = await store.scenarios.read(id);
      if (scenario) await deleteScenario(service, scenario);
    });
  await sweep();
  await store.removeNetwork(network);
  await sweep();
}
