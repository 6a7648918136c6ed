// The connections of a railway have ids that say what they stand for. This writes them, and reads them back.
import type { Connection, Scenario } from './scenario.js';

const WORDS = {
  turnarounds: { verb: 'turns into', noun: 'turnaround' },
  connections: { verb: 'connects to', noun: 'connection' },
  joins: { verb: 'joins', noun: 'join' },
  splits: { verb: 'splits into', noun: 'split' },
};

/** `from` and `to` are the ids of trains. */
export function meetingId(kind: keyof typeof WORDS, from: string, to: string, station: string): string {
  return `${from} ${WORDS[kind].verb} ${to} at ${station}`;
}

/** Such as `turnaround`, if the connection stands for a railway's meeting of two trains. */
export function meetingNoun({ trains, traffic }: Scenario, { id, from, to }: Connection): string | undefined {
  const kinds = traffic ? (Object.keys(WORDS) as (keyof typeof WORDS)[]) : [];
  const kind = kinds.find((kind) =>
    id.startsWith(meetingId(kind, trains[from.train].id, trains[to.train].id, '')),
  );
  return kind && WORDS[kind].noun;
}
