import { distance } from 'fastest-levenshtein';
import { quote } from './findings.js';

const MAX_LENGTH = 100;

/** `; did you mean "x"?` for the nearest candidate, or nothing if none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? '' : `; did you mean ${quote(meant)}?`;
}

export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_LENGTH) return undefined;
  const plain = word.toLowerCase();
  let limit = Math.floor(word.length * 0.4) + 1;
  // Two letters in the wrong order are one slip, as in "Dael".
  const swapped = new Set(
    Array.from(plain.slice(1), (next, at) => plain.slice(0, at) + next + plain[at] + plain.slice(at + 2)),
  );
  let best: string | undefined;
  // Such as "Palo Alto Station" for "Palo Alto".
  let longer: string | undefined;
  for (const candidate of candidates) {
    if (candidate[word.length] === ' ' && candidate.toLowerCase().startsWith(plain)) longer ??= candidate;
    if (Math.abs(candidate.length - word.length) >= limit) continue;
    const steps = swapped.has(candidate.toLowerCase()) ? 1 : distance(plain, candidate.toLowerCase());
    if (steps < limit) [limit, best] = [steps, candidate];
  }
  return best ?? longer;
}
