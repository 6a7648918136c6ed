import { InputError, type Finding } from '../model/input-error.js';
import { subjectAt } from './subjects.js';
import { linesOf, type JsonPath } from './text/json-lines.js';

/** The file that findings are about. */
export interface Source {
  readonly subjectAt: (path: JsonPath) => string | undefined;
  readonly linesAt: (paths: readonly JsonPath[]) => (number | undefined)[];
}

/** The text is large, so it is fetched again only if there are findings. */
export function jsonSource(document: unknown, text: () => string): Source {
  return { subjectAt: (path) => subjectAt(document, path), linesAt: (paths) => linesOf(text(), paths) };
}

/** Gives each finding whose place is a path its subject and its line. */
export function locate<Found extends Finding>(
  findings: readonly Found[],
  source: Source,
): Omit<Found, 'key'>[] {
  if (findings.length === 0) return [];
  const sought = findings.map(({ key, ...finding }) => ({ finding, path: pathOf(finding.place, key) }));
  const lines = source.linesAt(sought.map(({ path }) => path));
  return sought.map(({ finding, path }, at) => {
    const [subject, line] = [finding.subject ?? source.subjectAt(path), lines[at]];
    return { ...finding, ...(subject && { subject }), ...(line && { line }) };
  });
}

/** Runs a reader, and locates the errors that it throws. */
export function locatingErrors<Result>(source: Source, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(locate(error.findings, source)) : error;
  }
}

export function pathOf(place: string, key?: string): JsonPath {
  return [...(place.match(/[^.[\]]+/g) ?? []), ...(key === undefined ? [] : [key])];
}
