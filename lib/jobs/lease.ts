import { setTimeout as sleep } from 'node:timers/promises';
import type { Id } from '../store/ids.js';
import type { SolveRecord } from '../store/stored-types.js';
import { announce } from './announce.js';
import type { Journal } from './journal.js';
import type { Service } from './service.js';
import { holdsLease, renew } from './transitions.js';
import { updateSolve } from './update-solve.js';

const POLL_MILLISECONDS = 300;
const REPORT_MILLISECONDS = 1000;
const RENEW_MILLISECONDS = 4000;
/** The least time between two notices of a better schedule. */
const NOTICE_MILLISECONDS = 10_000;

/** A leader's hold on a solve. Once another has taken the solve, or it has ended, the leader writes nothing to it. */
export class Lease {
  readonly #service: Service;
  readonly #solveId: Id<'solve'>;
  readonly #leader: string;
  readonly #journal: Journal;
  readonly #stop = new AbortController();
  #writtenAt = -Infinity;
  #writtenRevision = 0;
  #announced: { readonly scheduleId?: Id<'schedule'>; readonly at: number } = { at: -Infinity };

  constructor(service: Service, solveId: Id<'solve'>, leader: string, journal: Journal) {
    this.#service = service;
    this.#solveId = solveId;
    this.#leader = leader;
    this.#journal = journal;
  }

  /** Runs `work` and renews the lease meanwhile. The signal fires on a cancel, or if the lease is lost. */
  async holdDuring<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const done = new AbortController();
    const heartbeat = this.#beatUntil(done.signal);
    try {
      return await work(this.#stop.signal);
    } finally {
      done.abort();
      await heartbeat;
    }
  }

  /** Saves all that was found, together with the change that gives up the lease. */
  async release(change: (solve: SolveRecord) => SolveRecord): Promise<SolveRecord | undefined> {
    await this.#journal.saveSchedule();
    return this.#write(change);
  }

  async #beatUntil(done: AbortSignal): Promise<void> {
    while (await sleep(POLL_MILLISECONDS, true, { signal: done }).catch(() => false)) {
      try {
        await this.#beat();
      } catch (error) {
        // The lease outlasts many beats, and the next one catches up.
        this.#service.log.warn('Could not reach the store', { solveId: this.#solveId, error });
      }
    }
  }

  async #beat(): Promise<void> {
    const solve = await this.#service.store.solves.read(this.#solveId);
    const held = holdsLease(solve, this.#leader);
    if (!held || solve.cancelRequested) this.#stop.abort();
    if (!held) return;

    // On a cancel nothing waits, in case the solver takes longer to stop than the gateway allows.
    const urgent = solve.cancelRequested;
    if (urgent || this.#journal.saveIsDue) await this.#journal.saveSchedule();
    const hasNews = this.#journal.revision !== this.#writtenRevision;
    const newsWait = urgent ? 0 : REPORT_MILLISECONDS;
    if (performance.now() - this.#writtenAt >= (hasNews ? newsWait : RENEW_MILLISECONDS)) {
      await this.#announceIfBetter(await this.#write((renewed) => renewed));
    }
  }

  async #announceIfBetter(solve: SolveRecord | undefined): Promise<void> {
    if (!holdsLease(solve, this.#leader) || solve.cancelRequested) return;
    const scheduleId = solve.findings.best?.scheduleId;
    const at = performance.now();
    if (scheduleId === this.#announced.scheduleId || at - this.#announced.at < NOTICE_MILLISECONDS) return;
    this.#announced = { scheduleId, at };
    await announce(this.#service, solve);
  }

  async #write(change: (solve: SolveRecord) => SolveRecord): Promise<SolveRecord | undefined> {
    const { findings, revision } = this.#journal;
    const stored = await updateSolve(this.#service, this.#solveId, (solve) =>
      holdsLease(solve, this.#leader) ? change(renew(solve, findings)) : solve,
    );
    this.#writtenAt = performance.now();
    this.#writtenRevision = revision;
    await this.#journal.dropBeaten(stored);
    return stored;
  }
}
