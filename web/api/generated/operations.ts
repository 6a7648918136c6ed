// Generated from operations.graphql by `npm run codegen`.
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** A train on the quickest way between places, with the platforms and tracks beside it as alternatives. */
export type AddTrainChangeInput = {
  /** When it is due at `to`. Unset: when it would arrive on an empty network. */
  arrival?: string | number | null | undefined;
  /** One of the railway's categories, whose speed, weight and colour it takes. */
  category?: string | null | undefined;
  /** When it can leave `from`. */
  departure: string | number;
  /** How long it stops at each place of `via`. Unset: the railway's own dwell, or else 60 seconds. */
  dwell?: string | number | null | undefined;
  /** The place at which it starts. */
  from: string;
  /** The new train's id, of 1 to 200 characters. Unset: the first free one of `extra-1`, `extra-2` and so on. */
  id?: string | number | null | undefined;
  /** For display, of at most 200 characters. Unset: its id. */
  name?: string | null | undefined;
  /** The place at which it ends. */
  to: string;
  /** Places at which it stops on the way, in order. */
  via?: Array<string> | null | undefined;
};

/** Removes a service's trains. Turnarounds and connections pair those that are left. */
export type CancelServiceChangeInput = {
  /** The name of a service, or else of a line. */
  service: string;
  /** Only the direction that ends at this station. Unset: both. */
  towards?: string | null | undefined;
};

/** Removes a train and its connections. */
export type CancelTrainChangeInput = {
  /** The train. */
  train: string | number;
};

/** One of the usual changes. Set exactly one field. */
export type ChangeInput = {
  /** An extra train between places. */
  addTrain?: AddTrainChangeInput | null | undefined;
  /** On a railway: none of the trains of a service runs. */
  cancelService?: CancelServiceChangeInput | null | undefined;
  /** A train that does not run. */
  cancelTrain?: CancelTrainChangeInput | null | undefined;
  /** On a railway: the line between two stations is closed for a time span. */
  closeLink?: CloseLinkChangeInput | null | undefined;
  /** A resource that is closed for a time span. */
  closeResource?: ClosureInput | null | undefined;
  /** On a railway: a station, or one of its tracks, is closed for a time span. */
  closeStation?: CloseStationChangeInput | null | undefined;
  /** An extra train like an existing one, at another time. */
  copyTrain?: CopyTrainChangeInput | null | undefined;
  /** A train that runs late. */
  delayTrain?: DelayTrainChangeInput | null | undefined;
  /** On a railway: all the trains of a service run earlier or later. */
  moveService?: MoveServiceChangeInput | null | undefined;
  /** A train that is planned earlier or later. */
  moveTrain?: MoveTrainChangeInput | null | undefined;
};

/** Closes the line between two stations. */
export type CloseLinkChangeInput = {
  /** Two stations. Where they are not neighbours, every link of the quickest way between them is closed. */
  between: Array<string>;
  /** When the closure begins. */
  from: string | number;
  /** When it ends. */
  to: string | number;
  /** One track of the link between two neighbours. Unset: all. */
  track?: string | null | undefined;
};

/** Closes a station's tracks. */
export type CloseStationChangeInput = {
  /** When the closure begins. */
  from: string | number;
  /** The station. */
  station: string;
  /** When it ends. */
  to: string | number;
  /** One of its tracks. Unset: all. */
  track?: string | null | undefined;
};

/** A span in which no train may hold or block a resource. */
export type ClosureInput = {
  /** When the closure begins. */
  from: string | number;
  /** The resource. */
  resource: string | number;
  /** When it ends. */
  to: string | number;
};

/** What a connection stands for. */
export type ConnectionKind =
  /** The stock of one train goes on as another: a turnaround, a join or a split. Outside a railway, the two share a track or a collision-free point. */
  | 'STOCK'
  /** One train waits for another, as for its passengers. */
  | 'TRANSFER'
  /** A limit between two events of one train. */
  | 'WITHIN_TRAIN';

/** A copy of a train, without its connections to others. Set either `shift` or `departure`. */
export type CopyTrainChangeInput = {
  /** When the copy can leave its first stop. */
  departure?: string | number | null | undefined;
  /** The new train's id, of 1 to 200 characters. Unset: the first free one of `extra-1`, `extra-2` and so on. */
  id?: string | number | null | undefined;
  /** For display, of at most 200 characters. Unset: its id. */
  name?: string | null | undefined;
  /** Added to every time. May be negative. */
  shift?: string | number | null | undefined;
  /** The train to copy. */
  train: string | number;
};

/** A train leaves later than it could have. Its due times and hard limits stay. */
export type DelayTrainChangeInput = {
  /** How much later. At least a second. */
  delay: string | number;
  /** The stop at which it is held. Unset: it starts late. */
  stop?: string | number | null | undefined;
  /** The train. */
  train: string | number;
};

/** Moves a service. Its trains keep their ids, and turnarounds and connections pair them by their new times. */
export type MoveServiceChangeInput = {
  /** The name of a service, or else of a line. */
  service: string;
  /** Added to every time. May be negative. */
  shift: string | number;
  /** Only the direction that ends at this station. Unset: both. */
  towards?: string | null | undefined;
};

/** Moves a train's times, the due ones too. It keeps its connections and leaves its clock-face. Set either `shift` or `departure`. */
export type MoveTrainChangeInput = {
  /** When it can leave its first stop. */
  departure?: string | number | null | undefined;
  /** Added to every time. May be negative. */
  shift?: string | number | null | undefined;
  /** The train. */
  train: string | number;
};

