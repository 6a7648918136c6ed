import type { Path } from '../timetable/path.js';
import type { WindowBound } from './knowledge.js';
import { SharedState } from './shared-state.js';

/** The state of a variant of the problem whose bounds hold for the real one. It passes schedules between the two. */
export class VariantState extends SharedState {
  private seen?: readonly Path[];

  /** `toReal` gives nothing for a schedule that only the variant allows. */
  constructor(
    private readonly real: SharedState,
    private readonly toVariant: (paths: readonly Path[]) => readonly Path[],
    private readonly toReal: (paths: readonly Path[]) => readonly Path[] | undefined,
  ) {
    super();
    this.refresh();
  }

  override offer(paths: readonly Path[]): void {
    const real = this.toReal(paths);
    super.offer(real ? this.toVariant(real) : paths);
    if (real) this.real.offer(real);
  }

  override raiseBound(bound: number): void {
    super.raiseBound(bound);
    this.real.raiseBound(bound);
  }

  override noteWindows(heard: Iterable<readonly [number, WindowBound]>): void {
    this.real.noteWindows(heard);
    this.windows = this.real.windows;
  }

  override refresh(): void {
    this.real.refresh();
    this.windows = this.real.windows;
    if (this.real.incumbent === this.seen) return;
    this.seen = this.real.incumbent;
    if (this.seen) super.offer(this.toVariant(this.seen));
  }

  override isOver(): boolean {
    return super.isOver() || this.real.isOver();
  }
}
