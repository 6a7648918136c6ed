/**
 * The tuned numbers of the search. Work is counted, not timed, and one of it takes about a millisecond. A `unit`
 * of time is the scenario's mean blocking time, so that the same figures suit a metro and a freight line.
 */
export const PARAMETERS = {
  scheduler: {
    /** The work of a slice, for a strategy that can pause anywhere. It doubles from the first, so small problems end soon. */
    firstSlice: 5,
    slice: 150,
    /** A strategy that gains nothing keeps this much of its share. */
    leastWeight: 0.1,
    /** It is judged by about this last part of its work. */
    memory: 0.4,
    /** A bound that leaves twice the gap of the best counts 2 to this power less. */
    lagPower: 3,
  },

  /** Each strategy's claim on the only thread, on the first of several, and on the others. */
  shares: {
    alone: { regions: 1, proof: 1, anySchedule: 100, leastDelay: 0.5, annealing: 3, windows: 1 },
    first: { regions: 1, proof: 1, anySchedule: 0, leastDelay: 0, annealing: 0.3, windows: 1 },
    other: { regions: 1, proof: 0, anySchedule: 100, leastDelay: 1, annealing: 8, windows: 0.1 },
    /** In place of those: for proofs where fewer than half of the trains are costly, and then for a region's first turn. */
    nearProof: 20,
    firstTurn: 500,
  },

  /** The first schedule is improved before any thread starts, while a slice closes this share of the gap. */
  opening: { slice: 40, workPerTrain: 0.5, paying: 0.25 },

  insertion: {
    /** By how many units a train may push the one behind it, and how many times that train's weight each late second counts. */
    push: 3.5,
    pushPrice: 2.5,
    /** Each insertion of a move draws both anew, up to so many times more or less. */
    spread: 3,
    /** The same two for the first schedule. */
    firstPush: 8,
    firstPushPrice: 3,
    /** A train is light if its due times together weigh less than this share of the mean train's. */
    lightShare: 0.25,
    /** What a second of waiting or pushing counts that makes no train late, against one that does. */
    idlePrice: 0.15,
    /** The most that chance adds to an edge, in units. */
    noise: 0.005,
    /** Prices are estimates, so they may come to so many times what the limit leaves. */
    optimism: 4,
    /** Over how many hand-overs a push is followed to find its slack. */
    slackHops: 2,
  },

  moves: {
    /** A move cuts up to so many trains, more often few, within so many units on each side of where it starts. */
    trains: 3,
    leastReach: 3,
    greatestReach: 200,
    /** The share of moves that start where a late train waits, and the share of those that must change that order. */
    critical: 0.6,
    forced: 0.35,
    /** The share that count no idle second, and so find the least penalty. */
    exact: 0.1,
  },

  annealing: {
    /** The first sweep's rounds: their trains, their moves for each costly train, and their first temperature in units. */
    trains: 30,
    moves: 5,
    firstHot: 0.3,
    /** From sweep to sweep, moves and temperature grow by the one factor, and the trains by the other. */
    growth: 3,
    trainsGrowth: 1.3,
    mostMoves: 1000,
    hot: 6,
    cold: 0.1,
    /** This share at each end of a round takes no loss at all. */
    descent: 0.12,
  },

  windows: {
    /** The work that it takes to begin. */
    setUpPerTrain: 0.1,
    /** A window grows by so many trains at a time. */
    block: 2,
    /** An attempt may take so many times the work of the window's parts, and at least the other. */
    patience: 12,
    leastWork: 60,
    /** Once the bound is this share of the best cost, all trains are tried together now and then. */
    leap: 0.85,
    /** Its step between trial limits. */
    step: 0.1,
    /** For the sequence by place: the gap within which two trains meet, and how a train's pull fades with each next one. */
    nearSeconds: 120,
    fading: 0.8,
  },

  proof: {
    /** The work of a prover's first turn. Each later one is twice as long. */
    firstTurn: 600,
    /** A turn that does all that was left would go on for so many turns more. */
    overtime: 4,
    /** One turn in so many looks ahead. */
    lookaheadEvery: 3,
    /** What it may take to fit trains among the others, and beyond that for each train before a part counts as hard. */
    conflictsToFit: 100,
    hardConflictsPerTrain: 3,
    /** By how much the working trains grow after a round that fails, and after a hard one. */
    growth: 1.4,
    hardGrowth: 2.5,
    /** Beyond this share of the trains, it is cheaper to take all than to fit the others in afterwards. */
    shareWorthAll: 0.6,
    nearSeconds: 300,
  },

  clockFaces: {
    /** As `shares`. The last is for the strategies that drop the clock-faces to find a bound. */
    shares: {
      alone: { neighbourhoods: 3, annealing: 2, windows: 1.5, proof: 0.5, relaxed: 1 },
      first: { neighbourhoods: 0.7, annealing: 0.2, windows: 1, proof: 0.5, relaxed: 1 },
      other: { neighbourhoods: 6, annealing: 4, windows: 0.1, proof: 0, relaxed: 0 },
    },
    /** At most so many services that turn into each other are inserted together. */
    inserted: 4,
    /** The work that an insertion may take to find a place, and what it takes in all once it has one. */
    workToFit: 300,
    workToImprove: 15,
    /** What may go into the clock-faces by themselves, before one-off trains get in their way. */
    workBeforeOneOffs: 150,
    /** How late the new services may be, on average, in each attempt. After these there is no limit. */
    lateSeconds: [900, 1800, 3600],
    /** The services and one-off trains that a neighbourhood frees at first, and by what factor that number adapts. */
    freed: 5,
    adaptation: 1.2,
    /** So many around those keep only their routes and orders. All others keep their times too. */
    kept: 12,
    /** The work of a neighbourhood, which grows by the factor with each that gains nothing. */
    work: 60,
    patience: 1.02,
    /** In cost sharing: the groups of the first round, and how many times `work` each may take for each of its trains. */
    mostGroups: 12,
    groupPatience: 1.5,
    /** Who is near a service is judged by so many of its trains in a row, within so many seconds. */
    sampled: 4,
    nearSeconds: 300,
  },

  /** A trial limit exceeds what is proven by this share of what the trains cost each other. After the last, there is none. */
  trials: { step: 0.6, leastStepSeconds: 60, most: 24 },

  regions: {
    sizes: { least: 16, greatest: 600 },
    /** Two trains that follow each other at this distance count half as much as two that clash. */
    nearSeconds: 1800,
    /** A delay is passed on from train to train, so a train also counts as meeting these later ones. */
    stepsAhead: [1, 3, 9],
    /** A cluster stays apart from one with which it has less than this share of its encounters. A connection counts as that. */
    loose: 0.05,
  },
};

/** With these, tests and ablations make a small scenario go the ways of a large one. The library does not offer them. */
export interface Overrides {
  readonly regionSizes?: RegionSizes;
  /** The most edges that one call of clingo may have. */
  readonly largestPart?: number;
  readonly windowBlock?: number;
  /** Names of strategies, or `opening` for the first schedule before the threads start. */
  readonly without?: readonly string[];
}

/** In trains. */
export interface RegionSizes {
  readonly least: number;
  readonly greatest: number;
}
