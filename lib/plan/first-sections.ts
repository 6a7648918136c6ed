import type { Network, Train } from '../model/scenario.js';

/** The sections on which a route of the train can begin. */
export function firstSections({ sections }: Network, train: Train): readonly number[] {
  if (train.extent === 'stops') return train.stops[0].sections;
  const entered = new Set(train.sections.map((section) => sections[section].to));
  return train.sections.filter((section) => !entered.has(sections[section].from));
}
