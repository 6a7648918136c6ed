import type { Demand } from './demand.js';

const STEPS_PER_CONFLICT = 40;
const MAX_LOOKS = 50_000;
/** For how many steps a claim may not go back to the track that it left. It varies, so that no cycle lasts. */
const tenureAt = (step: number): number => 3 + (step % 7);

/**
 * Changes tracks so that fewer rivals share one, by tabu search. Each group of claims that bear on each other is
 * searched by itself, and keeps its tracks unless better ones are found.
 */
export function withFewestConflicts(
  given: readonly number[],
  options: readonly (readonly number[])[],
  pairs: Demand['encounters'],
): number[] {
  const tracks = [...given];
  const rivals = options.map((): number[] => []);
  for (const { one, other } of pairs) {
    rivals[one].push(other);
    rivals[other].push(one);
  }
  const seen = new Set<number>();
  for (const { one, other } of pairs) {
    if (tracks[one] !== tracks[other] || seen.has(one)) continue;
    const group = new Set([one]);
    for (const claim of group) for (const rival of rivals[claim]) group.add(rival);
    for (const claim of group) seen.add(claim);
    improve([...group], tracks, options, rivals);
  }
  return tracks;
}

function improve(
  group: readonly number[],
  tracks: number[],
  options: readonly (readonly number[])[],
  rivals: readonly (readonly number[])[],
): void {
  const met = (claim: number, track: number): number =>
    rivals[claim].reduce((count, rival) => count + Number(tracks[rival] === track), 0);
  const mayMove = (claim: number): boolean => options[claim].length > 1 && met(claim, tracks[claim]) > 0;
  const troubled = new Set(group.filter(mayMove));
  const barredUntil = new Map<string, number>();
  /** The moves since the best tracks so far, and by how many conflicts these are worse. */
  let [undo, excess]: [[claim: number, track: number][], number] = [[], 0];
  // A step looks at every troubled claim, so a place that is overrun all day gets few.
  const steps = Math.min(STEPS_PER_CONFLICT * troubled.size, MAX_LOOKS / troubled.size);
  for (let step = 0; step < steps; step++) {
    let best: { claim: number; track: number; change: number } | undefined;
    for (const claim of troubled) {
      const now = met(claim, tracks[claim]);
      for (const track of options[claim]) {
        const change = met(claim, track) - now;
        if (track === tracks[claim] || change >= (best?.change ?? Infinity)) continue;
        if (excess + change < 0 || (barredUntil.get(`${claim} ${track}`) ?? 0) <= step)
          best = { claim, track, change };
      }
    }
    if (!best) continue;
    const { claim, track, change } = best;
    barredUntil.set(`${claim} ${tracks[claim]}`, step + tenureAt(step));
    undo.push([claim, tracks[claim]]);
    tracks[claim] = track;
    for (const near of [claim, ...rivals[claim]]) {
      troubled.delete(near);
      if (mayMove(near)) troubled.add(near);
    }
    if ((excess += change) < 0) [undo, excess] = [[], 0];
  }
  for (const [claim, track] of undo.reverse()) tracks[claim] = track;
}
