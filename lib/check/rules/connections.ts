import { formatTime } from '../../model/clock.js';
import { formatDuration } from '../../model/durations.js';
import type { Clock, Connection, SectionEvent } from '../../model/scenario.js';
import { isBefore } from '../time-order.js';
import type { Timetable, Visit } from '../timetable.js';
import { usedConnectionsOf } from '../used-connections.js';
import type { Violation } from '../violation.js';
import { describeEvent, trainLabel } from '../wording.js';

/** The gap between a connection's two events lies within its limits. */
export function* connections(timetable: Timetable): Generator<Violation> {
  const { clock } = timetable.scenario;
  for (const { connection, from, to } of usedConnectionsOf(timetable)) {
    const times = [from[connection.from.event], to[connection.to.event]];
    const gap = times[1] - times[0];
    const limit = brokenLimit(connection, gap);
    if (!limit) continue;
    yield {
      rule: 'connections',
      sbbRule: 105,
      message:
        `Connection ${connection.id} needs a gap of ${limit}, but has ${formatDuration(gap)}: ` +
        `${describeEnd(from, connection.from.event, clock)}, and ${describeEnd(to, connection.to.event, clock)}.`,
      trains: [from.journey.train.id, to.journey.train.id],
      section: to.section.id,
      times,
    };
  }
}

function brokenLimit({ minGap, maxGap }: Connection, gap: number): string | undefined {
  if (minGap !== undefined && isBefore(gap, minGap)) return `at least ${formatDuration(minGap)}`;
  if (maxGap !== undefined && isBefore(maxGap, gap)) return `at most ${formatDuration(maxGap)}`;
  return undefined;
}

function describeEnd(visit: Visit, event: SectionEvent, clock: Clock): string {
  const what = describeEvent({ visit, event, stop: visit.stop, node: undefined });
  return `train ${trainLabel(visit.journey.train)} ${what} at ${formatTime(visit[event], clock)}`;
}
