/** The greatest time or duration, about three years. Sums of a few such values still fit 32 bits. */
export const MAX_SECONDS = 100_000_000;

/** Weights, penalties and one-off costs have at most this many decimals, so they scale to whole numbers. */
export const COST_DECIMALS = 6;
