import type { Verdict } from '../../lib/check/index.js';
import type { Objective, Scenario } from '../../lib/model/scenario.js';

export interface Instance {
  /** Such as `04`. */
  readonly name: string;
  readonly file: string;
  readonly scenario: Scenario;
}

export interface PeerRun {
  /** The whole process. After a timeout it is the timeout, which the true time exceeds. */
  readonly seconds: number;
  readonly end: 'finished' | 'timeout' | 'failed';
  /** What our checker says of the peer's schedule, if it gave one. */
  readonly verdict?: Verdict;
  readonly note?: string;
}

export interface Peer {
  readonly name: string;
  /** What the peer minimises, and so what it is fair to compare it by. */
  readonly objective: Objective;
  run(instance: Instance): PeerRun;
}
