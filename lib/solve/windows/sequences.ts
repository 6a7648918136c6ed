// Orders of the trains in which those that get in each other's way stand close together.
import { trainsNear } from '../timetable/clashes.js';
import type { Placer } from '../timetable/placer.js';
import { PARAMETERS } from '../parameters.js';

/** Region by region, by the middle of each run. */
export function byTime({ alone, allTrains }: Placer, regions: readonly (readonly number[])[]): number[] {
  const middles = alone.map(({ times }) => times[Math.min(1, times.length - 2)] + times[times.length - 1]);
  return (regions.length > 0 ? regions : [allTrains]).flatMap((trains) =>
    trains.toSorted((one, other) => middles[one] - middles[other]),
  );
}

/** Each next train is the one that clashes most with the last few. On a network that keeps to one place. */
export function byPlace(placer: Placer): number[] {
  const { nearSeconds, fading } = PARAMETERS.windows;
  const sequence = new Set<number>();
  for (const first of byTime(placer, [])) {
    if (sequence.has(first)) continue;
    for (const pull = new Map([[first, 1]]); pull.size > 0;) {
      const [train] = [...pull].reduce((strongest, entry) => (entry[1] > strongest[1] ? entry : strongest));
      sequence.add(train);
      pull.delete(train);
      for (const [other, strength] of pull)
        if (strength < 1) pull.delete(other);
        else pull.set(other, strength * fading);
      const near = trainsNear(placer.wishes, placer.alone[train], nearSeconds);
      for (const partner of placer.bounds.partnersOf(train)) near.set(partner, 0);
      for (const [other, distance] of near)
        if (!sequence.has(other)) pull.set(other, (pull.get(other) ?? 0) + nearSeconds - distance);
    }
  }
  return [...sequence];
}
