// What lies in the bucket. Before changing a type, read `upgrades` in envelope.ts. Instants are ISO 8601.
import type { Conflict } from '../model/conflict.js';
import type { Clock, Network, Objective, Origin, Scenario, Train } from '../model/scenario.js';
import type { Schedule, Score } from '../model/schedule.js';
import type { Id } from './ids.js';

export interface NetworkRecord {
  readonly id: Id<'network'>;
  readonly name: string;
  readonly createdAt: string;
  /** So that a list of networks loads no body. Missing in records of earlier releases. */
  readonly counts?: Readonly<Record<'nodes' | 'sections' | 'resources' | 'stations' | 'links', number>>;
}

export interface NetworkBody {
  readonly network: Network;
}

/** The sections that each train may use, and their uses of resources, added up over the trains. */
export interface ScenarioSize {
  readonly sections: number;
  readonly uses: number;
}

export interface ScenarioRecord {
  readonly id: Id<'scenario'>;
  readonly name: string;
  readonly createdAt: string;
  readonly networkId: Id<'network'>;
  /** The scenario of which this is an edit. It may have been deleted since. */
  readonly parentId?: Id<'scenario'>;
  /** The first version of its history, unless it is that itself. It may have been deleted since. */
  readonly originalId?: Id<'scenario'>;
  /** How it differs from its parent, for people. */
  readonly change?: string;
  // Copies from the body, so that a list of scenarios, or starting a solve, loads none.
  readonly format: Origin['format'];
  /** Whether it has the services of a railway. */
  readonly isRailway?: boolean;
  readonly objective: Objective;
  readonly clock: Clock;
  readonly trainCount: number;
  // These are missing in records of earlier releases.
  readonly connectionCount?: number;
  readonly closureCount?: number;
  readonly serviceCount?: number;
  readonly delayUnit?: number;
  readonly instantSwaps?: boolean;
  readonly size?: ScenarioSize;
}

export interface ScenarioBody extends Omit<Scenario, 'network' | 'trains'> {
  readonly networkId: Id<'network'>;
  /** The trains' lists of sections. JSON would repeat a list that several trains share. */
  readonly sectionLists: readonly (readonly number[])[];
  readonly trains: readonly (Omit<Train, 'sections'> & { readonly sectionList: number })[];
}

export interface ScheduleRecord {
  readonly id: Id<'schedule'>;
  readonly createdAt: string;
  readonly scenarioId: Id<'scenario'>;
  /** The solve that found it, if one did. */
  readonly solveId?: Id<'solve'>;
  readonly name?: string;
  readonly score: Score;
  /** Missing in records of earlier releases. */
  readonly runCount?: number;
  /** How many violations the body holds. Missing or 0 for a valid schedule. */
  readonly violationCount?: number;
  readonly violationsTruncated?: boolean;
  /** Whether a solve has built on it, so that it never expires. */
  readonly kept?: boolean;
}

export interface ScheduleBody {
  readonly schedule: Schedule;
  /** The checker's figures for each train that has a run. */
  readonly runScores: readonly RunScore[];
  readonly violations?: readonly StoredViolation[];
}

/** Trains, sections and resources are named by id, and times are seconds. */
export interface StoredViolation {
  readonly rule: string;
  readonly sbbRule?: number;
  readonly message: string;
  readonly trains: readonly string[];
  readonly section?: string;
  readonly resource?: string;
  readonly times: readonly number[];
}

export interface RunScore extends Score {
  readonly train: string;
  readonly greatestDelaySeconds: number;
}

export interface SolveSettings {
  readonly timeLimitSeconds: number;
  readonly objective: Objective;
  readonly method: 'lazy' | 'grounded';
  readonly approximation?: 'binary' | 'linear';
  readonly extras?: readonly ('hs' | 'ol1' | 'ol2' | 'ac')[];
  readonly maxDelay?: number;
  readonly threads?: number;
  /** Invocations that search at once. 1 where missing. */
  readonly workers?: number;
  readonly seed?: number;
  readonly startFromId?: Id<'schedule'>;
  readonly baselineId?: Id<'schedule'>;
  readonly pinnedTrains?: readonly string[];
  readonly pinBefore?: number;
}

export interface StoredBound {
  readonly delayMinutes?: number;
  readonly changedTrains?: number;
  readonly routePenalty?: number;
  readonly objective?: number;
}

export interface HistoryEntry {
  readonly seconds: number;
  readonly score?: Score;
  readonly changedTrains?: number;
  readonly bound: StoredBound;
}

export interface StoredCost {
  readonly score: Score;
  /** Only where the solve has an approximation. */
  readonly approximateDelayMinutes?: number;
  /** Only where the solve has a baseline. */
  readonly changedTrains?: number;
}

/** What a solve has achieved, over all its invocations. */
export interface SolveFindings {
  readonly seconds: number;
  readonly best?: StoredCost & { readonly scheduleId: Id<'schedule'> };
  readonly bound: StoredBound;
  readonly history: readonly HistoryEntry[];
}

export interface StoredConflict extends Conflict {
  /** Whether it has more members than are kept. */
  readonly truncated: boolean;
}

export interface SolveEnd {
  readonly reason: 'PROVEN' | 'APPROXIMATED' | 'TIME_LIMIT' | 'CANCELLED' | 'FAILED';
  /** Why it failed, in words that the caller may see. */
  readonly failure?: {
    readonly code: 'INVALID_INPUT' | 'WORKER_LOST' | 'INTERNAL';
    readonly message: string;
  };
  readonly statistics?: Readonly<Record<string, number>>;
  readonly conflict?: StoredConflict;
}

export interface SolveRecord {
  readonly id: Id<'solve'>;
  readonly name?: string;
  readonly createdAt: string;
  readonly scenarioId: Id<'scenario'>;
  readonly settings: SolveSettings;
  readonly findings: SolveFindings;
  /** How many workers it may run: 0 while it waits for one. Where missing, as many as its settings ask for. */
  readonly grantedWorkers?: number;
  readonly startedAt?: string;
  /** The name of the leader, which holds the lease. With none, an event is on its way. */
  readonly worker?: string;
  /** When the lease runs out, or the event is taken as lost. */
  readonly dueAt: string;
  /** Leases that ran out. */
  readonly lostWorkers: number;
  /** Events in a row that no worker answered. */
  readonly lostEvents: number;
  readonly cancelRequested?: boolean;
  /** Once this is set, only the name can change. */
  readonly end?: SolveEnd & { readonly at: string };
}

/** Only workers that state the problem alike read the content, so that may change from release to release. */
export interface StoredLetter {
  readonly problem: string;
  readonly id: string;
  readonly basedOn?: string;
  /** In base64. */
  readonly content: string;
}

export interface IdempotencyClaim {
  readonly solveId: Id<'solve'>;
  /** A digest of the request that first used the key. */
  readonly request: string;
  /** Until when its start may still be under way. After that, it holds the key only while its solve exists. */
  readonly startingUntil?: string;
}
