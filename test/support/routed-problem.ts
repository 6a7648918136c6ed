import { sectionsOfEnd } from '../../lib/model/connection-end.js';
import type { ConnectionEnd, Scenario, Timing, Train } from '../../lib/model/scenario.js';

/** Event `to` lies at least `gap` after event `from`. Event 0 is second 0. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly gap: number;
}

/** A train on a section, between two events. */
interface Step {
  readonly train: number;
  readonly section: number;
  readonly entry: number;
  readonly exit: number;
}

/** What is left of a scenario once every train's route is fixed. */
export interface RoutedProblem {
  readonly eventCount: number;
  readonly steps: Step[];
  /** Running times. These also give each train's own order of events. */
  readonly runArcs: Arc[];
  readonly limitArcs: Arc[];
  /** Of each pair one side must hold: one train goes first, or a train passes before or after a closure. */
  readonly eitherOr: { readonly sides: [Arc[], Arc[]]; readonly betweenTrains: boolean }[];
  readonly timings: { readonly event: number; readonly timing: Timing }[];
}

/** Lists every path of the train's graph, and keeps those that the definition allows. */
export function allRoutes({ network: { sections } }: Scenario, train: Train): number[][] {
  const after = (section: number) => train.sections.filter((s) => sections[s].from === sections[section].to);
  const before = (section: number) => train.sections.filter((s) => sections[s].to === sections[section].from);
  const extend = (path: number[]): number[][] => [
    path,
    ...after(path.at(-1)!).flatMap((s) => extend([...path, s])),
  ];
  const stopAt = (section: number) => train.stops.findIndex((stop) => stop.sections.includes(section));
  return train.sections
    .flatMap((section) => extend([section]))
    .filter(
      (path) => String(path.map(stopAt).filter((stop) => stop >= 0)) === String([...train.stops.keys()]),
    )
    .filter((path) =>
      train.extent === 'stops'
        ? stopAt(path[0]) >= 0 && stopAt(path.at(-1)!) >= 0
        : before(path[0]).length === 0 && after(path.at(-1)!).length === 0,
    );
}

/** Undefined where the routes deny a connection its shared track, or differ within a clock-face. */
export function routedProblem(scenario: Scenario, routes: number[][]): RoutedProblem | undefined {
  const steps: Step[] = [];
  let eventCount = 1;
  routes.forEach((route, train) => {
    for (const section of route) steps.push({ train, section, entry: eventCount, exit: ++eventCount });
    eventCount++;
  });
  const problem: RoutedProblem = { eventCount, steps, runArcs: [], limitArcs: [], eitherOr: [], timings: [] };
  if (!tieRepeats(scenario, routes, problem)) return undefined;
  for (const step of steps) addStep(scenario, problem, step);

  for (const { connection, from, to } of linksOf(scenario, steps)) {
    const [one, other] = [from[connection.from.event], to[connection.to.event]];
    const { minGap, maxGap, sharesTrack, tracks } = connection;
    if (minGap !== undefined) problem.limitArcs.push({ from: one, to: other, gap: minGap });
    if (maxGap !== undefined) problem.limitArcs.push({ from: other, to: one, gap: -maxGap });
    const shared = scenario.network.sections[from.section].uses.some(
      (use) => uses(scenario, to.section, use.resource) && (!tracks || tracks.includes(use.resource)),
    );
    if (sharesTrack && !shared) return undefined;
  }
  scenario.network.resources.forEach((_, resource) => addResource(scenario, problem, resource));
  return problem;
}

function tieRepeats({ trains }: Scenario, routes: number[][], { steps, limitArcs }: RoutedProblem): boolean {
  return trains.every(({ repeat }, train) => {
    if (!repeat) return true;
    const first = trains.findIndex((other) => other.repeat?.clockFace === repeat.clockFace);
    if (String(routes[train]) !== String(routes[first])) return false;
    const gap = repeat.offset - trains[first].repeat!.offset;
    const [from, to] = [first, train].map((own) => steps.find((step) => step.train === own)!.entry);
    for (let i = 0; i <= routes[train].length; i++)
      limitArcs.push({ from: from + i, to: to + i, gap }, { from: to + i, to: from + i, gap: -gap });
    return true;
  });
}

