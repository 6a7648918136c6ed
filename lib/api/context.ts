import { reviveSolve } from '../jobs/revive-solve.js';
import type { Service } from '../jobs/service.js';
import type { Network, Scenario } from '../model/scenario.js';
import type { Run } from '../model/schedule.js';
import type { Admit } from '../store/bodies.js';
import { parseId, type Id } from '../store/ids.js';
import type { RecordKind } from '../store/keys.js';
import { fromScenarioBody } from '../store/scenario-body.js';
import type {
  NetworkRecord,
  ScenarioBody,
  ScenarioRecord,
  ScheduleBody,
  ScheduleRecord,
  SolveRecord,
} from '../store/stored-types.js';
import { Turns } from '../store/turns.js';
import { ANYONE, type Caller } from './access/caller.js';
import { Budget } from './budget.js';
import { limits } from './limits.js';

export interface RecordOf {
  network: NetworkRecord;
  scenario: ScenarioRecord;
  solve: SolveRecord;
  schedule: ScheduleRecord;
}

export interface LoadedSchedule extends ScheduleBody {
  readonly id: Id<'schedule'>;
  readonly scenario: Scenario;
}

/** A body's size is known only once it has been fetched, and it is larger while it is unzipped. */
const BODIES_AT_ONCE = 4;

/** One request's view of the store. It reads each object once, and counts what the request costs. */
export class RequestContext {
  readonly service: Service;
  readonly caller: Caller;
  // Apollo hands resolvers a shallow copy, which would lose #private fields.
  private readonly reads = new Map<string, Promise<unknown>>();
  private readonly budget = new Budget();
  private readonly loads = new Turns(BODIES_AT_ONCE);
  private readonly files = new Turns(1);

  constructor(service: Service, caller = ANYONE) {
    this.service = service;
    this.caller = caller;
  }

  spend(cost: number): void {
    this.budget.spend(cost);
  }

  /** As `Budget.compute`. */
  compute<Result>(step: () => Result): Result {
    return this.budget.compute(step);
  }

  /** Reads or writes one file at a time, as each is held in memory whole. Those that wait too long are refused. */
  withFile<Result>(task: () => Promise<Result>): Promise<Result> {
    return this.files.take(async () => {
      this.budget.checkWorkTime();
      return task();
    });
  }

  /** For reading every passage of the runs. */
  spendOnSearch(runs: readonly Run[]): void {
    const passages = runs.reduce((sum, run) => sum + run.passages.length, 0);
    this.spend(Math.min(passages / limits.searchedPerCost, limits.stepCost));
  }

  /** For reading every section of every train. */
  spendOnScenario({ trains }: Scenario): void {
    const sections = trains.reduce((sum, train) => sum + train.sections.length, 0);
    this.spend(Math.min(sections / limits.searchedPerCost, limits.stepCost));
  }

  /** The record for an id that a caller gave. Text that is no id of this kind never reaches the store. */
  async find<Kind extends RecordKind>(kind: Kind, text: string): Promise<RecordOf[Kind] | undefined> {
    const id = parseId(kind, text);
    return id && this.once(`record ${id}`, () => this.readRecord(kind, id));
  }

  /** The record that another one names. */
  async get<Kind extends RecordKind>(kind: Kind, id: Id<Kind>): Promise<RecordOf[Kind]> {
    const record = await this.find(kind, id);
    if (!record) throw new Error(`The ${kind} ${id} is missing.`);
    return record;
  }

  loadNetwork(id: Id<'network'>): Promise<Network> {
    return this.load(id, (admit) => this.service.store.loadNetwork(id, admit));
  }

  /** Without its network, which is often most of it. */
  loadScenarioBody(id: Id<'scenario'>): Promise<ScenarioBody> {
    return this.load(id, (admit) => this.service.store.loadScenarioBody(id, admit));
  }

  async loadScenario(id: Id<'scenario'>): Promise<Scenario> {
    const body = await this.loadScenarioBody(id);
    return fromScenarioBody(body, await this.loadNetwork(body.networkId));
  }

  loadSchedule(id: Id<'schedule'>): Promise<ScheduleBody> {
    return this.load(id, (admit) => this.service.store.loadSchedule(id, admit));
  }

  async loadWithScenario({ id, scenarioId }: ScheduleRecord): Promise<LoadedSchedule> {
    const [body, scenario] = await Promise.all([this.loadSchedule(id), this.loadScenario(scenarioId)]);
    return { ...body, id, scenario };
  }

  /** Runs a call to the store the first time that its key comes up. */
  once<Value>(key: string, read: () => Promise<Value>): Promise<Value> {
    if (!this.reads.has(key)) {
      this.spend(limits.storeReadCost);
      this.reads.set(key, read());
    }
    return this.reads.get(key) as Promise<Value>;
  }

  /** After a mutation, what was read for an earlier one in the same request may be stale. */
  forgetReads(): void {
    this.reads.clear();
    this.budget.releaseMemory();
  }

  private load<Body>(id: Id, read: (admit: Admit) => Promise<Body>): Promise<Body> {
    return this.once(`body ${id}`, () =>
      this.loads.take(async () => {
        // Nothing more is fetched for a request that has run out of memory or time.
        this.budget.hold(0);
        return read((memoryBytes) => this.budget.hold(memoryBytes));
      }),
    );
  }

  private readRecord<Kind extends RecordKind>(kind: Kind, id: Id<Kind>): Promise<RecordOf[Kind] | undefined> {
    const { networks, scenarios, solves, schedules } = this.service.store;
    const readers: { [K in RecordKind]: (id: Id<K>) => Promise<RecordOf[K] | undefined> } = {
      network: (id) => networks.read(id),
      scenario: (id) => scenarios.read(id),
      schedule: (id) => schedules.read(id),
      solve: async (id) => {
        const solve = await solves.read(id);
        return solve && reviveSolve(this.service, solve);
      },
    };
    return readers[kind](id);
  }
}
