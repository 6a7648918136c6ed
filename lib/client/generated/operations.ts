// Generated from operations.ts by `npm run codegen`.
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** A stand-in for the delay that `GROUNDED` can minimise. Its least value is never above the least exact delay. */
export type Approximation =
  /** An event that is late at all counts as one second late. */
  | 'BINARY'
  /** As `BINARY`, with a further threshold every three minutes. */
  | 'LINEAR';

/** An optional part of `GROUNDED`. It changes the speed of the search, and never the optimum. */
export type Extra =
  /** Acyclicity: three trains cannot each go before the next on one resource. */
  | 'AC'
  /** Sequence heuristic: try first the train whose time window is earlier. */
  | 'HS'
  /** Resource overlap I: two trains take overlapping resources in the same order. */
  | 'OL1'
  /** Resource overlap II: `OL1`, also from orders that the time limits settle. */
  | 'OL2';

/** How conflicts between trains are found. */
export type Method =
  /** All beforehand, which needs far more time and memory. */
  | 'GROUNDED'
  /** During the search, as they occur. */
  | 'LAZY';

/** How delay and route penalty combine. */
export type Objective =
  /** Least delay first, then least route penalty. */
  | 'LEXICOGRAPHIC'
  /** The least sum of route penalty and delay, counted in the scenario's `delayUnitSeconds`. */
  | 'WEIGHTED';

/** A file to import. Give either `text` or `uploadId`. */
export type ScenarioImportInput = {
  /** An agency of a GTFS feed, by its id or name. Unset: all. */
  agency?: string | null | undefined;
  /** GTFS, Netzgrafik or a table: a file of corrections, as YAML or JSON, with the real tracks, headways and links. */
  corrections?: string | null | undefined;
  /** The service day of a GTFS feed, as `YYYY-MM-DD`. Of a Netzgrafik file, it chooses the weekday. Unset: the day with the most trains. */
  date?: string | null | undefined;
  /** The name, of 1 to 200 characters, of a scenario whose file has none within it, such as a DISPLIB problem. */
  defaultName?: string | null | undefined;
  /** Takes only the trains of these hours, such as `6:00-22:00`. */
  hours?: string | null | undefined;
  /** The scenario's name, of 1 to 200 characters. Unset: the name in the file. */
  name?: string | null | undefined;
  /** A scenario of which the file is the next version. Without `name`, it keeps that scenario's name. */
  parentId?: string | number | null | undefined;
  /** Up to 100 routes of a GTFS feed, each by its id, short name or long name. Unset: all rail routes. */
  routes?: Array<string> | null | undefined;
  /** The file's content, if the request stays under 6 MB. */
  text?: string | null | undefined;
  /** An upload to which the file has been sent. */
  uploadId?: string | number | null | undefined;
};

/** The kinds of failure. More may be added. */
export type SolveFailureCode =
  /** A fault in Signalbox. The log has the details under the solve's id. */
  | 'INTERNAL'
  /** The solver refused this scenario with these options. */
  | 'INVALID_INPUT'
  /** Its workers kept dying or ran out of memory, or none came. */
  | 'WORKER_LOST';

/** What to solve, and how. */
export type SolveStartInput = {
  /** `GROUNDED` only. Unset: the exact delay. With an approximation the status is never `OPTIMAL`. */
  approximation?: Approximation | null | undefined;
  /** A schedule of any scenario to stay close to: the least delay, then the fewest trains changed. Runs are matched by train id. */
  baselineScheduleId?: string | number | null | undefined;
  /** `GROUNDED` only. Unset: `HS`, `OL1` and `AC`. An empty list means none. */
  extras?: Array<Extra> | null | undefined;
  /** Of 1 to 200 characters. A repeated request with the same key returns the same solve. */
  idempotencyKey?: string | null | undefined;
  /** Makes every due time plus this many seconds a hard limit. It only tightens the scenario's own limits. */
  maxDelaySeconds?: number | null | undefined;
  /** Unset: `LAZY`. */
  method?: Method | null | undefined;
  /** Unset: the scenario's own. */
  objective?: Objective | null | undefined;
  /** What happens before this time stays as in the baseline, and nothing else may happen before it. */
  pinBefore?: string | number | null | undefined;
  /** Trains that keep their runs of the baseline. */
  pinnedTrainIds?: Array<string | number> | null | undefined;
  /** The scenario. */
  scenarioId: string | number;
  /** Varies the search. Not negative. */
  seed?: number | null | undefined;
  /** A schedule to improve on. It is ignored with an approximation, or if it is not valid for this scenario and these options. */
  startFromScheduleId?: string | number | null | undefined;
  /** 1 or 2. Unset: 2, where the worker has two cores. It is 1 in any case where two would not fit the memory. */
  threads?: number | null | undefined;
  /** From 1 to 7200. The solve ends sooner if it finds a proof. */
  timeLimitSeconds?: number | null | undefined;
  /** How many Lambda invocations search at once, each with its threads. Unset: 1. At most 16, unless the deployment sets another limit. The solve gets fewer if fewer are free. */
  workers?: number | null | undefined;
};

