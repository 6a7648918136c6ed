import { InputError, type Finding } from './input-error.js';
import type { Network, Scenario, Seconds, SectionTiming, Train } from './scenario.js';
import type { Run, Schedule } from './schedule.js';
import { didYouMean } from './suggest.js';

/** What must stay exactly as in a baseline. */
export interface Pins {
  /** Ids of trains that keep their whole run. */
  readonly trains?: readonly string[];
  /** What happens before this time stays, and nothing else may happen before it. */
  readonly before?: Seconds;
}

const NEVER = { earliest: 1, latest: 0 };

/** The scenario with the pins as hard limits, so that the solver and the checker both hold to them. */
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
  const past = (run?.passages ?? []).filter((passage) => passage.entry < until);
  const exactly = (time: number): { earliest: number; latest: number } => ({
    earliest: Math.round(time),
    latest: Math.round(time),
  });
  const limits = new Map<number, SectionTiming>();
  let last: number | undefined;
  for (const { section: id, entry, exit } of past) {
    last = own.get(id);
    if (last === undefined) return train.sections.map((section) => ({ section, dwell: 0, entry: NEVER }));
    limits.set(last, {
      section: last,
      dwell: 0,
      entry: exactly(entry),
      exit: exit < until ? exactly(exit) : { earliest: until },
    });
  }
  const ahead = last === undefined ? undefined : nodesFrom(network, train, network.sections[last].to);
  return train.sections.map((section) => {
    const open = until < Infinity && (!ahead || ahead.has(network.sections[section].from));
    return limits.get(section) ?? { section, dwell: 0, entry: open ? { earliest: until } : NEVER };
  });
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
