import { releaseTimeOf, usesResource } from '../../check/holds.js';
import type { TimedEvent } from '../../check/timed-events.js';
import type { Closure, Network, Scenario } from '../../model/scenario.js';
import { earliestOn, type FastestRun } from '../fastest-run.js';

/** How early the train could be at the event's stop, section or node, alone and by any route. */
export function fastestTime({ sections, nodes }: Network, run: FastestRun, timed: TimedEvent): number {
  const { node, stop, event, visit, time } = timed;
  if (!node) return Math.min(time, earliestOn(run, stop?.sections ?? [visit.sectionIndex], event));
  let least = time;
  for (const [section, { entry, exit }] of run.passages) {
    if (nodes[sections[section].from] === node) least = Math.min(least, entry);
    if (nodes[sections[section].to] === node) least = Math.min(least, exit);
  }
  return least;
}

/** A closure that the train went round before the event, and would have met on its fastest route, up to `lag` late. */
export function closureAvoided(
  { network, closures }: Scenario,
  run: FastestRun,
  { visit, time }: TimedEvent,
  lag: number,
): Closure | undefined {
  const taken = visit.journey.visits.slice(0, visit.position + 1);
  const barsFastestRoute = ({ resource, from, to }: Closure): boolean =>
    run.route.some((section) => {
      const use = network.sections[section].uses.find((own) => own.resource === resource);
      const passage = run.passages.get(section);
      if (!use || !passage) return false;
      return passage.entry < Math.min(to, time) && from < passage.exit + releaseTimeOf(use, network) + lag;
    });
  return closures.find(
    (closure) =>
      barsFastestRoute(closure) && !taken.some(({ section }) => usesResource(section, closure.resource)),
  );
}
