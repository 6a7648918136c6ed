/** For each claim: the tracks that it may have, the best first, and the earlier claims that must have another. */
export interface Colouring {
  readonly options: readonly (readonly number[])[];
  readonly rivals: readonly (readonly number[])[];
}

const STEPS_PER_CLAIM = 4;
const SPARE_STEPS = 2000;

/** Gives each claim in turn the first track on which it meets the fewest rivals. */
export function firstFit({ options, rivals }: Colouring): { tracks: number[]; conflicts: number } {
  const tracks: number[] = [];
  let conflicts = 0;
  options.forEach((own, claim) => {
    let [best, fewest] = [own[0], Infinity];
    for (let at = 0; at < own.length && fewest > 0; at++) {
      let met = 0;
      for (const rival of rivals[claim]) if (tracks[rival] === own[at]) met++;
      if (met < fewest) [best, fewest] = [own[at], met];
    }
    tracks.push(best);
    conflicts += fewest;
  });
  return { tracks, conflicts };
}

/** Tracks with no conflict, by conflict-directed backjumping. It gives up after a linear number of steps. */
export function backjump({ options, rivals }: Colouring): number[] | undefined {
  const tracks: number[] = [];
  const tried = options.map(() => 0);
  /** By claim: the earlier ones whose tracks ruled out those that it has tried. */
  const blamed = options.map(() => new Set<number>());
  let claim = 0;
  for (let steps = STEPS_PER_CLAIM * options.length + SPARE_STEPS; claim < options.length; steps--) {
    if (steps === 0) return undefined;
    const own = options[claim];
    for (; tried[claim] < own.length; tried[claim]++) {
      const track = own[tried[claim]];
      const rival = rivals[claim].find((other) => tracks[other] === track);
      if (rival === undefined) break;
      blamed[claim].add(rival);
    }
    if (tried[claim] < own.length) {
      tracks[claim] = own[tried[claim]++];
      claim++;
      continue;
    }
    const culprits = [...blamed[claim]];
    if (culprits.length === 0) return undefined;
    const latest = culprits.reduce((a, b) => Math.max(a, b));
    for (const culprit of culprits) if (culprit !== latest) blamed[latest].add(culprit);
    for (; claim > latest; claim--) {
      tried[claim] = 0;
      blamed[claim].clear();
    }
  }
  return tracks;
}
