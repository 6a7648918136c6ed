import { PARAMETERS } from '../parameters.js';
import type { SearchContext } from './context.js';
import type { SharedState } from './shared-state.js';
import type { Strategy } from './strategy.js';

interface Account {
  readonly strategy: Strategy;
  work: number;
  gain: number;
  seconds: number;
  /** The same, with the past fading. */
  recentWork: number;
  recentGain: number;
  /** Its work, each slice divided by the weight that it then had. */
  virtualWork: number;
}

/**
 * Runs slices of the strategies until the search is over, by weighted fair queueing. A strategy's weight is its
 * share times how it has paid off beside the others. No clock takes part, so one thread and one seed give one
 * course. Returns each strategy's work and gain.
 */
export function runStrategies(
  context: SearchContext,
  strategies: readonly Strategy[],
): Record<string, number> {
  const { state } = context;
  const accounts = strategies.map((strategy): Account => ({
    strategy,
    work: 0,
    gain: 0,
    seconds: 0,
    recentWork: 0,
    recentGain: 0,
    virtualWork: 0,
  }));
  let now = 0;
  for (state.refresh(); !state.isOver(); state.refresh()) {
    const active = accounts.filter(({ strategy }) => strategy.share() > 0);
    if (active.length === 0) {
      state.rest();
      continue;
    }
    // A strategy that had nothing to do has not been saving up.
    for (const account of accounts)
      if (!active.includes(account)) account.virtualWork = Math.max(now, account.virtualWork);
    const weights = weightsOf(active, state);
    const ends = active.map(({ strategy, virtualWork }, i) => virtualWork + strategy.slice() / weights[i]);
    const next = ends.indexOf(Math.min(...ends));
    const work = runSlice(active[next], context);
    now = active[next].virtualWork += work / weights[next];
  }
  return Object.fromEntries(
    accounts
      .filter(({ work }) => work > 0)
      .flatMap(({ strategy: { name }, work, gain, seconds }) => [
        [`${name}Work`, work],
        [`${name}Seconds`, seconds],
        [`${name}GainMinutes`, context.inMinutes(gain)],
      ]),
  );
}

function weightsOf(accounts: readonly Account[], { upperBound, lowerBound }: SharedState): number[] {
  const { leastWeight, lagPower } = PARAMETERS.scheduler;
  const rates = accounts.map(({ strategy, recentGain, recentWork }) => {
    // A bound that lags behind another's has to catch up before its gains are worth anything.
    const lead = (upperBound - lowerBound) / (upperBound - (strategy.bound?.() ?? lowerBound));
    return recentGain > 0 ? (recentGain / recentWork) * (lead < 1 ? lead ** lagPower : 1) : 0;
  });
  const best = Math.max(...rates);
  return accounts.map(
    ({ strategy, work }, i) =>
      strategy.share() * (best > 0 && work > 0 ? Math.max(leastWeight, rates[i] / best) : 1),
  );
}

/** Returns its work. */
function runSlice(account: Account, context: SearchContext): number {
  const [workBefore, started] = [context.work, performance.now()];
  const { gain, progress = 0 } = account.strategy.run();
  const work = Math.max(1, context.work - workBefore);
  account.work += work;
  account.gain += gain;
  account.seconds += (performance.now() - started) / 1000;
  const kept = Math.exp(-work / (PARAMETERS.scheduler.memory * account.work));
  account.recentWork = kept * account.recentWork + work;
  account.recentGain = kept * account.recentGain + gain + progress;
  return work;
}
