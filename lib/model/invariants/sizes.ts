import { quote, refuse } from '../findings.js';
import * as limits from '../limits.js';
import type { Scenario } from '../scenario.js';

/** Refuses at once, since every later check takes time in step with these sizes. */
export function checkSizes({ network: { sections }, trains }: Scenario): void {
  checkCount('the scenario', trains.length, 'trains', limits.MAX_TRAINS);
  checkCount('the network', sections.length, 'sections', limits.MAX_SECTIONS);
  const crowded = sections.find(({ uses }) => uses.length > limits.MAX_RESOURCES_PER_SECTION);
  if (crowded)
    checkCount(
      `section ${quote(crowded.id)}`,
      crowded.uses.length,
      'resources',
      limits.MAX_RESOURCES_PER_SECTION,
    );

  let trainSections = 0;
  for (const train of trains) {
    checkCount(`train ${quote(train.id)}`, train.sections.length, 'sections', limits.MAX_SECTIONS_PER_TRAIN);
    checkCount(`train ${quote(train.id)}`, train.stops.length, 'stops', limits.MAX_STOPS_PER_TRAIN);
    trainSections += train.sections.length;
  }
  checkCount('the scenario', trainSections, 'sections, counted for each train', limits.MAX_TRAIN_SECTIONS);
  let trainUses = 0;
  for (const train of trains)
    for (const section of train.sections) if (section >= 0) trainUses += sections[section].uses.length;
  checkCount('the scenario', trainUses, 'uses of a resource, counted for each train', limits.MAX_TRAIN_USES);
}

export function checkCount(owner: string, count: number, what: string, limit: number): void {
  if (count > limit)
    refuse('', `${owner} has ${limits.grouped(count)} ${what}, and the limit is ${limits.grouped(limit)}`);
}
