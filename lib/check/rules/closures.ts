import { formatTime } from '../../model/clock.js';
import { groupBy } from '../../model/group-by.js';
import { releaseTimeOf } from '../holds.js';
import { isBefore } from '../time-order.js';
import type { Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { trainLabel, useLabel } from '../wording.js';

/** No train blocks a resource while it is closed. */
export function* closures({ scenario, journeys }: Timetable): Generator<Violation> {
  if (scenario.closures.length === 0) return;
  const closuresOf = groupBy(scenario.closures, (closure) => closure.resource);
  for (const { journey, section, entry, exit } of journeys.flatMap(({ visits }) => visits)) {
    for (const use of section.uses) {
      const free = exit + releaseTimeOf(use, scenario.network);
      const closure = closuresOf
        .get(use.resource)
        ?.find(({ from, to }) => isBefore(entry, to) && isBefore(from, free));
      if (!closure) continue;
      const resource = scenario.network.resources[use.resource].id;
      const times = [entry, free, closure.from, closure.to];
      const [from, until, closed, reopened] = times.map((time) => formatTime(time, scenario.clock));
      yield {
        rule: 'closures',
        message:
          `Train ${trainLabel(journey.train)} blocks ${useLabel(scenario.network, use.resource, section)} from ` +
          `${from} until ${until}, but it is closed from ${closed} until ${reopened}.`,
        trains: [journey.train.id],
        section: section.id,
        resource,
        times,
      };
    }
  }
}
