// Generated from operations.graphql by `npm run codegen`.
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** A span in which no train may hold or block a resource. */
export type ClosureInput = {
  /** When the closure begins. */
  from: string | number;
  /** The resource. */
  resource: string | number;
  /** When it ends. */
  to: string | number;
};

/** A resource on which a connection's trains do not conflict, for as long as they hold it around two sections. */
export type CollisionFreePointInput = {
  /** A section of the `from` train that uses it. */
  fromSection: string | number;
  /** The resource. */
  resource: string | number;
  /** A section of the `to` train that uses it. */
  toSection: string | number;
};

/** One end of a connection. Give either `stop` or `section`. */
export type ConnectionEndInput = {
  /** Unset: `ENTRY` in `from`, and `EXIT` in `to`. */
  event?: SectionEvent | null | undefined;
  /** One of the train's sections. */
  section?: string | number | null | undefined;
  /** One of the train's stops. */
  stop?: string | number | null | undefined;
  /** The train. */
  train: string | number;
};

/** A link between two events. */
export type ConnectionInput = {
  /** Where the two trains do not conflict. */
  collisionFree?: Array<CollisionFreePointInput> | null | undefined;
  /** The event from which the gap counts. */
  from: ConnectionEndInput;
  /** By default the two trains' ids, joined by `-`. */
  id?: string | number | null | undefined;
  /** The greatest gap. It may be negative. */
  maxGap?: string | number | null | undefined;
  /** The least gap. It may be negative. */
  minGap?: string | number | null | undefined;
  /** Whether the first train goes on as the second. Adds the `collisionFree` points that spare it its own release times. */
  sameTrain?: boolean | null | undefined;
  /** Whether the two sections must have a resource in common, which both trains may hold. By default false. */
  sharesTrack?: boolean | null | undefined;
  /** The event to which the gap counts. */
  to: ConnectionEndInput;
  /** The resources that count as a track, such as platforms. The two sections must share one. Implies `sharesTrack`. */
  tracks?: Array<string | number> | null | undefined;
};

/** A network, in the shape of the native file. */
export type NetworkCreateInput = {
  /** For display, of 1 to 200 characters. */
  name: string;
  /** Sections imply their nodes. List a node to give it a place. */
  nodes?: Array<NetworkNodeInput> | null | undefined;
  /** What one train at a time may hold. */
  resources?: Array<ResourceInput> | null | undefined;
  /** The directed pieces of track. */
  sections: Array<SectionInput>;
};

/** A point at which sections meet. */
export type NetworkNodeInput = {
  /** Unique in the network. */
  id: string | number;
  /** The station or timing point at which it lies. */
  place?: string | null | undefined;
};

/** What is asked of a train at one node. */
export type NodeTimingInput = {
  /** Each second after this counts as delay. */
  due?: string | number | null | undefined;
  /** The event may not be earlier. */
  earliest?: string | number | null | undefined;
  /** The event may not be later. */
  latest?: string | number | null | undefined;
  /** The node. */
  node: string | number;
  /** A cost that falls due once. */
  oneOffCost?: OneOffCostInput | null | undefined;
  /** Multiplies the delay. Unset: 1. */
  weight?: number | null | undefined;
};

/** How delay and route penalty combine. */
export type Objective =
  /** Least delay first, then least route penalty. */
  | 'LEXICOGRAPHIC'
  /** The least sum of route penalty and delay, counted in the scenario's `delayUnitSeconds`. */
  | 'WEIGHTED';

/** An event at or after a threshold adds `amount` delay units, once. */
export type OneOffCostInput = {
  /** The cost. */
  amount: number;
  /** The threshold. */
  from: string | number;
};

/** A resource's release time on one section. */
export type ReleaseTimeInput = {
  /** How long it stays blocked after the exit. */
  releaseTime: string | number;
  /** One of the section's resources. */
  resource: string | number;
};

/** Something that one train at a time may hold. */
export type ResourceInput = {
  /** Unique in the network. */
  id: string | number;
  /** How long after one train's exit the next may enter. Unset: 0. */
  releaseTime?: string | number | null | undefined;
};

/** A scenario on a stored network, in the shape of the native file. */
export type ScenarioCreateInput = {
  /** The spans in which a resource cannot be used. */
  closures?: Array<ClosureInput> | null | undefined;
  /** The links between trains' events. */
  connections?: Array<ConnectionInput> | null | undefined;
  /** The day of second 0, as `YYYY-MM-DD`. Unset: that of the earliest timestamp, if there is one. */
  date?: string | null | undefined;
  /** The weighted delay that costs as much as one unit of penalty. Unset: 60 seconds. */
  delayUnit?: string | number | null | undefined;
  /** Whether trains may swap resources at one instant. Unset: true. */
  instantSwaps?: boolean | null | undefined;
  /** For display, of 1 to 200 characters. */
  name: string;
  /** The network. */
  networkId: string | number;
  /** Unset: `LEXICOGRAPHIC`. */
  objective?: Objective | null | undefined;
  /** The trains. */
  trains?: Array<TrainInput> | null | undefined;
  /** Such as `+01:00` or `Z`. It needs a date. */
  utcOffset?: string | null | undefined;
};

/** A moment of a train's passage through a section. */
export type SectionEvent =
  /** The train enters the section. */
  | 'ENTRY'
  /** The train leaves the section. */
  | 'EXIT';

