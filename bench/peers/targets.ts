import type { Outcome } from '../command.js';
import type { Peer, PeerRun } from './types.js';
import { quality, rounded, target } from '../report.js';

/** One peer and Signalbox on one instance, under the peer's objective. */
export interface Contest {
  readonly peer: Peer;
  readonly theirs: PeerRun;
  readonly ours: Outcome;
  readonly solveWithin: (seconds: number) => Outcome;
}

const SMALL_INSTANCES = ['01', '02', '03'];
const LEAD = 10;
/** The rest of the time is for checking and writing the schedule. */
const SEARCH_SHARE = 0.8;
const TOLERANCE = 1e-6;

export function judge(instance: string, contests: readonly Contest[]): void {
  // A crash says nothing about a peer's speed.
  const measured = contests.filter(({ theirs }) => theirs.end !== 'failed');
  if (measured.length < contests.length)
    target(`every peer runs on ${instance}`, 'one or more failed', false);
  if (measured.length === 0) return;
  if (SMALL_INSTANCES.includes(instance)) {
    target(
      `on ${instance}, ahead of each peer at its quality or better`,
      measured.map(describe).join('; '),
      measured.every((contest) => leads(contest, 1)),
    );
    return;
  }
  const [faster] = measured.toSorted((one, other) => one.theirs.seconds - other.theirs.seconds);
  const budget = faster.theirs.seconds / LEAD;
  // The target asks for the peer's quality, which may come long before our proof.
  const limited =
    faster.ours.wallSeconds > budget
      ? { ...faster, ours: faster.solveWithin(SEARCH_SHARE * budget) }
      : faster;
  const met = leads(limited, LEAD);
  target(
    `on ${instance}, the faster peer's quality or better in a tenth of its time`,
    describe(faster) +
      (limited === faster
        ? ''
        : `; with a time limit, ${quality(limited.ours)} in ${rounded(limited.ours.wallSeconds)} s`),
    met,
  );
}

function leads(contest: Contest, factor: number): boolean {
  return isAsGood(contest) && factor * contest.ours.wallSeconds <= contest.theirs.seconds;
}

function isAsGood({ peer, ours, theirs }: Contest): boolean {
  if (ours.delayMinutes === null || ours.routePenalty === null || ours.objective === null) return false;
  // Only an optimum is sure to match what the peer would have found.
  if (!theirs.verdict?.valid) return ours.status === 'OPTIMAL';
  const { delayMinutes, routePenalty, objective } = theirs.verdict.score;
  if (peer.objective === 'weighted') return ours.objective <= objective + TOLERANCE;
  if (Math.abs(ours.delayMinutes - delayMinutes) > TOLERANCE) return ours.delayMinutes < delayMinutes;
  return ours.routePenalty <= routePenalty + TOLERANCE;
}

function describe(contest: Contest): string {
  const { peer, ours, theirs } = contest;
  const ratio = `${theirs.end === 'timeout' ? 'more than ' : ''}${rounded(theirs.seconds / ours.wallSeconds, 1)}`;
  return `${peer.name} takes ${ratio} times as long${isAsGood(contest) ? '' : ', but we fall short in quality'}`;
}
