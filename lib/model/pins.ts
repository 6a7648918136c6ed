import { InputError, type Finding } from './input-error.js';
import type { Network, Scenario, Seconds, SectionTiming, Timing, Train } from './scenario.js';
import { nearestSecond, type Run, type Schedule } from './schedule.js';
import { didYouMean } from './suggest.js';

/** What must stay exactly as in a baseline. */
export interface Pins {
  /** Ids of trains that keep their whole run. */
  readonly trains?: readonly string[];
  /** What happens before this time stays, and nothing else may happen before it. */
  readonly before?: Seconds;
}

const NEVER = { earliest: 1, latest: 0 };

/** The scenario with the pins as hard limits. The checker holds a schedule against the baseline itself. */
export function withPins(
  scenario: Scenario,
  baseline: Schedule,
  { trains: pinned = [], before = 0 }: Pins,
): Scenario {
  const runs = new Map(baseline.runs.map((run) => [run.train, run]));
  const known = new Set(scenario.trains.map((train) => train.id));
  const findings: Finding[] = pinned.flatMap((id) => {
    const lacking = !known.has(id) ? 'the scenario has no' : !runs.has(id) && 'the baseline has no run of';
    const hint = known.has(id) ? '' : didYouMean(id, known);
    return lacking ? [{ place: 'pins', message: `${lacking} train ${JSON.stringify(id)}${hint}` }] : [];
  });
  if (findings.length > 0) throw new InputError(findings);

  const whole = new Set(pinned);
  const trains = scenario.trains.map((train) => {
    const until = whole.has(train.id) ? Infinity : before;
    if (until === 0) return train;
    const limits = pinRun(scenario.network, train, runs.get(train.id), until);
    return { ...train, sectionTimings: [...train.sectionTimings, ...limits] };
  });
  return { ...scenario, trains };
}

function pinRun(network: Network, train: Train, run: Run | undefined, until: number): SectionTiming[] {
  const own = new Map(train.sections.map((section) => [network.sections[section].id, section]));
  const past = (run?.passages ?? []).filter((passage) => nearestSecond(passage.entry) < until);
  const route = past.map(({ section }) => own.get(section) ?? -1);
  const never = (section: number): SectionTiming => ({ section, dwell: 0, entry: NEVER });
  const later = (section: number): SectionTiming => ({ section, dwell: 0, entry: { earliest: until } });
  if (past.length === 0) return train.sections.map(until < Infinity ? later : never);
  if (!beginsRoute(network, train, route)) return train.sections.map(never);

  const exactly = (time: number): Timing => ({ earliest: time, latest: time });
  const limits = new Map<number, SectionTiming>();
  route.forEach((section, i) => {
    const [entry, exit] = [nearestSecond(past[i].entry), nearestSecond(past[i].exit)];
    limits.set(section, {
      section,
      dwell: 0,
      entry: exactly(entry),
      exit: exit < until ? exactly(exit) : { earliest: until },
    });
  });
  const ahead = nodesFrom(network, train, network.sections[route[route.length - 1]].to);
  // A limit binds only a section that is used, so the route must have no other place to begin.
  const otherStarts = new Set(train.extent === 'stops' ? train.stops[0].sections : []);
  return train.sections.map((section) => {
    const isOpen = until < Infinity && ahead.has(network.sections[section].from) && !otherStarts.has(section);
    return limits.get(section) ?? (isOpen ? later : never)(section);
  });
}

/** Whether a route that takes the first of the sections, and no other beside them, must take them all. */
function beginsRoute({ sections }: Network, { extent, stops }: Train, route: readonly number[]): boolean {
  if (route.some((at, i) => at < 0 || (i > 0 && sections[route[i - 1]].to !== sections[at].from)))
    return false;
  if (extent !== 'stops') return true;
  const last = new Set(stops[stops.length - 1].sections);
  return stops[0].sections.includes(route[0]) && !route.slice(0, -1).some((section) => last.has(section));
}

function nodesFrom(network: Network, train: Train, start: number): Set<number> {
  const successors = new Map<number, number[]>();
  for (const section of train.sections) {
    const { from, to } = network.sections[section];
    successors.set(from, [...(successors.get(from) ?? []), to]);
  }
  const reached = new Set([start]);
  for (const node of reached) for (const next of successors.get(node) ?? []) reached.add(next);
  return reached;
}