/** A directed piece of track. */
export type SectionInput = {
  /** The node at which a train enters. */
  from: string | number;
  /** Unique in the network. Unset: the two nodes' ids, joined by `-`. */
  id?: string | number | null | undefined;
  /** Paid by each train that uses it. Unset: 0. */
  penalty?: number | null | undefined;
  /** Release times that replace the resources' own, on this section only. */
  releaseTimes?: Array<ReleaseTimeInput> | null | undefined;
  /** The resources held from entry to exit. */
  resources?: Array<string | number> | null | undefined;
  /** The least time from entry to exit. */
  runningTime: string | number;
  /** The node at which it exits. */
  to: string | number;
};

/** What is asked of a train on one section. */
export type SectionTimingInput = {
  /** Added to the section's running time. Unset: 0. */
  dwell?: string | number | null | undefined;
  /** What is asked of the entry. */
  entry?: TimingInput | null | undefined;
  /** What is asked of the exit. */
  exit?: TimingInput | null | undefined;
  /** The section. */
  section: string | number;
};

/** A place that every route of a train passes. */
export type StopInput = {
  /** Added to the section's running time. Unset: 0. */
  dwell?: string | number | null | undefined;
  /** What is asked of the entry. */
  entry?: TimingInput | null | undefined;
  /** What is asked of the exit. */
  exit?: TimingInput | null | undefined;
  /** Unique in the train. */
  id: string | number;
  /** The alternatives, such as platforms. Unset: the section with the stop's id. */
  sections?: Array<string | number> | null | undefined;
};

/** What is asked of one event. */
export type TimingInput = {
  /** Each second after this counts as delay. */
  due?: string | number | null | undefined;
  /** The event may not be earlier. */
  earliest?: string | number | null | undefined;
  /** The event may not be later. */
  latest?: string | number | null | undefined;
  /** A cost that falls due once. */
  oneOffCost?: OneOffCostInput | null | undefined;
  /** Multiplies the delay. Unset: 1. */
  weight?: number | null | undefined;
};

/** The arguments of `trainAdd`. */
export type TrainAddInput = {
  /** The new scenario's name, of 1 to 200 characters. Unset: its parent's. */
  name?: string | null | undefined;
  /** The scenario to start from. It stays as it is. */
  scenarioId: string | number;
  /** The new train. */
  train: TrainInput;
};

/** Where a train's route begins and ends. */
export type TrainExtent =
  /** At a node that none of its sections enters, and at one that none leaves. */
  | 'GRAPH'
  /** On a section of its first stop, and on one of its last. */
  | 'STOPS';

/** A train that needs a route and times. */
export type TrainInput = {
  /** By default `GRAPH`. */
  extent?: TrainExtent | null | undefined;
  /** Unique in the scenario. */
  id: string | number;
  /** Makes each of its due times plus this a hard limit. */
  maxDelay?: string | number | null | undefined;
  /** For display. By default the id. */
  name?: string | null | undefined;
  /** These apply where the route passes the node. */
  nodeTimings?: Array<NodeTimingInput> | null | undefined;
  /** These apply where the route uses the section. */
  sectionTimings?: Array<SectionTimingInput> | null | undefined;
  /** The sections from which its route is chosen. They must not form a cycle. */
  sections: Array<string | number>;
  /** What every route must pass, in order. */
  stops?: Array<StopInput> | null | undefined;
};

export type CreateNetworkMutationVariables = Exact<{
  input: NetworkCreateInput;
}>;


export type CreateNetworkMutation = { networkCreate: { network: { id: string } | null, userErrors: Array<{ message: string }> } };

export type CreateScenarioMutationVariables = Exact<{
  input: ScenarioCreateInput;
}>;


export type CreateScenarioMutation = { scenarioCreate: { scenario: { id: string } | null, userErrors: Array<{ message: string }> } };

export type AddTrainMutationVariables = Exact<{
  input: TrainAddInput;
}>;


export type AddTrainMutation = { trainAdd: { scenario: { id: string } | null, userErrors: Array<{ message: string }> } };

export type DeparturesQueryVariables = Exact<{
  id: string | number;
  place: string;
  after?: string | null | undefined;
}>;


export type DeparturesQuery = { schedule: { departures: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ departureTime: string, nextPlace: string | null, run: { trainId: string } }> } | null } | null };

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

export const CreateNetworkDocument = new TypedDocumentString(`
    mutation CreateNetwork($input: NetworkCreateInput!) {
  networkCreate(input: $input) {
    network {
      id
    }
    userErrors {
      message
    }
  }
}
    `) as unknown as TypedDocumentString<CreateNetworkMutation, CreateNetworkMutationVariables>;
export const CreateScenarioDocument = new TypedDocumentString(`
    mutation CreateScenario($input: ScenarioCreateInput!) {
  scenarioCreate(input: $input) {
    scenario {
      id
    }
    userErrors {
      message
    }
  }
}
    `) as unknown as TypedDocumentString<CreateScenarioMutation, CreateScenarioMutationVariables>;
export const AddTrainDocument = new TypedDocumentString(`
    mutation AddTrain($input: TrainAddInput!) {
  trainAdd(input: $input) {
    scenario {
      id
    }
    userErrors {
      message
    }
  }
}
    `) as unknown as TypedDocumentString<AddTrainMutation, AddTrainMutationVariables>;
export const DeparturesDocument = new TypedDocumentString(`
    query Departures($id: ID!, $place: String!, $after: String) {
  schedule(id: $id) {
    departures(place: $place, stopping: true, after: $after) {
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        departureTime
        nextPlace
        run {
          trainId
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<DeparturesQuery, DeparturesQueryVariables>;