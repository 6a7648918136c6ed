import type { Scenario, Train } from '../../model/scenario.js';
import { publishedSchedule } from './schedule.js';

/**
 * The changed scenario, whose published trains keep the tracks that they had before. Tracks are given out in order of
 * time, so without one train all later ones could otherwise get others.
 */
export function withPublishedRoutesKept(before: Scenario, changed: Scenario): Scenario {
  const [was, is] = [before, changed].map(routesOf);
  if (was.size === 0) return changed;
  const positions = new Map(changed.network.sections.map(({ id }, position) => [id, position]));
  const trains = changed.trains.map((train): Train => {
    const [old, now] = [was.get(train.id), is.get(train.id)];
    if (!old || !now || old.every((section, i) => section === now[i])) return train;
    return { ...train, publishedRoute: old.flatMap((section) => positions.get(section) ?? []) };
  });
  return { ...changed, trains };
}

function routesOf(scenario: Scenario): Map<string, string[]> {
  const runs = publishedSchedule(scenario)?.runs ?? [];
  return new Map(runs.map(({ train, passages }) => [train, passages.map(({ section }) => section)]));
}
