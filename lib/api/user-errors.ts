import { describeFinding, type Finding } from '../model/input-error.js';
import type { UserError, UserErrorCode, Warning } from './generated/schema.js';
import { limits } from './limits.js';

type Path = readonly string[];

export function userError(code: UserErrorCode, path: Path, message: string): UserError {
  return { code, path, message };
}

/** The payload of a mutation that made nothing. */
export function refusal(...userErrors: UserError[]): { warnings: Warning[]; userErrors: UserError[] } {
  return { warnings: [], userErrors };
}

export function notFound(path: Path, kind: string): UserError {
  return userError('NOT_FOUND', path, `There is no ${kind} with this id.`);
}

export function checkRange(
  path: Path,
  value: number | null | undefined,
  least: number,
  most: number,
): UserError[] {
  if (value == null || (value >= least && value <= most)) return [];
  return [userError('INVALID_ARGUMENT', path, `${path.at(-1)} must be from ${least} to ${most}.`)];
}

export function checkText(path: Path, text: string | null | undefined): UserError[] {
  if (text == null || (text.length > 0 && text.length <= limits.textLength)) return [];
  return [
    userError('INVALID_ARGUMENT', path, `${path.at(-1)} must have 1 to ${limits.textLength} characters.`),
  ];
}

export function presentFindings(findings: readonly Finding[]): Warning[] {
  return findings.slice(0, limits.findings).map((finding) => ({
    message: describeFinding(finding),
    place: finding.place || null,
    line: lineOf(finding),
  }));
}

function lineOf({ line, place }: Finding): number | undefined {
  const named = /^line (\d+)/.exec(place);
  return line ?? (named ? Number(named[1]) : undefined);
}

/** `train`, `stops`, `0` for `train.stops[0]`. */
export function stepsOf(place: string): Path {
  return place.match(/[^.[\]]+/g) ?? [];
}
