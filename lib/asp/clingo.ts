import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Bridge, Request } from './bridge.js';
import { readEncoding } from './encodings.js';
import type { Literal } from './literals.js';

/** What the ground program holds for the propagator. */
export interface GroundProgram {
  /** For each signature asked for: a literal, then that atom's arguments, and so on for every atom. */
  readonly atoms: readonly Int32Array[];
  /** One line each: a literal, a space, and the theory atom as clingo prints it. */
  readonly theoryAtoms: readonly string[];
}

/** A reply to `propagate` or `check`, as encodings/bridge.lua reads it. */
export type Reply = readonly number[];

/** One solve call. No assignment may survive `check`, so that clingo ends only when none is left. */
export interface Callbacks {
  readonly program: string;
  /** Predicates, such as `use/1`, whose arguments are all integers. */
  readonly signatures: readonly string[];
  readonly options: readonly string[];
  /** Returns the literals to watch, in both signs. */
  init(ground: GroundProgram): readonly Literal[];
  /** `size` is the greatest literal so far, or 0 if not told. The changes are `words[3]` to `words[count]`. */
  propagate(level: number, size: number, words: Int32Array, count: number): Reply;
  check(level: number, size: number): Reply;
  decide(level: number, fallback: Literal): Literal;
}

interface Runner {
  init(): Promise<void>;
  run(program: string, models: number, options: readonly string[]): { Result: string; Error?: string };
}

export const EMPTY_CLAUSE: Reply = [0, 0, 0, 0];

/** One WebAssembly instance of clingo. Its calls block, so it belongs in a worker thread. */
export class Clingo {
  private constructor(
    private readonly runner: Runner,
    private readonly bridge: Bridge,
  ) {}

  static async load(): Promise<Clingo> {
    // The package exports only an interface that hides Emscripten's byte hooks.
    const folder = dirname(createRequire(import.meta.url).resolve('clingo-wasm/package.json'));
    const { Runner } = (await import(pathToFileURL(join(folder, 'dist', 'run.js')).href)) as {
      Runner: new (parameters: object) => Runner;
    };
    const bridge = new Bridge();
    const runner = new Runner({ singleThreaded: true, stdin: bridge.read, stderr: bridge.write });
    await runner.init();
    return new Clingo(runner, bridge);
  }

  /** Returns once no assignment is left. Throws what a callback threw. An error of clingo's own ruins the instance. */
  solve(callbacks: Callbacks): void {
    const { bridge } = this;
    const ground = { atoms: [] as Int32Array[], theoryAtoms: [] as string[] };
    const decision = [0];
    let failure: unknown;

    const respond = (kind: number, words: Int32Array, count: number): Reply | string => {
      switch (kind) {
        case Request.propagate:
          return callbacks.propagate(words[1], words[2], words, count);
        case Request.decide:
          decision[0] = callbacks.decide(words[1], words[2]);
          return decision;
        case Request.check:
          return callbacks.check(words[1], words[2]);
        case Request.program:
          return callbacks.program;
        case Request.signatures:
          return callbacks.signatures.join(' ');
        case Request.atoms:
          ground.atoms.push(words.slice(1, count));
          return '';
        case Request.theory:
          ground.theoryAtoms.push(...bridge.text().split('\n'));
          return '';
        case Request.init:
          return callbacks.init(ground);
        default:
          throw new Error(`clingo failed: ${bridge.text()}\n${bridge.messages}`);
      }
    };
    // Emscripten swallows what a hook throws, so it is kept, and the search is brought to an end.
    bridge.respond = (kind, words, count) => {
      try {
        if (!failure) return respond(kind, words, count);
      } catch (error) {
        failure = error;
      }
      if (kind === Request.decide) return [0];
      return kind === Request.propagate || kind === Request.check ? EMPTY_CLAUSE : '';
    };

    bridge.messages = '';
    const script = `#script (lua)\n${readEncoding('bridge.lua')}\n#end.`;
    const result = this.runner.run(script, 1, ['--warn=none', ...callbacks.options]);
    if (failure) throw failure;
    if (result.Result !== 'UNSATISFIABLE') {
      throw new Error(`clingo ended with ${result.Result}: ${result.Error ?? ''}\n${bridge.messages}`);
    }
  }
}
