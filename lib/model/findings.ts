import { InputError, type Finding } from './input-error.js';

export const MAX_FINDINGS = 50;

/** Gathers findings, so that a user sees them all at once. Those beyond the cap are only counted. */
export class Findings {
  count = 0;
  private readonly kept: Finding[] = [];

  add(place: string, message: string): void {
    if (this.count++ < MAX_FINDINGS) this.kept.push({ place, message });
  }

  get isFull(): boolean {
    return this.count >= MAX_FINDINGS;
  }

  list(): Finding[] {
    const rest = this.count - this.kept.length;
    return rest > 0 ? [...this.kept, { place: '', message: `and ${rest} more` }] : [...this.kept];
  }

  throwIfAny(): void {
    if (this.count > 0) throw new InputError(this.list());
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
