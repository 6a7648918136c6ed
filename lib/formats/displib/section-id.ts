/** An operation is one section for each node that leads to it: `3:17`, and then `3:17/2` and so on. */
export function sectionId(train: number, operation: number, copy: number): string {
  return `${train}:${operation}${copy > 1 ? `/${copy}` : ''}`;
}

export function operationOf(section: string): number | undefined {
  const match = /^\d+:(\d+)(\/\d+)?$/.exec(section);
  return match ? Number(match[1]) : undefined;
}