/** How delay and route penalty combine. */
export type Objective =
  /** Least delay first, then least route penalty. */
  | 'LEXICOGRAPHIC'
  /** The least sum of route penalty and delay, counted in the scenario's `delayUnitSeconds`. */
  | 'WEIGHTED';

/** A railway file or a timetable to check. Give either `text` or `uploadId`. */
export type RailwayCheckInput = {
  /** The file's content, if the request stays under 6 MB. */
  text?: string | null | undefined;
  /** An upload to which the file has been sent. */
  uploadId?: string | number | null | undefined;
};

/** An order of runs. Ties keep the schedule's own order. */
export type RunOrder =
  /** The highest `greatestDelaySeconds` first. */
  | 'GREATEST_DELAY'
  /** The earliest start first. */
  | 'START_TIME';

/** The input of `scenarioChange`. */
export type ScenarioChangeInput = {
  /** From 1 to 100. Each sees those before it, and either all are made or none. */
  changes: Array<ChangeInput>;
  /** The new scenario's name, of 1 to 200 characters. Unset: its parent's. */
  name?: string | null | undefined;
  /** The scenario to start from. It stays as it is. */
  scenarioId: string | number;
};

/** A file format for scenarios. */
export type ScenarioFormat =
  /** DISPLIB's problems. */
  | 'DISPLIB'
  /** ASP facts. */
  | 'FACTS'
  /** Signalbox's own JSON. */
  | 'NATIVE'
  /** The railway file, in YAML. */
  | 'RAILWAY'
  /** SBB's problem instances. */
  | 'SBB';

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

/** A file format for schedules. */
export type ScheduleFormat =
  /** DISPLIB's solutions, for a scenario that was read from a DISPLIB problem. */
  | 'DISPLIB'
  /** Signalbox's own JSON. */
  | 'NATIVE'
  /** SBB's solutions. */
  | 'SBB';

/** A schedule made elsewhere. Give either `text` or `uploadId`. */
export type ScheduleImportInput = {
  /** For display, of 1 to 200 characters. */
  name?: string | null | undefined;
  /** The scenario against which it is checked. */
  scenarioId: string | number;
  /** The file's content, if the request stays under 6 MB. */
  text?: string | null | undefined;
  /** An upload to which the file has been sent. */
  uploadId?: string | number | null | undefined;
};

/** A moment of a train's passage through a section. */
export type SectionEvent =
  /** The train enters the section. */
  | 'ENTRY'
  /** The train leaves the section. */
  | 'EXIT';

/** What capacity is reported for. */
export type SiteKind =
  /** A railway's link. */
  | 'LINK'
  /** A resource of a scenario that is no railway. */
  | 'RESOURCE'
  /** A railway's station. */
  | 'STATION';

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

/** A file format for tables. */
export type TableFormat =
  /** For a spreadsheet. */
  | 'CSV'
  /** A page to print, which needs no other file. */
  | 'HTML';

/** The ways in which a train can differ between two schedules. */
export type TrainDifferenceKind =
  /** It has a run only in the later. */
  | 'ADDED'
  /** It has a run only in the earlier. */
  | 'REMOVED'
  /** It has another route, and perhaps other times. */
  | 'REROUTED'
  /** It has the same route at other times. */
  | 'RETIMED';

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

export type ScenariosQueryVariables = Exact<{
  after?: string | null | undefined;
  name?: string | null | undefined;
}>;


