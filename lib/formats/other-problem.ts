import type { Scenario, Train } from '../model/scenario.js';
import type { Run, Schedule } from '../model/schedule.js';

/** Enough to judge by, and quick on the largest scenario. */
const MAX_RUNS_TRIED = 100;

/**
 * Says why a schedule must belong to another scenario, if it must. A few runs that do not fit prove nothing: they
 * may be faults for the checker, or the scenario may have changed since.
 */
export function describeOtherProblem(schedule: Schedule, scenario: Scenario): string | undefined {
  // An id that could not be read is empty, and tells nothing.
  const runs = schedule.runs.filter(
    ({ train, passages }) => train && passages.every(({ section }) => section),
  );
  if (runs.length === 0) return undefined;
  const trains = new Map(scenario.trains.map((train) => [train.id, train]));
  if (!runs.some(({ train }) => trains.has(train)))
    return "the schedule has none of the scenario's trains: it was made for another problem";
  const tried = runs.slice(0, MAX_RUNS_TRIED);
  const misfits = tried.filter((run) => !fits(run, trains.get(run.train), scenario));
  if (misfits.length < 2 || misfits.length * 2 <= tried.length) return undefined;
  return "most of the schedule's runs do not fit the scenario's trains and routes: it seems made for another problem";
}

function fits({ passages }: Run, train: Train | undefined, { network, origin }: Scenario): boolean {
  if (!train) return false;
  const own = train.sections.map((section) => network.sections[section]);
  const byId = new Map(own.map((section) => [section.id, section]));
  const used = passages.map(({ section }) => byId.get(section));
  if (!used.every((section, i) => section && (i === 0 || used[i - 1]?.to === section.from))) return false;
  // DISPLIB numbers its trains and operations, so a shorter run of another problem shows only by its end.
  const end = used.at(-1)?.to;
  return origin.format !== 'displib' || !own.some(({ from }) => from === end);
}
