// Generated from schema.graphql by `npm run codegen`.
import type { Page } from '../paging.js';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { NetworkRecord, ScenarioRecord, SolveRecord, SolveSettings, StoredBound, HistoryEntry, ScheduleRecord } from '../../store/stored-types.js';
import type { NetworkNode as ModelNode, Resource as ModelResource } from '../../model/scenario.js';
import type { SectionView, ResourceUseView, TrainView, StopView, NodeTimingView, SectionTimingView, TimingView, ConnectionView, ConnectionEndView, ClosureView, RunView, PassageView, PlaceView, CollisionFreePointView, DepartureView, OccupationView, ViolationView, ConflictView, ConflictMemberView, LateEventView, DelayCauseView, TraceView, StationView, LinkView, ServiceView, ServiceCallView, PublishedCheckView } from '../views.js';
import type { ComparisonView, TrainDifferenceView } from '../resolvers/comparison.js';
import type { CapacityView, SiteCapacityView, HourOccupationView, GapView } from '../resolvers/capacity.js';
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
  Duration: { input: string | number; output: string | number; }
  Time: { input: string | number; output: string | number; }
};

export type AddTrainChangeInput = {
  readonly arrival?: InputMaybe<Scalars['Time']['input']>;
  readonly category?: InputMaybe<Scalars['String']['input']>;
  readonly departure: Scalars['Time']['input'];
  readonly dwell?: InputMaybe<Scalars['Duration']['input']>;
  readonly from: Scalars['String']['input'];
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly to: Scalars['String']['input'];
  readonly via?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type Approximation =
  | 'BINARY'
  | 'LINEAR';

export type Bound = {
  readonly changedTrains?: Maybe<Scalars['Int']['output']>;
  readonly delayMinutes?: Maybe<Scalars['Float']['output']>;
  readonly objectiveValue?: Maybe<Scalars['Float']['output']>;
  readonly routePenalty?: Maybe<Scalars['Float']['output']>;
};

export type CancelServiceChangeInput = {
  readonly service: Scalars['String']['input'];
  readonly towards?: InputMaybe<Scalars['String']['input']>;
};

export type CancelTrainChangeInput = {
  readonly train: Scalars['ID']['input'];
};

export type Capacity = {
  readonly gaps: GapPage;
  readonly linkDelayMinutes: ReadonlyArray<Scalars['Float']['output']>;
  readonly linkPeaks: ReadonlyArray<Scalars['Float']['output']>;
  readonly sites: SiteCapacityPage;
  readonly stationDelayMinutes: ReadonlyArray<Scalars['Float']['output']>;
  readonly stationPeaks: ReadonlyArray<Scalars['Float']['output']>;
};


export type CapacityGapsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type CapacitySitesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  kind?: InputMaybe<SiteKind>;
  name?: InputMaybe<Scalars['String']['input']>;
  orderBy?: InputMaybe<SiteOrder>;
};

export type CategoryInput = {
  readonly change?: InputMaybe<Scalars['Duration']['input']>;
  readonly clearance?: InputMaybe<Scalars['Duration']['input']>;
  readonly colour?: InputMaybe<Scalars['String']['input']>;
  readonly coupling?: InputMaybe<Scalars['Duration']['input']>;
  readonly dwell?: InputMaybe<Scalars['Duration']['input']>;
  readonly headway?: InputMaybe<Scalars['Duration']['input']>;
  readonly maxExtra?: InputMaybe<Scalars['Duration']['input']>;
  readonly name: Scalars['String']['input'];
  readonly passengers?: InputMaybe<Scalars['Boolean']['input']>;
  readonly reversal?: InputMaybe<Scalars['Duration']['input']>;
  readonly slower?: InputMaybe<Scalars['Float']['input']>;
  readonly stopLoss?: InputMaybe<Scalars['Duration']['input']>;
  readonly supplement?: InputMaybe<Scalars['Float']['input']>;
  readonly turnaround?: InputMaybe<Scalars['Duration']['input']>;
  readonly weight?: InputMaybe<Scalars['Float']['input']>;
};

export type ChangeInput = {
  readonly addTrain?: InputMaybe<AddTrainChangeInput>;
  readonly cancelService?: InputMaybe<CancelServiceChangeInput>;
  readonly cancelTrain?: InputMaybe<CancelTrainChangeInput>;
  readonly closeLink?: InputMaybe<CloseLinkChangeInput>;
  readonly closeResource?: InputMaybe<ClosureInput>;
  readonly closeStation?: InputMaybe<CloseStationChangeInput>;
  readonly copyTrain?: InputMaybe<CopyTrainChangeInput>;
  readonly delayTrain?: InputMaybe<DelayTrainChangeInput>;
  readonly moveService?: InputMaybe<MoveServiceChangeInput>;
  readonly moveTrain?: InputMaybe<MoveTrainChangeInput>;
};

export type Clock = {
  readonly date?: Maybe<Scalars['String']['output']>;
  readonly offset?: Maybe<Scalars['String']['output']>;
};

export type CloseLinkChangeInput = {
  readonly between: ReadonlyArray<Scalars['String']['input']>;
  readonly from: Scalars['Time']['input'];
  readonly to: Scalars['Time']['input'];
  readonly track?: InputMaybe<Scalars['String']['input']>;
};

export type CloseStationChangeInput = {
  readonly from: Scalars['Time']['input'];
  readonly station: Scalars['String']['input'];
  readonly to: Scalars['Time']['input'];
  readonly track?: InputMaybe<Scalars['String']['input']>;
};

export type Closure = {
  readonly fromSeconds: Scalars['Int']['output'];
  readonly fromTime: Scalars['String']['output'];
  readonly index: Scalars['Int']['output'];
  readonly resource: Resource;
  readonly toSeconds: Scalars['Int']['output'];
  readonly toTime: Scalars['String']['output'];
};

export type ClosureAddEditInput = {
  readonly closure: ClosureInput;
};

export type ClosureAddInput = {
  readonly closure: ClosureInput;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
};

export type ClosureChangesInput = {
  readonly from?: InputMaybe<Scalars['Time']['input']>;
  readonly resource?: InputMaybe<Scalars['ID']['input']>;
  readonly to?: InputMaybe<Scalars['Time']['input']>;
};

export type ClosureInput = {
  readonly from: Scalars['Time']['input'];
  readonly resource: Scalars['ID']['input'];
  readonly to: Scalars['Time']['input'];
};

