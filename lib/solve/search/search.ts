import type { SearchContext } from './context.js';
import { DelayFirst } from './delay-first.js';
import { buildFirstSchedule } from './first-schedule.js';
import { Improver } from './improver.js';
import { Prover } from './prover.js';

/** The prover's first turn, in the measure of `SearchContext.work`. Each later one is twice as long. */
const FIRST_TURN = 3000;
const FIRST_TURN_IN_TEAM = 15_000;
/** With the bound below this share of the best cost, a proof is far off, and improving gets most of the time. */
const FAR_FROM_PROOF = 0.6;

/**
 * The first thread takes turns at proving and improving. The others improve, once there is a schedule. In
 * re-planning, the second thread or the only one also takes turns at finding the least delay.
 */
export function search(context: SearchContext, thread: number, threads: number): void {
  const { board } = context;
  if (!board.best && (thread > 0 || threads === 1)) buildFirstSchedule(context);

  const seeksDelay = context.problem.costs.scale.changeCost > 0 && thread === Math.min(1, threads - 1);
  const improver = new Improver(context);
  let prover: Prover | undefined;
  let delayFirst: DelayFirst | undefined;
  for (let turn = thread === 0 && threads > 1 ? FIRST_TURN_IN_TEAM : FIRST_TURN; !board.isOver(); turn *= 2) {
    if (thread === 0 || !board.best) (prover ??= new Prover(context)).advance(turn);
    if (seeksDelay && !board.isOver()) (delayFirst ??= new DelayFirst(context)).advance(turn);
    board.refresh();
    const isFar = board.bound < FAR_FROM_PROOF * board.bestCost && !seeksDelay;
    const until = context.work + turn * (isFar ? 4 : thread === 0 && threads > 1 ? 0 : 1);
    while (board.best && !board.isOver() && context.work < until) improver.step();
  }
}
