// What resolvers get as their parent: a part of the model, with whatever its positions refer to.
import type { Verdict } from '../check/index.js';
import type { Call } from '../model/calls.js';
import type { ConflictMember } from '../model/conflict.js';
import type { Link, Station } from '../model/railway.js';
import type { Network, Scenario } from '../model/scenario.js';
import type * as model from '../model/scenario.js';
import type { Passage, Run } from '../model/schedule.js';
import type { DelayCause, LateEvent } from '../plan/delay/types.js';
import type { PlannedService } from '../railway/plan-services.js';
import type { Visit } from '../railway/planned-times.js';
import type { Id } from '../store/ids.js';
import type { RunScore, StoredConflict, StoredViolation } from '../store/stored-types.js';

export type SectionView = model.Section & { readonly network: Network };
export type ResourceUseView = model.ResourceUse & { readonly network: Network };

type In<Part> = Part & { readonly scenario: Scenario };

export type TrainView = In<model.Train>;
export type StopView = In<model.Stop>;
export type NodeTimingView = In<model.NodeTiming>;
export type SectionTimingView = In<model.SectionTiming>;
export type TimingView = In<model.Timing>;
export type ConnectionView = In<model.Connection>;
export type ConnectionEndView = In<model.ConnectionEnd>;
export type ClosureView = In<model.Closure> & { readonly index: number };
export type CollisionFreePointView = In<model.CollisionFreePoint>;
export type RunView = In<Run> & {
  /** A published timetable is not stored, and has none. */
  readonly scheduleId?: Id<'schedule'>;
  readonly score?: RunScore;
};
export type PassageView = In<Passage>;
export type ConflictView = In<StoredConflict>;
export type ConflictMemberView = In<ConflictMember>;
export type LateEventView = In<LateEvent>;
export type DelayCauseView = In<DelayCause>;
export type ViolationView = In<StoredViolation>;
export type PublishedCheckView = In<Verdict>;
export type ServiceView = In<PlannedService> & { readonly stations: readonly StationView[] };
export type ServiceCallView = In<Omit<Visit, 'station'>> & { readonly station: StationView };

/** These two hold the rules in force. */
export interface StationView extends Omit<Station, 'tracks'> {
  readonly tracks: readonly (TrackView & { readonly platform: boolean })[];
  readonly clearance: number;
  readonly dwell: number;
}

export interface LinkView extends Omit<Link, 'from' | 'to' | 'tracks'> {
  readonly from: StationView;
  readonly to: StationView;
  readonly tracks: readonly TrackView[];
  readonly headway: number;
  readonly clearance: number;
}

interface TrackView {
  readonly name: string;
  readonly resource: model.Resource;
}

export interface PlaceView {
  readonly name: string;
  readonly network: Network;
  readonly nodes: readonly model.NetworkNode[];
  /** Those with both ends at the place. */
  readonly sections: readonly model.Section[];
}

/** A run's passages, and the section of each where the network has it. */
export interface TraceView {
  readonly network: Network;
  readonly passages: readonly Passage[];
  readonly sections: readonly (model.Section | undefined)[];
}

export interface DepartureView extends Call {
  readonly run: RunView;
  readonly section: model.Section;
  readonly nextPlace: string;
  readonly destination: string;
}

export interface OccupationView {
  readonly run: RunView;
  readonly entry: number;
  readonly exit: number;
  readonly free: number;
}

export function inScenario<Part extends object>(scenario: Scenario, part: Part): In<Part> {
  return { ...part, scenario };
}

export function sectionAt(network: Network, position: number): SectionView {
  return { ...network.sections[position], network };
}
