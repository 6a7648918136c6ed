import { Timetable } from '../timetable/timetable.js';
import { PARAMETERS } from '../parameters.js';
import type { Services } from './services.js';

/**
 * For windows: each next clock-face is the one that clashes most with the last few. The one-off trains follow.
 * Threads share the bounds of windows, so chance must have no part in it.
 */
export function serviceSequence(services: Services): number[] {
  const wishes = new Timetable(services.context.problem, true);
  wishes.placeAll(services.repeating.flatMap((service) => services.wishOf(service)));
  const pull = new Map(services.repeating.map((service) => [service, 0]));
  const sequence: number[] = [];
  while (pull.size > 0) {
    const [service] = [...pull].reduce((strongest, entry) => (entry[1] > strongest[1] ? entry : strongest));
    sequence.push(service);
    pull.delete(service);
    const near = services.near(wishes, service, 0.5);
    for (const [other, strength] of pull)
      pull.set(other, strength * PARAMETERS.windows.fading + (near.get(other) ?? 0));
  }
  return [...sequence, ...services.oneOffs];
}
