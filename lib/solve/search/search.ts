import type { SearchContext } from './context.js';
import { buildFirstSchedule } from './first-schedule.js';
import { Improver } from './improver.js';
import { Prover } from './prover.js';

/** The first thread of several mostly proves, the others improve, and a single thread takes turns. */
export function search(context: SearchContext, thread: number, threads: number): void {
  const { board } = context;
  if (!board.best && (thread > 0 || threads === 1)) buildFirstSchedule(context);

  const improver = new Improver(context);
  let prover: Prover | undefined;
  for (let conflicts = threads === 1 ? 15_000 : 30_000; !board.isOver(); conflicts *= 2) {
    const started = context.work;
    if (thread === 0 || !board.best) (prover ??= new Prover(context)).advance(conflicts);
    const until = thread === 0 ? 2 * context.work - started : Infinity;
    board.refresh();
    while (board.best && context.work < until && !board.isOver()) improver.step();
  }
}
