import { Buffer } from 'node:buffer';
import type { FanOut } from '../solve/team/fan-out.js';
import type { Letter } from '../solve/team/letters.js';
import type { Id } from '../store/ids.js';
import type { LetterWriter } from '../store/keys.js';
import type { Service } from './service.js';

/** Carries one worker's letters through the store. */
export class Mailbox implements FanOut {
  readonly #service: Service;
  readonly #solveId: Id<'solve'>;
  readonly #writer: LetterWriter;
  /** By writer: the names that the last listing held. */
  readonly #seen = new Map<LetterWriter, ReadonlySet<string>>();
  /** What this worker's next letter replaces. */
  #replaced: readonly string[] = [];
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
    this.#writer = worker === 0 ? 'leader' : 'helpers';
  }

  readonly exchange = async (letter: Letter | undefined): Promise<Letter[]> => {
    this.#unsent = letter ?? this.#unsent;
    const letters: Letter[] = [];
    try {
      if (this.worker > 0 || !this.#seen.has('leader')) letters.push(...(await this.#fetchNew('leader')));
      if (this.worker === 0) letters.push(...(await this.#fetchNew('helpers')));
      if (this.#unsent) await this.#send(this.#unsent);
    } catch (error) {
      // The next exchange catches up.
      this.#service.log.warn('Could not exchange letters', { solveId: this.#solveId, error });
    }
    return letters;
  };

  async #send({ content, ...letter }: Letter): Promise<void> {
    const { letters } = this.#service.store;
    const stored = { ...letter, content: Buffer.from(content).toString('base64') };
    const name = await letters.write(this.#solveId, this.#writer, stored);
    const replaced = this.#replaced;
    [this.#replaced, this.#unsent] = [[name], undefined];
    await letters.remove(this.#solveId, this.#writer, replaced);
  }

  async #fetchNew(writer: LetterWriter): Promise<Letter[]> {
    const { letters } = this.#service.store;
    const names = await letters.list(this.#solveId, writer);
    const unseen = names.filter((name) => !this.#seen.get(writer)?.has(name));
    const stored = await Promise.all(unseen.map((name) => letters.read(this.#solveId, writer, name)));
    this.#seen.set(writer, new Set(names));
    // A leader reads what its predecessor left, and then writes in its place.
    if (writer === this.#writer) this.#replaced = names;
    return stored.flatMap((letter) =>
      letter ? { ...letter, content: Buffer.from(letter.content, 'base64') } : [],
    );
  }
}