function addStep(scenario: Scenario, problem: RoutedProblem, step: Step): void {
  const train = scenario.trains[step.train];
  const section = scenario.network.sections[step.section];
  const addTiming = (event: number, timing: Timing | undefined) => {
    if (!timing) return;
    problem.timings.push({ event, timing });
    const latest = Math.min(
      timing.latest ?? Infinity,
      (timing.due ?? Infinity) + (train.maxDelay ?? Infinity),
    );
    if (timing.earliest !== undefined) problem.limitArcs.push({ from: 0, to: event, gap: timing.earliest });
    if (latest < Infinity) problem.limitArcs.push({ from: event, to: 0, gap: -latest });
  };
  let gap = section.runningTime;
  for (const { dwell, entry, exit } of [
    ...train.stops.filter((stop) => stop.sections.includes(step.section)),
    ...train.sectionTimings.filter((timing) => timing.section === step.section),
  ]) {
    gap += dwell;
    addTiming(step.entry, entry);
    addTiming(step.exit, exit);
  }
  problem.runArcs.push({ from: step.entry, to: step.exit, gap });
  const isFirst = !problem.steps.some((other) => other.exit === step.entry);
  for (const timing of train.nodeTimings) {
    if (isFirst && timing.node === section.from) addTiming(step.entry, timing);
    if (timing.node === section.to) addTiming(step.exit, timing);
  }
}

function addResource(scenario: Scenario, problem: RoutedProblem, resource: number): void {
  const { sections, resources } = scenario.network;
  const users = problem.steps.filter((step) => uses(scenario, step.section, resource));
  const useOf = (step: Step) => sections[step.section].uses.find((use) => use.resource === resource)!;
  const release = (step: Step) => useOf(step).releaseTime ?? resources[resource].releaseTime;
  const precedes = (one: Step, other: Step): Arc[] => {
    const { following } = useOf(one);
    if (!following || following.direction !== useOf(other).following?.direction)
      return [{ from: one.exit, to: other.entry, gap: release(one) }];
    return [
      { from: one.entry, to: other.entry, gap: following.headway },
      { from: one.exit, to: other.exit, gap: following.headway },
    ];
  };
  const isExempt = exemptionsOn(scenario, problem.steps, resource);
  for (const one of users) {
    for (const other of users) {
      if (one.train >= other.train || isExempt(one, other)) continue;
      problem.eitherOr.push({ sides: [precedes(one, other), precedes(other, one)], betweenTrains: true });
    }
    for (const closure of scenario.closures.filter((closure) => closure.resource === resource)) {
      const early = { from: one.exit, to: 0, gap: release(one) - closure.from };
      const late = { from: 0, to: one.entry, gap: closure.to };
      problem.eitherOr.push({ sides: [[early], [late]], betweenTrains: false });
    }
  }
}

function exemptionsOn(scenario: Scenario, steps: Step[], resource: number) {
  const { sections } = scenario.network;
  const links = linksOf(scenario, steps);
  const users = steps.filter((step) => uses(scenario, step.section, resource));
  const sharesTrack = (one: Step, other: Step) =>
    one.exit === other.entry ||
    links.some(({ connection, from, to }) => connection.sharesTrack && from === one && to === other);
  const covers = (train: number, section: number, step: Step) => {
    const own = scenario.trains[train].sections.filter((other) => uses(scenario, other, resource));
    const adjoin = (one: number, other: number) => sections[one].to === sections[other].from;
    return step.train === train && areJoined(own, adjoin, section, step.section);
  };
  const hasPoint = (one: Step, other: Step) =>
    links.some(({ connection: { from, to, collisionFree } }) =>
      collisionFree.some(
        (point) =>
          point.resource === resource &&
          covers(from.train, point.fromSection, one) &&
          covers(to.train, point.toSection, other),
      ),
    );
  return (one: Step, other: Step) =>
    areJoined(users, sharesTrack, one, other) || hasPoint(one, other) || hasPoint(other, one);
}

/** Whether links among `items`, followed either way, lead from `start` to `goal`. */
function areJoined<Item>(items: Item[], linked: (a: Item, b: Item) => boolean, start: Item, goal: Item) {
  const reached = new Set(items.filter((item) => item === start));
  for (const one of reached) {
    for (const other of items) if (linked(one, other) || linked(other, one)) reached.add(other);
  }
  return reached.has(goal);
}

function linksOf(scenario: Scenario, steps: Step[]) {
  const stepAt = (end: ConnectionEnd) =>
    steps.find((step) => step.train === end.train && sectionsOfEnd(scenario, end).includes(step.section));
  return scenario.connections.flatMap((connection) => {
    const [from, to] = [stepAt(connection.from), stepAt(connection.to)];
    return from && to ? [{ connection, from, to }] : [];
  });
}

function uses(scenario: Scenario, section: number, resource: number): boolean {
  return scenario.network.sections[section].uses.some((use) => use.resource === resource);
}
