import { groupBy } from '../../model/group-by.js';
import { sectionsOfEnd } from '../../model/connection-end.js';
import type { ConnectionEnd, Scenario, Seconds, SectionTiming, Train } from '../../model/scenario.js';
import { earliestOn, fastestRun, type FastestRun } from '../fastest-run.js';

/** One way in which a connection holds a train back: `held` comes at least `gap` after `awaited`. */
interface Link {
  readonly awaited: ConnectionEnd;
  readonly held: ConnectionEnd;
  readonly gap: Seconds;
}

/**
 * The train with its connections and turnarounds turned into earliest times: those that it could keep if no train
 * were ever in another's way.
 */
export function unhindered(scenario: Scenario, position: number): Train {
  const { network, trains } = scenario;
  const links = linksBehind(scenario, position);
  const holding = groupBy(links, ({ held }) => held.train);
  const awaiting = groupBy(links, ({ awaited }) => awaited.train);
  const bounds = new Map<Link, Seconds>();
  const bound = (train: number): Train => {
    const limits = (holding.get(train) ?? []).flatMap((link): SectionTiming[] => {
      const earliest = bounds.get(link);
      if (earliest === undefined) return [];
      const sections = sectionsOfEnd(scenario, link.held);
      return sections.map((section) => ({ section, dwell: 0, [link.held.event]: { earliest } }));
    });
    return { ...trains[train], sectionTimings: [...trains[train].sectionTimings, ...limits] };
  };

  let moved = new Set(awaiting.keys());
  // Only connections that contradict each other need more rounds, and the solve reports those.
  for (let round = 0; round < links.length && moved.size > 0; round++) {
    const runs = [...moved].map((train): [number, FastestRun] => [train, fastestRun(network, bound(train))]);
    moved = new Set();
    for (const [train, run] of runs) {
      for (const link of awaiting.get(train) ?? []) {
        const time = earliestOn(run, sectionsOfEnd(scenario, link.awaited), link.awaited.event) + link.gap;
        if (time === Infinity || time <= (bounds.get(link) ?? 0)) continue;
        bounds.set(link, time);
        moved.add(link.held.train);
      }
    }
  }
  return bound(position);
}

/** Those that hold the train back, those that hold back the trains that it awaits, and so on. */
function linksBehind(scenario: Scenario, position: number): Link[] {
  const all = scenario.connections.flatMap(({ from, to, minGap, maxGap }): Link[] => [
    ...(minGap === undefined ? [] : [{ awaited: from, held: to, gap: minGap }]),
    ...(maxGap === undefined ? [] : [{ awaited: to, held: from, gap: -maxGap }]),
  ]);
  const holding = groupBy(all, ({ held }) => held.train);
  const trains = new Set([position]);
  const links: Link[] = [];
  for (const train of trains) {
    for (const link of holding.get(train) ?? []) {
      if (isAvoidable(scenario, link.awaited)) continue;
      links.push(link);
      trains.add(link.awaited.train);
    }
  }
  return links;
}

/** A connection does not apply if the other train takes a route without its section. */
function isAvoidable({ network, trains }: Scenario, { train, section }: ConnectionEnd): boolean {
  if (section === undefined) return false;
  const barred = { section, dwell: 0, entry: { earliest: Infinity } };
  return fastestRun(network, { ...trains[train], sectionTimings: [barred] }).route.length > 0;
}