export type ScenariosQuery = { scenarios: { nodes: Array<{ id: string, name: string, format: ScenarioFormat, change: string | null, createdAt: string, history: { totalCount: number } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type SolvesQueryVariables = Exact<{
  after?: string | null | undefined;
  states?: Array<SolveState> | SolveState | null | undefined;
}>;


export type SolvesQuery = { solves: { nodes: Array<{ id: string, name: string | null, state: SolveState, status: SolveStatus | null, createdAt: string, elapsedSeconds: number, scenario: { name: string, change: string | null }, schedule: { id: string, delayMinutes: number, routePenalty: number } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type SchedulesQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type SchedulesQuery = { schedules: { nodes: Array<{ id: string, name: string | null, createdAt: string, delayMinutes: number, solve: { name: string | null } | null, scenario: { name: string, change: string | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type VersionsQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
}>;


export type VersionsQuery = { scenario: { history: { nodes: Array<{ id: string, network: { id: string }, solves: { totalCount: number }, schedules: { totalCount: number } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type ScenarioRenameMutationVariables = Exact<{
  id: string | number;
  name: string;
}>;


export type ScenarioRenameMutation = { scenarioRename: { userErrors: Array<{ message: string, place: string | null }> } };

export type SolveRenameMutationVariables = Exact<{
  id: string | number;
  name: string;
}>;


export type SolveRenameMutation = { solveRename: { userErrors: Array<{ message: string, place: string | null }> } };

export type ScheduleRenameMutationVariables = Exact<{
  id: string | number;
  name: string;
}>;


export type ScheduleRenameMutation = { scheduleRename: { userErrors: Array<{ message: string, place: string | null }> } };

export type ScenarioDeleteMutationVariables = Exact<{
  id: string | number;
}>;


export type ScenarioDeleteMutation = { scenarioDelete: { userErrors: Array<{ code: UserErrorCode, message: string, place: string | null }> } };

export type SolveDeleteMutationVariables = Exact<{
  id: string | number;
}>;


export type SolveDeleteMutation = { solveDelete: { userErrors: Array<{ code: UserErrorCode, message: string, place: string | null }> } };

export type ScheduleDeleteMutationVariables = Exact<{
  id: string | number;
}>;


export type ScheduleDeleteMutation = { scheduleDelete: { userErrors: Array<{ code: UserErrorCode, message: string, place: string | null }> } };

export type NetworkDeleteMutationVariables = Exact<{
  id: string | number;
}>;


export type NetworkDeleteMutation = { networkDelete: { userErrors: Array<{ code: UserErrorCode, message: string, place: string | null }> } };

export type DrawnStationFragment = { name: string, km: number | null, lat: number | null, lon: number | null, x: number | null, y: number | null, derived: boolean, tracks: Array<{ name: string, platform: boolean }> };

export type DrawnLinkFragment = { runningSeconds: number, headwaySeconds: number, km: number | null, derived: boolean, from: { name: string }, to: { name: string }, tracks: Array<{ name: string }> };

export type RankedSiteFragment = { kind: SiteKind, name: string, delayMinutes: number, peak: { fromSeconds: number, occupation: number } | null };

export type DrawnStationsQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
}>;


export type DrawnStationsQuery = { scenario: { network: { stations: { nodes: Array<{ name: string, km: number | null, lat: number | null, lon: number | null, x: number | null, y: number | null, derived: boolean, tracks: Array<{ name: string, platform: boolean, resource: { id: string } }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } } | null };

export type DrawnLinksQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
}>;


export type DrawnLinksQuery = { scenario: { network: { links: { nodes: Array<{ runningSeconds: number, headwaySeconds: number, km: number | null, derived: boolean, tracks: Array<{ name: string, resource: { id: string } }>, from: { name: string }, to: { name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } } | null };

export type NetworkCapacityQueryVariables = Exact<{
  id: string | number;
}>;


export type NetworkCapacityQuery = { schedule: { capacity: { stationPeaks: Array<number>, stationDelayMinutes: Array<number>, linkPeaks: Array<number>, linkDelayMinutes: Array<number>, fullest: { nodes: Array<{ kind: SiteKind, name: string, delayMinutes: number, peak: { fromSeconds: number, occupation: number } | null }> }, mostDelaying: { nodes: Array<{ kind: SiteKind, name: string, delayMinutes: number, peak: { fromSeconds: number, occupation: number } | null }> } } | null } | null };

export type SiteCapacityQueryVariables = Exact<{
  id: string | number;
  kind: SiteKind;
  name: string;
}>;


export type SiteCapacityQuery = { schedule: { capacity: { sites: { nodes: Array<{ trainCount: number, delayMinutes: number, peak: { fromSeconds: number, occupation: number } | null, hours: { nodes: Array<{ fromSeconds: number, occupation: number, trainCount: number }> }, tightestGap: { timeSeconds: number, bufferSeconds: number, first: { name: string }, second: { name: string } } | null }> } } | null } | null };

export type PublishedCheckQueryVariables = Exact<{
  id: string | number;
}>;


export type PublishedCheckQuery = { scenario: { publishedCheck: { valid: boolean, violationsTruncated: boolean, violations: { totalCount: number, nodes: Array<{ message: string }> } } | null } | null };

export type RailwayCheckQueryVariables = Exact<{
  input: RailwayCheckInput;
}>;


export type RailwayCheckQuery = { railwayCheck: { name: string | null, trainCount: number | null, userErrors: Array<{ message: string, line: number | null }>, warnings: Array<{ message: string, line: number | null }>, stations: Array<{ name: string, km: number | null, lat: number | null, lon: number | null, x: number | null, y: number | null, derived: boolean, tracks: Array<{ name: string, platform: boolean }> }>, links: Array<{ runningSeconds: number, headwaySeconds: number, km: number | null, derived: boolean, from: { name: string }, to: { name: string }, tracks: Array<{ name: string }> }> } };

export type RailwayFileQueryVariables = Exact<{
  id: string | number;
}>;


export type RailwayFileQuery = { scenario: { url: string | null } | null };

export type ProblemFragment = { message: string, place: string | null };

export type SolveRowFragment = { id: string, name: string | null, state: SolveState, status: SolveStatus | null, createdAt: string, elapsedSeconds: number, schedule: { id: string, delayMinutes: number, routePenalty: number } | null };

export type CauseFragment = { seconds: number, message: string, train: { id: string, name: string } | null };

export type EndFragment = { event: SectionEvent, train: { id: string }, stop: { id: string } | null, section: { id: string } | null };

export type ScenarioQueryVariables = Exact<{
  id: string | number;
}>;


export type ScenarioQuery = { scenario: { id: string, name: string, format: ScenarioFormat, objective: Objective, change: string | null, parent: { id: string, name: string } | null, history: { totalCount: number, nodes: Array<{ id: string, change: string | null, createdAt: string }> }, trains: { totalCount: number }, connections: { totalCount: number }, closures: { totalCount: number }, network: { stations: { totalCount: number }, links: { totalCount: number }, sections: { totalCount: number }, resources: { totalCount: number } }, solves: { nodes: Array<{ id: string, name: string | null, state: SolveState, status: SolveStatus | null, createdAt: string, elapsedSeconds: number, schedule: { id: string, delayMinutes: number, routePenalty: number } | null }> }, schedules: { nodes: Array<{ id: string, name: string | null, createdAt: string, valid: boolean, delayMinutes: number, routePenalty: number }> } } | null };

export type SolveQueryVariables = Exact<{
  id: string | number;
}>;


export type SolveQuery = { solve: { stopReason: StopReason | null, gap: number | null, assessment: string | null, changedTrains: number | null, id: string, name: string | null, state: SolveState, status: SolveStatus | null, createdAt: string, elapsedSeconds: number, failure: { message: string } | null, scenario: { id: string, name: string, change: string | null }, options: { objective: Objective, timeLimitSeconds: number, maxDelaySeconds: number | null, threads: number | null, workers: number, seed: number | null, pinnedTrainIds: Array<string>, pinBeforeSeconds: number | null }, baseline: { id: string } | null, history: { nodes: Array<{ elapsedSeconds: number, delayMinutes: number | null, routePenalty: number | null, objectiveValue: number | null, bound: { delayMinutes: number | null, routePenalty: number | null, objectiveValue: number | null } }> }, conflict: { minimal: boolean, members: { nodes: Array<{ message: string }> }, relaxation: { message: string } | null } | null, schedule: { id: string, delayMinutes: number, routePenalty: number } | null } | null };

export type ScheduleQueryVariables = Exact<{
  id: string | number;
}>;


export type ScheduleQuery = { schedule: { id: string, name: string | null, valid: boolean, delayMinutes: number, routePenalty: number, violationsTruncated: boolean, all: { totalCount: number }, late: { totalCount: number }, solve: { id: string, changedTrains: number | null, baseline: { id: string } | null, options: { objective: Objective } } | null, scenario: { id: string, name: string, change: string | null, format: ScenarioFormat, network: { places: { totalCount: number } }, clock: { date: string | null, offset: string | null } }, violations: { nodes: Array<{ rule: string, message: string, seconds: Array<number>, trains: Array<{ id: string, name: string }>, resource: { id: string } | null }> } } | null };

export type RunsQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
  first?: number | null | undefined;
  from?: string | number | null | undefined;
  to?: string | number | null | undefined;
  orderBy?: RunOrder | null | undefined;
  places?: Array<string> | string | null | undefined;
  trainIds?: Array<string | number> | string | number | null | undefined;
}>;


export type RunsQuery = { schedule: { runs: { nodes: Array<{ trainId: string, greatestDelaySeconds: number, routePenalty: number, train: { name: string, line: string | null, category: string | null, colour: string | null } | null, calls: { places: Array<string>, arrivalSeconds: Array<number>, departureSeconds: Array<number>, stopIds: Array<string | null>, tracks: Array<string | null>, stops: Array<boolean>, delaySeconds: Array<number> } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type TracesQueryVariables = Exact<{
  id: string | number;
  trainIds: Array<string | number> | string | number;
  count: number;
}>;


export type TracesQuery = { schedule: { runs: { nodes: Array<{ trainId: string, trace: { sectionIds: Array<string>, entrySeconds: Array<number>, exitSeconds: Array<number>, fromPlaces: Array<string | null>, toPlaces: Array<string | null>, resourceIds: Array<Array<string>>, releaseSeconds: Array<Array<number>>, headwaySeconds: Array<Array<number | null>> } }> } } | null };

export type ResourceUsersQueryVariables = Exact<{
  id: string | number;
  resourceIds: Array<string | number> | string | number;
  after?: string | null | undefined;
}>;


export type ResourceUsersQuery = { schedule: { runs: { nodes: Array<{ trainId: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type ConnectionsQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
}>;


export type ConnectionsQuery = { scenario: { connections: { nodes: Array<{ id: string, kind: ConnectionKind, minGapSeconds: number | null, sharesTrack: boolean, from: { event: SectionEvent, train: { id: string }, stop: { id: string } | null, section: { id: string } | null }, to: { event: SectionEvent, train: { id: string }, stop: { id: string } | null, section: { id: string } | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type ClosuresQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
}>;


export type ClosuresQuery = { scenario: { closures: { nodes: Array<{ fromSeconds: number, toSeconds: number, resource: { id: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type ResourcesQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
}>;


export type ResourcesQuery = { scenario: { network: { resources: { nodes: Array<{ id: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } } | null };

export type StationsQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
}>;


export type StationsQuery = { scenario: { network: { stations: { nodes: Array<{ name: string, tracks: Array<{ name: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } } | null };

export type LinksQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
}>;


export type LinksQuery = { scenario: { network: { links: { nodes: Array<{ from: { name: string }, to: { name: string }, tracks: Array<{ name: string, resource: { id: string } }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } } | null };

export type ServicesQueryVariables = Exact<{
  id: string | number;
  after?: string | null | undefined;
}>;


export type ServicesQuery = { scenario: { services: { nodes: Array<{ name: string, category: string | null, to: { name: string }, trains: { totalCount: number } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type WhyLateQueryVariables = Exact<{
  id: string | number;
  train: string | number;
}>;


export type WhyLateQuery = { schedule: { run: { lateEvents: Array<{ message: string, causes: Array<{ seconds: number, message: string, because: Array<{ seconds: number, message: string, train: { id: string, name: string } | null }>, train: { id: string, name: string } | null }> }> | null } | null } | null };

export type ChangesQueryVariables = Exact<{
  id: string | number;
  baseline?: string | number | null | undefined;
  after?: string | null | undefined;
}>;


export type ChangesQuery = { schedule: { comparison: { trains: { nodes: Array<{ trainId: string, kind: TrainDifferenceKind, departureShiftSeconds: number | null, arrivalShiftSeconds: number | null, greatestCallShiftSeconds: number | null, delayMinutesChange: number }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null } | null };

export type ScheduleFileQueryVariables = Exact<{
  id: string | number;
  format?: ScheduleFormat | null | undefined;
}>;


export type ScheduleFileQuery = { schedule: { url: string | null } | null };

export type TimetableFileQueryVariables = Exact<{
  id: string | number;
}>;


export type TimetableFileQuery = { schedule: { url: string | null } | null };

export type GtfsFileQueryVariables = Exact<{
  id: string | number;
}>;


export type GtfsFileQuery = { schedule: { url: string | null } | null };

export type TableFileQueryVariables = Exact<{
  id: string | number;
  places?: Array<string> | string | null | undefined;
  reverse?: boolean | null | undefined;
  format?: TableFormat | null | undefined;
}>;


export type TableFileQuery = { schedule: { url: string | null } | null };

export type ChartFileQueryVariables = Exact<{
  id: string | number;
  places?: Array<string> | string | null | undefined;
}>;


export type ChartFileQuery = { schedule: { url: string | null } | null };

export type ScenarioFileQueryVariables = Exact<{
  id: string | number;
  format?: ScenarioFormat | null | undefined;
}>;


export type ScenarioFileQuery = { scenario: { url: string | null } | null };

export type ScenarioImportMutationVariables = Exact<{
  input: ScenarioImportInput;
}>;


export type ScenarioImportMutation = { scenarioImport: { scenario: { id: string } | null, warnings: Array<{ message: string, place: string | null }>, userErrors: Array<{ message: string, place: string | null }> } };

export type ScheduleImportMutationVariables = Exact<{
  input: ScheduleImportInput;
}>;


export type ScheduleImportMutation = { scheduleImport: { schedule: { id: string } | null, warnings: Array<{ message: string, place: string | null }>, userErrors: Array<{ message: string, place: string | null }> } };

export type ScenarioChangeMutationVariables = Exact<{
  input: ScenarioChangeInput;
}>;


export type ScenarioChangeMutation = { scenarioChange: { scenario: { id: string } | null, warnings: Array<{ message: string, place: string | null }>, userErrors: Array<{ message: string, place: string | null }> } };

export type DueTimesQueryVariables = Exact<{
  id: string | number;
  trainIds: Array<string | number> | string | number;
  count: number;
}>;


export type DueTimesQuery = { schedule: { runs: { nodes: Array<{ trainId: string, calls: { dueArrivalSeconds: Array<number | null>, dueDepartureSeconds: Array<number | null> } }> } } | null };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const DrawnStationFragmentDoc = new TypedDocumentString(`
    fragment DrawnStation on Station {
  name
  tracks {
    name
    platform
  }
  km
  lat
  lon
  x
  y
  derived
}
    `, {"fragmentName":"DrawnStation"}) as unknown as TypedDocumentString<DrawnStationFragment, unknown>;
export const DrawnLinkFragmentDoc = new TypedDocumentString(`
    fragment DrawnLink on Link {
  from {
    name
  }
  to {
    name
  }
  tracks {
    name
  }
  runningSeconds
  headwaySeconds
  km
  derived
}
    `, {"fragmentName":"DrawnLink"}) as unknown as TypedDocumentString<DrawnLinkFragment, unknown>;
export const RankedSiteFragmentDoc = new TypedDocumentString(`
    fragment RankedSite on SiteCapacity {
  kind
  name
  delayMinutes
  peak {
    fromSeconds
    occupation
  }
}
    `, {"fragmentName":"RankedSite"}) as unknown as TypedDocumentString<RankedSiteFragment, unknown>;
export const ProblemFragmentDoc = new TypedDocumentString(`
    fragment Problem on UserError {
  message
  place
}
    `, {"fragmentName":"Problem"}) as unknown as TypedDocumentString<ProblemFragment, unknown>;
export const SolveRowFragmentDoc = new TypedDocumentString(`
    fragment SolveRow on Solve {
  id
  name
  state
  status
  createdAt
  elapsedSeconds
  schedule {
    id
    delayMinutes
    routePenalty
  }
}
    `, {"fragmentName":"SolveRow"}) as unknown as TypedDocumentString<SolveRowFragment, unknown>;
export const CauseFragmentDoc = new TypedDocumentString(`
    fragment Cause on DelayCause {
  seconds
  message
  train {
    id
    name
  }
}
    `, {"fragmentName":"Cause"}) as unknown as TypedDocumentString<CauseFragment, unknown>;
export const EndFragmentDoc = new TypedDocumentString(`
    fragment End on ConnectionEnd {
  train {
    id
  }
  stop {
    id
  }
  section {
    id
  }
  event
}
    `, {"fragmentName":"End"}) as unknown as TypedDocumentString<EndFragment, unknown>;
export const ScenariosDocument = new TypedDocumentString(`
    query Scenarios($after: String, $name: String) {
  scenarios(first: 20, after: $after, name: $name, latestOnly: true) {
    nodes {
      id
      name
      format
      change
      createdAt
      history(first: 0) {
        totalCount
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<ScenariosQuery, ScenariosQueryVariables>;
export const SolvesDocument = new TypedDocumentString(`
    query Solves($after: String, $states: [SolveState!]) {
  solves(first: 20, after: $after, states: $states) {
    nodes {
      ...SolveRow
      scenario {
        name
        change
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment SolveRow on Solve {
  id
  name
  state
  status
  createdAt
  elapsedSeconds
  schedule {
    id
    delayMinutes
    routePenalty
  }
}`) as unknown as TypedDocumentString<SolvesQuery, SolvesQueryVariables>;
export const SchedulesDocument = new TypedDocumentString(`
    query Schedules($after: String) {
  schedules(first: 50, after: $after) {
    nodes {
      id
      name
      createdAt
      delayMinutes
      solve {
        name
      }
      scenario {
        name
        change
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<SchedulesQuery, SchedulesQueryVariables>;
export const VersionsDocument = new TypedDocumentString(`
    query Versions($id: ID!, $after: String) {
  scenario(id: $id) {
    history(first: 20, after: $after) {
      nodes {
        id
        network {
          id
        }
        solves(first: 0) {
          totalCount
        }
        schedules(first: 0) {
          totalCount
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    `) as unknown as TypedDocumentString<VersionsQuery, VersionsQueryVariables>;
export const ScenarioRenameDocument = new TypedDocumentString(`
    mutation ScenarioRename($id: ID!, $name: String!) {
  scenarioRename(id: $id, name: $name) {
    userErrors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<ScenarioRenameMutation, ScenarioRenameMutationVariables>;
export const SolveRenameDocument = new TypedDocumentString(`
    mutation SolveRename($id: ID!, $name: String!) {
  solveRename(id: $id, name: $name) {
    userErrors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<SolveRenameMutation, SolveRenameMutationVariables>;
export const ScheduleRenameDocument = new TypedDocumentString(`
    mutation ScheduleRename($id: ID!, $name: String!) {
  scheduleRename(id: $id, name: $name) {
    userErrors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<ScheduleRenameMutation, ScheduleRenameMutationVariables>;
export const ScenarioDeleteDocument = new TypedDocumentString(`
    mutation ScenarioDelete($id: ID!) {
  scenarioDelete(id: $id, cascade: true) {
    userErrors {
      code
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<ScenarioDeleteMutation, ScenarioDeleteMutationVariables>;
export const SolveDeleteDocument = new TypedDocumentString(`
    mutation SolveDelete($id: ID!) {
  solveDelete(id: $id) {
    userErrors {
      code
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<SolveDeleteMutation, SolveDeleteMutationVariables>;
export const ScheduleDeleteDocument = new TypedDocumentString(`
    mutation ScheduleDelete($id: ID!) {
  scheduleDelete(id: $id) {
    userErrors {
      code
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<ScheduleDeleteMutation, ScheduleDeleteMutationVariables>;
export const NetworkDeleteDocument = new TypedDocumentString(`
    mutation NetworkDelete($id: ID!) {
  networkDelete(id: $id) {
    userErrors {
      code
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<NetworkDeleteMutation, NetworkDeleteMutationVariables>;
export const DrawnStationsDocument = new TypedDocumentString(`
    query DrawnStations($id: ID!, $after: String) {
  scenario(id: $id) {
    network {
      stations(first: 1000, after: $after) {
        nodes {
          ...DrawnStation
          tracks {
            resource {
              id
            }
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
}
    fragment DrawnStation on Station {
  name
  tracks {
    name
    platform
  }
  km
  lat
  lon
  x
  y
  derived
}`) as unknown as TypedDocumentString<DrawnStationsQuery, DrawnStationsQueryVariables>;
export const DrawnLinksDocument = new TypedDocumentString(`
    query DrawnLinks($id: ID!, $after: String) {
  scenario(id: $id) {
    network {
      links(first: 1000, after: $after) {
        nodes {
          ...DrawnLink
          tracks {
            resource {
              id
            }
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
}
    fragment DrawnLink on Link {
  from {
    name
  }
  to {
    name
  }
  tracks {
    name
  }
  runningSeconds
  headwaySeconds
  km
  derived
}`) as unknown as TypedDocumentString<DrawnLinksQuery, DrawnLinksQueryVariables>;
export const NetworkCapacityDocument = new TypedDocumentString(`
    query NetworkCapacity($id: ID!) {
  schedule(id: $id) {
    capacity {
      stationPeaks
      stationDelayMinutes
      linkPeaks
      linkDelayMinutes
      fullest: sites(first: 10) {
        nodes {
          ...RankedSite
        }
      }
      mostDelaying: sites(first: 10, orderBy: DELAY) {
        nodes {
          ...RankedSite
        }
      }
    }
  }
}
    fragment RankedSite on SiteCapacity {
  kind
  name
  delayMinutes
  peak {
    fromSeconds
    occupation
  }
}`) as unknown as TypedDocumentString<NetworkCapacityQuery, NetworkCapacityQueryVariables>;
export const SiteCapacityDocument = new TypedDocumentString(`
    query SiteCapacity($id: ID!, $kind: SiteKind!, $name: String!) {
  schedule(id: $id) {
    capacity {
      sites(first: 1, kind: $kind, name: $name) {
        nodes {
          trainCount
          delayMinutes
          peak {
            fromSeconds
            occupation
          }
          hours(first: 1000) {
            nodes {
              fromSeconds
              occupation
              trainCount
            }
          }
          tightestGap {
            first {
              name
            }
            second {
              name
            }
            timeSeconds
            bufferSeconds
          }
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SiteCapacityQuery, SiteCapacityQueryVariables>;
export const PublishedCheckDocument = new TypedDocumentString(`
    query PublishedCheck($id: ID!) {
  scenario(id: $id) {
    publishedCheck {
      valid
      violationsTruncated
      violations(first: 100) {
        totalCount
        nodes {
          message
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<PublishedCheckQuery, PublishedCheckQueryVariables>;
export const RailwayCheckDocument = new TypedDocumentString(`
    query RailwayCheck($input: RailwayCheckInput!) {
  railwayCheck(input: $input) {
    name
    trainCount
    userErrors {
      message
      line
    }
    warnings {
      message
      line
    }
    stations {
      ...DrawnStation
    }
    links {
      ...DrawnLink
    }
  }
}
    fragment DrawnStation on Station {
  name
  tracks {
    name
    platform
  }
  km
  lat
  lon
  x
  y
  derived
}
fragment DrawnLink on Link {
  from {
    name
  }
  to {
    name
  }
  tracks {
    name
  }
  runningSeconds
  headwaySeconds
  km
  derived
}`) as unknown as TypedDocumentString<RailwayCheckQuery, RailwayCheckQueryVariables>;
export const RailwayFileDocument = new TypedDocumentString(`
    query RailwayFile($id: ID!) {
  scenario(id: $id) {
    url: downloadUrl(format: RAILWAY)
  }
}
    `) as unknown as TypedDocumentString<RailwayFileQuery, RailwayFileQueryVariables>;
export const ScenarioDocument = new TypedDocumentString(`
    query Scenario($id: ID!) {
  scenario(id: $id) {
    id
    name
    format
    objective
    change
    parent {
      id
      name
    }
    history(first: 100) {
      totalCount
      nodes {
        id
        change
        createdAt
      }
    }
    trains(first: 0) {
      totalCount
    }
    connections(first: 0) {
      totalCount
    }
    closures(first: 0) {
      totalCount
    }
    network {
      stations(first: 0) {
        totalCount
      }
      links(first: 0) {
        totalCount
      }
      sections(first: 0) {
        totalCount
      }
      resources(first: 0) {
        totalCount
      }
    }
    solves(first: 100) {
      nodes {
        ...SolveRow
      }
    }
    schedules(first: 100) {
      nodes {
        id
        name
        createdAt
        valid
        delayMinutes
        routePenalty
      }
    }
  }
}
    fragment SolveRow on Solve {
  id
  name
  state
  status
  createdAt
  elapsedSeconds
  schedule {
    id
    delayMinutes
    routePenalty
  }
}`) as unknown as TypedDocumentString<ScenarioQuery, ScenarioQueryVariables>;
export const SolveDocument = new TypedDocumentString(`
    query Solve($id: ID!) {
  solve(id: $id) {
    ...SolveRow
    stopReason
    gap
    assessment
    changedTrains
    failure {
      message
    }
    scenario {
      id
      name
      change
    }
    options {
      objective
      timeLimitSeconds
      maxDelaySeconds
      threads
      workers
      seed
      pinnedTrainIds
      pinBeforeSeconds
    }
    baseline {
      id
    }
    history(first: 1000) {
      nodes {
        elapsedSeconds
        delayMinutes
        routePenalty
        objectiveValue
        bound {
          delayMinutes
          routePenalty
          objectiveValue
        }
      }
    }
    conflict {
      minimal
      members(first: 1000) {
        nodes {
          message
        }
      }
      relaxation {
        message
      }
    }
  }
}
    fragment SolveRow on Solve {
  id
  name
  state
  status
  createdAt
  elapsedSeconds
  schedule {
    id
    delayMinutes
    routePenalty
  }
}`) as unknown as TypedDocumentString<SolveQuery, SolveQueryVariables>;
export const ScheduleDocument = new TypedDocumentString(`
    query Schedule($id: ID!) {
  schedule(id: $id) {
    id
    name
    valid
    delayMinutes
    routePenalty
    violationsTruncated
    all: runs(first: 0) {
      totalCount
    }
    late: runs(first: 0, minDelaySeconds: 1) {
      totalCount
    }
    solve {
      id
      changedTrains
      baseline {
        id
      }
      options {
        objective
      }
    }
    scenario {
      id
      name
      change
      format
      network {
        places(first: 0) {
          totalCount
        }
      }
      clock {
        date
        offset
      }
    }
    violations(first: 1000) {
      nodes {
        rule
        message
        seconds
        trains {
          id
          name
        }
        resource {
          id
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ScheduleQuery, ScheduleQueryVariables>;
export const RunsDocument = new TypedDocumentString(`
    query Runs($id: ID!, $after: String, $first: Int = 250, $from: Time, $to: Time, $orderBy: RunOrder, $places: [String!], $trainIds: [ID!]) {
  schedule(id: $id) {
    runs(
      first: $first
      after: $after
      from: $from
      to: $to
      orderBy: $orderBy
      places: $places
      trainIds: $trainIds
    ) {
      nodes {
        trainId
        train {
          name
          line
          category
          colour
        }
        greatestDelaySeconds
        routePenalty
        calls {
          places
          arrivalSeconds
          departureSeconds
          stopIds
          tracks
          stops
          delaySeconds
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    `) as unknown as TypedDocumentString<RunsQuery, RunsQueryVariables>;
export const TracesDocument = new TypedDocumentString(`
    query Traces($id: ID!, $trainIds: [ID!]!, $count: Int!) {
  schedule(id: $id) {
    runs(first: $count, trainIds: $trainIds) {
      nodes {
        trainId
        trace {
          sectionIds
          entrySeconds
          exitSeconds
          fromPlaces
          toPlaces
          resourceIds
          releaseSeconds
          headwaySeconds
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<TracesQuery, TracesQueryVariables>;
export const ResourceUsersDocument = new TypedDocumentString(`
    query ResourceUsers($id: ID!, $resourceIds: [ID!]!, $after: String) {
  schedule(id: $id) {
    runs(first: 1000, after: $after, resourceIds: $resourceIds) {
      nodes {
        trainId
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ResourceUsersQuery, ResourceUsersQueryVariables>;
export const ConnectionsDocument = new TypedDocumentString(`
    query Connections($id: ID!, $after: String) {
  scenario(id: $id) {
    connections(first: 1000, after: $after) {
      nodes {
        id
        kind
        minGapSeconds
        sharesTrack
        from {
          ...End
        }
        to {
          ...End
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    fragment End on ConnectionEnd {
  train {
    id
  }
  stop {
    id
  }
  section {
    id
  }
  event
}`) as unknown as TypedDocumentString<ConnectionsQuery, ConnectionsQueryVariables>;
export const ClosuresDocument = new TypedDocumentString(`
    query Closures($id: ID!, $after: String) {
  scenario(id: $id) {
    closures(first: 1000, after: $after) {
      nodes {
        resource {
          id
        }
        fromSeconds
        toSeconds
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ClosuresQuery, ClosuresQueryVariables>;
export const ResourcesDocument = new TypedDocumentString(`
    query Resources($id: ID!, $after: String) {
  scenario(id: $id) {
    network {
      resources(first: 1000, after: $after) {
        nodes {
          id
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ResourcesQuery, ResourcesQueryVariables>;
export const StationsDocument = new TypedDocumentString(`
    query Stations($id: ID!, $after: String) {
  scenario(id: $id) {
    network {
      stations(first: 1000, after: $after) {
        nodes {
          name
          tracks {
            name
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<StationsQuery, StationsQueryVariables>;
export const LinksDocument = new TypedDocumentString(`
    query Links($id: ID!, $after: String) {
  scenario(id: $id) {
    network {
      links(first: 1000, after: $after) {
        nodes {
          from {
            name
          }
          to {
            name
          }
          tracks {
            name
            resource {
              id
            }
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<LinksQuery, LinksQueryVariables>;
export const ServicesDocument = new TypedDocumentString(`
    query Services($id: ID!, $after: String) {
  scenario(id: $id) {
    services(first: 1000, after: $after) {
      nodes {
        name
        category
        to {
          name
        }
        trains(first: 0) {
          totalCount
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ServicesQuery, ServicesQueryVariables>;
export const WhyLateDocument = new TypedDocumentString(`
    query WhyLate($id: ID!, $train: ID!) {
  schedule(id: $id) {
    run(trainId: $train) {
      lateEvents {
        message
        causes {
          ...Cause
          because {
            ...Cause
          }
        }
      }
    }
  }
}
    fragment Cause on DelayCause {
  seconds
  message
  train {
    id
    name
  }
}`) as unknown as TypedDocumentString<WhyLateQuery, WhyLateQueryVariables>;
export const ChangesDocument = new TypedDocumentString(`
    query Changes($id: ID!, $baseline: ID, $after: String) {
  schedule(id: $id) {
    comparison(baselineScheduleId: $baseline) {
      trains(first: 1000, after: $after) {
        nodes {
          trainId
          kind
          departureShiftSeconds
          arrivalShiftSeconds
          greatestCallShiftSeconds
          delayMinutesChange
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ChangesQuery, ChangesQueryVariables>;
export const ScheduleFileDocument = new TypedDocumentString(`
    query ScheduleFile($id: ID!, $format: ScheduleFormat) {
  schedule(id: $id) {
    url: downloadUrl(format: $format)
  }
}
    `) as unknown as TypedDocumentString<ScheduleFileQuery, ScheduleFileQueryVariables>;
export const TimetableFileDocument = new TypedDocumentString(`
    query TimetableFile($id: ID!) {
  schedule(id: $id) {
    url: timetableUrl
  }
}
    `) as unknown as TypedDocumentString<TimetableFileQuery, TimetableFileQueryVariables>;
export const GtfsFileDocument = new TypedDocumentString(`
    query GtfsFile($id: ID!) {
  schedule(id: $id) {
    url: gtfsUrl
  }
}
    `) as unknown as TypedDocumentString<GtfsFileQuery, GtfsFileQueryVariables>;
export const TableFileDocument = new TypedDocumentString(`
    query TableFile($id: ID!, $places: [String!], $reverse: Boolean, $format: TableFormat) {
  schedule(id: $id) {
    url: tableUrl(places: $places, reverse: $reverse, format: $format)
  }
}
    `) as unknown as TypedDocumentString<TableFileQuery, TableFileQueryVariables>;
export const ChartFileDocument = new TypedDocumentString(`
    query ChartFile($id: ID!, $places: [String!]) {
  schedule(id: $id) {
    url: chartUrl(places: $places)
  }
}
    `) as unknown as TypedDocumentString<ChartFileQuery, ChartFileQueryVariables>;
export const ScenarioFileDocument = new TypedDocumentString(`
    query ScenarioFile($id: ID!, $format: ScenarioFormat) {
  scenario(id: $id) {
    url: downloadUrl(format: $format)
  }
}
    `) as unknown as TypedDocumentString<ScenarioFileQuery, ScenarioFileQueryVariables>;
export const ScenarioImportDocument = new TypedDocumentString(`
    mutation ScenarioImport($input: ScenarioImportInput!) {
  scenarioImport(input: $input) {
    scenario {
      id
    }
    warnings {
      message
      place
    }
    userErrors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<ScenarioImportMutation, ScenarioImportMutationVariables>;
export const ScheduleImportDocument = new TypedDocumentString(`
    mutation ScheduleImport($input: ScheduleImportInput!) {
  scheduleImport(input: $input) {
    schedule {
      id
    }
    warnings {
      message
      place
    }
    userErrors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<ScheduleImportMutation, ScheduleImportMutationVariables>;
export const ScenarioChangeDocument = new TypedDocumentString(`
    mutation ScenarioChange($input: ScenarioChangeInput!) {
  scenarioChange(input: $input) {
    scenario {
      id
    }
    warnings {
      message
      place
    }
    userErrors {
      ...Problem
    }
  }
}
    fragment Problem on UserError {
  message
  place
}`) as unknown as TypedDocumentString<ScenarioChangeMutation, ScenarioChangeMutationVariables>;
export const DueTimesDocument = new TypedDocumentString(`
    query DueTimes($id: ID!, $trainIds: [ID!]!, $count: Int!) {
  schedule(id: $id) {
    runs(first: $count, trainIds: $trainIds) {
      nodes {
        trainId
        calls {
          dueArrivalSeconds
          dueDepartureSeconds
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<DueTimesQuery, DueTimesQueryVariables>;