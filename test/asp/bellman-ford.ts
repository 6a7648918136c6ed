export interface Arc {
  tail: number;
  head: number;
  weight: number;
}

/** The least values of variables 1 to n within their limits, variable 0 being 0, or undefined if there are none. */
export function leastValues(limits: [number, number][], arcs: Arc[]): number[] | undefined {
  const values = [0, ...limits.map(([least]) => least)];
  for (let round = 0; round <= values.length; round++) {
    const violated = arcs.filter(({ tail, head, weight }) => values[head] < values[tail] + weight);
    if (violated.length === 0) {
      return values[0] === 0 && limits.every(([, greatest], i) => values[i + 1] <= greatest)
        ? values
        : undefined;
    }
    for (const { tail, head, weight } of violated)
      values[head] = Math.max(values[head], values[tail] + weight);
  }
  return undefined;
}

export function greatestValues(limits: [number, number][], arcs: Arc[]): number[] | undefined {
  const mirrored = leastValues(
    limits.map(([least, greatest]) => [0 - greatest, 0 - least]),
    arcs.map(({ tail, head, weight }) => ({ tail: head, head: tail, weight })),
  );
  return mirrored?.map((value) => 0 - value);
}
