import type { TrainCalls } from '../model/calls.js';

/**
 * Rows of neighbouring stations that together hold each link of a railway on which a train runs, the longest first.
 * None has a station twice, so the last link of a ring is a row of its own.
 */
export function branchesOf(trains: readonly TrainCalls[], most: number): string[][] {
  const shown = new Set<string>();
  const linkOf = (one: string, other: string): string => JSON.stringify([one, other].sort());
  const branches: string[][] = [];
  while (branches.length < most) {
    let longest: string[] = [];
    for (const { calls } of trains) {
      let row: string[] = [];
      calls.forEach(({ place }, at) => {
        const before = calls[at - 1]?.place;
        if (before === undefined || shown.has(linkOf(before, place))) row = [place];
        else if (place === calls[at - 2]?.place) row = [place];
        else if (row.includes(place)) row = [before, place];
        else row.push(place);
        if (row.length > longest.length) longest = row;
      });
    }
    if (longest.length < 2) break;
    branches.push(longest);
    longest.slice(1).forEach((place, at) => shown.add(linkOf(longest[at], place)));
  }
  return branches;
}
