// Generated from schema.graphql by `npm run codegen`.
import type { Page } from '../paging.js';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { NetworkRecord, ScenarioRecord, SolveRecord, SolveSettings, StoredBound, HistoryEntry, ScheduleRecord } from '../../store/stored-types.js';
import type { NetworkNode as ModelNode, Resource as ModelResource } from '../../model/scenario.js';
import type { SectionView, ResourceUseView, TrainView, StopView, NodeTimingView, SectionTimingView, TimingView, ConnectionView, ConnectionEndView, ClosureView, RunView, PassageView } from '../views.js';
import type { RequestContext } from '../context.js';
export type Maybe<T> = T | null | undefined;
export type InputMaybe<T> = T | null | undefined;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  DateTime: { input: string; output: string; }
};

export type Approximation =
  | 'BINARY'
  | 'LINEAR';

export type Bound = {
  readonly delayMinutes?: Maybe<Scalars['Float']['output']>;
  readonly objectiveValue?: Maybe<Scalars['Float']['output']>;
  readonly routePenalty?: Maybe<Scalars['Float']['output']>;
};

export type Clock = {
  readonly date?: Maybe<Scalars['String']['output']>;
  readonly offset?: Maybe<Scalars['String']['output']>;
};

export type Closure = {
  readonly fromSeconds: Scalars['Int']['output'];
  readonly fromTime: Scalars['String']['output'];
  readonly resource: Resource;
  readonly toSeconds: Scalars['Int']['output'];
  readonly toTime: Scalars['String']['output'];
};

