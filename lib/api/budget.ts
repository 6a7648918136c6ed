import { createContext, Script } from 'node:vm';
import { GraphQLError } from 'graphql';
import { limits } from './limits.js';

const TOO_MANY = 'The query asks for too much at once. Ask for smaller pages.';
const TOO_LARGE =
  'The query needs more scenarios and schedules than fit in memory at once. Ask for fewer of them, or only for their ' +
  'names, figures and totalCount.';
const TOO_SLOW =
  'The request would take longer than the service allows. Ask for one large thing at a time. If that is too slow as ' +
  'well, use the signalbox command.';

// Only a script's timeout can stop code that never yields. It also stops the functions that the script calls.
const stepScript = new Script('step()');
const stepContext = createContext({ step: undefined });

function tooCostly(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'QUERY_TOO_COSTLY' } });
}

/** What one request may still use, so that it ends with an answer or with advice before Lambda ends it. */
export class Budget {
  readonly #began = performance.now();
  #cost = 0;
  #memoryBytes = 0;

  spend(cost: number): void {
    this.#cost += cost;
    if (this.#cost > limits.queryCost) throw tooCostly(TOO_MANY);
    this.#millisecondsUntil(limits.querySeconds);
  }

  /** For a body that stays in memory until the request or the mutation ends. Once refused, even 0 bytes are. */
  hold(memoryBytes: number): void {
    this.#memoryBytes += memoryBytes;
    if (this.#memoryBytes > limits.queryMemoryBytes) throw tooCostly(TOO_LARGE);
    this.checkWorkTime();
  }

  checkWorkTime(): void {
    this.#millisecondsUntil(limits.workSeconds);
  }

  releaseMemory(): void {
    this.#memoryBytes = 0;
  }

  /** Runs a step whose time grows with a scenario or a file. It may be stopped anywhere, so it must store nothing. */
  compute<Result>(step: () => Result): Result {
    const timeout = this.#millisecondsUntil(limits.workSeconds);
    stepContext.step = step;
    try {
      return stepScript.runInContext(stepContext, { timeout, displayErrors: false }) as Result;
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
        ? tooCostly(TOO_SLOW)
        : error;
    } finally {
      stepContext.step = undefined;
    }
  }

  #millisecondsUntil(seconds: number): number {
    const left = Math.ceil(this.#began + 1000 * seconds - performance.now());
    if (left <= 0) throw tooCostly(TOO_SLOW);
    return left;
  }
}
