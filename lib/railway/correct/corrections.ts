import type { Rules, Station, Traffic } from '../../model/railway.js';
import type { KnownLink } from '../derive/links.js';

/** What a planner knows better than a timetable shows. It outlasts the timetable, so its names may be out of date. */
export interface Corrections extends Omit<Traffic, 'services' | 'gtfs'> {
  readonly name?: string;
  readonly defaults?: Rules;
  readonly stations: readonly StationCorrection[];
  readonly links: readonly LinkCorrection[];
}

export interface StationCorrection extends Station {
  /** What the timetable calls it. Several are merged. */
  readonly was?: readonly string[];
  /** It is not in the timetable, as a junction is not. */
  readonly add?: boolean;
}

/** Where no one link joins its stations, it stands for all links on the way between them. */
export interface LinkCorrection extends KnownLink {
  /** Goes without saying at an added station. */
  readonly add?: boolean;
  readonly remove?: boolean;
}

export const MEETING_LISTS = ['turnarounds', 'connections', 'joins', 'splits'] as const;
