import type { Network, Scenario, Section } from '../model/scenario.js';
import { findById } from './find-by.js';
import type { ScheduleRunsArgs } from './generated/schema.js';
import { readSpan } from './time-span.js';
import { traceOf } from './trace.js';
import type { RunView } from './views.js';

// A run with no passages, which only an import can have, lies in no span and starts last.
const startOf = ({ passages }: RunView): number => passages[0]?.entry ?? Number.MAX_VALUE;
const endOf = ({ passages }: RunView): number => passages.at(-1)?.exit ?? -Number.MAX_VALUE;
const delayOf = ({ score }: RunView): number => score?.greatestDelaySeconds ?? 0;

function sectionsUsing({ sections, resources }: Network, ids: ReadonlySet<string>): Set<Section> {
  return new Set(sections.filter(({ uses }) => uses.some(({ resource }) => ids.has(resources[resource].id))));
}

/** Looks a run's sections up only if its train could come there, as most of a large schedule cannot. */
function passesOneOf({ network, trains }: Scenario, places: ReadonlySet<string>): (run: RunView) => boolean {
  const isThere = network.nodes.map(({ place }) => place !== undefined && places.has(place));
  const touches = (section?: Section): boolean =>
    section !== undefined && (isThere[section.from] || isThere[section.to]);
  return (run) =>
    (findById(trains, run.train)?.sections ?? []).some((section) => touches(network.sections[section])) &&
    traceOf(run).sections.some(touches);
}

/** The runs that pass the filters of `Schedule.runs`, in the order asked for. */
export function selectRuns(
  runs: readonly RunView[],
  wanted: Partial<ScheduleRunsArgs>,
  scenario: Scenario,
): RunView[] {
  const { clock, network } = scenario;
  const isAtPlaces = wanted.places && passesOneOf(scenario, new Set(wanted.places));
  const touches = readSpan(wanted, clock);
  const trains = wanted.trainIds && new Set(wanted.trainIds);
  const sections = wanted.resourceIds && sectionsUsing(network, new Set(wanted.resourceIds));
  const selected = runs.filter(
    (run) =>
      (!trains || trains.has(run.train)) &&
      delayOf(run) >= (wanted.minDelaySeconds ?? 0) &&
      touches(startOf(run), endOf(run)) &&
      (!isAtPlaces || isAtPlaces(run)) &&
      (!sections || traceOf(run).sections.some((section) => section && sections.has(section))),
  );
  if (wanted.orderBy === 'START_TIME') selected.sort((one, other) => startOf(one) - startOf(other));
  if (wanted.orderBy === 'GREATEST_DELAY') selected.sort((one, other) => delayOf(other) - delayOf(one));
  return selected;
}
