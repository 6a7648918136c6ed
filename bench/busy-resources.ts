import type { Scenario } from '../lib/model/scenario.js';
import type { Schedule } from '../lib/model/schedule.js';

export interface BusySpan {
  readonly resource: string;
  readonly from: number;
  /** How many take the resource within the span. */
  readonly trains: number;
}

/** Each resource's busiest span of this length, the busiest first. Of resources with the same trains, only one. */
export function busiestSpans({ network }: Scenario, { runs }: Schedule, seconds: number): BusySpan[] {
  const uses = new Map(network.sections.map((section) => [section.id, section.uses]));
  const entries = network.resources.map(() => new Map<string, number>());
  for (const { train, passages } of runs) {
    for (const { section, entry } of passages) {
      for (const { resource } of uses.get(section) ?? []) {
        if (!entries[resource].has(train)) entries[resource].set(train, entry);
      }
    }
  }
  const spans = new Map<string, BusySpan>();
  entries.forEach((byTrain, resource) => {
    const times = [...byTrain.values()];
    const [busiest] = times
      .map((from) => ({ from, trains: times.filter((time) => time >= from && time < from + seconds).length }))
      .sort((one, other) => other.trains - one.trains);
    if (busiest)
      spans.set([...byTrain.keys()].join(), { resource: network.resources[resource].id, ...busiest });
  });
  return [...spans.values()].sort((one, other) => other.trains - one.trains);
}
