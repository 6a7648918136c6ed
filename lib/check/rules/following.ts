import { formatTime } from '../../model/clock.js';
import { formatDuration } from '../../model/durations.js';
import type { Scenario, SectionEvent } from '../../model/scenario.js';
import { Exemptions } from '../exemptions.js';
import { isBefore } from '../time-order.js';
import type { Timetable, Visit } from '../timetable.js';
import type { Violation } from '../violation.js';
import { resourceLabel, trainLabel } from '../wording.js';

/** One visit's use of a resource on which trains may follow each other. */
interface Passing {
  readonly visit: Visit;
  readonly resource: number;
  readonly headway: number;
}

/** Trains in one direction on such a resource keep their order, and the first's headway at both ends. */
export function* following(timetable: Timetable): Generator<Violation> {
  let exemptions: Exemptions | undefined;
  for (const queue of queuesOf(timetable)) {
    queue.sort((one, other) => one.visit.entry - other.visit.entry || one.visit.exit - other.visit.exit);
    for (const [position, leader] of queue.entries()) {
      const { visit: first, resource, headway } = leader;
      for (let next = position + 1; next < queue.length; next++) {
        const second = queue[next].visit;
        if (!isBefore(second.entry, first.exit + headway)) break;
        const event = EVENTS.find((event) => isBefore(second[event], first[event] + headway));
        if (!event || second.journey === first.journey) continue;
        exemptions ??= new Exemptions(timetable);
        if (!exemptions.covers(first, second, resource))
          yield violationOf(leader, second, event, timetable.scenario);
      }
    }
  }
}

const EVENTS: readonly SectionEvent[] = ['entry', 'exit'];

/** One list for each resource and direction. */
function queuesOf({ journeys }: Timetable): Iterable<Passing[]> {
  const queues = new Map<number, Passing[]>();
  for (const { visits } of journeys) {
    for (const visit of visits) {
      for (const { resource, following } of visit.section.uses) {
        if (!following) continue;
        const key = 2 * resource + (following.direction === 'up' ? 0 : 1);
        const queue = queues.get(key) ?? [];
        if (queue.push({ visit, resource, headway: following.headway }) === 1) queues.set(key, queue);
      }
    }
  }
  return queues.values();
}

function violationOf(
  { visit: first, resource, headway }: Passing,
  second: Visit,
  event: SectionEvent,
  { clock, network }: Scenario,
): Violation {
  const { id } = network.resources[resource];
  const [leader, follower] = [first.journey.train, second.journey.train];
  const times = [second[event], first[event]];
  const [own, ahead] = times.map((time) => formatTime(time, clock));
  const { place } = network.nodes[event === 'entry' ? second.section.from : second.section.to];
  const [side, end] = event === 'entry' ? ['from', 'onto'] : ['into', 'off'];
  const where = place === undefined ? `${end} resource ${id}` : `${side} ${place}`;
  const message = isBefore(second[event], first[event])
    ? `overtakes train ${trainLabel(leader)} on ${resourceLabel(network, resource)}: it enters later, but leaves at ${own}, ` +
      `and the other only at ${ahead}.`
    : `follows train ${trainLabel(leader)} ${where} at ${own}, ${formatDuration(second[event] - first[event])} ` +
      `after it (${ahead}), but the headway is ${formatDuration(headway)}.`;
  return {
    rule: 'following',
    message: `Train ${trainLabel(follower)} ${message}`,
    trains: [follower.id, leader.id],
    section: second.section.id,
    resource: id,
    times,
  };
}
