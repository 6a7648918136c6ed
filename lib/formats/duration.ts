import { quote, refuse } from '../model/findings.js';

const AMOUNT = String.raw`(\d+(?:[.,]\d+)?)`;
const ISO = new RegExp(
  `^P(?=.)(?:${AMOUNT}D)?(?:T(?=.)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
  'i',
);
const WITH_COLONS = /^()(\d+):([0-5]\d):([0-5]\d)$/;
const UNITS = [86_400, 3600, 60, 1];

/** Seconds for `PT2M30S`, `0:02:30` or `150`, with or without a minus sign. */
export function parseDuration(text: string): number {
  const trimmed = text.trim();
  const unsigned = trimmed.replace(/^[+-]/, '');
  const parts = (ISO.exec(unsigned) ?? WITH_COLONS.exec(unsigned))?.slice(1);
  if (!parts && !/^\d+(\.0{1,2})?$/.test(unsigned)) {
    const cause = /^\d+:\d\d$/.test(unsigned) ? 'could be hours or minutes' : 'is not a duration';
    refuse('', `${quote(text)} ${cause}: write PT2M30S, 0:02:30 or whole seconds`);
  }
  const seconds = parts
    ? parts.reduce((sum, part, index) => sum + Number(part?.replace(',', '.') ?? 0) * UNITS[index], 0)
    : Number(unsigned);
  // PT0.1H is whole seconds, though not in floating point.
  const rounded = Math.round(seconds * 1e6) / 1e6;
  return trimmed.startsWith('-') ? 0 - rounded : rounded;
}
