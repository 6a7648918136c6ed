import { quote, type Findings } from '../../model/findings.js';
import type { Link, Railway } from '../../model/railway.js';
import { deriveRailway, type Timetable } from '../derive/index.js';
import type { KnownLink } from '../derive/links.js';
import { definedOf } from '../directions.js';
import { keyOfLink, nameOfLink } from '../topology.js';
import type { Corrections } from './corrections.js';
import { withLinksCorrected } from './links.js';
import { withStationsCorrected } from './stations.js';
import { closuresThatApply, correctedCategories, withMeetingsAdded } from './traffic.js';

const SPACING = ['headway', 'clearance'] as const;

/**
 * The timetable with checked corrections, all but the closures. The places of `warnings`, and of the `InputError`
 * that it may throw, are in the corrections.
 */
export function correctTimetable(given: Timetable, corrections: Corrections, warnings: Findings): Timetable {
  const { name = given.name, defaults, categories } = corrections;
  const ruled: Timetable = {
    ...given,
    name,
    defaults: { ...given.defaults, ...defaults },
    fixed: SPACING.filter((rule) => defaults?.[rule] !== undefined || given.fixed?.includes(rule)),
    ...(categories && { categories: correctedCategories(given, categories, warnings) }),
  };
  const placed = withStationsCorrected(ruled, corrections.stations, warnings);
  return withMeetingsAdded(withLinksCorrected(placed, corrections, warnings), corrections, warnings);
}

/** Derives the rest around what `correctTimetable` gave. `doubts` are about the corrections, and `warnings` are not. */
export function deriveCorrected(
  timetable: Timetable,
  corrections: Corrections,
  { warnings, doubts }: { readonly warnings: Findings; readonly doubts: Findings },
): Railway {
  const derived = deriveRailway(timetable, warnings);
  const known = new Map(timetable.links?.map((link) => [keyOfLink(link), link]));
  const links = derived.links.map((link) =>
    isAsGiven(link, known.get(keyOfLink(link))) ? definedOf({ ...link, derived: undefined }) : link,
  );
  const widened = links.filter((link) => {
    const { tracks, headway = corrections.defaults?.headway } = known.get(keyOfLink(link)) ?? {};
    return tracks === undefined && headway !== undefined && (link.tracks ?? 1) > 2;
  });
  if (widened.length > 0) {
    const more = widened.length > 1 ? ` and ${widened.length - 1} more` : '';
    doubts.add(
      '',
      `with the given headway, the trains need more than two tracks on ${quote(nameOfLink(widened[0]))}${more}. ` +
        'These were derived: give "tracks" too, to see the conflicts',
    );
  }
  const closures = [
    ...(derived.closures ?? []),
    ...closuresThatApply(derived, corrections.closures ?? [], doubts),
  ];
  return { ...derived, links, ...(closures.length > 0 && { closures }) };
}

/** A running time that is taken from the published ones leaves nothing to correct. */
function isAsGiven(link: Link, given: KnownLink | undefined): boolean {
  return given?.tracks !== undefined && !given.derived && SPACING.every((rule) => link[rule] === given[rule]);
}
