import type { ServiceCall } from '../../model/railway.js';
import type { Seconds } from '../../model/scenario.js';

/** From one published time to the next, by positions in the calls. */
export interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly time: Seconds;
}

export function stretchesOf(calls: readonly ServiceCall[], depart: Seconds): Stretch[] {
  const stretches: Stretch[] = [];
  let [first, start] = [0, depart];
  calls.forEach((call, last) => {
    const arrival = call.arrive ?? call.depart;
    if (last === 0 || arrival === undefined) return;
    stretches.push({ first, last, time: Math.max(0, arrival - start) });
    [first, start] = [last, call.depart ?? arrival];
  });
  return stretches;
}
