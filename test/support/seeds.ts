const FIRST_SEED = setting('PROPERTY_FIRST_SEED', 0, 0);

/** How many random scenarios a property test tries. */
export function runsOr(usual: number): number {
  return setting('PROPERTY_RUNS', usual, 1);
}

export function seeds(count: number): number[] {
  return Array.from({ length: Math.ceil(count) }, (_, run) => FIRST_SEED + run);
}

function setting(name: string, usual: number, least: number): number {
  const value = Number(process.env[name] ?? usual);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Error(`${name} must be a whole number from ${least} up.`);
}
