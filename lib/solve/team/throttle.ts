/** How many times as long as a run took passes before the next. */
const REST_FACTOR = 8;

/** Runs a task soon after each request, but leaves most of the time to other work. */
export class Throttle {
  private timer?: NodeJS.Timeout;
  private notBefore = 0;

  constructor(private readonly task: () => void) {}

  request(): void {
    this.timer ??= setTimeout(() => this.run(), Math.max(0, this.notBefore - performance.now()));
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private run(): void {
    const started = performance.now();
    this.timer = undefined;
    this.task();
    this.notBefore = performance.now() + REST_FACTOR * (performance.now() - started);
  }
}