export type ClosurePage = {
  readonly nodes: ReadonlyArray<Closure>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type ClosureRemoveEditInput = {
  readonly index: Scalars['Int']['input'];
};

export type ClosureRemoveInput = {
  readonly index: Scalars['Int']['input'];
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
};

export type ClosureUpdateEditInput = {
  readonly changes: ClosureChangesInput;
  readonly index: Scalars['Int']['input'];
};

export type ClosureUpdateInput = {
  readonly changes: ClosureChangesInput;
  readonly index: Scalars['Int']['input'];
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
};

export type CollisionFreePoint = {
  readonly fromSection: Section;
  readonly resource: Resource;
  readonly toSection: Section;
};

export type CollisionFreePointInput = {
  readonly fromSection: Scalars['ID']['input'];
  readonly resource: Scalars['ID']['input'];
  readonly toSection: Scalars['ID']['input'];
};

export type CollisionFreePointPage = {
  readonly nodes: ReadonlyArray<CollisionFreePoint>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Comparison = {
  readonly delayMinutesChange: Scalars['Float']['output'];
  readonly objectiveValueChange: Scalars['Float']['output'];
  readonly routePenaltyChange: Scalars['Float']['output'];
  readonly trains: TrainDifferencePage;
  readonly unchangedTrains: Scalars['Int']['output'];
};


export type ComparisonTrainsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  kinds?: InputMaybe<ReadonlyArray<TrainDifferenceKind>>;
};

export type Conflict = {
  readonly members: ConflictMemberPage;
  readonly minimal: Scalars['Boolean']['output'];
  readonly relaxation?: Maybe<Relaxation>;
  readonly truncated: Scalars['Boolean']['output'];
};


export type ConflictMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type ConflictMember = {
  readonly connection?: Maybe<Connection>;
  readonly event?: Maybe<SectionEvent>;
  readonly kind: ConflictMemberKind;
  readonly message: Scalars['String']['output'];
  readonly node?: Maybe<NetworkNode>;
  readonly resource?: Maybe<Resource>;
  readonly seconds?: Maybe<Scalars['Int']['output']>;
  readonly section?: Maybe<Section>;
  readonly stop?: Maybe<Stop>;
  readonly trains: ReadonlyArray<Train>;
};

export type ConflictMemberKind =
  | 'CLOCK_FACE'
  | 'CLOSURE'
  | 'CONNECTION'
  | 'DELAY_LIMIT'
  | 'LATE'
  | 'LATEST'
  | 'PIN'
  | 'TRAIN';

export type ConflictMemberPage = {
  readonly nodes: ReadonlyArray<ConflictMember>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Connection = {
  readonly collisionFree: CollisionFreePointPage;
  readonly from: ConnectionEnd;
  readonly id: Scalars['ID']['output'];
  readonly kind: ConnectionKind;
  readonly maxGapSeconds?: Maybe<Scalars['Int']['output']>;
  readonly minGapSeconds?: Maybe<Scalars['Int']['output']>;
  readonly sharesTrack: Scalars['Boolean']['output'];
  readonly to: ConnectionEnd;
  readonly tracks: ResourcePage;
};


export type ConnectionCollisionFreeArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ConnectionTracksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type ConnectionAddEditInput = {
  readonly connection: ConnectionInput;
};

export type ConnectionAddInput = {
  readonly connection: ConnectionInput;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
};

export type ConnectionChangesInput = {
  readonly collisionFree?: InputMaybe<ReadonlyArray<CollisionFreePointInput>>;
  readonly from?: InputMaybe<ConnectionEndInput>;
  readonly maxGap?: InputMaybe<Scalars['Duration']['input']>;
  readonly minGap?: InputMaybe<Scalars['Duration']['input']>;
  readonly sameTrain?: InputMaybe<Scalars['Boolean']['input']>;
  readonly sharesTrack?: InputMaybe<Scalars['Boolean']['input']>;
  readonly to?: InputMaybe<ConnectionEndInput>;
  readonly tracks?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

export type ConnectionEnd = {
  readonly event: SectionEvent;
  readonly section?: Maybe<Section>;
  readonly stop?: Maybe<Stop>;
  readonly train: Train;
};

export type ConnectionEndInput = {
  readonly event?: InputMaybe<SectionEvent>;
  readonly section?: InputMaybe<Scalars['ID']['input']>;
  readonly stop?: InputMaybe<Scalars['ID']['input']>;
  readonly train: Scalars['ID']['input'];
};

export type ConnectionInput = {
  readonly collisionFree?: InputMaybe<ReadonlyArray<CollisionFreePointInput>>;
  readonly from: ConnectionEndInput;
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly maxGap?: InputMaybe<Scalars['Duration']['input']>;
  readonly minGap?: InputMaybe<Scalars['Duration']['input']>;
  readonly sameTrain?: InputMaybe<Scalars['Boolean']['input']>;
  readonly sharesTrack?: InputMaybe<Scalars['Boolean']['input']>;
  readonly to: ConnectionEndInput;
  readonly tracks?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

export type ConnectionKind =
  | 'STOCK'
  | 'TRANSFER'
  | 'WITHIN_TRAIN';

export type ConnectionPage = {
  readonly nodes: ReadonlyArray<Connection>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type ConnectionRemoveEditInput = {
  readonly connectionId: Scalars['ID']['input'];
};

export type ConnectionRemoveInput = {
  readonly connectionId: Scalars['ID']['input'];
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
};

export type ConnectionUpdateEditInput = {
  readonly changes: ConnectionChangesInput;
  readonly connectionId: Scalars['ID']['input'];
};

export type ConnectionUpdateInput = {
  readonly changes: ConnectionChangesInput;
  readonly connectionId: Scalars['ID']['input'];
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
};

export type CopyTrainChangeInput = {
  readonly departure?: InputMaybe<Scalars['Time']['input']>;
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly shift?: InputMaybe<Scalars['Duration']['input']>;
  readonly train: Scalars['ID']['input'];
};

export type DelayCause = {
  readonly because: ReadonlyArray<DelayCause>;
  readonly connection?: Maybe<Connection>;
  readonly kind: DelayCauseKind;
  readonly message: Scalars['String']['output'];
  readonly place?: Maybe<Scalars['String']['output']>;
  readonly resource?: Maybe<Resource>;
  readonly seconds: Scalars['Float']['output'];
  readonly train?: Maybe<Train>;
  readonly whatIf: Scalars['Boolean']['output'];
};

export type DelayCauseKind =
  | 'CLOCK_FACE'
  | 'CLOSURE'
  | 'CONNECTION'
  | 'LATE'
  | 'RESOURCE'
  | 'ROUTE'
  | 'TIMETABLE'
  | 'UNFORCED';

export type DelayTrainChangeInput = {
  readonly delay: Scalars['Duration']['input'];
  readonly stop?: InputMaybe<Scalars['ID']['input']>;
  readonly train: Scalars['ID']['input'];
};

export type Departure = {
  readonly arrivalSeconds: Scalars['Float']['output'];
  readonly arrivalTime: Scalars['String']['output'];
  readonly delaySeconds: Scalars['Float']['output'];
  readonly departureSeconds: Scalars['Float']['output'];
  readonly departureTime: Scalars['String']['output'];
  readonly destination: Scalars['String']['output'];
  readonly nextPlace?: Maybe<Scalars['String']['output']>;
  readonly run: Run;
  readonly section: Section;
  readonly stops: Scalars['Boolean']['output'];
  readonly track?: Maybe<Scalars['String']['output']>;
};

export type DeparturePage = {
  readonly nodes: ReadonlyArray<Departure>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type EditInput = {
  readonly closureAdd?: InputMaybe<ClosureAddEditInput>;
  readonly closureRemove?: InputMaybe<ClosureRemoveEditInput>;
  readonly closureUpdate?: InputMaybe<ClosureUpdateEditInput>;
  readonly connectionAdd?: InputMaybe<ConnectionAddEditInput>;
  readonly connectionRemove?: InputMaybe<ConnectionRemoveEditInput>;
  readonly connectionUpdate?: InputMaybe<ConnectionUpdateEditInput>;
  readonly trainAdd?: InputMaybe<TrainAddEditInput>;
  readonly trainRemove?: InputMaybe<TrainRemoveEditInput>;
  readonly trainUpdate?: InputMaybe<TrainUpdateEditInput>;
};

export type Extra =
  | 'AC'
  | 'HS'
  | 'OL1'
  | 'OL2';

export type Gap = {
  readonly bufferSeconds: Scalars['Float']['output'];
  readonly first: Train;
  readonly resource: Resource;
  readonly second: Train;
  readonly site: Scalars['String']['output'];
  readonly time: Scalars['String']['output'];
  readonly timeSeconds: Scalars['Float']['output'];
};

export type GapPage = {
  readonly nodes: ReadonlyArray<Gap>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type HourOccupation = {
  readonly fromSeconds: Scalars['Float']['output'];
  readonly fromTime: Scalars['String']['output'];
  readonly occupation: Scalars['Float']['output'];
  readonly trainCount: Scalars['Int']['output'];
};

export type HourOccupationPage = {
  readonly nodes: ReadonlyArray<HourOccupation>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Improvement = {
  readonly bound: Bound;
  readonly changedTrains?: Maybe<Scalars['Int']['output']>;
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

export type LateEvent = {
  readonly causes: ReadonlyArray<DelayCause>;
  readonly delayMinutes: Scalars['Float']['output'];
  readonly delaySeconds: Scalars['Float']['output'];
  readonly dueSeconds: Scalars['Float']['output'];
  readonly dueTime: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly place: Scalars['String']['output'];
  readonly time: Scalars['String']['output'];
  readonly timeSeconds: Scalars['Float']['output'];
};

export type Link = {
  readonly clearanceSeconds: Scalars['Int']['output'];
  readonly derived: Scalars['Boolean']['output'];
  readonly from: Station;
  readonly headwaySeconds: Scalars['Int']['output'];
  readonly km?: Maybe<Scalars['Float']['output']>;
  readonly runningSeconds: Scalars['Int']['output'];
  readonly to: Station;
  readonly tracks: ReadonlyArray<LinkTrack>;
};

export type LinkInput = {
  readonly clearance?: InputMaybe<Scalars['Duration']['input']>;
  readonly derived?: InputMaybe<Scalars['Boolean']['input']>;
  readonly from: Scalars['String']['input'];
  readonly headway?: InputMaybe<Scalars['Duration']['input']>;
  readonly km?: InputMaybe<Scalars['Float']['input']>;
  readonly maxExtra?: InputMaybe<Scalars['Duration']['input']>;
  readonly supplement?: InputMaybe<Scalars['Float']['input']>;
  readonly time: Scalars['Duration']['input'];
  readonly to: Scalars['String']['input'];
  readonly tracks?: InputMaybe<Scalars['Int']['input']>;
};

export type LinkPage = {
  readonly nodes: ReadonlyArray<Link>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type LinkTrack = {
  readonly name: Scalars['String']['output'];
  readonly resource: Resource;
};

export type MeetingInput = {
  readonly at: Scalars['String']['input'];
  readonly comingFrom?: InputMaybe<Scalars['String']['input']>;
  readonly from: Scalars['String']['input'];
  readonly time?: InputMaybe<Scalars['Duration']['input']>;
  readonly to: Scalars['String']['input'];
  readonly towards?: InputMaybe<Scalars['String']['input']>;
  readonly within?: InputMaybe<Scalars['Duration']['input']>;
};

export type Method =
  | 'GROUNDED'
  | 'LAZY';

export type MoveServiceChangeInput = {
  readonly service: Scalars['String']['input'];
  readonly shift: Scalars['Duration']['input'];
  readonly towards?: InputMaybe<Scalars['String']['input']>;
};

export type MoveTrainChangeInput = {
  readonly departure?: InputMaybe<Scalars['Time']['input']>;
  readonly shift?: InputMaybe<Scalars['Duration']['input']>;
  readonly train: Scalars['ID']['input'];
};

export type Mutation = {
  readonly closureAdd: ScenarioEditPayload;
  readonly closureRemove: ScenarioEditPayload;
  readonly closureUpdate: ScenarioEditPayload;
  readonly connectionAdd: ScenarioEditPayload;
  readonly connectionRemove: ScenarioEditPayload;
  readonly connectionUpdate: ScenarioEditPayload;
  readonly networkCreate: NetworkCreatePayload;
  readonly networkDelete: NetworkDeletePayload;
  readonly networkRename: NetworkRenamePayload;
  readonly railwayCreate: RailwayCreatePayload;
  readonly scenarioChange: ScenarioEditPayload;
  readonly scenarioCreate: ScenarioCreatePayload;
  readonly scenarioDelete: ScenarioDeletePayload;
  readonly scenarioEdit: ScenarioEditPayload;
  readonly scenarioImport: ScenarioImportPayload;
  readonly scenarioRename: ScenarioRenamePayload;
  readonly scheduleDelete: ScheduleDeletePayload;
  readonly scheduleImport: ScheduleImportPayload;
  readonly scheduleRename: ScheduleRenamePayload;
  readonly solveCancel: SolveCancelPayload;
  readonly solveDelete: SolveDeletePayload;
  readonly solveRename: SolveRenamePayload;
  readonly solveStart: SolveStartPayload;
  readonly trainAdd: ScenarioEditPayload;
  readonly trainRemove: ScenarioEditPayload;
  readonly trainUpdate: ScenarioEditPayload;
  readonly uploadCreate: UploadCreatePayload;
};


export type MutationClosureAddArgs = {
  input: ClosureAddInput;
};


export type MutationClosureRemoveArgs = {
  input: ClosureRemoveInput;
};


export type MutationClosureUpdateArgs = {
  input: ClosureUpdateInput;
};


export type MutationConnectionAddArgs = {
  input: ConnectionAddInput;
};


export type MutationConnectionRemoveArgs = {
  input: ConnectionRemoveInput;
};


export type MutationConnectionUpdateArgs = {
  input: ConnectionUpdateInput;
};


export type MutationNetworkCreateArgs = {
  input: NetworkCreateInput;
};


export type MutationNetworkDeleteArgs = {
  cascade?: InputMaybe<Scalars['Boolean']['input']>;
  id: Scalars['ID']['input'];
};


export type MutationNetworkRenameArgs = {
  id: Scalars['ID']['input'];
  name: Scalars['String']['input'];
};


export type MutationRailwayCreateArgs = {
  input: RailwayCreateInput;
};


export type MutationScenarioChangeArgs = {
  input: ScenarioChangeInput;
};


export type MutationScenarioCreateArgs = {
  input: ScenarioCreateInput;
};


export type MutationScenarioDeleteArgs = {
  cascade?: InputMaybe<Scalars['Boolean']['input']>;
  id: Scalars['ID']['input'];
};


export type MutationScenarioEditArgs = {
  input: ScenarioEditInput;
};


export type MutationScenarioImportArgs = {
  input: ScenarioImportInput;
};


export type MutationScenarioRenameArgs = {
  id: Scalars['ID']['input'];
  name: Scalars['String']['input'];
};


export type MutationScheduleDeleteArgs = {
  id: Scalars['ID']['input'];
};


export type MutationScheduleImportArgs = {
  input: ScheduleImportInput;
};


export type MutationScheduleRenameArgs = {
  id: Scalars['ID']['input'];
  name: Scalars['String']['input'];
};


export type MutationSolveCancelArgs = {
  id: Scalars['ID']['input'];
};


export type MutationSolveDeleteArgs = {
  id: Scalars['ID']['input'];
};


export type MutationSolveRenameArgs = {
  id: Scalars['ID']['input'];
  name: Scalars['String']['input'];
};


export type MutationSolveStartArgs = {
  input: SolveStartInput;
};


export type MutationTrainAddArgs = {
  input: TrainAddInput;
};


export type MutationTrainRemoveArgs = {
  input: TrainRemoveInput;
};


export type MutationTrainUpdateArgs = {
  input: TrainUpdateInput;
};

export type Network = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly links: LinkPage;
  readonly name: Scalars['String']['output'];
  readonly node?: Maybe<NetworkNode>;
  readonly nodes: NetworkNodePage;
  readonly place?: Maybe<Place>;
  readonly places: PlacePage;
  readonly resource?: Maybe<Resource>;
  readonly resources: ResourcePage;
  readonly scenarios: ScenarioPage;
  readonly section?: Maybe<Section>;
  readonly sections: SectionPage;
  readonly station?: Maybe<Station>;
  readonly stations: StationPage;
};


export type NetworkLinksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type NetworkNodeArgs = {
  id: Scalars['ID']['input'];
};


export type NetworkNodesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type NetworkPlaceArgs = {
  name: Scalars['String']['input'];
};


export type NetworkPlacesArgs = {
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
  latestOnly?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};


export type NetworkSectionArgs = {
  id: Scalars['ID']['input'];
};


export type NetworkSectionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type NetworkStationArgs = {
  name: Scalars['String']['input'];
};


export type NetworkStationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type NetworkCreateInput = {
  readonly name: Scalars['String']['input'];
  readonly nodes?: InputMaybe<ReadonlyArray<NetworkNodeInput>>;
  readonly resources?: InputMaybe<ReadonlyArray<ResourceInput>>;
  readonly sections: ReadonlyArray<SectionInput>;
};

export type NetworkCreatePayload = {
  readonly network?: Maybe<Network>;
  readonly userErrors: ReadonlyArray<UserError>;
  readonly warnings: ReadonlyArray<Warning>;
};

export type NetworkDeletePayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type NetworkNode = {
  readonly id: Scalars['ID']['output'];
  readonly place?: Maybe<Scalars['String']['output']>;
};

export type NetworkNodeInput = {
  readonly id: Scalars['ID']['input'];
  readonly place?: InputMaybe<Scalars['String']['input']>;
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

export type NetworkRenamePayload = {
  readonly network?: Maybe<Network>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type NodeTiming = {
  readonly node: NetworkNode;
  readonly timing: Timing;
};

export type NodeTimingInput = {
  readonly due?: InputMaybe<Scalars['Time']['input']>;
  readonly earliest?: InputMaybe<Scalars['Time']['input']>;
  readonly latest?: InputMaybe<Scalars['Time']['input']>;
  readonly node: Scalars['ID']['input'];
  readonly oneOffCost?: InputMaybe<OneOffCostInput>;
  readonly weight?: InputMaybe<Scalars['Float']['input']>;
};

export type NodeTimingPage = {
  readonly nodes: ReadonlyArray<NodeTiming>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Objective =
  | 'LEXICOGRAPHIC'
  | 'WEIGHTED';

export type Occupation = {
  readonly entrySeconds: Scalars['Float']['output'];
  readonly entryTime: Scalars['String']['output'];
  readonly exitSeconds: Scalars['Float']['output'];
  readonly exitTime: Scalars['String']['output'];
  readonly freeSeconds: Scalars['Float']['output'];
  readonly freeTime: Scalars['String']['output'];
  readonly run: Run;
};

export type OccupationPage = {
  readonly nodes: ReadonlyArray<Occupation>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type OneOffCost = {
  readonly amount: Scalars['Float']['output'];
  readonly fromSeconds: Scalars['Int']['output'];
  readonly fromTime: Scalars['String']['output'];
};

export type OneOffCostInput = {
  readonly amount: Scalars['Float']['input'];
  readonly from: Scalars['Time']['input'];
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

export type Place = {
  readonly name: Scalars['String']['output'];
  readonly nodes: NetworkNodePage;
  readonly resources: ResourcePage;
  readonly sections: SectionPage;
};


export type PlaceNodesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type PlaceResourcesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type PlaceSectionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type PlacePage = {
  readonly nodes: ReadonlyArray<Place>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type PublishedCheck = {
  readonly valid: Scalars['Boolean']['output'];
  readonly violations: ViolationPage;
  readonly violationsTruncated: Scalars['Boolean']['output'];
};


export type PublishedCheckViolationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type Query = {
  readonly network?: Maybe<Network>;
  readonly networks: NetworkPage;
  readonly railwayCheck: RailwayCheck;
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


export type QueryRailwayCheckArgs = {
  input: RailwayCheckInput;
};


export type QueryScenarioArgs = {
  id: Scalars['ID']['input'];
};


export type QueryScenariosArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  latestOnly?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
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
  states?: InputMaybe<ReadonlyArray<SolveState>>;
};

export type RailwayCheck = {
  readonly links: ReadonlyArray<Link>;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly stations: ReadonlyArray<Station>;
  readonly trainCount?: Maybe<Scalars['Int']['output']>;
  readonly userErrors: ReadonlyArray<UserError>;
  readonly warnings: ReadonlyArray<Warning>;
};

export type RailwayCheckInput = {
  readonly text?: InputMaybe<Scalars['String']['input']>;
  readonly uploadId?: InputMaybe<Scalars['ID']['input']>;
};

export type RailwayClosureInput = {
  readonly from: Scalars['Time']['input'];
  readonly link?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly station?: InputMaybe<Scalars['String']['input']>;
  readonly to: Scalars['Time']['input'];
  readonly track?: InputMaybe<Scalars['String']['input']>;
};

export type RailwayCreateInput = {
  readonly categories?: InputMaybe<ReadonlyArray<CategoryInput>>;
  readonly closures?: InputMaybe<ReadonlyArray<RailwayClosureInput>>;
  readonly connections?: InputMaybe<ReadonlyArray<MeetingInput>>;
  readonly date?: InputMaybe<Scalars['String']['input']>;
  readonly defaults?: InputMaybe<RulesInput>;
  readonly joins?: InputMaybe<ReadonlyArray<MeetingInput>>;
  readonly links: ReadonlyArray<LinkInput>;
  readonly name: Scalars['String']['input'];
  readonly services: ReadonlyArray<ServiceInput>;
  readonly splits?: InputMaybe<ReadonlyArray<MeetingInput>>;
  readonly stations: ReadonlyArray<StationInput>;
  readonly turnarounds?: InputMaybe<ReadonlyArray<TurnaroundInput>>;
};

export type RailwayCreatePayload = {
  readonly scenario?: Maybe<Scenario>;
  readonly userErrors: ReadonlyArray<UserError>;
  readonly warnings: ReadonlyArray<Warning>;
};

export type Relaxation = {
  readonly limit: ConflictMember;
  readonly message: Scalars['String']['output'];
  readonly seconds: Scalars['Int']['output'];
  readonly sufficient: Scalars['Boolean']['output'];
};

export type ReleaseTimeInput = {
  readonly releaseTime: Scalars['Duration']['input'];
  readonly resource: Scalars['ID']['input'];
};

export type Resource = {
  readonly id: Scalars['ID']['output'];
  readonly releaseSeconds: Scalars['Int']['output'];
};

export type ResourceInput = {
  readonly id: Scalars['ID']['input'];
  readonly releaseTime?: InputMaybe<Scalars['Duration']['input']>;
};

export type ResourcePage = {
  readonly nodes: ReadonlyArray<Resource>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type ResourceUse = {
  readonly headwaySeconds?: Maybe<Scalars['Int']['output']>;
  readonly releaseSeconds: Scalars['Int']['output'];
  readonly resource: Resource;
};

export type ReturnInput = {
  readonly depart: Scalars['Time']['input'];
  readonly departBy?: InputMaybe<Scalars['Time']['input']>;
  readonly except?: InputMaybe<ReadonlyArray<Scalars['Time']['input']>>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly until?: InputMaybe<Scalars['Time']['input']>;
};

export type RulesInput = {
  readonly change?: InputMaybe<Scalars['Duration']['input']>;
  readonly clearance?: InputMaybe<Scalars['Duration']['input']>;
  readonly coupling?: InputMaybe<Scalars['Duration']['input']>;
  readonly dwell?: InputMaybe<Scalars['Duration']['input']>;
  readonly headway?: InputMaybe<Scalars['Duration']['input']>;
  readonly maxExtra?: InputMaybe<Scalars['Duration']['input']>;
  readonly reversal?: InputMaybe<Scalars['Duration']['input']>;
  readonly stopLoss?: InputMaybe<Scalars['Duration']['input']>;
  readonly supplement?: InputMaybe<Scalars['Float']['input']>;
  readonly turnaround?: InputMaybe<Scalars['Duration']['input']>;
};

export type Run = {
  readonly calls: RunCalls;
  readonly delayMinutes: Scalars['Float']['output'];
  readonly greatestDelaySeconds: Scalars['Float']['output'];
  readonly lateEvents?: Maybe<ReadonlyArray<LateEvent>>;
  readonly leavesClockFace: Scalars['Boolean']['output'];
  readonly routePenalty: Scalars['Float']['output'];
  readonly sections: ReadonlyArray<Passage>;
  readonly trace: RunTrace;
  readonly train?: Maybe<Train>;
  readonly trainId: Scalars['ID']['output'];
};

export type RunCalls = {
  readonly arrivalSeconds: ReadonlyArray<Scalars['Float']['output']>;
  readonly delaySeconds: ReadonlyArray<Scalars['Float']['output']>;
  readonly departureSeconds: ReadonlyArray<Scalars['Float']['output']>;
  readonly dueArrivalSeconds: ReadonlyArray<Maybe<Scalars['Float']['output']>>;
  readonly dueDepartureSeconds: ReadonlyArray<Maybe<Scalars['Float']['output']>>;
  readonly places: ReadonlyArray<Scalars['String']['output']>;
  readonly stopIds: ReadonlyArray<Maybe<Scalars['ID']['output']>>;
  readonly stops: ReadonlyArray<Scalars['Boolean']['output']>;
  readonly tracks: ReadonlyArray<Maybe<Scalars['String']['output']>>;
};

export type RunOrder =
  | 'GREATEST_DELAY'
  | 'START_TIME';

export type RunPage = {
  readonly nodes: ReadonlyArray<Run>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type RunTrace = {
  readonly entrySeconds: ReadonlyArray<Scalars['Float']['output']>;
  readonly exitSeconds: ReadonlyArray<Scalars['Float']['output']>;
  readonly fromPlaces: ReadonlyArray<Maybe<Scalars['String']['output']>>;
  readonly headwaySeconds: ReadonlyArray<ReadonlyArray<Maybe<Scalars['Int']['output']>>>;
  readonly releaseSeconds: ReadonlyArray<ReadonlyArray<Scalars['Int']['output']>>;
  readonly resourceIds: ReadonlyArray<ReadonlyArray<Scalars['ID']['output']>>;
  readonly sectionIds: ReadonlyArray<Scalars['ID']['output']>;
  readonly toPlaces: ReadonlyArray<Maybe<Scalars['String']['output']>>;
};

export type Scenario = {
  readonly change?: Maybe<Scalars['String']['output']>;
  readonly clock: Clock;
  readonly closures: ClosurePage;
  readonly connections: ConnectionPage;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly delayUnitSeconds: Scalars['Int']['output'];
  readonly downloadUrl?: Maybe<Scalars['String']['output']>;
  readonly format: ScenarioFormat;
  readonly history: ScenarioPage;
  readonly id: Scalars['ID']['output'];
  readonly instantSwaps: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly network: Network;
  readonly objective: Objective;
  readonly parent?: Maybe<Scenario>;
  readonly publishedCheck?: Maybe<PublishedCheck>;
  readonly schedules: SchedulePage;
  readonly services: ServicePage;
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


export type ScenarioHistoryArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ScenarioSchedulesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ScenarioServicesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ScenarioSolvesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  states?: InputMaybe<ReadonlyArray<SolveState>>;
};


export type ScenarioTrainArgs = {
  id: Scalars['ID']['input'];
};


export type ScenarioTrainsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type ScenarioChangeInput = {
  readonly changes: ReadonlyArray<ChangeInput>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
};

export type ScenarioCreateInput = {
  readonly closures?: InputMaybe<ReadonlyArray<ClosureInput>>;
  readonly connections?: InputMaybe<ReadonlyArray<ConnectionInput>>;
  readonly date?: InputMaybe<Scalars['String']['input']>;
  readonly delayUnit?: InputMaybe<Scalars['Duration']['input']>;
  readonly instantSwaps?: InputMaybe<Scalars['Boolean']['input']>;
  readonly name: Scalars['String']['input'];
  readonly networkId: Scalars['ID']['input'];
  readonly objective?: InputMaybe<Objective>;
  readonly trains?: InputMaybe<ReadonlyArray<TrainInput>>;
  readonly utcOffset?: InputMaybe<Scalars['String']['input']>;
};

export type ScenarioCreatePayload = {
  readonly scenario?: Maybe<Scenario>;
  readonly userErrors: ReadonlyArray<UserError>;
  readonly warnings: ReadonlyArray<Warning>;
};

export type ScenarioDeletePayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type ScenarioEditInput = {
  readonly edits: ReadonlyArray<EditInput>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
};

export type ScenarioEditPayload = {
  readonly scenario?: Maybe<Scenario>;
  readonly userErrors: ReadonlyArray<UserError>;
  readonly warnings: ReadonlyArray<Warning>;
};

export type ScenarioFormat =
  | 'DISPLIB'
  | 'FACTS'
  | 'NATIVE'
  | 'RAILWAY'
  | 'SBB';

export type ScenarioImportInput = {
  readonly agency?: InputMaybe<Scalars['String']['input']>;
  readonly corrections?: InputMaybe<Scalars['String']['input']>;
  readonly date?: InputMaybe<Scalars['String']['input']>;
  readonly defaultName?: InputMaybe<Scalars['String']['input']>;
  readonly hours?: InputMaybe<Scalars['String']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly parentId?: InputMaybe<Scalars['ID']['input']>;
  readonly routes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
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

export type ScenarioRenamePayload = {
  readonly scenario?: Maybe<Scenario>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type Schedule = {
  readonly capacity?: Maybe<Capacity>;
  readonly chartUrl?: Maybe<Scalars['String']['output']>;
  readonly comparison?: Maybe<Comparison>;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly delayMinutes: Scalars['Float']['output'];
  readonly departures?: Maybe<DeparturePage>;
  readonly downloadUrl?: Maybe<Scalars['String']['output']>;
  readonly gtfsUrl?: Maybe<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly objectiveValue: Scalars['Float']['output'];
  readonly occupations?: Maybe<OccupationPage>;
  readonly routePenalty: Scalars['Float']['output'];
  readonly run?: Maybe<Run>;
  readonly runs: RunPage;
  readonly scenario: Scenario;
  readonly solve?: Maybe<Solve>;
  readonly tableUrl?: Maybe<Scalars['String']['output']>;
  readonly timetableUrl?: Maybe<Scalars['String']['output']>;
  readonly valid: Scalars['Boolean']['output'];
  readonly violations: ViolationPage;
  readonly violationsTruncated: Scalars['Boolean']['output'];
};


export type ScheduleChartUrlArgs = {
  places?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  trainId?: InputMaybe<Scalars['ID']['input']>;
};


export type ScheduleComparisonArgs = {
  baselineScheduleId?: InputMaybe<Scalars['ID']['input']>;
};


export type ScheduleDeparturesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Time']['input']>;
  place: Scalars['String']['input'];
  stopping?: InputMaybe<Scalars['Boolean']['input']>;
  to?: InputMaybe<Scalars['Time']['input']>;
};


export type ScheduleDownloadUrlArgs = {
  format?: InputMaybe<ScheduleFormat>;
};


export type ScheduleGtfsUrlArgs = {
  date?: InputMaybe<Scalars['String']['input']>;
};


export type ScheduleOccupationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Time']['input']>;
  resourceId: Scalars['ID']['input'];
  to?: InputMaybe<Scalars['Time']['input']>;
};


export type ScheduleRunArgs = {
  trainId: Scalars['ID']['input'];
};


export type ScheduleRunsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Time']['input']>;
  minDelaySeconds?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<RunOrder>;
  places?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  resourceIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  to?: InputMaybe<Scalars['Time']['input']>;
  trainIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};


export type ScheduleTableUrlArgs = {
  format?: InputMaybe<TableFormat>;
  places?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  reverse?: InputMaybe<Scalars['Boolean']['input']>;
  trainId?: InputMaybe<Scalars['ID']['input']>;
};


export type ScheduleViolationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type ScheduleDeletePayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type ScheduleFormat =
  | 'DISPLIB'
  | 'NATIVE'
  | 'SBB';

export type ScheduleImportInput = {
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
  readonly text?: InputMaybe<Scalars['String']['input']>;
  readonly uploadId?: InputMaybe<Scalars['ID']['input']>;
};

export type ScheduleImportPayload = {
  readonly schedule?: Maybe<Schedule>;
  readonly userErrors: ReadonlyArray<UserError>;
  readonly warnings: ReadonlyArray<Warning>;
};

export type SchedulePage = {
  readonly nodes: ReadonlyArray<Schedule>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type ScheduleRenamePayload = {
  readonly schedule?: Maybe<Schedule>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type Section = {
  readonly from: NetworkNode;
  readonly id: Scalars['ID']['output'];
  readonly penalty: Scalars['Float']['output'];
  readonly runningSeconds: Scalars['Int']['output'];
  readonly to: NetworkNode;
  readonly track?: Maybe<Scalars['String']['output']>;
  readonly uses: ReadonlyArray<ResourceUse>;
};

export type SectionEvent =
  | 'ENTRY'
  | 'EXIT';

export type SectionInput = {
  readonly from: Scalars['ID']['input'];
  readonly id?: InputMaybe<Scalars['ID']['input']>;
  readonly penalty?: InputMaybe<Scalars['Float']['input']>;
  readonly releaseTimes?: InputMaybe<ReadonlyArray<ReleaseTimeInput>>;
  readonly resources?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly runningTime: Scalars['Duration']['input'];
  readonly to: Scalars['ID']['input'];
};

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

export type SectionTimingInput = {
  readonly dwell?: InputMaybe<Scalars['Duration']['input']>;
  readonly entry?: InputMaybe<TimingInput>;
  readonly exit?: InputMaybe<TimingInput>;
  readonly section: Scalars['ID']['input'];
};

export type SectionTimingPage = {
  readonly nodes: ReadonlyArray<SectionTiming>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Service = {
  readonly calls: ServiceCallPage;
  readonly category?: Maybe<Scalars['String']['output']>;
  readonly clockFace: Scalars['Boolean']['output'];
  readonly colour?: Maybe<Scalars['String']['output']>;
  readonly everySeconds?: Maybe<Scalars['Int']['output']>;
  readonly from: Station;
  readonly isReturn: Scalars['Boolean']['output'];
  readonly line: Scalars['String']['output'];
  readonly name: Scalars['String']['output'];
  readonly to: Station;
  readonly trains: TrainPage;
  readonly untilSeconds?: Maybe<Scalars['Int']['output']>;
  readonly untilTime?: Maybe<Scalars['String']['output']>;
};


export type ServiceCallsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type ServiceTrainsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type ServiceCall = {
  readonly arrivalSeconds: Scalars['Int']['output'];
  readonly arrivalTime: Scalars['String']['output'];
  readonly departureSeconds: Scalars['Int']['output'];
  readonly departureTime: Scalars['String']['output'];
  readonly station: Station;
  readonly stops: Scalars['Boolean']['output'];
};

export type ServiceCallInput = {
  readonly arrive?: InputMaybe<Scalars['Time']['input']>;
  readonly at: Scalars['String']['input'];
  readonly depart?: InputMaybe<Scalars['Time']['input']>;
  readonly direct?: InputMaybe<Scalars['Boolean']['input']>;
  readonly dwell?: InputMaybe<Scalars['Duration']['input']>;
  readonly pass?: InputMaybe<Scalars['Boolean']['input']>;
  readonly prefer?: InputMaybe<Scalars['String']['input']>;
  readonly tracks?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type ServiceCallPage = {
  readonly nodes: ReadonlyArray<ServiceCall>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type ServiceInput = {
  readonly calls: ReadonlyArray<ServiceCallInput>;
  readonly category?: InputMaybe<Scalars['String']['input']>;
  readonly change?: InputMaybe<Scalars['Duration']['input']>;
  readonly clearance?: InputMaybe<Scalars['Duration']['input']>;
  readonly clockFace?: InputMaybe<Scalars['Boolean']['input']>;
  readonly colour?: InputMaybe<Scalars['String']['input']>;
  readonly coupling?: InputMaybe<Scalars['Duration']['input']>;
  readonly depart?: InputMaybe<Scalars['Time']['input']>;
  readonly departBy?: InputMaybe<Scalars['Time']['input']>;
  readonly dwell?: InputMaybe<Scalars['Duration']['input']>;
  readonly every?: InputMaybe<Scalars['Duration']['input']>;
  readonly except?: InputMaybe<ReadonlyArray<Scalars['Time']['input']>>;
  readonly headway?: InputMaybe<Scalars['Duration']['input']>;
  readonly label?: InputMaybe<Scalars['String']['input']>;
  readonly line?: InputMaybe<Scalars['String']['input']>;
  readonly maxExtra?: InputMaybe<Scalars['Duration']['input']>;
  readonly name: Scalars['String']['input'];
  readonly passengers?: InputMaybe<Scalars['Boolean']['input']>;
  readonly published?: InputMaybe<Scalars['Boolean']['input']>;
  readonly return?: InputMaybe<ReturnInput>;
  readonly reversal?: InputMaybe<Scalars['Duration']['input']>;
  readonly slower?: InputMaybe<Scalars['Float']['input']>;
  readonly stopLoss?: InputMaybe<Scalars['Duration']['input']>;
  readonly supplement?: InputMaybe<Scalars['Float']['input']>;
  readonly turn?: InputMaybe<Scalars['Boolean']['input']>;
  readonly turnaround?: InputMaybe<Scalars['Duration']['input']>;
  readonly until?: InputMaybe<Scalars['Time']['input']>;
  readonly via?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly weight?: InputMaybe<Scalars['Float']['input']>;
};

export type ServicePage = {
  readonly nodes: ReadonlyArray<Service>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type SiteCapacity = {
  readonly delayMinutes: Scalars['Float']['output'];
  readonly hours: HourOccupationPage;
  readonly kind: SiteKind;
  readonly link?: Maybe<Link>;
  readonly name: Scalars['String']['output'];
  readonly peak?: Maybe<HourOccupation>;
  readonly place?: Maybe<Scalars['String']['output']>;
  readonly resource?: Maybe<Resource>;
  readonly station?: Maybe<Station>;
  readonly tightestGap?: Maybe<Gap>;
  readonly trainCount: Scalars['Int']['output'];
};


export type SiteCapacityHoursArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type SiteCapacityPage = {
  readonly nodes: ReadonlyArray<SiteCapacity>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type SiteKind =
  | 'LINK'
  | 'RESOURCE'
  | 'STATION';

export type SiteOrder =
  | 'DELAY'
  | 'OCCUPATION';

export type Solve = {
  readonly approximateDelayMinutes?: Maybe<Scalars['Float']['output']>;
  readonly assessment?: Maybe<Scalars['String']['output']>;
  readonly baseline?: Maybe<Schedule>;
  readonly bound: Bound;
  readonly changedTrains?: Maybe<Scalars['Int']['output']>;
  readonly conflict?: Maybe<Conflict>;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly elapsedSeconds: Scalars['Float']['output'];
  readonly endedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly failure?: Maybe<SolveFailure>;
  readonly gap?: Maybe<Scalars['Float']['output']>;
  readonly grantedWorkers: Scalars['Int']['output'];
  readonly history: ImprovementPage;
  readonly id: Scalars['ID']['output'];
  readonly name?: Maybe<Scalars['String']['output']>;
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

export type SolveDeletePayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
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
  readonly pinBeforeSeconds?: Maybe<Scalars['Int']['output']>;
  readonly pinnedTrainIds: ReadonlyArray<Scalars['ID']['output']>;
  readonly seed?: Maybe<Scalars['Int']['output']>;
  readonly startFromSchedule?: Maybe<Schedule>;
  readonly threads?: Maybe<Scalars['Int']['output']>;
  readonly timeLimitSeconds: Scalars['Int']['output'];
  readonly workers: Scalars['Int']['output'];
};

export type SolvePage = {
  readonly nodes: ReadonlyArray<Solve>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type SolveRenamePayload = {
  readonly solve?: Maybe<Solve>;
  readonly userErrors: ReadonlyArray<UserError>;
};

export type SolveStartInput = {
  readonly approximation?: InputMaybe<Approximation>;
  readonly baselineScheduleId?: InputMaybe<Scalars['ID']['input']>;
  readonly extras?: InputMaybe<ReadonlyArray<Extra>>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly maxDelaySeconds?: InputMaybe<Scalars['Int']['input']>;
  readonly method?: InputMaybe<Method>;
  readonly objective?: InputMaybe<Objective>;
  readonly pinBefore?: InputMaybe<Scalars['Time']['input']>;
  readonly pinnedTrainIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly scenarioId: Scalars['ID']['input'];
  readonly seed?: InputMaybe<Scalars['Int']['input']>;
  readonly startFromScheduleId?: InputMaybe<Scalars['ID']['input']>;
  readonly threads?: InputMaybe<Scalars['Int']['input']>;
  readonly timeLimitSeconds?: InputMaybe<Scalars['Int']['input']>;
  readonly workers?: InputMaybe<Scalars['Int']['input']>;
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

export type Station = {
  readonly clearanceSeconds: Scalars['Int']['output'];
  readonly derived: Scalars['Boolean']['output'];
  readonly dwellSeconds: Scalars['Int']['output'];
  readonly km?: Maybe<Scalars['Float']['output']>;
  readonly lat?: Maybe<Scalars['Float']['output']>;
  readonly lon?: Maybe<Scalars['Float']['output']>;
  readonly name: Scalars['String']['output'];
  readonly tracks: ReadonlyArray<StationTrack>;
  readonly x?: Maybe<Scalars['Float']['output']>;
  readonly y?: Maybe<Scalars['Float']['output']>;
};

export type StationInput = {
  readonly change?: InputMaybe<Scalars['Duration']['input']>;
  readonly clearance?: InputMaybe<Scalars['Duration']['input']>;
  readonly coupling?: InputMaybe<Scalars['Duration']['input']>;
  readonly derived?: InputMaybe<Scalars['Boolean']['input']>;
  readonly dwell?: InputMaybe<Scalars['Duration']['input']>;
  readonly km?: InputMaybe<Scalars['Float']['input']>;
  readonly lat?: InputMaybe<Scalars['Float']['input']>;
  readonly lon?: InputMaybe<Scalars['Float']['input']>;
  readonly name: Scalars['String']['input'];
  readonly namedTracks?: InputMaybe<ReadonlyArray<StationTrackInput>>;
  readonly reversal?: InputMaybe<Scalars['Duration']['input']>;
  readonly stopLoss?: InputMaybe<Scalars['Duration']['input']>;
  readonly tracks?: InputMaybe<Scalars['Int']['input']>;
  readonly turnaround?: InputMaybe<Scalars['Duration']['input']>;
  readonly x?: InputMaybe<Scalars['Float']['input']>;
  readonly y?: InputMaybe<Scalars['Float']['input']>;
};

export type StationPage = {
  readonly nodes: ReadonlyArray<Station>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type StationTrack = {
  readonly name: Scalars['String']['output'];
  readonly platform: Scalars['Boolean']['output'];
  readonly resource: Resource;
};

export type StationTrackInput = {
  readonly name: Scalars['String']['input'];
  readonly platform?: InputMaybe<Scalars['Boolean']['input']>;
};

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

export type StopInput = {
  readonly dwell?: InputMaybe<Scalars['Duration']['input']>;
  readonly entry?: InputMaybe<TimingInput>;
  readonly exit?: InputMaybe<TimingInput>;
  readonly id: Scalars['ID']['input'];
  readonly sections?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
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

export type TableFormat =
  | 'CSV'
  | 'HTML';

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

export type TimingInput = {
  readonly due?: InputMaybe<Scalars['Time']['input']>;
  readonly earliest?: InputMaybe<Scalars['Time']['input']>;
  readonly latest?: InputMaybe<Scalars['Time']['input']>;
  readonly oneOffCost?: InputMaybe<OneOffCostInput>;
  readonly weight?: InputMaybe<Scalars['Float']['input']>;
};

export type Train = {
  readonly category?: Maybe<Scalars['String']['output']>;
  readonly clockFace: Scalars['Boolean']['output'];
  readonly colour?: Maybe<Scalars['String']['output']>;
  readonly extent: TrainExtent;
  readonly id: Scalars['ID']['output'];
  readonly line?: Maybe<Scalars['String']['output']>;
  readonly maxDelaySeconds?: Maybe<Scalars['Int']['output']>;
  readonly name: Scalars['String']['output'];
  readonly nodeTimings: NodeTimingPage;
  readonly sectionTimings: SectionTimingPage;
  readonly sections: SectionPage;
  readonly service?: Maybe<Service>;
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

export type TrainAddEditInput = {
  readonly train: TrainInput;
};

export type TrainAddInput = {
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
  readonly train: TrainInput;
};

export type TrainChangesInput = {
  readonly extent?: InputMaybe<TrainExtent>;
  readonly maxDelay?: InputMaybe<Scalars['Duration']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly nodeTimings?: InputMaybe<ReadonlyArray<NodeTimingInput>>;
  readonly sectionTimings?: InputMaybe<ReadonlyArray<SectionTimingInput>>;
  readonly sections?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly stops?: InputMaybe<ReadonlyArray<StopInput>>;
};

export type TrainDifference = {
  readonly after?: Maybe<Run>;
  readonly arrivalShiftSeconds?: Maybe<Scalars['Float']['output']>;
  readonly before?: Maybe<Run>;
  readonly delayMinutesChange: Scalars['Float']['output'];
  readonly departureShiftSeconds?: Maybe<Scalars['Float']['output']>;
  readonly endShiftSeconds?: Maybe<Scalars['Float']['output']>;
  readonly greatestCallShiftSeconds?: Maybe<Scalars['Float']['output']>;
  readonly greatestShiftSeconds?: Maybe<Scalars['Float']['output']>;
  readonly kind: TrainDifferenceKind;
  readonly routePenaltyChange: Scalars['Float']['output'];
  readonly startShiftSeconds?: Maybe<Scalars['Float']['output']>;
  readonly trainId: Scalars['ID']['output'];
};

export type TrainDifferenceKind =
  | 'ADDED'
  | 'REMOVED'
  | 'REROUTED'
  | 'RETIMED';

export type TrainDifferencePage = {
  readonly nodes: ReadonlyArray<TrainDifference>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type TrainExtent =
  | 'GRAPH'
  | 'STOPS';

export type TrainInput = {
  readonly extent?: InputMaybe<TrainExtent>;
  readonly id: Scalars['ID']['input'];
  readonly maxDelay?: InputMaybe<Scalars['Duration']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly nodeTimings?: InputMaybe<ReadonlyArray<NodeTimingInput>>;
  readonly sectionTimings?: InputMaybe<ReadonlyArray<SectionTimingInput>>;
  readonly sections: ReadonlyArray<Scalars['ID']['input']>;
  readonly stops?: InputMaybe<ReadonlyArray<StopInput>>;
};

export type TrainPage = {
  readonly nodes: ReadonlyArray<Train>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type TrainRemoveEditInput = {
  readonly trainId: Scalars['ID']['input'];
};

export type TrainRemoveInput = {
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
  readonly trainId: Scalars['ID']['input'];
};

export type TrainUpdateEditInput = {
  readonly changes: TrainChangesInput;
  readonly trainId: Scalars['ID']['input'];
};

export type TrainUpdateInput = {
  readonly changes: TrainChangesInput;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly scenarioId: Scalars['ID']['input'];
  readonly trainId: Scalars['ID']['input'];
};

export type TurnaroundInput = {
  readonly at: Scalars['String']['input'];
  readonly comingFrom?: InputMaybe<Scalars['String']['input']>;
  readonly from: Scalars['String']['input'];
  readonly siding?: InputMaybe<Scalars['Boolean']['input']>;
  readonly time?: InputMaybe<Scalars['Duration']['input']>;
  readonly to: Scalars['String']['input'];
  readonly towards?: InputMaybe<Scalars['String']['input']>;
  readonly within?: InputMaybe<Scalars['Duration']['input']>;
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
  readonly line?: Maybe<Scalars['Int']['output']>;
  readonly message: Scalars['String']['output'];
  readonly path: ReadonlyArray<Scalars['String']['output']>;
  readonly place?: Maybe<Scalars['String']['output']>;
};

export type UserErrorCode =
  | 'IDEMPOTENCY_KEY_REUSED'
  | 'INVALID_ARGUMENT'
  | 'INVALID_FILE'
  | 'IN_USE'
  | 'NOT_FOUND'
  | 'TOO_LARGE'
  | 'TOO_MANY_SOLVES';

export type Violation = {
  readonly message: Scalars['String']['output'];
  readonly resource?: Maybe<Resource>;
  readonly rule: Scalars['String']['output'];
  readonly sbbRule?: Maybe<Scalars['Int']['output']>;
  readonly seconds: ReadonlyArray<Scalars['Float']['output']>;
  readonly section?: Maybe<Section>;
  readonly times: ReadonlyArray<Scalars['String']['output']>;
  readonly trains: ReadonlyArray<Train>;
};

export type ViolationPage = {
  readonly nodes: ReadonlyArray<Violation>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type Warning = {
  readonly line?: Maybe<Scalars['Int']['output']>;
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
  AddTrainChangeInput: AddTrainChangeInput;
  Approximation: Approximation;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Bound: ResolverTypeWrapper<StoredBound>;
  CancelServiceChangeInput: CancelServiceChangeInput;
  CancelTrainChangeInput: CancelTrainChangeInput;
  Capacity: ResolverTypeWrapper<CapacityView>;
  CategoryInput: CategoryInput;
  ChangeInput: ChangeInput;
  Clock: ResolverTypeWrapper<Clock>;
  CloseLinkChangeInput: CloseLinkChangeInput;
  CloseStationChangeInput: CloseStationChangeInput;
  Closure: ResolverTypeWrapper<ClosureView>;
  ClosureAddEditInput: ClosureAddEditInput;
  ClosureAddInput: ClosureAddInput;
  ClosureChangesInput: ClosureChangesInput;
  ClosureInput: ClosureInput;
  ClosurePage: ResolverTypeWrapper<Page<ClosureView>>;
  ClosureRemoveEditInput: ClosureRemoveEditInput;
  ClosureRemoveInput: ClosureRemoveInput;
  ClosureUpdateEditInput: ClosureUpdateEditInput;
  ClosureUpdateInput: ClosureUpdateInput;
  CollisionFreePoint: ResolverTypeWrapper<CollisionFreePointView>;
  CollisionFreePointInput: CollisionFreePointInput;
  CollisionFreePointPage: ResolverTypeWrapper<Page<CollisionFreePointView>>;
  Comparison: ResolverTypeWrapper<ComparisonView>;
  Conflict: ResolverTypeWrapper<ConflictView>;
  ConflictMember: ResolverTypeWrapper<ConflictMemberView>;
  ConflictMemberKind: ConflictMemberKind;
  ConflictMemberPage: ResolverTypeWrapper<Page<ConflictMemberView>>;
  Connection: ResolverTypeWrapper<ConnectionView>;
  ConnectionAddEditInput: ConnectionAddEditInput;
  ConnectionAddInput: ConnectionAddInput;
  ConnectionChangesInput: ConnectionChangesInput;
  ConnectionEnd: ResolverTypeWrapper<ConnectionEndView>;
  ConnectionEndInput: ConnectionEndInput;
  ConnectionInput: ConnectionInput;
  ConnectionKind: ConnectionKind;
  ConnectionPage: ResolverTypeWrapper<Page<ConnectionView>>;
  ConnectionRemoveEditInput: ConnectionRemoveEditInput;
  ConnectionRemoveInput: ConnectionRemoveInput;
  ConnectionUpdateEditInput: ConnectionUpdateEditInput;
  ConnectionUpdateInput: ConnectionUpdateInput;
  CopyTrainChangeInput: CopyTrainChangeInput;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DelayCause: ResolverTypeWrapper<DelayCauseView>;
  DelayCauseKind: DelayCauseKind;
  DelayTrainChangeInput: DelayTrainChangeInput;
  Departure: ResolverTypeWrapper<DepartureView>;
  DeparturePage: ResolverTypeWrapper<Page<DepartureView>>;
  Duration: ResolverTypeWrapper<Scalars['Duration']['output']>;
  EditInput: EditInput;
  Extra: Extra;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  Gap: ResolverTypeWrapper<GapView>;
  GapPage: ResolverTypeWrapper<Page<GapView>>;
  HourOccupation: ResolverTypeWrapper<HourOccupationView>;
  HourOccupationPage: ResolverTypeWrapper<Page<HourOccupationView>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Improvement: ResolverTypeWrapper<HistoryEntry>;
  ImprovementPage: ResolverTypeWrapper<Page<HistoryEntry>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  LateEvent: ResolverTypeWrapper<LateEventView>;
  Link: ResolverTypeWrapper<LinkView>;
  LinkInput: LinkInput;
  LinkPage: ResolverTypeWrapper<Page<LinkView>>;
  LinkTrack: ResolverTypeWrapper<Omit<LinkTrack, 'resource'> & { resource: ResolversTypes['Resource'] }>;
  MeetingInput: MeetingInput;
  Method: Method;
  MoveServiceChangeInput: MoveServiceChangeInput;
  MoveTrainChangeInput: MoveTrainChangeInput;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Network: ResolverTypeWrapper<NetworkRecord>;
  NetworkCreateInput: NetworkCreateInput;
  NetworkCreatePayload: ResolverTypeWrapper<Omit<NetworkCreatePayload, 'network'> & { network?: Maybe<ResolversTypes['Network']> }>;
  NetworkDeletePayload: ResolverTypeWrapper<NetworkDeletePayload>;
  NetworkNode: ResolverTypeWrapper<ModelNode>;
  NetworkNodeInput: NetworkNodeInput;
  NetworkNodePage: ResolverTypeWrapper<Page<ModelNode>>;
  NetworkPage: ResolverTypeWrapper<Page<NetworkRecord>>;
  NetworkRenamePayload: ResolverTypeWrapper<Omit<NetworkRenamePayload, 'network'> & { network?: Maybe<ResolversTypes['Network']> }>;
  NodeTiming: ResolverTypeWrapper<NodeTimingView>;
  NodeTimingInput: NodeTimingInput;
  NodeTimingPage: ResolverTypeWrapper<Page<NodeTimingView>>;
  Objective: Objective;
  Occupation: ResolverTypeWrapper<OccupationView>;
  OccupationPage: ResolverTypeWrapper<Page<OccupationView>>;
  OneOffCost: ResolverTypeWrapper<OneOffCost>;
  OneOffCostInput: OneOffCostInput;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Passage: ResolverTypeWrapper<PassageView>;
  Place: ResolverTypeWrapper<PlaceView>;
  PlacePage: ResolverTypeWrapper<Page<PlaceView>>;
  PublishedCheck: ResolverTypeWrapper<PublishedCheckView>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  RailwayCheck: ResolverTypeWrapper<Omit<RailwayCheck, 'links' | 'stations'> & { links: ReadonlyArray<ResolversTypes['Link']>, stations: ReadonlyArray<ResolversTypes['Station']> }>;
  RailwayCheckInput: RailwayCheckInput;
  RailwayClosureInput: RailwayClosureInput;
  RailwayCreateInput: RailwayCreateInput;
  RailwayCreatePayload: ResolverTypeWrapper<Omit<RailwayCreatePayload, 'scenario'> & { scenario?: Maybe<ResolversTypes['Scenario']> }>;
  Relaxation: ResolverTypeWrapper<Omit<Relaxation, 'limit'> & { limit: ResolversTypes['ConflictMember'] }>;
  ReleaseTimeInput: ReleaseTimeInput;
  Resource: ResolverTypeWrapper<ModelResource>;
  ResourceInput: ResourceInput;
  ResourcePage: ResolverTypeWrapper<Page<ModelResource>>;
  ResourceUse: ResolverTypeWrapper<ResourceUseView>;
  ReturnInput: ReturnInput;
  RulesInput: RulesInput;
  Run: ResolverTypeWrapper<RunView>;
  RunCalls: ResolverTypeWrapper<RunCalls>;
  RunOrder: RunOrder;
  RunPage: ResolverTypeWrapper<Page<RunView>>;
  RunTrace: ResolverTypeWrapper<TraceView>;
  Scenario: ResolverTypeWrapper<ScenarioRecord>;
  ScenarioChangeInput: ScenarioChangeInput;
  ScenarioCreateInput: ScenarioCreateInput;
  ScenarioCreatePayload: ResolverTypeWrapper<Omit<ScenarioCreatePayload, 'scenario'> & { scenario?: Maybe<ResolversTypes['Scenario']> }>;
  ScenarioDeletePayload: ResolverTypeWrapper<ScenarioDeletePayload>;
  ScenarioEditInput: ScenarioEditInput;
  ScenarioEditPayload: ResolverTypeWrapper<Omit<ScenarioEditPayload, 'scenario'> & { scenario?: Maybe<ResolversTypes['Scenario']> }>;
  ScenarioFormat: ScenarioFormat;
  ScenarioImportInput: ScenarioImportInput;
  ScenarioImportPayload: ResolverTypeWrapper<Omit<ScenarioImportPayload, 'scenario'> & { scenario?: Maybe<ResolversTypes['Scenario']> }>;
  ScenarioPage: ResolverTypeWrapper<Page<ScenarioRecord>>;
  ScenarioRenamePayload: ResolverTypeWrapper<Omit<ScenarioRenamePayload, 'scenario'> & { scenario?: Maybe<ResolversTypes['Scenario']> }>;
  Schedule: ResolverTypeWrapper<ScheduleRecord>;
  ScheduleDeletePayload: ResolverTypeWrapper<ScheduleDeletePayload>;
  ScheduleFormat: ScheduleFormat;
  ScheduleImportInput: ScheduleImportInput;
  ScheduleImportPayload: ResolverTypeWrapper<Omit<ScheduleImportPayload, 'schedule'> & { schedule?: Maybe<ResolversTypes['Schedule']> }>;
  SchedulePage: ResolverTypeWrapper<Page<ScheduleRecord>>;
  ScheduleRenamePayload: ResolverTypeWrapper<Omit<ScheduleRenamePayload, 'schedule'> & { schedule?: Maybe<ResolversTypes['Schedule']> }>;
  Section: ResolverTypeWrapper<SectionView>;
  SectionEvent: SectionEvent;
  SectionInput: SectionInput;
  SectionPage: ResolverTypeWrapper<Page<SectionView>>;
  SectionTiming: ResolverTypeWrapper<SectionTimingView>;
  SectionTimingInput: SectionTimingInput;
  SectionTimingPage: ResolverTypeWrapper<Page<SectionTimingView>>;
  Service: ResolverTypeWrapper<ServiceView>;
  ServiceCall: ResolverTypeWrapper<ServiceCallView>;
  ServiceCallInput: ServiceCallInput;
  ServiceCallPage: ResolverTypeWrapper<Page<ServiceCallView>>;
  ServiceInput: ServiceInput;
  ServicePage: ResolverTypeWrapper<Page<ServiceView>>;
  SiteCapacity: ResolverTypeWrapper<SiteCapacityView>;
  SiteCapacityPage: ResolverTypeWrapper<Page<SiteCapacityView>>;
  SiteKind: SiteKind;
  SiteOrder: SiteOrder;
  Solve: ResolverTypeWrapper<SolveRecord>;
  SolveCancelPayload: ResolverTypeWrapper<Omit<SolveCancelPayload, 'solve'> & { solve?: Maybe<ResolversTypes['Solve']> }>;
  SolveDeletePayload: ResolverTypeWrapper<SolveDeletePayload>;
  SolveFailure: ResolverTypeWrapper<SolveFailure>;
  SolveFailureCode: SolveFailureCode;
  SolveOptions: ResolverTypeWrapper<SolveSettings>;
  SolvePage: ResolverTypeWrapper<Page<SolveRecord>>;
  SolveRenamePayload: ResolverTypeWrapper<Omit<SolveRenamePayload, 'solve'> & { solve?: Maybe<ResolversTypes['Solve']> }>;
  SolveStartInput: SolveStartInput;
  SolveStartPayload: ResolverTypeWrapper<Omit<SolveStartPayload, 'solve'> & { solve?: Maybe<ResolversTypes['Solve']> }>;
  SolveState: SolveState;
  SolveStatus: SolveStatus;
  Station: ResolverTypeWrapper<StationView>;
  StationInput: StationInput;
  StationPage: ResolverTypeWrapper<Page<StationView>>;
  StationTrack: ResolverTypeWrapper<Omit<StationTrack, 'resource'> & { resource: ResolversTypes['Resource'] }>;
  StationTrackInput: StationTrackInput;
  Statistic: ResolverTypeWrapper<Statistic>;
  Stop: ResolverTypeWrapper<StopView>;
  StopInput: StopInput;
  StopPage: ResolverTypeWrapper<Page<StopView>>;
  StopReason: StopReason;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  TableFormat: TableFormat;
  Time: ResolverTypeWrapper<Scalars['Time']['output']>;
  Timing: ResolverTypeWrapper<TimingView>;
  TimingInput: TimingInput;
  Train: ResolverTypeWrapper<TrainView>;
  TrainAddEditInput: TrainAddEditInput;
  TrainAddInput: TrainAddInput;
  TrainChangesInput: TrainChangesInput;
  TrainDifference: ResolverTypeWrapper<TrainDifferenceView>;
  TrainDifferenceKind: TrainDifferenceKind;
  TrainDifferencePage: ResolverTypeWrapper<Page<TrainDifferenceView>>;
  TrainExtent: TrainExtent;
  TrainInput: TrainInput;
  TrainPage: ResolverTypeWrapper<Page<TrainView>>;
  TrainRemoveEditInput: TrainRemoveEditInput;
  TrainRemoveInput: TrainRemoveInput;
  TrainUpdateEditInput: TrainUpdateEditInput;
  TrainUpdateInput: TrainUpdateInput;
  TurnaroundInput: TurnaroundInput;
  Upload: ResolverTypeWrapper<Upload>;
  UploadCreatePayload: ResolverTypeWrapper<UploadCreatePayload>;
  UserError: ResolverTypeWrapper<UserError>;
  UserErrorCode: UserErrorCode;
  Violation: ResolverTypeWrapper<ViolationView>;
  ViolationPage: ResolverTypeWrapper<Page<ViolationView>>;
  Warning: ResolverTypeWrapper<Warning>;
}>;

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = ResolversObject<{
  AddTrainChangeInput: AddTrainChangeInput;
  Boolean: Scalars['Boolean']['output'];
  Bound: StoredBound;
  CancelServiceChangeInput: CancelServiceChangeInput;
  CancelTrainChangeInput: CancelTrainChangeInput;
  Capacity: CapacityView;
  CategoryInput: CategoryInput;
  ChangeInput: ChangeInput;
  Clock: Clock;
  CloseLinkChangeInput: CloseLinkChangeInput;
  CloseStationChangeInput: CloseStationChangeInput;
  Closure: ClosureView;
  ClosureAddEditInput: ClosureAddEditInput;
  ClosureAddInput: ClosureAddInput;
  ClosureChangesInput: ClosureChangesInput;
  ClosureInput: ClosureInput;
  ClosurePage: Page<ClosureView>;
  ClosureRemoveEditInput: ClosureRemoveEditInput;
  ClosureRemoveInput: ClosureRemoveInput;
  ClosureUpdateEditInput: ClosureUpdateEditInput;
  ClosureUpdateInput: ClosureUpdateInput;
  CollisionFreePoint: CollisionFreePointView;
  CollisionFreePointInput: CollisionFreePointInput;
  CollisionFreePointPage: Page<CollisionFreePointView>;
  Comparison: ComparisonView;
  Conflict: ConflictView;
  ConflictMember: ConflictMemberView;
  ConflictMemberPage: Page<ConflictMemberView>;
  Connection: ConnectionView;
  ConnectionAddEditInput: ConnectionAddEditInput;
  ConnectionAddInput: ConnectionAddInput;
  ConnectionChangesInput: ConnectionChangesInput;
  ConnectionEnd: ConnectionEndView;
  ConnectionEndInput: ConnectionEndInput;
  ConnectionInput: ConnectionInput;
  ConnectionPage: Page<ConnectionView>;
  ConnectionRemoveEditInput: ConnectionRemoveEditInput;
  ConnectionRemoveInput: ConnectionRemoveInput;
  ConnectionUpdateEditInput: ConnectionUpdateEditInput;
  ConnectionUpdateInput: ConnectionUpdateInput;
  CopyTrainChangeInput: CopyTrainChangeInput;
  DateTime: Scalars['DateTime']['output'];
  DelayCause: DelayCauseView;
  DelayTrainChangeInput: DelayTrainChangeInput;
  Departure: DepartureView;
  DeparturePage: Page<DepartureView>;
  Duration: Scalars['Duration']['output'];
  EditInput: EditInput;
  Float: Scalars['Float']['output'];
  Gap: GapView;
  GapPage: Page<GapView>;
  HourOccupation: HourOccupationView;
  HourOccupationPage: Page<HourOccupationView>;
  ID: Scalars['ID']['output'];
  Improvement: HistoryEntry;
  ImprovementPage: Page<HistoryEntry>;
  Int: Scalars['Int']['output'];
  LateEvent: LateEventView;
  Link: LinkView;
  LinkInput: LinkInput;
  LinkPage: Page<LinkView>;
  LinkTrack: Omit<LinkTrack, 'resource'> & { resource: ResolversParentTypes['Resource'] };
  MeetingInput: MeetingInput;
  MoveServiceChangeInput: MoveServiceChangeInput;
  MoveTrainChangeInput: MoveTrainChangeInput;
  Mutation: Record<PropertyKey, never>;
  Network: NetworkRecord;
  NetworkCreateInput: NetworkCreateInput;
  NetworkCreatePayload: Omit<NetworkCreatePayload, 'network'> & { network?: Maybe<ResolversParentTypes['Network']> };
  NetworkDeletePayload: NetworkDeletePayload;
  NetworkNode: ModelNode;
  NetworkNodeInput: NetworkNodeInput;
  NetworkNodePage: Page<ModelNode>;
  NetworkPage: Page<NetworkRecord>;
  NetworkRenamePayload: Omit<NetworkRenamePayload, 'network'> & { network?: Maybe<ResolversParentTypes['Network']> };
  NodeTiming: NodeTimingView;
  NodeTimingInput: NodeTimingInput;
  NodeTimingPage: Page<NodeTimingView>;
  Occupation: OccupationView;
  OccupationPage: Page<OccupationView>;
  OneOffCost: OneOffCost;
  OneOffCostInput: OneOffCostInput;
  PageInfo: PageInfo;
  Passage: PassageView;
  Place: PlaceView;
  PlacePage: Page<PlaceView>;
  PublishedCheck: PublishedCheckView;
  Query: Record<PropertyKey, never>;
  RailwayCheck: Omit<RailwayCheck, 'links' | 'stations'> & { links: ReadonlyArray<ResolversParentTypes['Link']>, stations: ReadonlyArray<ResolversParentTypes['Station']> };
  RailwayCheckInput: RailwayCheckInput;
  RailwayClosureInput: RailwayClosureInput;
  RailwayCreateInput: RailwayCreateInput;
  RailwayCreatePayload: Omit<RailwayCreatePayload, 'scenario'> & { scenario?: Maybe<ResolversParentTypes['Scenario']> };
  Relaxation: Omit<Relaxation, 'limit'> & { limit: ResolversParentTypes['ConflictMember'] };
  ReleaseTimeInput: ReleaseTimeInput;
  Resource: ModelResource;
  ResourceInput: ResourceInput;
  ResourcePage: Page<ModelResource>;
  ResourceUse: ResourceUseView;
  ReturnInput: ReturnInput;
  RulesInput: RulesInput;
  Run: RunView;
  RunCalls: RunCalls;
  RunPage: Page<RunView>;
  RunTrace: TraceView;
  Scenario: ScenarioRecord;
  ScenarioChangeInput: ScenarioChangeInput;
  ScenarioCreateInput: ScenarioCreateInput;
  ScenarioCreatePayload: Omit<ScenarioCreatePayload, 'scenario'> & { scenario?: Maybe<ResolversParentTypes['Scenario']> };
  ScenarioDeletePayload: ScenarioDeletePayload;
  ScenarioEditInput: ScenarioEditInput;
  ScenarioEditPayload: Omit<ScenarioEditPayload, 'scenario'> & { scenario?: Maybe<ResolversParentTypes['Scenario']> };
  ScenarioImportInput: ScenarioImportInput;
  ScenarioImportPayload: Omit<ScenarioImportPayload, 'scenario'> & { scenario?: Maybe<ResolversParentTypes['Scenario']> };
  ScenarioPage: Page<ScenarioRecord>;
  ScenarioRenamePayload: Omit<ScenarioRenamePayload, 'scenario'> & { scenario?: Maybe<ResolversParentTypes['Scenario']> };
  Schedule: ScheduleRecord;
  ScheduleDeletePayload: ScheduleDeletePayload;
  ScheduleImportInput: ScheduleImportInput;
  ScheduleImportPayload: Omit<ScheduleImportPayload, 'schedule'> & { schedule?: Maybe<ResolversParentTypes['Schedule']> };
  SchedulePage: Page<ScheduleRecord>;
  ScheduleRenamePayload: Omit<ScheduleRenamePayload, 'schedule'> & { schedule?: Maybe<ResolversParentTypes['Schedule']> };
  Section: SectionView;
  SectionInput: SectionInput;
  SectionPage: Page<SectionView>;
  SectionTiming: SectionTimingView;
  SectionTimingInput: SectionTimingInput;
  SectionTimingPage: Page<SectionTimingView>;
  Service: ServiceView;
  ServiceCall: ServiceCallView;
  ServiceCallInput: ServiceCallInput;
  ServiceCallPage: Page<ServiceCallView>;
  ServiceInput: ServiceInput;
  ServicePage: Page<ServiceView>;
  SiteCapacity: SiteCapacityView;
  SiteCapacityPage: Page<SiteCapacityView>;
  Solve: SolveRecord;
  SolveCancelPayload: Omit<SolveCancelPayload, 'solve'> & { solve?: Maybe<ResolversParentTypes['Solve']> };
  SolveDeletePayload: SolveDeletePayload;
  SolveFailure: SolveFailure;
  SolveOptions: SolveSettings;
  SolvePage: Page<SolveRecord>;
  SolveRenamePayload: Omit<SolveRenamePayload, 'solve'> & { solve?: Maybe<ResolversParentTypes['Solve']> };
  SolveStartInput: SolveStartInput;
  SolveStartPayload: Omit<SolveStartPayload, 'solve'> & { solve?: Maybe<ResolversParentTypes['Solve']> };
  Station: StationView;
  StationInput: StationInput;
  StationPage: Page<StationView>;
  StationTrack: Omit<StationTrack, 'resource'> & { resource: ResolversParentTypes['Resource'] };
  StationTrackInput: StationTrackInput;
  Statistic: Statistic;
  Stop: StopView;
  StopInput: StopInput;
  StopPage: Page<StopView>;
  String: Scalars['String']['output'];
  Time: Scalars['Time']['output'];
  Timing: TimingView;
  TimingInput: TimingInput;
  Train: TrainView;
  TrainAddEditInput: TrainAddEditInput;
  TrainAddInput: TrainAddInput;
  TrainChangesInput: TrainChangesInput;
  TrainDifference: TrainDifferenceView;
  TrainDifferencePage: Page<TrainDifferenceView>;
  TrainInput: TrainInput;
  TrainPage: Page<TrainView>;
  TrainRemoveEditInput: TrainRemoveEditInput;
  TrainRemoveInput: TrainRemoveInput;
  TrainUpdateEditInput: TrainUpdateEditInput;
  TrainUpdateInput: TrainUpdateInput;
  TurnaroundInput: TurnaroundInput;
  Upload: Upload;
  UploadCreatePayload: UploadCreatePayload;
  UserError: UserError;
  Violation: ViolationView;
  ViolationPage: Page<ViolationView>;
  Warning: Warning;
}>;

export type BoundResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Bound'] = ResolversParentTypes['Bound']> = ResolversObject<{
  changedTrains?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  delayMinutes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  objectiveValue?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  routePenalty?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
}>;

export type CapacityResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Capacity'] = ResolversParentTypes['Capacity']> = ResolversObject<{
  gaps?: Resolver<ResolversTypes['GapPage'], ParentType, ContextType, RequireFields<CapacityGapsArgs, 'first'>>;
  linkDelayMinutes?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  linkPeaks?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  sites?: Resolver<ResolversTypes['SiteCapacityPage'], ParentType, ContextType, RequireFields<CapacitySitesArgs, 'first' | 'orderBy'>>;
  stationDelayMinutes?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  stationPeaks?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
}>;

export type ClockResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Clock'] = ResolversParentTypes['Clock']> = ResolversObject<{
  date?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  offset?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type ClosureResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Closure'] = ResolversParentTypes['Closure']> = ResolversObject<{
  fromSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  fromTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  index?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  toSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  toTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
}>;

export type ClosurePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClosurePage'] = ResolversParentTypes['ClosurePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Closure']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type CollisionFreePointResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CollisionFreePoint'] = ResolversParentTypes['CollisionFreePoint']> = ResolversObject<{
  fromSection?: Resolver<ResolversTypes['Section'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  toSection?: Resolver<ResolversTypes['Section'], ParentType, ContextType>;
}>;

export type CollisionFreePointPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CollisionFreePointPage'] = ResolversParentTypes['CollisionFreePointPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['CollisionFreePoint']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ComparisonResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Comparison'] = ResolversParentTypes['Comparison']> = ResolversObject<{
  delayMinutesChange?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  objectiveValueChange?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  routePenaltyChange?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  trains?: Resolver<ResolversTypes['TrainDifferencePage'], ParentType, ContextType, RequireFields<ComparisonTrainsArgs, 'first'>>;
  unchangedTrains?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ConflictResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Conflict'] = ResolversParentTypes['Conflict']> = ResolversObject<{
  members?: Resolver<ResolversTypes['ConflictMemberPage'], ParentType, ContextType, RequireFields<ConflictMembersArgs, 'first'>>;
  minimal?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  relaxation?: Resolver<Maybe<ResolversTypes['Relaxation']>, ParentType, ContextType>;
  truncated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type ConflictMemberResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ConflictMember'] = ResolversParentTypes['ConflictMember']> = ResolversObject<{
  connection?: Resolver<Maybe<ResolversTypes['Connection']>, ParentType, ContextType>;
  event?: Resolver<Maybe<ResolversTypes['SectionEvent']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ConflictMemberKind'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['NetworkNode']>, ParentType, ContextType>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  seconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  section?: Resolver<Maybe<ResolversTypes['Section']>, ParentType, ContextType>;
  stop?: Resolver<Maybe<ResolversTypes['Stop']>, ParentType, ContextType>;
  trains?: Resolver<ReadonlyArray<ResolversTypes['Train']>, ParentType, ContextType>;
}>;

export type ConflictMemberPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ConflictMemberPage'] = ResolversParentTypes['ConflictMemberPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['ConflictMember']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Connection'] = ResolversParentTypes['Connection']> = ResolversObject<{
  collisionFree?: Resolver<ResolversTypes['CollisionFreePointPage'], ParentType, ContextType, RequireFields<ConnectionCollisionFreeArgs, 'first'>>;
  from?: Resolver<ResolversTypes['ConnectionEnd'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ConnectionKind'], ParentType, ContextType>;
  maxGapSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  minGapSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  sharesTrack?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['ConnectionEnd'], ParentType, ContextType>;
  tracks?: Resolver<ResolversTypes['ResourcePage'], ParentType, ContextType, RequireFields<ConnectionTracksArgs, 'first'>>;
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

export type DelayCauseResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DelayCause'] = ResolversParentTypes['DelayCause']> = ResolversObject<{
  because?: Resolver<ReadonlyArray<ResolversTypes['DelayCause']>, ParentType, ContextType>;
  connection?: Resolver<Maybe<ResolversTypes['Connection']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['DelayCauseKind'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  seconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  train?: Resolver<Maybe<ResolversTypes['Train']>, ParentType, ContextType>;
  whatIf?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type DepartureResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Departure'] = ResolversParentTypes['Departure']> = ResolversObject<{
  arrivalSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  arrivalTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  delaySeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  departureSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  departureTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  destination?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nextPlace?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  run?: Resolver<ResolversTypes['Run'], ParentType, ContextType>;
  section?: Resolver<ResolversTypes['Section'], ParentType, ContextType>;
  stops?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  track?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type DeparturePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DeparturePage'] = ResolversParentTypes['DeparturePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Departure']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export interface DurationScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Duration'], any> {
  name: 'Duration';
}

export type GapResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Gap'] = ResolversParentTypes['Gap']> = ResolversObject<{
  bufferSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  first?: Resolver<ResolversTypes['Train'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  second?: Resolver<ResolversTypes['Train'], ParentType, ContextType>;
  site?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  time?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  timeSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
}>;

export type GapPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['GapPage'] = ResolversParentTypes['GapPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Gap']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type HourOccupationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['HourOccupation'] = ResolversParentTypes['HourOccupation']> = ResolversObject<{
  fromSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  fromTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  occupation?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  trainCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type HourOccupationPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['HourOccupationPage'] = ResolversParentTypes['HourOccupationPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['HourOccupation']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ImprovementResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Improvement'] = ResolversParentTypes['Improvement']> = ResolversObject<{
  bound?: Resolver<ResolversTypes['Bound'], ParentType, ContextType>;
  changedTrains?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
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

export type LateEventResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['LateEvent'] = ResolversParentTypes['LateEvent']> = ResolversObject<{
  causes?: Resolver<ReadonlyArray<ResolversTypes['DelayCause']>, ParentType, ContextType>;
  delayMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  delaySeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  dueSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  dueTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  place?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  time?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  timeSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
}>;

export type LinkResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Link'] = ResolversParentTypes['Link']> = ResolversObject<{
  clearanceSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  derived?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['Station'], ParentType, ContextType>;
  headwaySeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  km?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  runningSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['Station'], ParentType, ContextType>;
  tracks?: Resolver<ReadonlyArray<ResolversTypes['LinkTrack']>, ParentType, ContextType>;
}>;

export type LinkPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['LinkPage'] = ResolversParentTypes['LinkPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Link']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type LinkTrackResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['LinkTrack'] = ResolversParentTypes['LinkTrack']> = ResolversObject<{
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
}>;

export type MutationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = ResolversObject<{
  closureAdd?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationClosureAddArgs, 'input'>>;
  closureRemove?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationClosureRemoveArgs, 'input'>>;
  closureUpdate?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationClosureUpdateArgs, 'input'>>;
  connectionAdd?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationConnectionAddArgs, 'input'>>;
  connectionRemove?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationConnectionRemoveArgs, 'input'>>;
  connectionUpdate?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationConnectionUpdateArgs, 'input'>>;
  networkCreate?: Resolver<ResolversTypes['NetworkCreatePayload'], ParentType, ContextType, RequireFields<MutationNetworkCreateArgs, 'input'>>;
  networkDelete?: Resolver<ResolversTypes['NetworkDeletePayload'], ParentType, ContextType, RequireFields<MutationNetworkDeleteArgs, 'cascade' | 'id'>>;
  networkRename?: Resolver<ResolversTypes['NetworkRenamePayload'], ParentType, ContextType, RequireFields<MutationNetworkRenameArgs, 'id' | 'name'>>;
  railwayCreate?: Resolver<ResolversTypes['RailwayCreatePayload'], ParentType, ContextType, RequireFields<MutationRailwayCreateArgs, 'input'>>;
  scenarioChange?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationScenarioChangeArgs, 'input'>>;
  scenarioCreate?: Resolver<ResolversTypes['ScenarioCreatePayload'], ParentType, ContextType, RequireFields<MutationScenarioCreateArgs, 'input'>>;
  scenarioDelete?: Resolver<ResolversTypes['ScenarioDeletePayload'], ParentType, ContextType, RequireFields<MutationScenarioDeleteArgs, 'cascade' | 'id'>>;
  scenarioEdit?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationScenarioEditArgs, 'input'>>;
  scenarioImport?: Resolver<ResolversTypes['ScenarioImportPayload'], ParentType, ContextType, RequireFields<MutationScenarioImportArgs, 'input'>>;
  scenarioRename?: Resolver<ResolversTypes['ScenarioRenamePayload'], ParentType, ContextType, RequireFields<MutationScenarioRenameArgs, 'id' | 'name'>>;
  scheduleDelete?: Resolver<ResolversTypes['ScheduleDeletePayload'], ParentType, ContextType, RequireFields<MutationScheduleDeleteArgs, 'id'>>;
  scheduleImport?: Resolver<ResolversTypes['ScheduleImportPayload'], ParentType, ContextType, RequireFields<MutationScheduleImportArgs, 'input'>>;
  scheduleRename?: Resolver<ResolversTypes['ScheduleRenamePayload'], ParentType, ContextType, RequireFields<MutationScheduleRenameArgs, 'id' | 'name'>>;
  solveCancel?: Resolver<ResolversTypes['SolveCancelPayload'], ParentType, ContextType, RequireFields<MutationSolveCancelArgs, 'id'>>;
  solveDelete?: Resolver<ResolversTypes['SolveDeletePayload'], ParentType, ContextType, RequireFields<MutationSolveDeleteArgs, 'id'>>;
  solveRename?: Resolver<ResolversTypes['SolveRenamePayload'], ParentType, ContextType, RequireFields<MutationSolveRenameArgs, 'id' | 'name'>>;
  solveStart?: Resolver<ResolversTypes['SolveStartPayload'], ParentType, ContextType, RequireFields<MutationSolveStartArgs, 'input'>>;
  trainAdd?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationTrainAddArgs, 'input'>>;
  trainRemove?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationTrainRemoveArgs, 'input'>>;
  trainUpdate?: Resolver<ResolversTypes['ScenarioEditPayload'], ParentType, ContextType, RequireFields<MutationTrainUpdateArgs, 'input'>>;
  uploadCreate?: Resolver<ResolversTypes['UploadCreatePayload'], ParentType, ContextType>;
}>;

export type NetworkResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Network'] = ResolversParentTypes['Network']> = ResolversObject<{
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  links?: Resolver<ResolversTypes['LinkPage'], ParentType, ContextType, RequireFields<NetworkLinksArgs, 'first'>>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['NetworkNode']>, ParentType, ContextType, RequireFields<NetworkNodeArgs, 'id'>>;
  nodes?: Resolver<ResolversTypes['NetworkNodePage'], ParentType, ContextType, RequireFields<NetworkNodesArgs, 'first'>>;
  place?: Resolver<Maybe<ResolversTypes['Place']>, ParentType, ContextType, RequireFields<NetworkPlaceArgs, 'name'>>;
  places?: Resolver<ResolversTypes['PlacePage'], ParentType, ContextType, RequireFields<NetworkPlacesArgs, 'first'>>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType, RequireFields<NetworkResourceArgs, 'id'>>;
  resources?: Resolver<ResolversTypes['ResourcePage'], ParentType, ContextType, RequireFields<NetworkResourcesArgs, 'first'>>;
  scenarios?: Resolver<ResolversTypes['ScenarioPage'], ParentType, ContextType, RequireFields<NetworkScenariosArgs, 'first' | 'latestOnly'>>;
  section?: Resolver<Maybe<ResolversTypes['Section']>, ParentType, ContextType, RequireFields<NetworkSectionArgs, 'id'>>;
  sections?: Resolver<ResolversTypes['SectionPage'], ParentType, ContextType, RequireFields<NetworkSectionsArgs, 'first'>>;
  station?: Resolver<Maybe<ResolversTypes['Station']>, ParentType, ContextType, RequireFields<NetworkStationArgs, 'name'>>;
  stations?: Resolver<ResolversTypes['StationPage'], ParentType, ContextType, RequireFields<NetworkStationsArgs, 'first'>>;
}>;

export type NetworkCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['NetworkCreatePayload'] = ResolversParentTypes['NetworkCreatePayload']> = ResolversObject<{
  network?: Resolver<Maybe<ResolversTypes['Network']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['Warning']>, ParentType, ContextType>;
}>;

export type NetworkDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['NetworkDeletePayload'] = ResolversParentTypes['NetworkDeletePayload']> = ResolversObject<{
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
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

export type NetworkRenamePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['NetworkRenamePayload'] = ResolversParentTypes['NetworkRenamePayload']> = ResolversObject<{
  network?: Resolver<Maybe<ResolversTypes['Network']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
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

export type OccupationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Occupation'] = ResolversParentTypes['Occupation']> = ResolversObject<{
  entrySeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  entryTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  exitSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  exitTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  freeSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  freeTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  run?: Resolver<ResolversTypes['Run'], ParentType, ContextType>;
}>;

export type OccupationPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OccupationPage'] = ResolversParentTypes['OccupationPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Occupation']>, ParentType, ContextType>;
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

export type PlaceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Place'] = ResolversParentTypes['Place']> = ResolversObject<{
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nodes?: Resolver<ResolversTypes['NetworkNodePage'], ParentType, ContextType, RequireFields<PlaceNodesArgs, 'first'>>;
  resources?: Resolver<ResolversTypes['ResourcePage'], ParentType, ContextType, RequireFields<PlaceResourcesArgs, 'first'>>;
  sections?: Resolver<ResolversTypes['SectionPage'], ParentType, ContextType, RequireFields<PlaceSectionsArgs, 'first'>>;
}>;

export type PlacePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PlacePage'] = ResolversParentTypes['PlacePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Place']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type PublishedCheckResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PublishedCheck'] = ResolversParentTypes['PublishedCheck']> = ResolversObject<{
  valid?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  violations?: Resolver<ResolversTypes['ViolationPage'], ParentType, ContextType, RequireFields<PublishedCheckViolationsArgs, 'first'>>;
  violationsTruncated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = ResolversObject<{
  network?: Resolver<Maybe<ResolversTypes['Network']>, ParentType, ContextType, RequireFields<QueryNetworkArgs, 'id'>>;
  networks?: Resolver<ResolversTypes['NetworkPage'], ParentType, ContextType, RequireFields<QueryNetworksArgs, 'first'>>;
  railwayCheck?: Resolver<ResolversTypes['RailwayCheck'], ParentType, ContextType, RequireFields<QueryRailwayCheckArgs, 'input'>>;
  scenario?: Resolver<Maybe<ResolversTypes['Scenario']>, ParentType, ContextType, RequireFields<QueryScenarioArgs, 'id'>>;
  scenarios?: Resolver<ResolversTypes['ScenarioPage'], ParentType, ContextType, RequireFields<QueryScenariosArgs, 'first' | 'latestOnly'>>;
  schedule?: Resolver<Maybe<ResolversTypes['Schedule']>, ParentType, ContextType, RequireFields<QueryScheduleArgs, 'id'>>;
  schedules?: Resolver<ResolversTypes['SchedulePage'], ParentType, ContextType, RequireFields<QuerySchedulesArgs, 'first'>>;
  solve?: Resolver<Maybe<ResolversTypes['Solve']>, ParentType, ContextType, RequireFields<QuerySolveArgs, 'id'>>;
  solves?: Resolver<ResolversTypes['SolvePage'], ParentType, ContextType, RequireFields<QuerySolvesArgs, 'first'>>;
}>;

export type RailwayCheckResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RailwayCheck'] = ResolversParentTypes['RailwayCheck']> = ResolversObject<{
  links?: Resolver<ReadonlyArray<ResolversTypes['Link']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  stations?: Resolver<ReadonlyArray<ResolversTypes['Station']>, ParentType, ContextType>;
  trainCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['Warning']>, ParentType, ContextType>;
}>;

export type RailwayCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RailwayCreatePayload'] = ResolversParentTypes['RailwayCreatePayload']> = ResolversObject<{
  scenario?: Resolver<Maybe<ResolversTypes['Scenario']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['Warning']>, ParentType, ContextType>;
}>;

export type RelaxationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Relaxation'] = ResolversParentTypes['Relaxation']> = ResolversObject<{
  limit?: Resolver<ResolversTypes['ConflictMember'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  seconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  sufficient?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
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
  headwaySeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  releaseSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
}>;

export type RunResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Run'] = ResolversParentTypes['Run']> = ResolversObject<{
  calls?: Resolver<ResolversTypes['RunCalls'], ParentType, ContextType>;
  delayMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  greatestDelaySeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  lateEvents?: Resolver<Maybe<ReadonlyArray<ResolversTypes['LateEvent']>>, ParentType, ContextType>;
  leavesClockFace?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  routePenalty?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  sections?: Resolver<ReadonlyArray<ResolversTypes['Passage']>, ParentType, ContextType>;
  trace?: Resolver<ResolversTypes['RunTrace'], ParentType, ContextType>;
  train?: Resolver<Maybe<ResolversTypes['Train']>, ParentType, ContextType>;
  trainId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type RunCallsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RunCalls'] = ResolversParentTypes['RunCalls']> = ResolversObject<{
  arrivalSeconds?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  delaySeconds?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  departureSeconds?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  dueArrivalSeconds?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Float']>>, ParentType, ContextType>;
  dueDepartureSeconds?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Float']>>, ParentType, ContextType>;
  places?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  stopIds?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ID']>>, ParentType, ContextType>;
  stops?: Resolver<ReadonlyArray<ResolversTypes['Boolean']>, ParentType, ContextType>;
  tracks?: Resolver<ReadonlyArray<Maybe<ResolversTypes['String']>>, ParentType, ContextType>;
}>;

export type RunPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RunPage'] = ResolversParentTypes['RunPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Run']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type RunTraceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RunTrace'] = ResolversParentTypes['RunTrace']> = ResolversObject<{
  entrySeconds?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  exitSeconds?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  fromPlaces?: Resolver<ReadonlyArray<Maybe<ResolversTypes['String']>>, ParentType, ContextType>;
  headwaySeconds?: Resolver<ReadonlyArray<ReadonlyArray<Maybe<ResolversTypes['Int']>>>, ParentType, ContextType>;
  releaseSeconds?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Int']>>, ParentType, ContextType>;
  resourceIds?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['ID']>>, ParentType, ContextType>;
  sectionIds?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  toPlaces?: Resolver<ReadonlyArray<Maybe<ResolversTypes['String']>>, ParentType, ContextType>;
}>;

export type ScenarioResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Scenario'] = ResolversParentTypes['Scenario']> = ResolversObject<{
  change?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  clock?: Resolver<ResolversTypes['Clock'], ParentType, ContextType>;
  closures?: Resolver<ResolversTypes['ClosurePage'], ParentType, ContextType, RequireFields<ScenarioClosuresArgs, 'first'>>;
  connections?: Resolver<ResolversTypes['ConnectionPage'], ParentType, ContextType, RequireFields<ScenarioConnectionsArgs, 'first'>>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  delayUnitSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  downloadUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<ScenarioDownloadUrlArgs, 'format'>>;
  format?: Resolver<ResolversTypes['ScenarioFormat'], ParentType, ContextType>;
  history?: Resolver<ResolversTypes['ScenarioPage'], ParentType, ContextType, RequireFields<ScenarioHistoryArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  instantSwaps?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  network?: Resolver<ResolversTypes['Network'], ParentType, ContextType>;
  objective?: Resolver<ResolversTypes['Objective'], ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['Scenario']>, ParentType, ContextType>;
  publishedCheck?: Resolver<Maybe<ResolversTypes['PublishedCheck']>, ParentType, ContextType>;
  schedules?: Resolver<ResolversTypes['SchedulePage'], ParentType, ContextType, RequireFields<ScenarioSchedulesArgs, 'first'>>;
  services?: Resolver<ResolversTypes['ServicePage'], ParentType, ContextType, RequireFields<ScenarioServicesArgs, 'first'>>;
  solves?: Resolver<ResolversTypes['SolvePage'], ParentType, ContextType, RequireFields<ScenarioSolvesArgs, 'first'>>;
  train?: Resolver<Maybe<ResolversTypes['Train']>, ParentType, ContextType, RequireFields<ScenarioTrainArgs, 'id'>>;
  trains?: Resolver<ResolversTypes['TrainPage'], ParentType, ContextType, RequireFields<ScenarioTrainsArgs, 'first'>>;
}>;

export type ScenarioCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScenarioCreatePayload'] = ResolversParentTypes['ScenarioCreatePayload']> = ResolversObject<{
  scenario?: Resolver<Maybe<ResolversTypes['Scenario']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['Warning']>, ParentType, ContextType>;
}>;

export type ScenarioDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScenarioDeletePayload'] = ResolversParentTypes['ScenarioDeletePayload']> = ResolversObject<{
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
}>;

export type ScenarioEditPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScenarioEditPayload'] = ResolversParentTypes['ScenarioEditPayload']> = ResolversObject<{
  scenario?: Resolver<Maybe<ResolversTypes['Scenario']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['Warning']>, ParentType, ContextType>;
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

export type ScenarioRenamePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScenarioRenamePayload'] = ResolversParentTypes['ScenarioRenamePayload']> = ResolversObject<{
  scenario?: Resolver<Maybe<ResolversTypes['Scenario']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
}>;

export type ScheduleResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Schedule'] = ResolversParentTypes['Schedule']> = ResolversObject<{
  capacity?: Resolver<Maybe<ResolversTypes['Capacity']>, ParentType, ContextType>;
  chartUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, Partial<ScheduleChartUrlArgs>>;
  comparison?: Resolver<Maybe<ResolversTypes['Comparison']>, ParentType, ContextType, Partial<ScheduleComparisonArgs>>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  delayMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  departures?: Resolver<Maybe<ResolversTypes['DeparturePage']>, ParentType, ContextType, RequireFields<ScheduleDeparturesArgs, 'first' | 'place'>>;
  downloadUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, Partial<ScheduleDownloadUrlArgs>>;
  gtfsUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, Partial<ScheduleGtfsUrlArgs>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  objectiveValue?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  occupations?: Resolver<Maybe<ResolversTypes['OccupationPage']>, ParentType, ContextType, RequireFields<ScheduleOccupationsArgs, 'first' | 'resourceId'>>;
  routePenalty?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  run?: Resolver<Maybe<ResolversTypes['Run']>, ParentType, ContextType, RequireFields<ScheduleRunArgs, 'trainId'>>;
  runs?: Resolver<ResolversTypes['RunPage'], ParentType, ContextType, RequireFields<ScheduleRunsArgs, 'first'>>;
  scenario?: Resolver<ResolversTypes['Scenario'], ParentType, ContextType>;
  solve?: Resolver<Maybe<ResolversTypes['Solve']>, ParentType, ContextType>;
  tableUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<ScheduleTableUrlArgs, 'format' | 'reverse'>>;
  timetableUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  valid?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  violations?: Resolver<ResolversTypes['ViolationPage'], ParentType, ContextType, RequireFields<ScheduleViolationsArgs, 'first'>>;
  violationsTruncated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type ScheduleDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScheduleDeletePayload'] = ResolversParentTypes['ScheduleDeletePayload']> = ResolversObject<{
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
}>;

export type ScheduleImportPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScheduleImportPayload'] = ResolversParentTypes['ScheduleImportPayload']> = ResolversObject<{
  schedule?: Resolver<Maybe<ResolversTypes['Schedule']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['Warning']>, ParentType, ContextType>;
}>;

export type SchedulePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SchedulePage'] = ResolversParentTypes['SchedulePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Schedule']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ScheduleRenamePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScheduleRenamePayload'] = ResolversParentTypes['ScheduleRenamePayload']> = ResolversObject<{
  schedule?: Resolver<Maybe<ResolversTypes['Schedule']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
}>;

export type SectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Section'] = ResolversParentTypes['Section']> = ResolversObject<{
  from?: Resolver<ResolversTypes['NetworkNode'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  penalty?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  runningSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['NetworkNode'], ParentType, ContextType>;
  track?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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

export type ServiceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Service'] = ResolversParentTypes['Service']> = ResolversObject<{
  calls?: Resolver<ResolversTypes['ServiceCallPage'], ParentType, ContextType, RequireFields<ServiceCallsArgs, 'first'>>;
  category?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  clockFace?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  everySeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  from?: Resolver<ResolversTypes['Station'], ParentType, ContextType>;
  isReturn?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  line?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['Station'], ParentType, ContextType>;
  trains?: Resolver<ResolversTypes['TrainPage'], ParentType, ContextType, RequireFields<ServiceTrainsArgs, 'first'>>;
  untilSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  untilTime?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type ServiceCallResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ServiceCall'] = ResolversParentTypes['ServiceCall']> = ResolversObject<{
  arrivalSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  arrivalTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  departureSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  departureTime?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  station?: Resolver<ResolversTypes['Station'], ParentType, ContextType>;
  stops?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
}>;

export type ServiceCallPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ServiceCallPage'] = ResolversParentTypes['ServiceCallPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['ServiceCall']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type ServicePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ServicePage'] = ResolversParentTypes['ServicePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Service']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SiteCapacityResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SiteCapacity'] = ResolversParentTypes['SiteCapacity']> = ResolversObject<{
  delayMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  hours?: Resolver<ResolversTypes['HourOccupationPage'], ParentType, ContextType, RequireFields<SiteCapacityHoursArgs, 'first'>>;
  kind?: Resolver<ResolversTypes['SiteKind'], ParentType, ContextType>;
  link?: Resolver<Maybe<ResolversTypes['Link']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  peak?: Resolver<Maybe<ResolversTypes['HourOccupation']>, ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  station?: Resolver<Maybe<ResolversTypes['Station']>, ParentType, ContextType>;
  tightestGap?: Resolver<Maybe<ResolversTypes['Gap']>, ParentType, ContextType>;
  trainCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SiteCapacityPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SiteCapacityPage'] = ResolversParentTypes['SiteCapacityPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['SiteCapacity']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SolveResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Solve'] = ResolversParentTypes['Solve']> = ResolversObject<{
  approximateDelayMinutes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  assessment?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  baseline?: Resolver<Maybe<ResolversTypes['Schedule']>, ParentType, ContextType>;
  bound?: Resolver<ResolversTypes['Bound'], ParentType, ContextType>;
  changedTrains?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  conflict?: Resolver<Maybe<ResolversTypes['Conflict']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  elapsedSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['SolveFailure']>, ParentType, ContextType>;
  gap?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  grantedWorkers?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  history?: Resolver<ResolversTypes['ImprovementPage'], ParentType, ContextType, RequireFields<SolveHistoryArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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

export type SolveDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SolveDeletePayload'] = ResolversParentTypes['SolveDeletePayload']> = ResolversObject<{
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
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
  pinBeforeSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  pinnedTrainIds?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  seed?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  startFromSchedule?: Resolver<Maybe<ResolversTypes['Schedule']>, ParentType, ContextType>;
  threads?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  timeLimitSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  workers?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SolvePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SolvePage'] = ResolversParentTypes['SolvePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Solve']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type SolveRenamePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SolveRenamePayload'] = ResolversParentTypes['SolveRenamePayload']> = ResolversObject<{
  solve?: Resolver<Maybe<ResolversTypes['Solve']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
}>;

export type SolveStartPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SolveStartPayload'] = ResolversParentTypes['SolveStartPayload']> = ResolversObject<{
  solve?: Resolver<Maybe<ResolversTypes['Solve']>, ParentType, ContextType>;
  userErrors?: Resolver<ReadonlyArray<ResolversTypes['UserError']>, ParentType, ContextType>;
}>;

export type StationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Station'] = ResolversParentTypes['Station']> = ResolversObject<{
  clearanceSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  derived?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  dwellSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  km?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  lat?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  lon?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tracks?: Resolver<ReadonlyArray<ResolversTypes['StationTrack']>, ParentType, ContextType>;
  x?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  y?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
}>;

export type StationPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['StationPage'] = ResolversParentTypes['StationPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Station']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type StationTrackResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['StationTrack'] = ResolversParentTypes['StationTrack']> = ResolversObject<{
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  platform?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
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

export interface TimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Time'], any> {
  name: 'Time';
}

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
  category?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  clockFace?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  extent?: Resolver<ResolversTypes['TrainExtent'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  line?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  maxDelaySeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nodeTimings?: Resolver<ResolversTypes['NodeTimingPage'], ParentType, ContextType, RequireFields<TrainNodeTimingsArgs, 'first'>>;
  sectionTimings?: Resolver<ResolversTypes['SectionTimingPage'], ParentType, ContextType, RequireFields<TrainSectionTimingsArgs, 'first'>>;
  sections?: Resolver<ResolversTypes['SectionPage'], ParentType, ContextType, RequireFields<TrainSectionsArgs, 'first'>>;
  service?: Resolver<Maybe<ResolversTypes['Service']>, ParentType, ContextType>;
  stops?: Resolver<ResolversTypes['StopPage'], ParentType, ContextType, RequireFields<TrainStopsArgs, 'first'>>;
}>;

export type TrainDifferenceResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TrainDifference'] = ResolversParentTypes['TrainDifference']> = ResolversObject<{
  after?: Resolver<Maybe<ResolversTypes['Run']>, ParentType, ContextType>;
  arrivalShiftSeconds?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  before?: Resolver<Maybe<ResolversTypes['Run']>, ParentType, ContextType>;
  delayMinutesChange?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  departureShiftSeconds?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  endShiftSeconds?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  greatestCallShiftSeconds?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  greatestShiftSeconds?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['TrainDifferenceKind'], ParentType, ContextType>;
  routePenaltyChange?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  startShiftSeconds?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  trainId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
}>;

export type TrainDifferencePageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TrainDifferencePage'] = ResolversParentTypes['TrainDifferencePage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['TrainDifference']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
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
  line?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type ViolationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Violation'] = ResolversParentTypes['Violation']> = ResolversObject<{
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  rule?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sbbRule?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  seconds?: Resolver<ReadonlyArray<ResolversTypes['Float']>, ParentType, ContextType>;
  section?: Resolver<Maybe<ResolversTypes['Section']>, ParentType, ContextType>;
  times?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  trains?: Resolver<ReadonlyArray<ResolversTypes['Train']>, ParentType, ContextType>;
}>;

export type ViolationPageResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ViolationPage'] = ResolversParentTypes['ViolationPage']> = ResolversObject<{
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Violation']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
}>;

export type WarningResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Warning'] = ResolversParentTypes['Warning']> = ResolversObject<{
  line?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  place?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
}>;

export type Resolvers<ContextType = RequestContext> = ResolversObject<{
  Bound?: BoundResolvers<ContextType>;
  Capacity?: CapacityResolvers<ContextType>;
  Clock?: ClockResolvers<ContextType>;
  Closure?: ClosureResolvers<ContextType>;
  ClosurePage?: ClosurePageResolvers<ContextType>;
  CollisionFreePoint?: CollisionFreePointResolvers<ContextType>;
  CollisionFreePointPage?: CollisionFreePointPageResolvers<ContextType>;
  Comparison?: ComparisonResolvers<ContextType>;
  Conflict?: ConflictResolvers<ContextType>;
  ConflictMember?: ConflictMemberResolvers<ContextType>;
  ConflictMemberPage?: ConflictMemberPageResolvers<ContextType>;
  Connection?: ConnectionResolvers<ContextType>;
  ConnectionEnd?: ConnectionEndResolvers<ContextType>;
  ConnectionPage?: ConnectionPageResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  DelayCause?: DelayCauseResolvers<ContextType>;
  Departure?: DepartureResolvers<ContextType>;
  DeparturePage?: DeparturePageResolvers<ContextType>;
  Duration?: GraphQLScalarType;
  Gap?: GapResolvers<ContextType>;
  GapPage?: GapPageResolvers<ContextType>;
  HourOccupation?: HourOccupationResolvers<ContextType>;
  HourOccupationPage?: HourOccupationPageResolvers<ContextType>;
  Improvement?: ImprovementResolvers<ContextType>;
  ImprovementPage?: ImprovementPageResolvers<ContextType>;
  LateEvent?: LateEventResolvers<ContextType>;
  Link?: LinkResolvers<ContextType>;
  LinkPage?: LinkPageResolvers<ContextType>;
  LinkTrack?: LinkTrackResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Network?: NetworkResolvers<ContextType>;
  NetworkCreatePayload?: NetworkCreatePayloadResolvers<ContextType>;
  NetworkDeletePayload?: NetworkDeletePayloadResolvers<ContextType>;
  NetworkNode?: NetworkNodeResolvers<ContextType>;
  NetworkNodePage?: NetworkNodePageResolvers<ContextType>;
  NetworkPage?: NetworkPageResolvers<ContextType>;
  NetworkRenamePayload?: NetworkRenamePayloadResolvers<ContextType>;
  NodeTiming?: NodeTimingResolvers<ContextType>;
  NodeTimingPage?: NodeTimingPageResolvers<ContextType>;
  Occupation?: OccupationResolvers<ContextType>;
  OccupationPage?: OccupationPageResolvers<ContextType>;
  OneOffCost?: OneOffCostResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Passage?: PassageResolvers<ContextType>;
  Place?: PlaceResolvers<ContextType>;
  PlacePage?: PlacePageResolvers<ContextType>;
  PublishedCheck?: PublishedCheckResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  RailwayCheck?: RailwayCheckResolvers<ContextType>;
  RailwayCreatePayload?: RailwayCreatePayloadResolvers<ContextType>;
  Relaxation?: RelaxationResolvers<ContextType>;
  Resource?: ResourceResolvers<ContextType>;
  ResourcePage?: ResourcePageResolvers<ContextType>;
  ResourceUse?: ResourceUseResolvers<ContextType>;
  Run?: RunResolvers<ContextType>;
  RunCalls?: RunCallsResolvers<ContextType>;
  RunPage?: RunPageResolvers<ContextType>;
  RunTrace?: RunTraceResolvers<ContextType>;
  Scenario?: ScenarioResolvers<ContextType>;
  ScenarioCreatePayload?: ScenarioCreatePayloadResolvers<ContextType>;
  ScenarioDeletePayload?: ScenarioDeletePayloadResolvers<ContextType>;
  ScenarioEditPayload?: ScenarioEditPayloadResolvers<ContextType>;
  ScenarioImportPayload?: ScenarioImportPayloadResolvers<ContextType>;
  ScenarioPage?: ScenarioPageResolvers<ContextType>;
  ScenarioRenamePayload?: ScenarioRenamePayloadResolvers<ContextType>;
  Schedule?: ScheduleResolvers<ContextType>;
  ScheduleDeletePayload?: ScheduleDeletePayloadResolvers<ContextType>;
  ScheduleImportPayload?: ScheduleImportPayloadResolvers<ContextType>;
  SchedulePage?: SchedulePageResolvers<ContextType>;
  ScheduleRenamePayload?: ScheduleRenamePayloadResolvers<ContextType>;
  Section?: SectionResolvers<ContextType>;
  SectionPage?: SectionPageResolvers<ContextType>;
  SectionTiming?: SectionTimingResolvers<ContextType>;
  SectionTimingPage?: SectionTimingPageResolvers<ContextType>;
  Service?: ServiceResolvers<ContextType>;
  ServiceCall?: ServiceCallResolvers<ContextType>;
  ServiceCallPage?: ServiceCallPageResolvers<ContextType>;
  ServicePage?: ServicePageResolvers<ContextType>;
  SiteCapacity?: SiteCapacityResolvers<ContextType>;
  SiteCapacityPage?: SiteCapacityPageResolvers<ContextType>;
  Solve?: SolveResolvers<ContextType>;
  SolveCancelPayload?: SolveCancelPayloadResolvers<ContextType>;
  SolveDeletePayload?: SolveDeletePayloadResolvers<ContextType>;
  SolveFailure?: SolveFailureResolvers<ContextType>;
  SolveOptions?: SolveOptionsResolvers<ContextType>;
  SolvePage?: SolvePageResolvers<ContextType>;
  SolveRenamePayload?: SolveRenamePayloadResolvers<ContextType>;
  SolveStartPayload?: SolveStartPayloadResolvers<ContextType>;
  Station?: StationResolvers<ContextType>;
  StationPage?: StationPageResolvers<ContextType>;
  StationTrack?: StationTrackResolvers<ContextType>;
  Statistic?: StatisticResolvers<ContextType>;
  Stop?: StopResolvers<ContextType>;
  StopPage?: StopPageResolvers<ContextType>;
  Time?: GraphQLScalarType;
  Timing?: TimingResolvers<ContextType>;
  Train?: TrainResolvers<ContextType>;
  TrainDifference?: TrainDifferenceResolvers<ContextType>;
  TrainDifferencePage?: TrainDifferencePageResolvers<ContextType>;
  TrainPage?: TrainPageResolvers<ContextType>;
  Upload?: UploadResolvers<ContextType>;
  UploadCreatePayload?: UploadCreatePayloadResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  Violation?: ViolationResolvers<ContextType>;
  ViolationPage?: ViolationPageResolvers<ContextType>;
  Warning?: WarningResolvers<ContextType>;
}>;

