import type { Network, Scenario } from '../model/scenario.js';
import { Admissions } from './admissions.js';
import { Bodies, BodyMissingError, type Admit } from './bodies.js';
import type { Bucket } from './bucket.js';
import { Claims } from './claims.js';
import { Expiries } from './expiries.js';
import { newId, type Id } from './ids.js';
import type { ListOwner } from './keys.js';
import { Letters } from './letters.js';
import { Records } from './records.js';
import { fromScenarioBody, toScenarioBody } from './scenario-body.js';
import type {
  NetworkRecord,
  ScenarioBody,
  ScenarioRecord,
  ScheduleBody,
  ScheduleRecord,
  SolveRecord,
} from './stored-types.js';
import { Transfers } from './transfers.js';

function listsOfScenario({ networkId, originalId }: ScenarioRecord): ListOwner[] {
  return ['all', networkId, ...(originalId ? [originalId] : [])];
}

/** Everything that the service keeps. A body is written before its record, so what can be found is whole. */
export class Store {
  readonly networks: Records<'network', NetworkRecord>;
  readonly scenarios: Records<'scenario', ScenarioRecord>;
  readonly solves: Records<'solve', SolveRecord>;
  readonly schedules: Records<'schedule', ScheduleRecord>;
  readonly transfers: Transfers;
  readonly admissions: Admissions;
  readonly letters: Letters;
  readonly expiries: Expiries;
  readonly claims: Claims;
  readonly #bodies: Bodies;

  constructor(bucket: Bucket, { cacheBytes = 0 }: { cacheBytes?: number } = {}) {
    this.networks = new Records(bucket, 'network');
    this.scenarios = new Records(bucket, 'scenario');
    this.solves = new Records(bucket, 'solve');
    this.schedules = new Records(bucket, 'schedule');
    this.transfers = new Transfers(bucket);
    this.admissions = new Admissions(bucket);
    this.letters = new Letters(bucket);
    this.expiries = new Expiries(bucket);
    this.claims = new Claims(bucket);
    this.#bodies = new Bodies(bucket, cacheBytes);
  }

  async addNetwork(name: string, network: Network): Promise<NetworkRecord> {
    const record: NetworkRecord = {
      id: newId('network'),
      name,
      createdAt: new Date().toISOString(),
      counts: {
        nodes: network.nodes.length,
        sections: network.sections.length,
        resources: network.resources.length,
        stations: network.infrastructure?.stations.length ?? 0,
        links: network.infrastructure?.links.length ?? 0,
      },
    };
    await this.#bodies.write('network', record.id, { network });
    await this.networks.create(record, ['all']);
    return record;
  }

  async loadNetwork(id: Id<'network'>, admit?: Admit): Promise<Network> {
    return (await this.#bodies.read('network', id, admit)).network;
  }

  /** Stores a scenario on a network that is stored already. */
  async addScenario(
    scenario: Omit<Scenario, 'network'> & { readonly network?: never },
    networkId: Id<'network'>,
    facts: Pick<ScenarioRecord, 'parentId' | 'change' | 'originalId' | 'serviceCount' | 'size'> = {},
  ): Promise<ScenarioRecord> {
    const record: ScenarioRecord = {
      id: newId('scenario'),
      name: scenario.name,
      createdAt: new Date().toISOString(),
      networkId,
      ...facts,
      format: scenario.origin.format,
      ...(scenario.traffic && { isRailway: true }),
      objective: scenario.objective,
      clock: scenario.clock,
      trainCount: scenario.trains.length,
      connectionCount: scenario.connections.length,
      closureCount: scenario.closures.length,
      delayUnit: scenario.delayUnit,
      instantSwaps: scenario.instantSwaps,
    };
    await this.#bodies.write('scenario', record.id, toScenarioBody(scenario, networkId));
    await this.scenarios.create(record, listsOfScenario(record));
    return record;
  }

  loadScenarioBody(id: Id<'scenario'>, admit?: Admit): Promise<ScenarioBody> {
    return this.#bodies.read('scenario', id, admit);
  }

  async loadScenario(id: Id<'scenario'>): Promise<Scenario> {
    const body = await this.loadScenarioBody(id);
    return fromScenarioBody(body, await this.loadNetwork(body.networkId));
  }

  async addSchedule(
    facts: Omit<ScheduleRecord, 'id' | 'createdAt'>,
    body: ScheduleBody,
  ): Promise<ScheduleRecord> {
    const record: ScheduleRecord = {
      id: newId('schedule'),
      createdAt: new Date().toISOString(),
      ...facts,
      runCount: body.schedule.runs.length,
    };
    await this.#bodies.write('schedule', record.id, body);
    await this.schedules.create(record, ['all', facts.scenarioId, ...(facts.solveId ? [facts.solveId] : [])]);
    return record;
  }

  /** Takes a schedule that its solve has beaten out of every list but the solve's own. */
  async supersedeSchedule(id: Id<'schedule'>, scenarioId: Id<'scenario'>): Promise<void> {
    await this.schedules.unlist(id, ['all', scenarioId]);
  }

  loadSchedule(id: Id<'schedule'>, admit?: Admit): Promise<ScheduleBody> {
    return this.#bodies.read('schedule', id, admit);
  }

  /** For a schedule that may have been deleted. */
  async loadScheduleIfKept(id: Id<'schedule'>): Promise<ScheduleBody | undefined> {
    try {
      return await this.loadSchedule(id);
    } catch (error) {
      if (error instanceof BodyMissingError) return undefined;
      throw error;
    }
  }

  /** Before work that needs most of the memory. */
  emptyCache(): void {
    this.#bodies.emptyCache();
  }

  // Each of these removes one object. The body goes first, so whatever a removal that is cut off leaves can still be
  // found, and removed again. What names the object is the caller's care.

  async removeNetwork({ id }: NetworkRecord): Promise<void> {
    await this.#bodies.delete('network', id);
    await this.networks.remove(id, ['all']);
  }

  async removeScenario(record: ScenarioRecord): Promise<void> {
    await this.#bodies.delete('scenario', record.id);
    await this.scenarios.remove(record.id, listsOfScenario(record));
  }

  async removeSolve({ id, scenarioId }: SolveRecord): Promise<void> {
    await this.solves.remove(id, ['all', scenarioId]);
  }

  async removeSchedule({
    id,
    scenarioId,
    solveId,
  }: Pick<ScheduleRecord, 'id' | 'scenarioId' | 'solveId'>): Promise<void> {
    await this.#bodies.delete('schedule', id);
    await this.schedules.remove(id, ['all', scenarioId, ...(solveId ? [solveId] : [])]);
  }

  /** As `Records.finishRemovals`, for every kind. */
  async finishRemovals(): Promise<Id[]> {
    const kinds = [this.networks, this.scenarios, this.solves, this.schedules];
    return (await Promise.all(kinds.map((records) => records.finishRemovals()))).flat();
  }
}
