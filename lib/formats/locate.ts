import { InputError, type Finding } from '../model/input-error.js';
import { subjectAt } from './subjects.js';
import { linesOf, type JsonPath } from './text/json-lines.js';

/** The JSON that findings are about. Its text is large, so it is fetched again only if there are any. */
export interface Source {
  readonly document: unknown;
  readonly text: () => string;
}

/** Gives each finding whose place is a path its subject and its line. */
export function locate<Found extends Finding>(
  findings: readonly Found[],
  { document, text }: Source,
): Omit<Found, 'key'>[] {
  if (findings.length === 0) return [];
  const sought = findings.map(({ key, ...finding }) => ({ finding, path: pathOf(finding.place, key) }));
  const lines = linesOf(
    text(),
    sought.map(({ path }) => path),
  );
  return sought.map(({ finding, path }, at) => {
    const [subject, line] = [subjectAt(document, path), lines[at]];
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

function pathOf(place: string, key: string | undefined): JsonPath {
  return [...(place.match(/[^.[\]]+/g) ?? []), ...(key === undefined ? [] : [key])];
}