/** Where a solve is in its life. `COMPLETED`, `CANCELLED` and `FAILED` are final. */
export type SolveState =
  /** It was cancelled. */
  | 'CANCELLED'
  /** It ended with a proof, with the best schedule under its approximation, or at its time limit. */
  | 'COMPLETED'
  /** It could not go on. Its best schedule is kept. */
  | 'FAILED'
  /** No worker has taken it yet. */
  | 'QUEUED'
  /** The search has begun. */
  | 'RUNNING';

/** What a solve knows of its problem. */
export type SolveStatus =
  /** The schedule is valid, and a better one may exist. */
  | 'FEASIBLE'
  /** It is proven that no schedule exists. */
  | 'INFEASIBLE'
  /** The schedule is proven best. */
  | 'OPTIMAL'
  /** The solve ended with neither a schedule nor a proof. */
  | 'UNKNOWN';

/** Why a solve ended. */
export type StopReason =
  /** No schedule is better under its approximation. One may be under the exact delay. */
  | 'APPROXIMATED'
  /** It was cancelled. */
  | 'CANCELLED'
  /** See `failure`. */
  | 'FAILED'
  /** It proved its schedule best, or that there is none. */
  | 'PROVEN'
  /** Its time was spent. */
  | 'TIME_LIMIT';

/** The kinds of user error. More may be added. */
export type UserErrorCode =
  /** The idempotency key was first used for a different request. */
  | 'IDEMPOTENCY_KEY_REUSED'
  /** An argument is missing, out of range, or at odds with another. */
  | 'INVALID_ARGUMENT'
  /** The file cannot be read, or makes no sense. */
  | 'INVALID_FILE'
  /** Something else still needs what was to be deleted. */
  | 'IN_USE'
  /** Nothing has this id. */
  | 'NOT_FOUND'
  /** The file is larger than the limit, or the scenario needs more memory than the solver has. */
  | 'TOO_LARGE'
  /** As many solves as the service allows are queued or running. Try again when one has ended. */
  | 'TOO_MANY_SOLVES';

export type UserErrorFragment = { code: UserErrorCode, message: string, path: Array<string>, place: string | null };

export type SolveProgressFragment = { id: string, state: SolveState, status: SolveStatus | null, stopReason: StopReason | null, endedAt: string | null, elapsedSeconds: number, gap: number | null, assessment: string | null, failure: { code: SolveFailureCode, message: string } | null, schedule: { id: string, delayMinutes: number, routePenalty: number } | null };

export type UploadMutationVariables = Exact<{ [key: string]: never; }>;


export type UploadMutation = { uploadCreate: { upload: { id: string, url: string } | null, userErrors: Array<{ code: UserErrorCode, message: string, path: Array<string>, place: string | null }> } };

export type ImportMutationVariables = Exact<{
  input: ScenarioImportInput;
}>;


export type ImportMutation = { scenarioImport: { scenario: { id: string, name: string } | null, warnings: Array<{ message: string, place: string | null }>, userErrors: Array<{ code: UserErrorCode, message: string, path: Array<string>, place: string | null }> } };

export type StartMutationVariables = Exact<{
  input: SolveStartInput;
}>;


export type StartMutation = { solveStart: { solve: { id: string, state: SolveState, status: SolveStatus | null, stopReason: StopReason | null, endedAt: string | null, elapsedSeconds: number, gap: number | null, assessment: string | null, failure: { code: SolveFailureCode, message: string } | null, schedule: { id: string, delayMinutes: number, routePenalty: number } | null } | null, userErrors: Array<{ code: UserErrorCode, message: string, path: Array<string>, place: string | null }> } };

export type PollQueryVariables = Exact<{
  id: string | number;
}>;


export type PollQuery = { solve: { id: string, state: SolveState, status: SolveStatus | null, stopReason: StopReason | null, endedAt: string | null, elapsedSeconds: number, gap: number | null, assessment: string | null, failure: { code: SolveFailureCode, message: string } | null, schedule: { id: string, delayMinutes: number, routePenalty: number } | null } | null };

export type CancelMutationVariables = Exact<{
  id: string | number;
}>;


export type CancelMutation = { solveCancel: { solve: { id: string, state: SolveState, status: SolveStatus | null, stopReason: StopReason | null, endedAt: string | null, elapsedSeconds: number, gap: number | null, assessment: string | null, failure: { code: SolveFailureCode, message: string } | null, schedule: { id: string, delayMinutes: number, routePenalty: number } | null } | null, userErrors: Array<{ code: UserErrorCode, message: string, path: Array<string>, place: string | null }> } };
