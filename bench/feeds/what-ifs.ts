import type { Scenario } from '../../lib/model/scenario.js';
import type { Schedule } from '../../lib/model/schedule.js';
import type { Change } from '../../lib/plan/changes/index.js';
import { Random } from '../../lib/solve/random.js';
import { busiestSpans } from '../busy-resources.js';

const HOUR = 3600;
/** Closures are drawn from so many of the busiest tracks. */
const BUSIEST = 30;

export const WHAT_IFS = ['late train', 'extra train', 'station track closed', 'link track closed'] as const;
export type WhatIf = (typeof WHAT_IFS)[number];

/** So many changes of each kind to a railway with this schedule, the same each time. */
export function whatIfsOf(scenario: Scenario, schedule: Schedule, count: number): Record<WhatIf, Change[]> {
  const random = new Random(1);
  const drawn = <Item>(items: readonly Item[]): Item[] => random.shuffled(items).slice(0, count);
  const { sections, resources } = scenario.network;
  const ofLinks = new Set(
    sections.flatMap(({ uses }) =>
      uses.flatMap(({ resource, following }) => (following ? resources[resource].id : [])),
    ),
  );
  const spans = busiestSpans(scenario, schedule, HOUR);
  const closures = (isLink: boolean): Change[] =>
    drawn(spans.filter(({ resource }) => ofLinks.has(resource) === isLink).slice(0, BUSIEST)).map(
      ({ resource, from }) => ({ kind: 'closeResource', resource, from, to: from + HOUR }),
    );
  return {
    'late train': drawn(scenario.trains).map(({ id }) => ({ kind: 'delayTrain', train: id, delay: 900 })),
    'extra train': drawn(scenario.trains).map(({ id }) => ({ kind: 'copyTrain', train: id, shift: 600 })),
    'station track closed': closures(false),
    'link track closed': closures(true),
  };
}
