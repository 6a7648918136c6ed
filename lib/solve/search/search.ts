import type { SearchContext } from './context.js';
import { buildFirstSchedule } from './first-schedule.js';
import { Improver } from './improver.js';
import { Prover } from './prover.js';

/** The prover's first turn, in the measure of `SearchContext.work`. Each later one is twice as long. */
const FIRST_TURN_ALONE = 3000;
const FIRST_TURN_IN_TEAM = 15_000;
/** With the bound below this share of the best cost, a proof is far off, and improving gets most of the time. */
const FAR_FROM_PROOF = 0.6;

/** The first thread takes turns at proving and improving. The others improve, once there is a schedule. */
export function search(context: SearchContext, thread: number, threads: number): void {
  const { board } = context;
  if (!board.best && (thread > 0 || threads === 1)) buildFirstSchedule(context);

  const improver = new Improver(context);
  let prover: Prover | undefined;
  for (let turn = threads === 1 ? FIRST_TURN_ALONE : FIRST_TURN_IN_TEAM; !board.isOver(); turn *= 2) {
    if (thread === 0 || !board.best) (prover ??= new Prover(context)).advance(turn);
    const started = context.work;
    const share = (): number => (board.bound < FAR_FROM_PROOF * board.bestCost ? 4 : threads === 1 ? 1 : 0);
    board.refresh();
    while (board.best && !board.isOver() && (thread > 0 || context.work < started + share() * turn))
      improver.step();
  }
}
