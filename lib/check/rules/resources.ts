import { formatTime } from '../../model/clock.js';
import { encountersOf, overlaps } from '../encounters.js';
import type { Timetable } from '../timetable.js';
import type { Violation } from '../violation.js';
import { trainLabel, useLabel } from '../wording.js';

/** Of two trains on one resource, one enters only after the other's exit and release time. */
export function* resources(timetable: Timetable): Generator<Violation> {
  const { clock, network } = timetable.scenario;
  // Two trains that clash on a resource mostly do so on several sections. The first says it all.
  const reported = new Set<string>();
  for (const encounter of encountersOf(timetable)) {
    if (!overlaps(encounter)) continue;
    const { first, second } = encounter;
    const holder = first.visit.journey.train;
    const intruder = second.visit.journey.train;
    const key = JSON.stringify([encounter.resource, [holder.id, intruder.id].sort()]);
    if (reported.has(key)) continue;
    reported.add(key);

    const resource = network.resources[encounter.resource].id;
    const times = [second.visit.entry, first.visit.entry, first.free];
    const [entry, from, until] = times.map((time) => formatTime(time, clock));
    yield {
      rule: 'resources',
      sbbRule: 104,
      message:
        `Train ${trainLabel(intruder)} takes ${useLabel(network, encounter.resource, second.visit.section)} at ` +
        `${entry}, but train ${trainLabel(holder)} blocks it from ${from} until ${until}.`,
      trains: [intruder.id, holder.id],
      section: second.visit.section.id,
      resource,
      times,
    };
  }
}
