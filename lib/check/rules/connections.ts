import { formatTime } from '../../model/clock.js';
import { formatDuration } from '../../model/durations.js';
import { meetingNoun } from '../../model/meeting-ids.js';
import type { Connection, Scenario, SectionEvent } from '../../model/scenario.js';
import { isBefore } from '../time-order.js';
import type { Timetable, Visit } from '../timetable.js';
import { usedConnectionsOf } from '../used-connections.js';
import type { Violation } from '../violation.js';
import { capitalised, connectionLabel, describeEvent, trainLabel } from '../wording.js';

/** The gap between a connection's two events lies within its limits. */
export function* connections(timetable: Timetable): Generator<Violation> {
  const { scenario } = timetable;
  for (const { connection, from, to } of usedConnectionsOf(timetable)) {
    const times = [from[connection.from.event], to[connection.to.event]];
    const gap = times[1] - times[0];
    const limit = brokenLimit(connection, gap);
    if (!limit) continue;
    const label = capitalised(connectionLabel(scenario, connection));
    const ends = [
      describeEnd(from, connection.from.event, scenario),
      describeEnd(to, connection.to.event, scenario),
    ];
    // The timetable does not show when a track is handed over, so the gap would mean nothing to its reader.
    const isHandover = connection.sharesTrack && meetingNoun(scenario, connection) !== undefined;
    yield {
      rule: 'connections',
      sbbRule: 105,
      message: isHandover
        ? `${label} needs train ${trainLabel(from.journey.train)} to hand its track to train ` +
          `${trainLabel(to.journey.train)} at one instant, but the two times are ` +
          `${times.map((time) => formatTime(time, scenario.clock)).join(' and ')}.`
        : `${label} needs a gap of ${limit}, but has ${formatDuration(gap)}: ${ends.join(', and ')}.`,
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

function describeEnd(visit: Visit, event: SectionEvent, { clock, network }: Scenario): string {
  const what = describeEvent(network, { visit, event, stop: visit.stop, node: undefined });
  return `train ${trainLabel(visit.journey.train)} ${what} at ${formatTime(visit[event], clock)}`;
}
