import type { MessagePort } from 'node:worker_threads';
import { NOTHING, snapshot, type Knowledge } from '../search/knowledge.js';
import { applyUpdate, updateTo, type Update } from './update.js';

/** One end of the line between a solve and one of its threads. Each direction is a chain of updates. */
export class Link {
  private told = NOTHING;
  private heard = NOTHING;

  constructor(private readonly port: MessagePort) {}

  tell(knowledge: Knowledge): void {
    const update = updateTo(knowledge, this.told, this.heard);
    if (!update) return;
    const { incumbent, upperBound } = update.schedule ? knowledge : this.told;
    this.told = { ...snapshot(knowledge), incumbent, upperBound };
    this.port.postMessage({ kind: 'update', update });
  }

  /** Returns all that the other end has told so far. */
  hear(update: Update): Knowledge {
    return (this.heard = applyUpdate(this.heard, update));
  }
}
