import { InputError, type Finding } from './input-error.js';

export const MAX_FINDINGS = 50;
const MAX_COUNTED = 100_000;

/** Gathers findings, so that a user sees them all at once. Those beyond the cap are only counted. */
export class Findings {
  count = 0;
  private readonly kept: Finding[] = [];

  add(place: string, message: string, key?: string): void {
    if (this.count++ < MAX_FINDINGS) this.kept.push({ place, message, ...(key !== undefined && { key }) });
  }

  get isFull(): boolean {
    return this.count >= MAX_FINDINGS;
  }

  list(): Finding[] {
    const rest = this.count - this.kept.length;
    return rest > 0 ? [...this.kept, { place: '', message: `and ${rest} more` }] : [...this.kept];
  }

  /** For a reader that stops before it has counted all. */
  giveUp(): never {
    throw new InputError([...this.kept, { place: '', message: 'and many more' }]);
  }

  throwIfAny(): void {
    if (this.count > 0) throw new InputError(this.list());
  }
}

/** Findings that end the reading once there are so many that counting on would only keep the user waiting. */
export class Errors extends Findings {
  override add(place: string, message: string, key?: string): void {
    super.add(place, message, key);
    if (this.count > MAX_COUNTED) this.giveUp();
  }
}

export function refuse(place: string, message: string): never {
  throw new InputError([{ place, message }]);
}

const MAX_QUOTED = 80;

/** A user's text as it stands in a message: on one line, and cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}
