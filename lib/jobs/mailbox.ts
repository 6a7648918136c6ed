import { Buffer } from 'node:buffer';
import type { FanOut } from '../solve/team/fan-out.js';
import type { Letter } from '../solve/team/letters.js';
import type { Id } from '../store/ids.js';
import type { Service } from './service.js';

/** Carries one worker's letters through the store. */
export class Mailbox implements FanOut {
  readonly #service: Service;
  readonly #solveId: Id<'solve'>;
  /** Whose letters this worker reads. A leader reads its own key once, for what its predecessor left. */
  #writers: readonly number[];
  /** By writer: the letter that was last read. */
  readonly #etags = new Map<number, string>();
  #unsent?: Letter;

  constructor(
    service: Service,
    solveId: Id<'solve'>,
    readonly worker: number,
    readonly workers: number,
    readonly leader: string,
  ) {
    this.#service = service;
    this.#solveId = solveId;
    this.#writers = worker === 0 ? Array.from({ length: workers }, (_, writer) => writer) : [0];
  }

  readonly exchange = async (letter: Letter | undefined): Promise<Letter[]> => {
    this.#unsent = letter ?? this.#unsent;
    const letters: Letter[] = [];
    try {
      letters.push(...(await this.#fetchNew()));
      if (this.#unsent) await this.#send(this.#unsent);
    } catch (error) {
      // The next exchange catches up.
      this.#service.log.warn('Could not exchange letters', { solveId: this.#solveId, error });
    }
    return letters;
  };

  async #send({ content, ...letter }: Letter): Promise<void> {
    const stored = { ...letter, content: Buffer.from(content).toString('base64') };
    await this.#service.store.letters.write(this.#solveId, this.worker, stored);
    this.#unsent = undefined;
  }

  async #fetchNew(): Promise<Letter[]> {
    const { letters } = this.#service.store;
    const writers = this.#writers;
    const stored = await Promise.all(
      writers.map((writer) => letters.read(this.#solveId, writer, this.#etags.get(writer))),
    );
    this.#writers = writers.filter((writer) => writer !== this.worker);
    return stored.flatMap((found, at) => {
      if (!found) return [];
      this.#etags.set(writers[at], found.etag);
      return { ...found.letter, content: Buffer.from(found.letter.content, 'base64') };
    });
  }
}
