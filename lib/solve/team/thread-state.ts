import { receiveMessageOnPort } from 'node:worker_threads';
import { SharedState } from '../search/shared-state.js';
import type { Knowledge } from '../search/knowledge.js';
import { Link } from './link.js';
import type { Job, News } from './messages.js';

const REST_MILLISECONDS = 50;

/** A thread's state, which the solve keeps in step with the other threads'. */
export class ThreadState extends SharedState {
  private readonly link: Link;

  constructor(private readonly job: Job) {
    super();
    this.link = new Link(job.port);
    this.refresh();
  }

  override refresh(): void {
    let heard: Knowledge | undefined;
    for (let mail = receiveMessageOnPort(this.job.port); mail; mail = receiveMessageOnPort(this.job.port))
      heard = this.link.hear((mail.message as News).update);
    if (heard) this.learn(heard);
  }

  override rest(): void {
    Atomics.wait(this.job.stop, 0, 0, REST_MILLISECONDS);
  }

  override isOver(): boolean {
    return super.isOver() || Atomics.load(this.job.stop, 0) !== 0;
  }

  protected override changed(): void {
    this.link.tell(this);
  }
}
