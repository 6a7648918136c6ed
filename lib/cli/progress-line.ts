import { formatDuration } from '../model/durations.js';
import type { Tally } from '../solve/criteria.js';
import { describeBound, describeFigures } from './figures.js';

const CLEAR_LINE = '\r\u001b[K';
const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 2000;

/** On a terminal, one line that is redrawn. In a log, a new line now and then, when there is news. */
export class ProgressLine {
  private readonly isLive: boolean;
  private readonly timer: NodeJS.Timeout;
  private state = 'no schedule yet';
  private shownState = '';

  constructor(
    private readonly stream: NodeJS.WriteStream,
    private readonly timeLimit: number,
  ) {
    this.isLive = stream.isTTY && process.env.TERM !== 'dumb';
    this.timer = setInterval(() => this.show(), this.isLive ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
    if (this.isLive) this.show();
  }

  update({ best, bound, gap }: Tally): void {
    this.state = `${best ? describeFigures(best) : 'no schedule yet'}; ${describeBound(bound, gap)}`;
  }

  close(): void {
    clearInterval(this.timer);
    if (this.isLive) this.stream.write(CLEAR_LINE);
  }

  private show(): void {
    const line = `${formatDuration(Math.floor(process.uptime()))} of ${formatDuration(this.timeLimit)}  ${this.state}`;
    // A line that wraps cannot be redrawn.
    if (this.isLive) this.stream.write(CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1));
    else if (this.state !== this.shownState) this.stream.write(`${line}\n`);
    this.shownState = this.state;
  }
}
