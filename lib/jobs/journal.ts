import { scoreRuns } from '../check/index.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import type { SolveProgress } from '../solve/types.js';
import type { Id } from '../store/ids.js';
import type { Store } from '../store/store.js';
import type {
  HistoryEntry,
  SolveFindings,
  SolveRecord,
  StoredBound,
  StoredCost,
} from '../store/stored-types.js';

const MAX_HISTORY = 200;

/** An invocation's bound starts from nothing, so an earlier one may be higher. */
function higherBound(known: StoredBound, reported: StoredBound): StoredBound {
  const bound = { ...known };
  for (const criterion of ['delayMinutes', 'changedTrains', 'routePenalty', 'objective'] as const) {
    const value = reported[criterion];
    if (value !== undefined) bound[criterion] = Math.max(value, known[criterion] ?? 0);
  }
  return bound;
}

/** Keeps the record small by dropping every other entry of the older half. */
function append(history: readonly HistoryEntry[], entry: HistoryEntry): HistoryEntry[] {
  const full = history.length >= MAX_HISTORY;
  return [...history.filter((_, at) => !full || at >= MAX_HISTORY / 2 || at % 2 === 0), entry];
}

/** Adds what one invocation finds to what the solve had found before. */
export class Journal {
  readonly #store: Store;
  readonly #solve: SolveRecord;
  readonly #scenario: Scenario;
  readonly #began = performance.now();
  /** The solve's schedules that stand in the store's lists. Only the best should. */
  readonly #listed = new Set<Id<'schedule'>>();
  #recordedBest?: Id<'schedule'>;
  #findings: SolveFindings;
  #latest?: StoredCost & { readonly schedule: Schedule };
  #saved?: Schedule;
  #secondsAtSave = -Infinity;
  /** Rises whenever there is something new for the record. */
  revision = 0;

  /** `saved` is the schedule that the record names as its best. */
  constructor(store: Store, solve: SolveRecord, scenario: Scenario, saved?: Schedule) {
    this.#store = store;
    this.#solve = solve;
    this.#scenario = scenario;
    this.#findings = solve.findings;
    this.#saved = saved;
    this.#recordedBest = solve.findings.best?.scheduleId;
    if (solve.findings.best) this.#listed.add(solve.findings.best.scheduleId);
  }

  get findings(): SolveFindings {
    return { ...this.#findings, seconds: this.#seconds };
  }

  /** The first schedule is saved at once. Later ones wait a tenth of the time so far, from 1 to 10 s. */
  get saveIsDue(): boolean {
    return this.#seconds - this.#secondsAtSave >= Math.min(Math.max(this.#seconds / 10, 1), 10);
  }

  note({ schedule, score, approximateDelayMinutes, changedTrains, bound: reported }: SolveProgress): void {
    if (schedule && score && !this.#isSetback({ score, approximateDelayMinutes }))
      this.#latest = { schedule, score, approximateDelayMinutes, changedTrains };
    const { history, best } = this.#findings;
    const bound = higherBound(this.#findings.bound, reported);
    const cost = this.#latest ?? best;
    const entry = { seconds: this.#seconds, score: cost?.score, changedTrains: cost?.changedTrains, bound };
    const last = history.at(-1);
    const news = JSON.stringify([entry.score, entry.changedTrains, bound]);
    if (JSON.stringify([last?.score, last?.changedTrains, last?.bound ?? {}]) === news) return;
    this.#findings = { ...this.#findings, bound, history: append(history, entry) };
    this.revision++;
  }

  /** Stores the best schedule, if it is not stored yet. */
  async saveSchedule(): Promise<void> {
    if (!this.#latest || this.#latest.schedule === this.#saved) return;
    const { schedule, score, approximateDelayMinutes, changedTrains } = this.#latest;
    const { id, createdAt } = await this.#store.addSchedule(
      { scenarioId: this.#solve.scenarioId, solveId: this.#solve.id, score },
      { schedule, runScores: scoreRuns(this.#scenario, schedule) },
    );
    this.#listed.add(id);
    this.#saved = schedule;
    this.#secondsAtSave = this.#seconds;
    this.#findings = {
      ...this.#findings,
      best: { scheduleId: id, score, approximateDelayMinutes, changedTrains },
    };
    this.revision++;
    // Noted now and not when it is beaten, which a worker that dies would never see.
    await this.#store.expiries.add({ scheduleId: id, savedAt: createdAt });
  }

  /** Unlists every schedule but the one that the stored record names, or removes it if the solve is deleted. */
  async dropBeaten(stored: SolveRecord | undefined): Promise<void> {
    // A deleted solve leaves its last best schedule to the scenario.
    if (stored) this.#recordedBest = stored.findings.best?.scheduleId;
    const { id: solveId, scenarioId } = this.#solve;
    for (const id of this.#listed) {
      if (id === this.#recordedBest) continue;
      if (stored) await this.#store.supersedeSchedule(id, scenarioId);
      else await this.#store.removeSchedule({ id, scenarioId, solveId });
      this.#listed.delete(id);
    }
  }

  /** With an approximation the solver starts from no schedule, so an earlier invocation's may be better. */
  #isSetback({ score, approximateDelayMinutes }: StoredCost): boolean {
    const earlier = this.#solve.findings.best;
    if (approximateDelayMinutes === undefined || earlier?.approximateDelayMinutes === undefined) return false;
    const delay = approximateDelayMinutes - earlier.approximateDelayMinutes;
    const penalty = score.routePenalty - earlier.score.routePenalty;
    const weighted = (60 * delay) / this.#scenario.delayUnit + penalty;
    return (this.#solve.settings.objective === 'weighted' ? weighted : delay || penalty) > 0;
  }

  get #seconds(): number {
    return this.#solve.findings.seconds + (performance.now() - this.#began) / 1000;
  }
}