export type ClosurePage = {
  readonly nodes: ReadonlyArray<Closure>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Connection = {
  readonly from: ConnectionEnd;
  readonly id: Scalars['ID']['output'];
  readonly maxGapSeconds?: Maybe<Scalars['Int']['output']>;
  readonly minGapSeconds?: Maybe<Scalars['Int']['output']>;
  readonly sharesTrack: Scalars['Boolean']['output'];
  readonly to: ConnectionEnd;
};

export type ConnectionEnd = {
  readonly event: SectionEvent;
  readonly section?: Maybe<Section>;
  readonly stop?: Maybe<Stop>;
  readonly train: Train;
};

export type ConnectionPage = {
  readonly nodes: ReadonlyArray<Connection>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Extra =
  | 'AC'
  | 'HS'
  | 'OL1'
  | 'OL2';

export type Improvement = {
  readonly bound: Bound;
  readonly delayMinutes?: Maybe<Scalars['Float']['output']>;
  readonly elapsedSeconds: Scalars['Float']['output'];
  readonly objectiveValue?: Maybe<Scalars['Float']['output']>;
  readonly routePenalty?: Maybe<Scalars['Float']['output']>;
};

export type ImprovementPage = {
  readonly nodes: ReadonlyArray<Improvement>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Method =
  | 'GROUNDED'
  | 'LAZY';

export type Mutation = {
  readonly scenarioImport: ScenarioImportPayload;
  readonly solveCancel: SolveCancelPayload;
  readonly solveStart: SolveStartPayload;
  readonly uploadCreate: UploadCreatePayload;
};


export type MutationScenarioImportArgs = {
  input: ScenarioImportInput;
};


export type MutationSolveCancelArgs = {
  id: Scalars['ID']['input'];
};


export type MutationSolveStartArgs = {
  input: SolveStartInput;
};

export type Network = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly node?: Maybe<NetworkNode>;
  readonly nodes: NetworkNodePage;
  readonly resource?: Maybe<Resource>;
  readonly resources: ResourcePage;
  readonly scenarios: ScenarioPage;
  readonly section?: Maybe<Section>;
  readonly sections: SectionPage;
};


export type NetworkNodeArgs = {
  id: Scalars['ID']['input'];
};


export type NetworkNodesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type NetworkResourceArgs = {
  id: Scalars['ID']['input'];
};


export type NetworkResourcesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type NetworkScenariosArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type NetworkSectionArgs = {
  id: Scalars['ID']['input'];
};


export type NetworkSectionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type NetworkNode = {
  readonly id: Scalars['ID']['output'];
  readonly place?: Maybe<Scalars['String']['output']>;
};

export type NetworkNodePage = {
  readonly nodes: ReadonlyArray<NetworkNode>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type NetworkPage = {
  readonly nodes: ReadonlyArray<Network>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type NodeTiming = {
  readonly node: NetworkNode;
  readonly timing: Timing;
};

export type NodeTimingPage = {
  readonly nodes: ReadonlyArray<NodeTiming>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Objective =
  | 'LEXICOGRAPHIC'
  | 'WEIGHTED';

export type OneOffCost = {
  readonly amount: Scalars['Float']['output'];
  readonly fromSeconds: Scalars['Int']['output'];
  readonly fromTime: Scalars['String']['output'];
};

export type PageInfo = {
  readonly endCursor?: Maybe<Scalars['String']['output']>;
  readonly hasNextPage: Scalars['Boolean']['output'];
};

export type Passage = {
  readonly entrySeconds: Scalars['Float']['output'];
  readonly entryTime: Scalars['String']['output'];
  readonly exitSeconds: Scalars['Float']['output'];
  readonly exitTime: Scalars['String']['output'];
  readonly section?: Maybe<Section>;
};

export type Query = {
  readonly network?: Maybe<Network>;
  readonly networks: NetworkPage;
  readonly scenario?: Maybe<Scenario>;
  readonly scenarios: ScenarioPage;
  readonly schedule?: Maybe<Schedule>;
  readonly schedules: SchedulePage;
  readonly solve?: Maybe<Solve>;
  readonly solves: SolvePage;
};


export type QueryNetworkArgs = {
  id: Scalars['ID']['input'];
};


export type QueryNetworksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryScenarioArgs = {
  id: Scalars['ID']['input'];
};


export type QueryScenariosArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryScheduleArgs = {
  id: Scalars['ID']['input'];
};


export type QuerySchedulesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QuerySolveArgs = {
  id: Scalars['ID']['input'];
};


export type QuerySolvesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type Resource = {
  readonly id: Scalars['ID']['output'];
  readonly releaseSeconds: Scalars['Int']['output'];
};

export type ResourcePage = {
  readonly nodes: ReadonlyArray<Resource>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type ResourceUse = {
  readonly releaseSeconds: Scalars['Int']['output'];
  readonly resource: Resource;
};

export type Run = {
  readonly delayMinutes: Scalars['Float']['output'];
  readonly greatestDelaySeconds: Scalars['Float']['output'];
  readonly routePenalty: Scalars['Float']['output'];
  readonly sections: ReadonlyArray<Passage>;
  readonly train?: Maybe<Train>;
};

export type RunPage = {
  readonly nodes: ReadonlyArray<Run>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Scenario = {
  readonly clock: Clock;
  readonly closures: ClosurePage;
  readonly connections: ConnectionPage;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly delayUnitSeconds: Scalars['Int']['output'];
  readonly downloadUrl?: Maybe<Scalars['String']['output']>;
  readonly format: ScenarioFormat;
  readonly id: Scalars['ID']['output'];
  readonly instantSwaps: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly network: Network;
  readonly objective: Objective;
  readonly schedules: SchedulePage;
  readonly solves: SolvePage;
  readonly train?: Maybe<Train>;
  readonly trains: TrainPage;
};


export type ScenarioClosuresArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ScenarioConnectionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ScenarioDownloadUrlArgs = {
  format?: InputMaybe<ScenarioFormat>;
};


export type ScenarioSchedulesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ScenarioSolvesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ScenarioTrainArgs = {
  id: Scalars['ID']['input'];
};


export type ScenarioTrainsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type ScenarioFormat =
  | 'DISPLIB'
  | 'FACTS'
  | 'NATIVE'
  | 'SBB';

export type ScenarioImportInput = {
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly text?: InputMaybe<Scalars['String']['input']>;
  readonly uploadId?: InputMaybe<Scalars['ID']['input']>;
};

export type ScenarioImportPayload = {
  readonly scenario?: Maybe<Scenario>;
  readonly userErrors: ReadonlyArray<UserError>;
  readonly warnings: ReadonlyArray<Warning>;
};

export type ScenarioPage = {
  readonly nodes: ReadonlyArray<Scenario>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Schedule = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly delayMinutes: Scalars['Float']['output'];
  readonly downloadUrl?: Maybe<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly objectiveValue: Scalars['Float']['output'];
  readonly routePenalty: Scalars['Float']['output'];
  readonly run?: Maybe<Run>;
  readonly runs: RunPage;
  readonly scenario: Scenario;
  readonly solve?: Maybe<Solve>;
};


export type ScheduleDownloadUrlArgs = {
  format?: InputMaybe<ScheduleFormat>;
};


export type ScheduleRunArgs = {
  trainId: Scalars['ID']['input'];
};


export type ScheduleRunsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type ScheduleFormat =
  | 'NATIVE'
  | 'SBB';

export type SchedulePage = {
  readonly nodes: ReadonlyArray<Schedule>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Section = {
  readonly from: NetworkNode;
  readonly id: Scalars['ID']['output'];
  readonly penalty: Scalars['Float']['output'];
  readonly runningSeconds: Scalars['Int']['output'];
  readonly to: NetworkNode;
  readonly uses: ReadonlyArray<ResourceUse>;
};

export type SectionEvent =
  | 'ENTRY'
  | 'EXIT';

export type SectionPage = {
  readonly nodes: ReadonlyArray<Section>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type SectionTiming = {
  readonly dwellSeconds: Scalars['Int']['output'];
  readonly entry?: Maybe<Timing>;
  readonly exit?: Maybe<Timing>;
  readonly section: Section;
};

export type SectionTimingPage = {
  readonly nodes: ReadonlyArray<SectionTiming>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Solve = {
  readonly approximateDelayMinutes?: Maybe<Scalars['Float']['output']>;
  readonly bound: Bound;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly elapsedSeconds: Scalars['Float']['output'];
  readonly endedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly failure?: Maybe<SolveFailure>;
  readonly gap?: Maybe<Scalars['Float']['output']>;
  readonly history: ImprovementPage;
  readonly id: Scalars['ID']['output'];
  readonly options: SolveOptions;
  readonly scenario: Scenario;
  readonly schedule?: Maybe<Schedule>;
  readonly schedules: SchedulePage;
  readonly startedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly state: SolveState;
  readonly statistics: ReadonlyArray<Statistic>;
  readonly status?: Maybe<SolveStatus>;
  readonly stopReason?: Maybe<StopReason>;
};


export type SolveHistoryArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type SolveSchedulesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type SolveCancelPayload = {
  readonly solve?: Maybe<Solve>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type SolveFailure = {
  readonly code: SolveFailureCode;
  readonly message: Scalars['String']['output'];
};

export type SolveFailureCode =
  | 'INTERNAL'
  | 'INVALID_INPUT'
  | 'WORKER_LOST';

export type SolveOptions = {
  readonly approximation?: Maybe<Approximation>;
  readonly extras?: Maybe<ReadonlyArray<Extra>>;
  readonly maxDelaySeconds?: Maybe<Scalars['Int']['output']>;
  readonly method: Method;
  readonly objective: Objective;
  readonly seed?: Maybe<Scalars['Int']['output']>;
  readonly startFromSchedule?: Maybe<Schedule>;
  readonly threads?: Maybe<Scalars['Int']['output']>;
  readonly timeLimitSeconds: Scalars['Int']['output'];
};

export type SolvePage = {
  readonly nodes: ReadonlyArray<Solve>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type SolveStartInput = {
  readonly approximation?: InputMaybe<Approximation>;
  readonly extras?: InputMaybe<ReadonlyArray<Extra>>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly maxDelaySeconds?: InputMaybe<Scalars['Int']['input']>;
  readonly method?: InputMaybe<Method>;
  readonly objective?: InputMaybe<Objective>;
  readonly scenarioId: Scalars['ID']['input'];
  readonly seed?: InputMaybe<Scalars['Int']['input']>;
  readonly startFromScheduleId?: InputMaybe<Scalars['ID']['input']>;
  readonly threads?: InputMaybe<Scalars['Int']['input']>;
  readonly timeLimitSeconds?: InputMaybe<Scalars['Int']['input']>;
};

export type SolveStartPayload = {
  readonly solve?: Maybe<Solve>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type SolveState =
  | 'CANCELLED'
  | 'COMPLETED'
  | 'FAILED'
  | 'QUEUED'
  | 'RUNNING';

export type SolveStatus =
  | 'FEASIBLE'
  | 'INFEASIBLE'
  | 'OPTIMAL'
  | 'UNKNOWN';

export type Statistic = {
  readonly name: Scalars['String']['output'];
  readonly value: Scalars['Float']['output'];
};

export type Stop = {
  readonly dwellSeconds: Scalars['Int']['output'];
  readonly entry?: Maybe<Timing>;
  readonly exit?: Maybe<Timing>;
  readonly id: Scalars['ID']['output'];
  readonly sections: SectionPage;
};


export type StopSectionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type StopPage = {
  readonly nodes: ReadonlyArray<Stop>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type StopReason =
  | 'APPROXIMATED'
  | 'CANCELLED'
  | 'FAILED'
  | 'PROVEN'
  | 'TIME_LIMIT';

export type Timing = {
  readonly dueSeconds?: Maybe<Scalars['Int']['output']>;
  readonly dueTime?: Maybe<Scalars['String']['output']>;
  readonly earliestSeconds?: Maybe<Scalars['Int']['output']>;
  readonly earliestTime?: Maybe<Scalars['String']['output']>;
  readonly latestSeconds?: Maybe<Scalars['Int']['output']>;
  readonly latestTime?: Maybe<Scalars['String']['output']>;
  readonly oneOffCost?: Maybe<OneOffCost>;
  readonly weight: Scalars['Float']['output'];
};

export type Train = {
  readonly id: Scalars['ID']['output'];
  readonly maxDelaySeconds?: Maybe<Scalars['Int']['output']>;
  readonly name: Scalars['String']['output'];
  readonly nodeTimings: NodeTimingPage;
  readonly sectionTimings: SectionTimingPage;
  readonly sections: SectionPage;
  readonly stops: StopPage;
};


export type TrainNodeTimingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type TrainSectionTimingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type TrainSectionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type TrainStopsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type TrainPage = {
  readonly nodes: ReadonlyArray<Train>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Upload = {
  readonly expiresAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly url: Scalars['String']['output'];
};

export type UploadCreatePayload = {
  readonly upload?: Maybe<Upload>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type UserError = {
  readonly code: UserErrorCode;
  readonly message: Scalars['String']['output'];
  readonly path: ReadonlyArray<Scalars['String']['output']>;
  readonly place?: Maybe<Scalars['String']['output']>;
};

export type UserErrorCode =
  | 'IDEMPOTENCY_KEY_REUSED'
  | 'INVALID_ARGUMENT'
  | 'INVALID_FILE'
  | 'NOT_FOUND'
  | 'TOO_LARGE'
  | 'TOO_MANY_SOLVES';

export type Warning = {
  readonly message: Scalars['String']['output'];
  readonly place?: Maybe<Scalars['String']['output']>;
};

export type WithIndex<TObject> = TObject & Record<string, any>;
export type ResolversObject<TObject> = WithIndex<TObject>;

export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;





/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = ResolversObject<{
  Approximation: Approximation;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Bound: ResolverTypeWrapper<StoredBound>;
  Clock: ResolverTypeWrapper<Clock>;
  Closure: ResolverTypeWrapper<ClosureView>;
  ClosurePage: ResolverTypeWrapper<Page<ClosureView>>;
  Connection: ResolverTypeWrapper<ConnectionView>;
  ConnectionEnd: ResolverTypeWrapper<ConnectionEndView>;
  ConnectionPage: ResolverTypeWrapper<Page<ConnectionView>>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Extra: Extra;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Improvement: ResolverTypeWrapper<HistoryEntry>;
  ImprovementPage: ResolverTypeWrapper<Page<HistoryEntry>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Method: Method;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Network: ResolverTypeWrapper<NetworkRecord>;
  NetworkNode: ResolverTypeWrapper<ModelNode>;
  NetworkNodePage: ResolverTypeWrapper<Page<ModelNode>>;
  NetworkPage: ResolverTypeWrapper<Page<NetworkRecord>>;
  NodeTiming: ResolverTypeWrapper<NodeTimingView>;
  NodeTimingPage: ResolverTypeWrapper<Page<NodeTimingView>>;
  Objective: Objective;
  OneOffCost: ResolverTypeWrapper<OneOffCost>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Passage: ResolverTypeWrapper<PassageView>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Resource: ResolverTypeWrapper<ModelResource>;
  ResourcePage: ResolverTypeWrapper<Page<ModelResource>>;
  ResourceUse: ResolverTypeWrapper<ResourceUseView>;
  Run: ResolverTypeWrapper<RunView>;
  RunPage: ResolverTypeWrapper<Page<RunView>>;
  Scenario: ResolverTypeWrapper<ScenarioRecord>;
  ScenarioFormat: ScenarioFormat;
  ScenarioImportInput: ScenarioImportInput;
  ScenarioImportPayload: ResolverTypeWrapper<Omit<ScenarioImportPayload, 'scenario'> & { scenario?: Maybe<ResolversTypes['Scenario']> }>;
  ScenarioPage: ResolverTypeWrapper<Page<ScenarioRecord>>;
  Schedule: ResolverTypeWrapper<ScheduleRecord>;
  ScheduleFormat: ScheduleFormat;
  SchedulePage: ResolverTypeWrapper<Page<ScheduleRecord>>;
  Section: ResolverTypeWrapper<SectionView>;
  SectionEvent: SectionEvent;
  SectionPage: ResolverTypeWrapper<Page<SectionView>>;
  SectionTiming: ResolverTypeWrapper<SectionTimingView>;
  SectionTimingPage: ResolverTypeWrapper<Page<SectionTimingView>>;
  Solve: ResolverTypeWrapper<SolveRecord>;
  SolveCancelPayload: ResolverTypeWrapper<Omit<SolveCancelPayload, 'solve'> & { solve?: Maybe<ResolversTypes['Solve']> }>;
  SolveFailure: ResolverTypeWrapper<SolveFailure>;
  SolveFailureCode: SolveFailureCode;
  SolveOptions: ResolverTypeWrapper<SolveSettings>;
  SolvePage: ResolverTypeWrapper<Page<SolveRecord>>;
  SolveStartInput: SolveStartInput;
  SolveStartPayload: ResolverTypeWrapper<Omit<SolveStartPayload, 'solve'> & { solve?: Maybe<ResolversTypes['Solve']> }>;
  SolveState: SolveState;
  SolveStatus: SolveStatus;
  Statistic: ResolverTypeWrapper<Statistic>;
  Stop: ResolverTypeWrapper<StopView>;
  StopPage: ResolverTypeWrapper<Page<StopView>>;
  StopReason: StopReason;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Timing: ResolverTypeWrapper<TimingView>;
  Train: ResolverTypeWrapper<TrainView>;
  TrainPage: ResolverTypeWrapper<Page<TrainView>>;
  Upload: ResolverTypeWrapper<Upload>;
  UploadCreatePayload: ResolverTypeWrapper<UploadCreatePayload>;
  UserError: ResolverTypeWrapper<UserError>;
  UserErrorCode: UserErrorCode;
  Warning: ResolverTypeWrapper<Warning>;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  Boolean: Scalars['Boolean']['output'];
  Bound: StoredBound;
  Clock: Clock;
  Closure: ClosureView;
  ClosurePage: Page<ClosureView>;
  Connection: ConnectionView;
  ConnectionEnd: ConnectionEndView;
  ConnectionPage: Page<ConnectionView>;
  DateTime: Scalars['DateTime']['output'];
  Float: Scalars['Float']['output'];
  ID: Scalars['ID']['output'];
  Improvement: HistoryEntry;
  ImprovementPage: Page<HistoryEntry>;
  Int: Scalars['Int']['output'];
  Mutation: Record<PropertyKey, never>;
  Network: NetworkRecord;
  NetworkNode: ModelNode;
  NetworkNodePage: Page<ModelNode>;
  NetworkPage: Page<NetworkRecord>;
  NodeTiming: NodeTimingView;
  NodeTimingPage: Page<NodeTimingView>;
  OneOffCost: OneOffCost;
  PageInfo: PageInfo;
  Passage: PassageView;
  Query: Record<PropertyKey, never>;
  Resource: ModelResource;
  ResourcePage: Page<ModelResource>;
  ResourceUse: ResourceUseView;
  Run: RunView;
  RunPage: Page<RunView>;
  Scenario: ScenarioRecord;
  ScenarioImportInput: ScenarioImportInput;
  ScenarioImportPayload: Omit<ScenarioImportPayload, 'scenario'> & { scenario?: Maybe<ResolversParentTypes['Scenario']> };
  ScenarioPage: Page<ScenarioRecord>;
  Schedule: ScheduleRecord;
  SchedulePage: Page<ScheduleRecord>;
  Section: SectionView;
  SectionPage: Page<SectionView>;
  SectionTiming: SectionTimingView;
  SectionTimingPage: Page<SectionTimingView>;
  Solve: SolveRecord;
  SolveCancelPayload: Omit<SolveCancelPayload, 'solve'> & { solve?: Maybe<ResolversParentTypes['Solve']> };
  SolveFailure: SolveFailure;
  SolveOptions: SolveSettings;
  SolvePage: Page<SolveRecord>;
  SolveStartInput: SolveStartInput;
  SolveStartPayload: Omit<SolveStartPayload, 'solve'> & { solve?: Maybe<ResolversParentTypes['Solve']> };
  Statistic: Statistic;
  Stop: StopView;
  StopPage: Page<StopView>;
  String: Scalars['String']['output'];
  Timing: TimingView;
  Train: TrainView;
  TrainPage: Page<TrainView>;
  Upload: Upload;
  UploadCreatePayload: UploadCreatePayload;
  UserError: UserError;
  Warning: Warning;
}>;

export type BoundResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Bound'] = ResolversParentTypes['Bound']> = ResolversObject<{
  delayMinutes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  objectiveValue?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  routePenalty?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
}>;

export type ClockResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Clock'] = ResolversParentTypes['Clock']> = ResolversObject<{
  date?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  offset?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type ClosureResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Closure'] = ResolversParentTypes['Closure']> = ResolversObject<{
  fromSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  fromTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  toSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  toTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ClosurePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClosurePage'] = ResolversParentTypes['ClosurePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Closure']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Connection'] = ResolversParentTypes['Connection']> = ResolversObject<{
  from?: Resolver<ResolversTypes['ConnectionEnd'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxGapSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  minGapSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  sharesTrack?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['ConnectionEnd'], ParentType, ContextType>;
}>;

export type ConnectionEndResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ConnectionEnd'] = ResolversParentTypes['ConnectionEnd']> = ResolversObject<{
  event?: Resolver<ResolversTypes['SectionEvent'], ParentType, ContextType>;
  section?: Resolver<Maybe<ResolversTypes['Section']>, ParentType, ContextType>;
  stop?: Resolver<Maybe<ResolversTypes['Stop']>, ParentType, ContextType>;
  train?: Resolver<ResolversTypes['Train'], ParentType, ContextType>;
}>;

export type ConnectionPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ConnectionPage'] = ResolversParentTypes['ConnectionPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Connection']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type ImprovementResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Improvement'] = ResolversParentTypes['Improvement']> = ResolversObject<{
  bound?: Resolver<ResolversTypes['Bound'], ParentType, ContextType>;
  delayMinutes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  elapsedSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  objectiveValue?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  routePenalty?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
}>;

export type ImprovementPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ImprovementPage'] = ResolversParentTypes['ImprovementPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Improvement']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type MutationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = ResolversObject<{
  scenarioImport?: Resolver<ResolversTypes['ScenarioImportPayload'], ParentType, ContextType, RequireFields<MutationScenarioImportArgs, 'input'>>;
  solveCancel?: Resolver<ResolversTypes['SolveCancelPayload'], ParentType, ContextType, RequireFields<MutationSolveCancelArgs, 'id'>>;
  solveStart?: Resolver<ResolversTypes['SolveStartPayload'], ParentType, ContextType, RequireFields<MutationSolveStartArgs, 'input'>>;
  uploadCreate?: Resolver<ResolversTypes['UploadCreatePayload'], ParentType, ContextType>;
}>;

export type NetworkResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Network'] = ResolversParentTypes['Network']> = ResolversObject<{
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['NetworkNode']>, ParentType, ContextType, RequireFields<NetworkNodeArgs, 'id'>>;
  nodes?: Resolver<ResolversTypes['NetworkNodePage'], ParentType, ContextType, RequireFields<NetworkNodesArgs, 'first'>>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType, RequireFields<NetworkResourceArgs, 'id'>>;
  resources?: Resolver<ResolversTypes['ResourcePage'], ParentType, ContextType, RequireFields<NetworkResourcesArgs, 'first'>>;
  scenarios?: Resolver<ResolversTypes['ScenarioPage'], ParentType, ContextType, RequireFields<NetworkScenariosArgs, 'first'>>;
  section?: Resolver<Maybe<ResolversTypes['Section']>, ParentType, ContextType, RequireFields<NetworkSectionArgs, 'id'>>;
  sections?: Resolver<ResolversTypes['SectionPage'], ParentType, ContextType, RequireFields<NetworkSectionsArgs, 'first'>>;
}>;

export type NetworkNodeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['NetworkNode'] = ResolversParentTypes['NetworkNode']> = ResolversObject<{
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type NetworkNodePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['NetworkNodePage'] = ResolversParentTypes['NetworkNodePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['NetworkNode']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type NetworkPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['NetworkPage'] = ResolversParentTypes['NetworkPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Network']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type NodeTimingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['NodeTiming'] = ResolversParentTypes['NodeTiming']> = ResolversObject<{
  node?: Resolver<ResolversTypes['NetworkNode'], ParentType, ContextType>;
  timing?: Resolver<ResolversTypes['Timing'], ParentType, ContextType>;
}>;

export type NodeTimingPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['NodeTimingPage'] = ResolversParentTypes['NodeTimingPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['NodeTiming']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type OneOffCostResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OneOffCost'] = ResolversParentTypes['OneOffCost']> = ResolversObject<{
  amount?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  fromSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  fromTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type PageInfoResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = ResolversObject<{
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type PassageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Passage'] = ResolversParentTypes['Passage']> = ResolversObject<{
  entrySeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  entryTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  exitSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  exitTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  section?: Resolver<Maybe<ResolversTypes['Section']>, ParentType, ContextType>;
}>;

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  network?: Resolver<Maybe<ResolversTypes['Network']>, ParentType, ContextType, RequireFields<QueryNetworkArgs, 'id'>>;
  networks?: Resolver<ResolversTypes['NetworkPage'], ParentType, ContextType, RequireFields<QueryNetworksArgs, 'first'>>;
  scenario?: Resolver<Maybe<ResolversTypes['Scenario']>, ParentType, ContextType, RequireFields<QueryScenarioArgs, 'id'>>;
  scenarios?: Resolver<ResolversTypes['ScenarioPage'], ParentType, ContextType, RequireFields<QueryScenariosArgs, 'first'>>;
  schedule?: Resolver<Maybe<ResolversTypes['Schedule']>, ParentType, ContextType, RequireFields<QueryScheduleArgs, 'id'>>;
  schedules?: Resolver<ResolversTypes['SchedulePage'], ParentType, ContextType, RequireFields<QuerySchedulesArgs, 'first'>>;
  solve?: Resolver<Maybe<ResolversTypes['Solve']>, ParentType, ContextType, RequireFields<QuerySolveArgs, 'id'>>;
  solves?: Resolver<ResolversTypes['SolvePage'], ParentType, ContextType, RequireFields<QuerySolvesArgs, 'first'>>;
}>;

export type ResourceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Resource'] = ResolversParentTypes['Resource']> = ResolversObject<{
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  releaseSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ResourcePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ResourcePage'] = ResolversParentTypes['ResourcePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Resource']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ResourceUseResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ResourceUse'] = ResolversParentTypes['ResourceUse']> = ResolversObject<{
  releaseSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
}>;

export type RunResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Run'] = ResolversParentTypes['Run']> = ResolversObject<{
  delayMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  greatestDelaySeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  routePenalty?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  sections?: Resolver<ReadonlyArray<ResolversTypes['Passage']>, ParentType, ContextType>;
  train?: Resolver<Maybe<ResolversTypes['Train']>, ParentType, ContextType>;
}>;

export type RunPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RunPage'] = ResolversParentTypes['RunPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Run']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ScenarioResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Scenario'] = ResolversParentTypes['Scenario']> = ResolversObject<{
  clock?: Resolver<ResolversTypes['Clock'], ParentType, ContextType>;
  closures?: Resolver<ResolversTypes['ClosurePage'], ParentType, ContextType, RequireFields<ScenarioClosuresArgs, 'first'>>;
  connections?: Resolver<ResolversTypes['ConnectionPage'], ParentType, ContextType, RequireFields<ScenarioConnectionsArgs, 'first'>>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  delayUnitSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  downloadUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<ScenarioDownloadUrlArgs, 'format'>>;
  format?: Resolver<ResolversTypes['ScenarioFormat'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  instantSwaps?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  network?: Resolver<ResolversTypes['Network'], ParentType, ContextType>;
  objective?: Resolver<ResolversTypes['Objective'], ParentType, ContextType>;
  schedules?: Resolver<ResolversTypes['SchedulePage'], ParentType, ContextType, RequireFields<ScenarioSchedulesArgs, 'first'>>;
  solves?: Resolver<ResolversTypes['SolvePage'], ParentType, ContextType, RequireFields<ScenarioSolvesArgs, 'first'>>;
  train?: Resolver<Maybe<ResolversTypes['Train']>, ParentType, ContextType, RequireFields<ScenarioTrainArgs, 'id'>>;
  trains?: Resolver<ResolversTypes['TrainPage'], ParentType, ContextType, RequireFields<ScenarioTrainsArgs, 'first'>>;
}>;

export type ScenarioImportPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScenarioImportPayload'] = ResolversParentTypes['ScenarioImportPayload']> = ResolversObject<{
  scenario?: Resolver<Maybe<ResolversTypes['Scenario']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['Warning']>, ParentType, ContextType>;
}>;

export type ScenarioPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScenarioPage'] = ResolversParentTypes['ScenarioPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Scenario']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ScheduleResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Schedule'] = ResolversParentTypes['Schedule']> = ResolversObject<{
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  delayMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  downloadUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, Partial<ScheduleDownloadUrlArgs>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  objectiveValue?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  routePenalty?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  run?: Resolver<Maybe<ResolversTypes['Run']>, ParentType, ContextType, RequireFields<ScheduleRunArgs, 'trainId'>>;
  runs?: Resolver<ResolversTypes['RunPage'], ParentType, ContextType, RequireFields<ScheduleRunsArgs, 'first'>>;
  scenario?: Resolver<ResolversTypes['Scenario'], ParentType, ContextType>;
  solve?: Resolver<Maybe<ResolversTypes['Solve']>, ParentType, ContextType>;
}>;

export type SchedulePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SchedulePage'] = ResolversParentTypes['SchedulePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Schedule']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Section'] = ResolversParentTypes['Section']> = ResolversObject<{
  from?: Resolver<ResolversTypes['NetworkNode'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  penalty?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  runningSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['NetworkNode'], ParentType, ContextType>;
  uses?: Resolver<ReadonlyArray<ResolversTypes['ResourceUse']>, ParentType, ContextType>;
}>;

export type SectionPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SectionPage'] = ResolversParentTypes['SectionPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Section']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SectionTimingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SectionTiming'] = ResolversParentTypes['SectionTiming']> = ResolversObject<{
  dwellSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  entry?: Resolver<Maybe<ResolversTypes['Timing']>, ParentType, ContextType>;
  exit?: Resolver<Maybe<ResolversTypes['Timing']>, ParentType, ContextType>;
  section?: Resolver<ResolversTypes['Section'], ParentType, ContextType>;
}>;

export type SectionTimingPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SectionTimingPage'] = ResolversParentTypes['SectionTimingPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['SectionTiming']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SolveResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Solve'] = ResolversParentTypes['Solve']> = ResolversObject<{
  approximateDelayMinutes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  bound?: Resolver<ResolversTypes['Bound'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  elapsedSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['SolveFailure']>, ParentType, ContextType>;
  gap?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  history?: Resolver<ResolversTypes['ImprovementPage'], ParentType, ContextType, RequireFields<SolveHistoryArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  options?: Resolver<ResolversTypes['SolveOptions'], ParentType, ContextType>;
  scenario?: Resolver<ResolversTypes['Scenario'], ParentType, ContextType>;
  schedule?: Resolver<Maybe<ResolversTypes['Schedule']>, ParentType, ContextType>;
  schedules?: Resolver<ResolversTypes['SchedulePage'], ParentType, ContextType, RequireFields<SolveSchedulesArgs, 'first'>>;
  startedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['SolveState'], ParentType, ContextType>;
  statistics?: Resolver<ReadonlyArray<ResolversTypes['Statistic']>, ParentType, ContextType>;
  status?: Resolver<Maybe<ResolversTypes['SolveStatus']>, ParentType, ContextType>;
  stopReason?: Resolver<Maybe<ResolversTypes['StopReason']>, ParentType, ContextType>;
}>;

export type SolveCancelPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SolveCancelPayload'] = ResolversParentTypes['SolveCancelPayload']> = ResolversObject<{
  solve?: Resolver<Maybe<ResolversTypes['Solve']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
}>;

export type SolveFailureResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SolveFailure'] = ResolversParentTypes['SolveFailure']> = ResolversObject<{
  code?: Resolver<ResolversTypes['SolveFailureCode'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type SolveOptionsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SolveOptions'] = ResolversParentTypes['SolveOptions']> = ResolversObject<{
  approximation?: Resolver<Maybe<ResolversTypes['Approximation']>, ParentType, ContextType>;
  extras?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Extra']>>, ParentType, ContextType>;
  maxDelaySeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  method?: Resolver<ResolversTypes['Method'], ParentType, ContextType>;
  objective?: Resolver<ResolversTypes['Objective'], ParentType, ContextType>;
  seed?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  startFromSchedule?: Resolver<Maybe<ResolversTypes['Schedule']>, ParentType, ContextType>;
  threads?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  timeLimitSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SolvePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SolvePage'] = ResolversParentTypes['SolvePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Solve']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SolveStartPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SolveStartPayload'] = ResolversParentTypes['SolveStartPayload']> = ResolversObject<{
  solve?: Resolver<Maybe<ResolversTypes['Solve']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
}>;

export type StatisticResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Statistic'] = ResolversParentTypes['Statistic']> = ResolversObject<{
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
}>;

export type StopResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Stop'] = ResolversParentTypes['Stop']> = ResolversObject<{
  dwellSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  entry?: Resolver<Maybe<ResolversTypes['Timing']>, ParentType, ContextType>;
  exit?: Resolver<Maybe<ResolversTypes['Timing']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  sections?: Resolver<ResolversTypes['SectionPage'], ParentType, ContextType, RequireFields<StopSectionsArgs, 'first'>>;
}>;

export type StopPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['StopPage'] = ResolversParentTypes['StopPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Stop']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type TimingResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Timing'] = ResolversParentTypes['Timing']> = ResolversObject<{
  dueSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  dueTime?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  earliestSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  earliestTime?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  latestSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  latestTime?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  oneOffCost?: Resolver<Maybe<ResolversTypes['OneOffCost']>, ParentType, ContextType>;
  weight?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
}>;

export type TrainResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Train'] = ResolversParentTypes['Train']> = ResolversObject<{
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxDelaySeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nodeTimings?: Resolver<ResolversTypes['NodeTimingPage'], ParentType, ContextType, RequireFields<TrainNodeTimingsArgs, 'first'>>;
  sectionTimings?: Resolver<ResolversTypes['SectionTimingPage'], ParentType, ContextType, RequireFields<TrainSectionTimingsArgs, 'first'>>;
  sections?: Resolver<ResolversTypes['SectionPage'], ParentType, ContextType, RequireFields<TrainSectionsArgs, 'first'>>;
  stops?: Resolver<ResolversTypes['StopPage'], ParentType, ContextType, RequireFields<TrainStopsArgs, 'first'>>;
}>;

export type TrainPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TrainPage'] = ResolversParentTypes['TrainPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Train']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type UploadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Upload'] = ResolversParentTypes['Upload']> = ResolversObject<{
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type UploadCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UploadCreatePayload'] = ResolversParentTypes['UploadCreatePayload']> = ResolversObject<{
  upload?: Resolver<Maybe<ResolversTypes['Upload']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
}>;

export type UserErrorResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = ResolversObject<{
  code?: Resolver<ResolversTypes['UserErrorCode'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type WarningResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Warning'] = ResolversParentTypes['Warning']> = ResolversObject<{
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  Bound?: BoundResolvers<ContextType>;
  Clock?: ClockResolvers<ContextType>;
  Closure?: ClosureResolvers<ContextType>;
  ClosurePage?: ClosurePageResolvers<ContextType>;
  Connection?: ConnectionResolvers<ContextType>;
  ConnectionEnd?: ConnectionEndResolvers<ContextType>;
  ConnectionPage?: ConnectionPageResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  Improvement?: ImprovementResolvers<ContextType>;
  ImprovementPage?: ImprovementPageResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Network?: NetworkResolvers<ContextType>;
  NetworkNode?: NetworkNodeResolvers<ContextType>;
  NetworkNodePage?: NetworkNodePageResolvers<ContextType>;
  NetworkPage?: NetworkPageResolvers<ContextType>;
  NodeTiming?: NodeTimingResolvers<ContextType>;
  NodeTimingPage?: NodeTimingPageResolvers<ContextType>;
  OneOffCost?: OneOffCostResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Passage?: PassageResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Resource?: ResourceResolvers<ContextType>;
  ResourcePage?: ResourcePageResolvers<ContextType>;
  ResourceUse?: ResourceUseResolvers<ContextType>;
  Run?: RunResolvers<ContextType>;
  RunPage?: RunPageResolvers<ContextType>;
  Scenario?: ScenarioResolvers<ContextType>;
  ScenarioImportPayload?: ScenarioImportPayloadResolvers<ContextType>;
  ScenarioPage?: ScenarioPageResolvers<ContextType>;
  Schedule?: ScheduleResolvers<ContextType>;
  SchedulePage?: SchedulePageResolvers<ContextType>;
  Section?: SectionResolvers<ContextType>;
  SectionPage?: SectionPageResolvers<ContextType>;
  SectionTiming?: SectionTimingResolvers<ContextType>;
  SectionTimingPage?: SectionTimingPageResolvers<ContextType>;
  Solve?: SolveResolvers<ContextType>;
  SolveCancelPayload?: SolveCancelPayloadResolvers<ContextType>;
  SolveFailure?: SolveFailureResolvers<ContextType>;
  SolveOptions?: SolveOptionsResolvers<ContextType>;
  SolvePage?: SolvePageResolvers<ContextType>;
  SolveStartPayload?: SolveStartPayloadResolvers<ContextType>;
  Statistic?: StatisticResolvers<ContextType>;
  Stop?: StopResolvers<ContextType>;
  StopPage?: StopPageResolvers<ContextType>;
  Timing?: TimingResolvers<ContextType>;
  Train?: TrainResolvers<ContextType>;
  TrainPage?: TrainPageResolvers<ContextType>;
  Upload?: UploadResolvers<ContextType>;
  UploadCreatePayload?: UploadCreatePayloadResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  Warning?: WarningResolvers<ContextType>;
}>;

