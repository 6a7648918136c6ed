/** The greatest time or duration, about three years. Sums of a few such values still fit 32 bits. */
export const MAX_SECONDS = 100_000_000;

/** Weights, penalties and one-off costs have at most this many decimals, so they scale to whole numbers. */
export const COST_DECIMALS = 6;

/** With all its decimals, a greater cost would not be exact in a double. */
export const MAX_COST = 1_000_000_000;

// A day of Switzerland has about 10,000 trains, with 1,100,000 sections and 5,000,000 uses among them.
export const MAX_TRAINS = 100_000;
export const MAX_SECTIONS = 5_000_000;
export const MAX_SECTIONS_PER_TRAIN = 100_000;
export const MAX_STOPS_PER_TRAIN = 10_000;
export const MAX_RESOURCES_PER_SECTION = 1000;
export const MAX_STATION_TRACKS = 200;
export const MAX_LINK_TRACKS = 40;
/** These two count a section once for each train that may use it, since a small file can share one long route. */
export const MAX_TRAIN_SECTIONS = 10_000_000;
export const MAX_TRAIN_USES = 50_000_000;

/** A count for a message, the same in every locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
