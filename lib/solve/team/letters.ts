import { Buffer } from 'node:buffer';
import { createHash, randomUUID } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { NOTHING, snapshot, type Knowledge } from '../search/knowledge.js';
import type { Task } from './team.js';
import { applyUpdate, updateTo, type Update } from './update.js';

/** What one worker of a solve has to tell the others. A later letter of that worker replaces it. */
export interface Letter {
  /** The same for workers that have numbered everything alike. Another release may not have. */
  readonly problem: string;
  readonly id: string;
  /** The leader's letter that it adds to. Without one it stands by itself. */
  readonly basedOn?: string;
  readonly content: Uint8Array;
}

/** Rises whenever `Update` changes, since a deployment can bring two releases into one solve. */
const CONTENT_VERSION = 2;
/** A helper's letter may add to any of so many that the leader wrote last. */
const KEPT_BASES = 16;

/** Writes and reads one worker's letters. The leader, worker 0, writes all it knows, and a helper what it adds. */
export class LetterCodec {
  private readonly problem: string;
  private readonly leads: boolean;
  /** The leader's latest letters, oldest first. */
  private readonly bases = new Map<string, Knowledge>();
  private written = { base: NOTHING, knowledge: NOTHING };

  constructor(
    task: Task,
    private readonly leader?: string,
  ) {
    const { graph, costs } = task.problem;
    const regions = 'lazy' in task.method ? task.method.lazy.regions : [];
    this.problem = createHash('sha256')
      .update(graph.section)
      .update(graph.to)
      .update(JSON.stringify([CONTENT_VERSION, costs.scale, regions, process.versions.v8.split('.')[0]]))
      .digest('hex');
    this.leads = task.threads.worker === 0;
  }

  /** Nothing, if there is no news since the last. */
  write(known: Knowledge): Letter | undefined {
    const [basedOn, base] = (this.leads ? undefined : [...this.bases].at(-1)) ?? [undefined, NOTHING];
    if (base === this.written.base && isSame(known, this.written.knowledge)) return undefined;
    const knowledge = snapshot(known);
    this.written = { base, knowledge };
    const update = updateTo(knowledge, base);
    if (!update) return undefined;
    const id = randomUUID();
    if (this.leads) this.keep(id, knowledge);
    return { problem: this.problem, id, basedOn, content: serialize({ ...update, leader: this.leader }) };
  }

  read({ problem, id, basedOn, content }: Letter): Knowledge {
    if (problem !== this.problem) return NOTHING;
    const { leader, ...written } = deserialize(Buffer.from(content)) as Update & { leader?: string };
    // Nobody is still at a turn that was begun under an earlier leader.
    const regions = written.regions.map((state) => (leader === this.leader ? state : { ...state, turns: 0 }));
    const update = { ...written, regions };
    const base = basedOn === undefined ? NOTHING : this.bases.get(basedOn);
    // The helper will write again once it has read a newer letter.
    if (!base) return applyUpdate(NOTHING, { ...update, schedule: undefined });
    const heard = applyUpdate(base, update);
    if (!this.leads) this.keep(id, heard);
    return heard;
  }

  private keep(id: string, knowledge: Knowledge): void {
    this.bases.set(id, knowledge);
    const [oldest] = this.bases.keys();
    if (this.bases.size > (this.leads ? KEPT_BASES : 1)) this.bases.delete(oldest);
  }
}

function isSame(one: Knowledge, other: Knowledge): boolean {
  return (
    one.incumbent === other.incumbent &&
    one.lowerBound === other.lowerBound &&
    one.regions === other.regions &&
    one.windows === other.windows
  );
}
